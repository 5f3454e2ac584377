//! A way from a step to another problem.

use document::Offer;
use problem::{Key, Problem};

use crate::setup::Setup;

/// A button that opens this problem in another tool.
pub fn offer(label: &str, tool: &str, setup: &Setup) -> Offer {
    // Another tool may not read the text that the ring came from.
    Offer::new(label, tool)
        .with(Key::Vars, setup.variables.join(","))
        .with(Key::Params, setup.parameters.join(","))
        .with(Key::Field, setup.field.to_string())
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
