//! Comparing, combining and splitting ideals.

use problem::{InputError, Key, Problem};
use syntax::choice_of;

use self::options::{OPERATIONS, Operation};
use crate::budget::Ending;
use crate::context::DynContext;
use crate::control::{Control, ControlChoice};
use crate::info::{Input, ToolInfo};
use crate::setup::Setup;
use crate::tool::Tool;

mod compute;
mod narration;
mod options;
mod run;

pub use options::Options;

pub struct Ideals;

impl Tool for Ideals {
    const INFO: ToolInfo = ToolInfo {
        name: "ideals",
        label: "How do ideals combine or split?",
        summary: "Equality, sum, product, intersection, quotient, saturation and pieces",
        example: include_str!("../../../../../static/examples/saturation.txt"),
        inputs: &[
            Input::IDEAL,
            Input::required(Key::Other, "Second ideal", suggest_other),
        ],
        settings: &[Key::Ideal, Key::Exact, Key::Other, Key::Op],
        ..ToolInfo::APPLICATION
    };

    type Options = Options;

    fn read_options(problem: &Problem, _: &mut Setup) -> Result<Options, InputError> {
        Options::read(problem)
    }

    fn run(context: &DynContext, options: &Options) -> Ending {
        run::run(context, options)
    }

    fn ignores_input(key: Key, problem: &Problem) -> Result<bool, InputError> {
        Ok(key == Key::Other && Options::read(problem)?.operation == Operation::Split)
    }

    fn write_options(options: &Options, _: &Setup) -> Vec<(Key, String)> {
        let name = choice_of(OPERATIONS, &options.operation).map_or("", |choice| choice.name);
        vec![(Key::Op, name.to_owned())]
    }

    fn control(options: &Options) -> Option<Control> {
        let choices = OPERATIONS.iter().map(|choice| ControlChoice {
            value: choice.name.into(),
            label: choice.label.into(),
            summary: choice.summary.into(),
            is_chosen: choice.value == options.operation,
        });
        Some(Control::Choices {
            key: Key::Op,
            choices: choices.collect(),
        })
    }
}

fn suggest_other(setup: &Setup, _: &Problem) -> String {
    setup.variables[0].clone()
}
