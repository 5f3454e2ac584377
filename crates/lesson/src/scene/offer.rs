//! A way from a step to another problem.

use document::Offer;

use crate::answer::Setup;
use crate::problem::{Key, Problem, Tool};

pub(crate) fn offer(label: &str, tool: Tool, setup: &Setup) -> Offer {
    // Another tool may not read the text that some of the variables came from.
    Offer::new(label, tool.name()).with(Key::Vars, setup.variables.join(","))
}

/// The problem that an offer leads to.
pub fn follow(offer: &Offer, from: &Problem) -> Problem {
    let mut problem = from.restarted();
    for (name, value) in &offer.settings {
        if let Some(key) = Key::named(name) {
            problem.set(key, value);
        }
    }
    problem.tool = Tool::named(&offer.tool).unwrap_or_default();
    problem
}
