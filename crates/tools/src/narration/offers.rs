//! A way from a step to another problem.

use document::Offer;
use problem::{Key, Problem};

use crate::setup::Setup;

/// A button that opens this problem in another tool.
pub fn offer(label: &str, tool: &str, setup: &Setup) -> Offer {
    // Another tool may not read the text that some of the variables came from.
    Offer::new(label, tool).with(Key::Vars, setup.variables.join(","))
}

/// The problem that an offer leads to.
pub fn follow(offer: &Offer, from: &Problem) -> Problem {
    let mut problem = from.restarted();
    for (name, value) in &offer.settings {
        if let Some(key) = Key::named(name) {
            problem.set(key, value);
        }
    }
    problem.tool = offer.tool.clone();
    problem
}
