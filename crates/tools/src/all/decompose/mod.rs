//! The radical, the minimal primes and a primary decomposition.

use problem::{InputError, Problem};

use crate::budget::Ending;
use crate::context::DynContext;
use crate::info::ToolInfo;
use crate::names;
use crate::setup::Setup;
use crate::tool::Tool;

mod compute;
mod json;
mod narration;
mod picture;
mod run;

pub use run::refuse_what_is_out_of_reach;

pub struct Decompose;

impl Tool for Decompose {
    const INFO: ToolInfo = ToolInfo {
        name: names::DECOMPOSE,
        label: "What are the components?",
        summary: "The radical, the minimal primes and a primary decomposition",
        example: include_str!("../../../../../static/examples/curve-and-axis.txt"),
        question: "What are the components of {ideal}?",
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
