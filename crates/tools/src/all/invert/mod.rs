//! The inverse of a polynomial map.

use problem::{InputError, Key, Problem};

use crate::budget::Ending;
use crate::context::DynContext;
use crate::info::{Input, Thumbnail, ToolInfo, groups};
use crate::setup::Setup;
use crate::tool::Tool;

mod compute;
mod narration;
mod run;

pub struct Invert;

impl Tool for Invert {
    const INFO: ToolInfo = ToolInfo {
        name: "invert",
        label: "Does this map have an inverse?",
        summary: "The inverse of a polynomial map",
        group: groups::SOLUTIONS,
        example: include_str!("../../../../../static/examples/inverse.txt"),
        inputs: &[Input::required(
            Key::Map,
            "Coordinates of the map",
            suggest_map,
        )],
        settings: &[Key::Map, Key::To, Key::Exact],
        thumbnail: Thumbnail::Icon("M4 9h16l-4-4M20 15H4l4 4"),
        question: "Does this map have a polynomial inverse?",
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
        all @ [x, .., y] => format!("{x} + {y}^2\n{rest}", rest = all[1..].join("\n")),
        only => format!("2*{x} + 1", x = only[0]),
    }
}
