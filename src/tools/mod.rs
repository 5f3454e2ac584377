//! The side panes of the tools other than the stepper.

mod divisors;
mod fan_dial;
mod rivals;
mod told;

use std::rc::Rc;

pub use divisors::DivisionPanes;
pub use fan_dial::FanDial;
use lesson::problem::Problem;
use lesson::trace::TraceCursor;
pub use rivals::RivalsPane;
pub use told::ToldPanes;
use yew::Properties;

#[derive(Properties, PartialEq)]
pub struct ToolProps {
    pub cursor: TraceCursor,
    pub problem: Rc<Problem>,
}
