//! Numbers for the parameters: put into the general basis, and put into the input.

use document::{Letter, Notation, Sentence, sentence};
use itertools::Itertools;
use problem::{InputError, Key, Problem};

use crate::budget::Ending;
use crate::context::DynContext;
use crate::control::Control;
use crate::info::{Conditions, ToolInfo, groups};
use crate::names;
use crate::setup::Setup;
use crate::tool::Tool;

mod comparison;
mod narration;
mod options;
mod run;

pub use options::Options;

pub struct Values;

impl Tool for Values {
    const INFO: ToolInfo = ToolInfo {
        name: names::VALUES,
        label: "What happens at these values?",
        summary: "Numbers for the parameters, in the general basis and afresh",
        group: groups::PARAMETERS,
        example: include_str!("../../../../../static/examples/hidden-condition.txt"),
        settings: &[Key::Ideal, Key::Exact, Key::Values],
        conditions: Conditions::ByTheTool,
        question: "What is the reduced Gröbner basis of {ideal} at these values?",
        ..ToolInfo::APPLICATION
    };

    type Options = Options;

    fn read_options(problem: &Problem, setup: &mut Setup) -> Result<Options, InputError> {
        Options::read(problem, setup)
    }

    fn run(context: &DynContext, options: &Options) -> Ending {
        run::run(context, options)
    }

    fn write_options(options: &Options, setup: &Setup) -> Vec<(Key, String)> {
        let pairs = setup.parameters.iter().zip(&options.values);
        let setting = pairs
            .map(|(name, value)| format!("{name}={value}"))
            .join(",");
        vec![(Key::Values, setting)]
    }

    fn control(options: &Options) -> Option<Control> {
        Some(Control::ParameterSliders {
            key: Key::Values,
            values: options.values.iter().map(ToString::to_string).collect(),
        })
    }

    fn main_question(setup: &Setup, notation: &Notation) -> Option<Sentence> {
        let names = notation.renamed(&setup.parameters);
        let values = Self::options(setup)?.values.iter().enumerate();
        let equations = values.map(|(place, value)| {
            sentence!(
                "{name} = {value}",
                name = names.variable(place),
                value = notation.rational(value)
            )
        });
        Some(sentence!(
            "What is the reduced Gröbner basis of {ideal} when {values}?",
            ideal = notation.letter(Letter::IDEAL),
            values = Sentence::listing(equations)
        ))
    }
}
