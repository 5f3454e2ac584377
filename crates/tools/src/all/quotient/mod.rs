//! The quotient ring: its standard monomials, its multiplication, and its Hilbert function.

use problem::{InputError, Key, Problem};

use crate::budget::Ending;
use crate::context::DynContext;
use crate::info::ToolInfo;
use crate::names;
use crate::setup::Setup;
use crate::tool::Tool;

mod compute;
mod json;
mod narration;
mod run;

pub struct Quotient;

impl Tool for Quotient {
    const INFO: ToolInfo = ToolInfo {
        name: names::QUOTIENT,
        label: "How large is the quotient ring?",
        summary: "Standard monomials, multiplication and the Hilbert function",
        example: include_str!("../../../../../static/examples/quotient-ring.txt"),
        settings: &[Key::Ideal, Key::Exact, Key::Sweep],
        question: "How large is the quotient ring by {ideal}?",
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
