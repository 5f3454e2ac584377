//! Taking a problem from one tool to another.

use problem::{Key, Problem};
use syntax::{ORDERS, choice_of};

use crate::info::ToolInfo;
use crate::setup::Setup;

/// These name variables or fit one picture, and may have gone stale in tools that ignore them.
const STALE: &[Key] = &[Key::Drop, Key::To, Key::Values, Key::Window, Key::At];

/// `problem`, which was read as `setup`, for another tool, with whatever that needs and it lacks.
pub fn switch_tool(problem: &Problem, setup: &Setup, tool: &ToolInfo) -> Problem {
    if tool.name == setup.tool {
        return problem.clone().without(&[Key::Step]);
    }
    let mut switched = problem.restarted().in_tool(tool.name).without(STALE);
    // An order such as weights(1,2) fits the source of a map or its target, and not both.
    let is_plain_order = choice_of(ORDERS, &setup.order).is_some();
    if tool.offers(Key::Map) != setup.has_map() && !is_plain_order {
        switched.set(Key::Order, "");
    }
    for input in tool.inputs {
        if !problem.has(input.key) {
            switched.set(input.key, (input.suggest)(setup, problem));
        }
    }
    switched
}
