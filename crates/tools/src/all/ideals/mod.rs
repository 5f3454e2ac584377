//! Comparing, combining and splitting ideals.

use document::{Notation, Sentence};
use problem::{InputError, Key, Problem};
use syntax::choice_of;

use self::options::{OPERATIONS, Operation};
use crate::budget::Ending;
use crate::context::DynContext;
use crate::control::{Control, ControlChoice};
use crate::info::{Input, ToolInfo};
use crate::names;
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
        name: names::IDEALS,
        label: "How do ideals combine?",
        summary: "Equality, intersection, quotient, saturation, homogenising and more",
        example: include_str!("../../../../../static/examples/saturation.txt"),
        inputs: &[
            Input::IDEAL,
            Input::required(Key::Other, "Second ideal", suggest_other),
        ],
        settings: &[Key::Ideal, Key::Exact, Key::Other, Key::Op, Key::To],
        question: "How do these ideals combine?",
        ..ToolInfo::APPLICATION
    };

    type Options = Options;

    fn read_options(problem: &Problem, setup: &mut Setup) -> Result<Options, InputError> {
        Options::read(problem, setup)
    }

    fn run(context: &DynContext, options: &Options) -> Ending {
        run::run(context, options)
    }

    fn ignores_input(key: Key, problem: &Problem) -> Result<bool, InputError> {
        Ok(key == Key::Other && !Operation::read(problem)?.needs_second_ideal())
    }

    fn write_options(options: &Options, _: &Setup) -> Vec<(Key, String)> {
        let name = choice_of(OPERATIONS, &options.operation).map_or("", |choice| choice.name);
        let mut settings = vec![(Key::Op, name.to_owned())];
        settings.extend(options.new_variable.clone().map(|name| (Key::To, name)));
        settings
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

    fn main_question(setup: &Setup, notation: &Notation) -> Option<Sentence> {
        Some(Self::options(setup)?.operation.question(notation))
    }
}

fn suggest_other(setup: &Setup, _: &Problem) -> String {
    setup.variables[0].clone()
}
