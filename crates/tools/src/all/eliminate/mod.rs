//! Eliminating variables.

use document::{Letter, Notation, Sentence, sentence};
use itertools::Itertools;
use problem::{InputError, Key, Problem};

use crate::budget::Ending;
use crate::context::DynContext;
use crate::control::Control;
use crate::info::{ToolInfo, groups};
use crate::names;
use crate::setup::Setup;
use crate::tool::Tool;

mod narration;
mod options;
mod run;

pub use options::Options;

pub struct Eliminate;

impl Tool for Eliminate {
    const INFO: ToolInfo = ToolInfo {
        name: names::ELIMINATE,
        label: "What follows without these variables?",
        summary: "Elimination",
        group: groups::SOLUTIONS,
        example: include_str!("../../../../../static/examples/shadow.txt"),
        settings: &[Key::Ideal, Key::Exact, Key::Drop, Key::Window, Key::Curves],
        question: "Which polynomials of {ideal} are left after elimination?",
        ..ToolInfo::APPLICATION
    };

    type Options = Options;

    fn read_options(problem: &Problem, setup: &mut Setup) -> Result<Options, InputError> {
        Options::read(problem, setup)
    }

    fn run(context: &DynContext, options: &Options) -> Ending {
        Ok(run::run(context, options)?)
    }

    fn write_options(options: &Options, setup: &Setup) -> Vec<(Key, String)> {
        let mut names = options.drop.iter().map(|&place| &setup.variables[place]);
        vec![(Key::Drop, names.join(","))]
    }

    fn control(options: &Options) -> Option<Control> {
        Some(Control::Variables {
            key: Key::Drop,
            label: "Eliminate".into(),
            chosen: options.drop.clone(),
            why_not_none: "At least one variable is eliminated".into(),
        })
    }

    fn main_question(setup: &Setup, notation: &Notation) -> Option<Sentence> {
        let dropped = Self::options(setup)?.drop.iter();
        Some(sentence!(
            "Which polynomials of {ideal} are free of {variables}?",
            ideal = notation.letter(Letter::IDEAL),
            variables = Sentence::listing(dropped.map(|&place| notation.variable(place)))
        ))
    }
}
