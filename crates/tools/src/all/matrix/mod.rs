//! A Gröbner basis by Gaussian elimination on multiples of the generators.

use problem::{InputError, Key, Problem};

use crate::budget::Ending;
use crate::context::DynContext;
use crate::control::Control;
use crate::info::{ToolInfo, groups};
use crate::names;
use crate::setup::Setup;
use crate::tool::Tool;

mod attempts;
mod classical;
mod guarantees;
mod magnitude;
mod narration;
mod options;
mod picture;
mod run;
mod sylvester;

pub use options::Options;

pub struct Matrix;

impl Tool for Matrix {
    const INFO: ToolInfo = ToolInfo {
        name: names::MATRIX,
        label: "Macaulay matrix",
        summary: "A basis by Gaussian elimination on multiples of the generators",
        group: groups::MATRICES,
        example: include_str!("../../../../../static/examples/macaulay.txt"),
        settings: &[Key::Ideal, Key::Degree],
        question: "Which multiples of the generators give a Gröbner basis of {ideal} by \
                   row reduction?",
        ..ToolInfo::METHOD
    };

    type Options = Options;

    fn read_options(problem: &Problem, _: &mut Setup) -> Result<Options, InputError> {
        Options::read(problem)
    }

    fn run(context: &DynContext, options: &Options) -> Ending {
        run::run(context, options)
    }

    fn write_options(options: &Options, _: &Setup) -> Vec<(Key, String)> {
        vec![(Key::Degree, options.degree.to_string())]
    }

    fn control(_: &Options) -> Option<Control> {
        Some(Control::Slider {
            key: Key::Degree,
            label: "Largest degree of a multiplier".into(),
            highest: 8,
        })
    }
}
