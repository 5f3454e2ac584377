//! The equations of the image of a map.

use problem::{InputError, Key, Problem};

use crate::budget::Ending;
use crate::context::DynContext;
use crate::info::{Input, ToolInfo, groups};
use crate::names;
use crate::setup::Setup;
use crate::tool::Tool;

mod narration;
mod run;

pub struct Image;

impl Tool for Image {
    const INFO: ToolInfo = ToolInfo {
        name: names::IMAGE,
        label: "What is the image of this map?",
        summary: "Implicit equations of a curve or a surface",
        group: groups::SOLUTIONS,
        example: include_str!("../../../../../static/examples/nodal-cubic.txt"),
        inputs: &[
            Input {
                allows_fractions: true,
                ..Input::required(Key::Map, "Coordinates of the map", suggest_map)
            },
            Input::optional(Key::Ideal, "Equations of its domain (optional)"),
        ],
        settings: &[
            Key::Map,
            Key::To,
            Key::Ideal,
            Key::Exact,
            Key::Window,
            Key::Curves,
            Key::At,
        ],
        question: "Which equations describe the image of this map?",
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

fn suggest_map(setup: &Setup, _: &Problem) -> String {
    match &setup.variables[..] {
        [x, .., y] => format!("{x} + {y}\n{x}*{y}"),
        only => format!("{x}^2\n{x}^3", x = only[0]),
    }
}
