//! "Is f in the ideal?"
//!
//! `run.rs` is the method, step by step. It calls `compute.rs` for what each step finds, and
//! `narration/` to record it as a scene. `json.rs` has the keys of the answer.

use document::{Letter, Notation, Sentence, sentence};
use problem::{InputError, Key, Problem};

use crate::budget::Ending;
use crate::context::DynContext;
use crate::info::{Input, ToolInfo};
use crate::setup::Setup;
use crate::tool::Tool;
use crate::{names, suggestions};

mod compute;
mod json;
mod narration;
mod run;

pub struct Member;

impl Tool for Member {
    const INFO: ToolInfo = ToolInfo {
        name: names::MEMBER,
        label: "Is f in the ideal?",
        summary: "The normal form, a certificate, and the radical",
        example: include_str!("../../../../../static/examples/membership.txt"),
        inputs: &[
            Input::required(Key::F, "Polynomial to test", suggestions::dividend),
            Input::IDEAL,
            Input::optional(Key::Congruent, "Another, to test for congruence (optional)"),
        ],
        settings: &[Key::F, Key::Ideal, Key::Congruent, Key::Exact],
        question: "Is {f} in {ideal}?",
        ..ToolInfo::APPLICATION
    };

    type Options = ();

    fn read_options(_: &Problem, _: &mut Setup) -> Result<(), InputError> {
        Ok(())
    }

    fn run(context: &DynContext, _: &()) -> Ending {
        Ok(run::run(context)?)
    }

    fn main_question(setup: &Setup, notation: &Notation) -> Option<Sentence> {
        Some(sentence!(
            "Is {f} in {ideal}? Is it congruent to {other} modulo {ideal}?",
            f = notation.dividend(),
            ideal = notation.letter(Letter::IDEAL),
            other = notation.polynomial(setup.congruent.as_ref()?)
        ))
    }
}
