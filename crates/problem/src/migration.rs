//! What links and files of earlier releases need, to open as they did.

use algebra::factor::Exact;
use algebra::{Order, Rationals, Ring};
use syntax::FieldName;

use crate::key::Key;
use crate::problem::Problem;

/// The value of the setting `picture` that draws the robot arm, and the ring that it needs.
pub const ARM_PICTURE: &str = "arm";
pub const ARM_VARIABLES: [&str; 6] = ["c3", "s3", "c2", "s2", "c1", "s1"];
pub const ARM_PARAMETERS: [&str; 5] = ["l1", "l2", "x", "y", "z"];

const ARM_EQUATIONS: &str = "-s1*(l1*c2 + l2*c3) - x, c1*(l1*c2 + l2*c3) - y, \
    l1*s2 + l2*s3 - z, c1^2 + s1^2 - 1, c2^2 + s2^2 - 1, c3^2 + s3^2 - 1";

/// Brings a problem that has just been read up to date.
pub(crate) fn migrate(problem: &mut Problem) {
    // Version 1 began without the setting `picture`, and drew the arm for these equations.
    if !problem.has(Key::Picture) && has_arm_equations(problem) {
        problem.set(Key::Picture, ARM_PICTURE);
    }
}

fn has_arm_equations(problem: &Problem) -> bool {
    let parameters = syntax::read_variables(problem.get(Key::Params)).unwrap_or_default();
    if parameters != ARM_PARAMETERS {
        return false;
    }
    let Some(given) = read_in_arm_ring(problem.get(Key::Ideal)) else {
        return false;
    };
    let arm = read_in_arm_ring(ARM_EQUATIONS).unwrap_or_default();
    given.len() == arm.len() && arm.iter().all(|equation| given.contains(equation))
}

fn read_in_arm_ring(text: &str) -> Option<Vec<Exact>> {
    let names = [&ARM_VARIABLES[..], &ARM_PARAMETERS].concat();
    let list = syntax::parse(text, &names.join(",")).ok()?;
    let ring = Ring::new(Rationals, names.len(), Order::Lex);
    let mut equations = list.expand(&ring, FieldName::Rationals).ok()?;
    equations.retain(|f| !f.is_zero());
    Some(equations)
}
