//! A run with signatures, which is the idea of F5.

use document::{Sentence, sentence};
use problem::{InputError, Problem};

use crate::budget::Ending;
use crate::context::DynContext;
use crate::info::{SidePanes, ToolInfo, groups};
use crate::names;
use crate::setup::Setup;
use crate::tool::Tool;
use crate::trace::TraceCursor;

mod narration;
mod run;

pub struct Signatures;

impl Tool for Signatures {
    const INFO: ToolInfo = ToolInfo {
        name: names::SIGNATURES,
        label: "Signatures",
        summary: "The idea of F5: drop a pair before it reduces to zero",
        group: groups::MATRICES,
        example: include_str!("../../../../../static/examples/signatures.txt"),
        side_panes: SidePanes::ShortQueue,
        question: "What is the reduced Gröbner basis of {ideal}? Use signatures.",
        ..ToolInfo::METHOD
    };

    type Options = ();

    fn read_options(_: &Problem, _: &mut Setup) -> Result<(), InputError> {
        Ok(())
    }

    fn run(context: &DynContext, _: &()) -> Ending {
        Ok(run::run(context)?)
    }

    fn question(_: &TraceCursor) -> Option<Sentence> {
        Some(sentence!(
            "Must the next in the queue be reduced, or can it be dropped?"
        ))
    }
}
