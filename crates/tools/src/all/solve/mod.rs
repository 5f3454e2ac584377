//! "What are the solutions?"

use problem::{InputError, Key, Problem};

use crate::budget::Ending;
use crate::context::DynContext;
use crate::info::{OrderChoice, ToolInfo, groups};
use crate::names;
use crate::setup::Setup;
use crate::tool::Tool;

mod compute;
mod json;
mod narration;
mod picture;
mod run;

pub struct Solve;

impl Tool for Solve {
    const INFO: ToolInfo = ToolInfo {
        name: names::SOLVE,
        label: "What are the solutions?",
        summary: "Every solution with its multiplicity, and a picture",
        group: groups::SOLUTIONS,
        example: include_str!("../../../../../static/examples/circle-and-hyperbola.txt"),
        settings: &[Key::Ideal, Key::Exact, Key::Window, Key::Curves],
        order: OrderChoice::AlwaysLex,
        question: "What are the common zeros of the polynomials in {ideal}?",
        ..ToolInfo::APPLICATION
    };

    type Options = ();

    fn read_options(_: &Problem, _: &mut Setup) -> Result<(), InputError> {
        Ok(())
    }

    fn run(context: &DynContext, _: &()) -> Ending {
        run::run(context)
    }
}
