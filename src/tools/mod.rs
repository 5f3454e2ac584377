//! The side panes of the tools other than the stepper.

mod divisors;
mod fan_dial;
mod rivals;
mod told;

use std::rc::Rc;

pub use divisors::DivisionPanes;
pub use fan_dial::FanDial;
use lesson::problem::Problem;
use lesson::trace::Moment;
pub use rivals::RivalsPane;
pub use told::ToldPanes;
use yew::Properties;

#[derive(Properties, PartialEq)]
pub struct ToolProps {
    pub moment: Moment,
    pub problem: Rc<Problem>,
}
