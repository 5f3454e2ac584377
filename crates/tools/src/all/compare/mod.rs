//! The work that one ideal takes under several orders, strategies and criteria.

use document::figure::{Figure, View};
use document::{Letter, Scene, Sentence, sentence};
use problem::{InputError, Problem};
use serde_json::Value;

use self::trial::trials;
use crate::budget::Ending;
use crate::context::DynContext;
use crate::info::{Conditions, SidePanes, ToolInfo, groups};
use crate::names;
use crate::narration::Narrator;
use crate::setup::Setup;
use crate::tool::{Specialised, Tool};
use crate::trace::TraceCursor;

mod chart;
mod json;
mod narration;
mod run;
mod trial;

pub struct Compare;

impl Tool for Compare {
    const INFO: ToolInfo = ToolInfo {
        name: names::COMPARE,
        label: "Compare",
        summary: "The work under several orders, strategies and criteria",
        group: groups::ORDERS,
        opens_at_end: true,
        varies_order: true,
        generator_letter: Letter::ELEMENT,
        conditions: Conditions::OnlyInJson,
        side_panes: SidePanes::None,
        question: "Which order and which method find a basis of {ideal} with the least work?",
        ..ToolInfo::METHOD
    };

    type Options = ();

    fn read_options(_: &Problem, _: &mut Setup) -> Result<(), InputError> {
        Ok(())
    }

    const SPECIALISED: Option<Specialised<()>> = Some(Specialised {
        rational: run::run,
        modular: run::run,
    });

    fn run(context: &DynContext, options: &()) -> Ending {
        run::run(context, options)
    }

    fn scene(narrator: &Narrator) -> Scene {
        narration::scene(narrator.cursor.setup(), &trials(narrator.cursor))
    }

    fn figure(cursor: &TraceCursor, _: &View) -> Option<Figure> {
        let caption = sentence!(
            "The dark part of a bar added elements. The pale part reduced to zero, and was wasted."
        );
        Some(chart::chart(&trials(cursor)).about("Pairs reduced", caption))
    }

    fn question(_: &TraceCursor) -> Option<Sentence> {
        Some(sentence!("Will the next run take more work, or less?"))
    }

    fn json(last: &TraceCursor) -> Vec<(&'static str, Value)> {
        json::keys(&trials(last))
    }
}
