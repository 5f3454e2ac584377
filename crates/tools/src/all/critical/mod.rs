//! The critical points of a polynomial, free or under constraints.

use document::{Letter, Notation, Sentence, sentence};
use problem::{Fix, InputError, Key, Problem};

use crate::budget::Ending;
use crate::context::DynContext;
use crate::info::{Input, OrderChoice, ToolInfo, groups};
use crate::names;
use crate::setup::Setup;
use crate::tool::Tool;

mod answer;
mod compute;
mod narration;
mod picture;
mod run;

pub struct Critical;

impl Tool for Critical {
    const INFO: ToolInfo = ToolInfo {
        name: names::CRITICAL,
        label: "Where is f largest or smallest?",
        summary: "Critical points, free or by Lagrange multipliers",
        group: groups::SOLUTIONS,
        example: include_str!("../../../../../static/examples/level-curves.txt"),
        inputs: &[
            Input::required(Key::F, "The function f", suggest_function),
            Input::optional(Key::Ideal, "Constraints (optional)"),
        ],
        settings: &[Key::F, Key::Ideal, Key::Exact],
        order: OrderChoice::None,
        question: "Where is {f} largest, and where is it smallest?",
        ..ToolInfo::APPLICATION
    };

    type Options = ();

    fn read_options(_: &Problem, setup: &mut Setup) -> Result<(), InputError> {
        if !setup.parameters.is_empty() {
            let message = "Critical points are found only without parameters.";
            let fix = Fix::new("Make them variables", Key::Params, "");
            return Err(InputError::of(Key::Params, message).with_fix(fix));
        }
        if setup.field.characteristic() > 0 {
            let message = "Critical points are real points, so the field must be QQ.";
            let fix = Fix::new("Use QQ", Key::Field, "QQ");
            return Err(InputError::of(Key::Field, message).with_fix(fix));
        }
        if !setup
            .field
            .numbers
            .iter()
            .all(|number| number.radicand.is_some_and(|square| square > 0))
        {
            let message = "Critical points are real points, so the coefficients must be rational \
                           numbers or real square roots.";
            return Err(InputError::of(Key::Field, message));
        }
        Ok(())
    }

    fn run(context: &DynContext, _: &()) -> Ending {
        run::run(context)
    }

    fn main_question(setup: &Setup, notation: &Notation) -> Option<Sentence> {
        if setup.generators.is_empty() {
            return None;
        }
        Some(sentence!(
            "Where on the real zeros of {ideal} is {f} largest, and where is it smallest?",
            ideal = notation.letter(Letter::IDEAL),
            f = notation.dividend()
        ))
    }
}

fn suggest_function(setup: &Setup, _: &Problem) -> String {
    setup.variables.join(" + ")
}
