//! The Gröbner fan: every reduced basis of an ideal in two variables.

use document::figure::{Figure, View};
use document::{Detail, Letter, Scene, Sentence, sentence};
use problem::{InputError, Key, Problem};
use serde_json::{Value, json};

use crate::budget::Ending;
use crate::context::{DynContext, ToolContext};
use crate::field::DisplayField;
use crate::info::{OrderChoice, SidePanes, ToolInfo};
use crate::narration::{Narrator, checks_as_json, with_checks};
use crate::setup::Setup;
use crate::tool::{Specialised, Tool};
use crate::trace::{Trace, TraceCursor};

mod dial;
mod narration;
mod run;

pub use dial::{angle_at, dial, weight_towards};
pub use run::{FanCone, chosen_weight, cones};

pub struct Fan;

impl Tool for Fan {
    const INFO: ToolInfo = ToolInfo {
        name: "fan",
        label: "Gröbner fan",
        summary: "Every reduced basis of an ideal in two variables",
        order: OrderChoice::None,
        conventions: &["swap"],
        varies_order: true,
        generator_letter: Letter::ELEMENT,
        side_panes: SidePanes::Weights,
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

    const SPECIALISED: Option<Specialised<Self::Options>> = Some(Specialised {
        rational: run,
        modular: run,
    });

    fn run(context: &DynContext, options: &Self::Options) -> Ending {
        run(context, options)
    }

    fn scene(narrator: &Narrator) -> Scene {
        let cursor = narrator.cursor;
        match cursor.event().data::<FanCone>() {
            Some(cone) => with_checks(narrator.cone(cone), &cone.conclusion.lifted, cursor.setup()),
            None => narrator.fan(),
        }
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
        chosen_weight(trace, problem).map(|(_, step)| step)
    }

    fn json(last: &TraceCursor) -> Vec<(&'static str, Value)> {
        let cones = cones(&last.trace);
        let Some(last_cone) = cones.last() else {
            return Vec::new();
        };
        let entries = cones.iter().map(
            |cone| json!({ "from": cone.from, "to": cone.to, "basis": cone.conclusion.texts() }),
        );
        vec![
            ("modular", checks_as_json(&last_cone.conclusion.lifted)),
            ("cones", entries.collect()),
        ]
    }
}

fn run<F: DisplayField>(context: &ToolContext<F>, _: &()) -> Ending {
    Ok(context.walk_fan(context.generators())?)
}
