//! The pictures that several tools share: the staircase, plots, and the robot arm.

mod arm;
mod board;
mod figure;
mod lattice;
mod view;

pub use arm::{Arm, arm_figure};
pub use board::Board;
pub use figure::usual_figure;
pub use view::{view, with_useful_axes};
