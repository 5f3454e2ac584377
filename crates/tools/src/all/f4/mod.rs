//! F4: many pairs at once, as the rows of one matrix.

use problem::{InputError, Problem};

use crate::budget::Ending;
use crate::context::DynContext;
use crate::info::{SidePanes, ToolInfo, groups};
use crate::names;
use crate::setup::Setup;
use crate::tool::Tool;

mod narration;
mod run;

pub struct F4;

impl Tool for F4 {
    const INFO: ToolInfo = ToolInfo {
        name: names::F4,
        label: "F4",
        summary: "Many pairs at once, as the rows of one matrix",
        group: groups::MATRICES,
        example: include_str!("../../../../../static/examples/f4.txt"),
        side_panes: SidePanes::ShortQueue,
        question: "What is the reduced Gröbner basis of {ideal}? Use F4.",
        ..ToolInfo::METHOD
    };

    type Options = ();

    fn read_options(_: &Problem, _: &mut Setup) -> Result<(), InputError> {
        Ok(())
    }

    fn run(context: &DynContext, _: &()) -> Ending {
        run::run(context)
    }
}
