//! A basis for every value of the parameters, case by case.

use problem::{InputError, Problem};

use crate::budget::Ending;
use crate::context::DynContext;
use crate::info::{Conditions, ToolInfo, groups};
use crate::names;
use crate::setup::Setup;
use crate::tool::Tool;

mod case;
mod json;
mod narration;
mod run;

pub struct Cases;

impl Tool for Cases {
    const INFO: ToolInfo = ToolInfo {
        name: names::CASES,
        label: "Which values are special?",
        summary: "A basis for every value of the parameters, case by case",
        group: groups::PARAMETERS,
        example: include_str!("../../../../../static/examples/eigenvalues.txt"),
        conditions: Conditions::ByTheTool,
        question: "How does the Gröbner basis of {ideal} depend on the parameters?",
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
