//! The Gröbner fan: every reduced basis of an ideal in two variables.

use document::figure::{Figure, View};
use document::{Detail, Letter, Scene, Sentence, sentence};
use problem::{InputError, Key, Problem};
use serde_json::Value;

use crate::budget::Ending;
use crate::context::DynContext;
use crate::info::{OrderChoice, SidePanes, ToolInfo, groups};
use crate::narration::Narrator;
use crate::setup::Setup;
use crate::tool::{Specialised, Tool};
use crate::trace::{Trace, TraceCursor};

mod cone;
mod dial;
mod json;
mod narration;
mod run;

pub use cone::{FanCone, chosen_weight, cones};
pub use dial::{angle_at, dial, weight_towards};

pub struct Fan;

impl Tool for Fan {
    const INFO: ToolInfo = ToolInfo {
        name: "fan",
        label: "Gröbner fan",
        summary: "Every reduced basis of an ideal in two variables",
        group: groups::ORDERS,
        order: OrderChoice::None,
        conventions: &["swap"],
        varies_order: true,
        generator_letter: Letter::ELEMENT,
        side_panes: SidePanes::Weights,
        question: "How many reduced Gröbner bases does {ideal} have, over all orders?",
        ..ToolInfo::METHOD
    };

    type Options = ();

    fn read_options(_: &Problem, setup: &mut Setup) -> Result<(), InputError> {
        let count = setup.variables.len();
        if count == 2 {
            return Ok(());
        }
        let message =
            format!("The fan is drawn for exactly two variables, and this ring has {count}.");
        Err(InputError::of(Key::Vars, message))
    }

    const SPECIALISED: Option<Specialised<()>> = Some(Specialised {
        rational: run::run,
        modular: run::run,
    });

    fn run(context: &DynContext, options: &()) -> Ending {
        run::run(context, options)
    }

    fn scene(narrator: &Narrator) -> Scene {
        narration::scene(narrator)
    }

    fn figure(cursor: &TraceCursor, _: &View) -> Option<Figure> {
        if !cursor.event().is_end() {
            return None;
        }
        let notation = cursor.setup().notation(Detail::PAGE);
        let caption =
            sentence!("Each sector is a cone of weights. Its walls are computed exactly.");
        Some(dial(&cones(&cursor.trace), None, &notation).about("The Gröbner fan", caption))
    }

    fn question(_: &TraceCursor) -> Option<Sentence> {
        Some(sentence!(
            "As the weight turns further, what changes, and what does not?"
        ))
    }

    fn progress(cursor: &TraceCursor) -> Option<String> {
        if cursor.event().is_end() {
            return None;
        }
        let number = cursor.place.step + 1;
        let count = cones(&cursor.trace).len();
        let more = if cursor.trace.knows_total() { "" } else { "+" };
        Some(format!("Cone {number} of {count}{more}"))
    }

    fn step_in_view(trace: &Trace, problem: &Problem) -> Option<usize> {
        let (_, step) = chosen_weight(trace, problem)?;
        Some(step)
    }

    fn json(last: &TraceCursor) -> Vec<(&'static str, Value)> {
        json::keys(&cones(&last.trace))
    }
}
