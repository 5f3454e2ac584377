//! The scene of each kind of step in a run.

use document::Scene;

use crate::narration::Narrator;
use crate::trace::{Event, PairOutcome};

pub fn scene(narrator: &Narrator) -> Scene {
    match narrator.cursor.event() {
        Event::Inputs(_) => narrator.inputs(),
        Event::InputReduced { member, after } => narrator.input_reduced(*member, after),
        Event::Start => narrator.start(),
        Event::Pair { pair, outcome } => match outcome {
            PairOutcome::Skipped(reason) => narrator.skipped(*pair, *reason),
            _ => narrator.divided(*pair),
        },
        Event::Unneeded { unit, pairs } => narrator.unneeded(*unit, pairs),
        Event::Complete => narrator.complete(),
        Event::Minimal { dropped } => narrator.minimal(dropped),
        Event::Monic { scaled } => narrator.monic(scaled),
        Event::TailReduced { member, after } => narrator.tail_reduced(*member, after),
        Event::TailsAlreadyReduced => narrator.tails_already_reduced(),
        Event::Result(conclusion) => narrator.result(conclusion),
        // These are no part of Buchberger's algorithm.
        Event::Dividing { .. } | Event::Divided | Event::Deferred(_) | Event::Rendered(_) => {
            Scene::default()
        }
    }
}
