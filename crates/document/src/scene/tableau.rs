//! Subtractions as on paper, with like terms in columns.

use algebra::Monomial;
use serde::{Deserialize, Serialize};

use crate::formula::Formula;
use crate::sentence::Sentence;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Tableau {
    /// Each column's least width in ems, so that rows still to come move nothing.
    pub widths: Vec<f32>,
    /// Its share of the width that there is. Above 1, it must be shrunk or scrolled.
    pub share: f32,
    pub rows: Vec<TableauRow>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TableauRow {
    pub cells: Vec<Option<TableauCell>>,
    pub label: Sentence,
    /// Whether it is the sum of the two rows above, under a rule.
    pub is_sum: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TableauCell {
    pub formula: Formula,
    pub mark: TermMark,
    /// `None` for an ellipsis or a lone 0.
    pub monomial: Option<Monomial>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum TermMark {
    Plain,
    Cancelled,
    Remainder,
}
