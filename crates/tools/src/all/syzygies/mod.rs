//! The relations among the generators.

use problem::{InputError, Key, Problem};

use crate::budget::Ending;
use crate::context::DynContext;
use crate::info::{Thumbnail, ToolInfo};
use crate::names;
use crate::setup::Setup;
use crate::tool::Tool;

mod narration;
mod run;

pub struct Syzygies;

impl Tool for Syzygies {
    const INFO: ToolInfo = ToolInfo {
        name: names::SYZYGIES,
        label: "How are the generators related?",
        summary: "Syzygies, from the reductions to zero",
        example: include_str!("../../../../../static/examples/syzygies.txt"),
        settings: &[Key::Ideal],
        thumbnail: Thumbnail::ReducedBasis,
        question: "Which combinations of the generators of {ideal} are zero?",
        ..ToolInfo::APPLICATION
    };

    type Options = ();

    fn read_options(_: &Problem, _: &mut Setup) -> Result<(), InputError> {
        Ok(())
    }

    fn run(context: &DynContext, _: &()) -> Ending {
        Ok(run::run(context)?)
    }
}
