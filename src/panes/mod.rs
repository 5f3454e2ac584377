//! The panes of a problem's page: the step, its picture, and the side panes of each tool.

mod basis;
mod divisors;
mod fan_dial;
mod first_minute;
mod following;
mod layout;
mod monomial_picker;
mod outline;
mod props;
mod queue;
mod staircase;
mod step;

pub use fan_dial::FanDial;
pub use layout::Panes;
