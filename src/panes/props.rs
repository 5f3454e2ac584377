//! What a tool's side pane is given.

use std::rc::Rc;

use problem::Problem;
use tools::TraceCursor;
use yew::Properties;

#[derive(Properties, PartialEq)]
pub struct PaneProps {
    pub cursor: TraceCursor,
    pub problem: Rc<Problem>,
}
