//! The reduced basis from the fast engine, without the steps.

use algebra::reduced_basis;
use document::figure::{Figure, View};
use document::{Letter, Scene, Sentence};
use problem::{InputError, Key, Problem};
use serde_json::Value;

use crate::budget::Ending;
use crate::context::{DynContext, ToolContext};
use crate::field::DisplayField;
use crate::info::{SidePanes, ToolInfo};
use crate::narration::Narrator;
use crate::pictures::arm_figure;
use crate::setup::Setup;
use crate::shared::recording::record_result;
use crate::tool::{Specialised, Tool};
use crate::trace::TraceCursor;
use crate::{buchberger, names};

pub struct Basis;

impl Tool for Basis {
    const INFO: ToolInfo = ToolInfo {
        name: names::BASIS,
        label: "Result only",
        summary: "The reduced Gröbner basis, without the steps",
        settings: &[Key::Ideal, Key::Exact, Key::Picture, Key::Target],
        has_steps: false,
        generator_letter: Letter::ELEMENT,
        side_panes: SidePanes::None,
        question: "What is the reduced Gröbner basis of {ideal}?",
        ..ToolInfo::METHOD
    };

    type Options = ();

    fn read_options(_: &Problem, _: &mut Setup) -> Result<(), InputError> {
        Ok(())
    }

    const SPECIALISED: Option<Specialised<Self::Options>> = Some(Specialised {
        rational: run,
        modular: run,
    });

    fn run(context: &DynContext, options: &Self::Options) -> Ending {
        run(context, options)
    }

    fn scene(narrator: &Narrator) -> Scene {
        buchberger::scene(narrator)
    }

    fn figure(cursor: &TraceCursor, view: &View) -> Option<Figure> {
        arm_figure(cursor, view)
    }

    fn question(cursor: &TraceCursor) -> Option<Sentence> {
        Some(buchberger::question(cursor))
    }

    fn json(last: &TraceCursor) -> Vec<(&'static str, Value)> {
        buchberger::result_as_json(&last.trace)
    }
}

fn run<F: DisplayField>(context: &ToolContext<F>, _: &()) -> Ending {
    let basis = reduced_basis(context.ring, &context.generators(), context.meter)?;
    Ok(record_result(context, basis)?)
}
