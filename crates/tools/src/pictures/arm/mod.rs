//! The robot arm, from the side and from above. Its poses are the real solutions of the basis on
//! show.

mod drawing;
mod poses;
mod target;

use algebra::Order;
use document::Detail;
use document::figure::{Figure, View};
use problem::{ARM_PARAMETERS, ARM_PICTURE, ARM_VARIABLES};

use crate::trace::{Event, TraceCursor};
pub use target::Arm;

impl Arm {
    /// Whether this step is drawn as the arm: the setting `picture` asks for that, and the
    /// reduced basis gives the arm's joints one after another.
    pub fn is_drawn(cursor: &TraceCursor, view: &View) -> bool {
        let setup = cursor.setup();
        let Event::Result(conclusion) = cursor.event() else {
            return false;
        };
        view.picture == ARM_PICTURE
            && setup.variables == ARM_VARIABLES
            && setup.parameters == ARM_PARAMETERS
            && setup.order == Order::Lex
            && poses::is_triangular(conclusion)
    }
}

/// The arm, if this step is drawn as that.
pub fn arm_figure(cursor: &TraceCursor, view: &View) -> Option<Figure> {
    if !Arm::is_drawn(cursor, view) {
        return None;
    }
    let notation = cursor.setup().notation(Detail::PAGE);
    let arm = Arm::of(view);
    let poses = poses::solve(arm, cursor.trace.conclusion()?);
    Some(drawing::draw(
        arm,
        poses.as_deref(),
        &cursor.trace,
        &notation,
    ))
}
