//! What every kind of picture is given.

use algebra::Monomial;
use document::figure::{Figure, View};
use tools::TraceCursor;
use yew::prelude::*;

use crate::components::pointing::Pointed;
use crate::props::Shared;

#[derive(Properties, PartialEq, Clone)]
pub struct PictureProps {
    pub cursor: TraceCursor,
    pub figure: Shared<Figure>,
    pub view: View,
    #[prop_or_default]
    pub marked: Option<Monomial>,
    #[prop_or_default]
    pub on_point: Callback<Option<Pointed>>,
}
