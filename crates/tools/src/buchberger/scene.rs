//! The scene of each kind of step in a run.

use document::Scene;

use super::{ending, opening, pair, replacement, result, skip};
use crate::narration::Narrator;
use crate::trace::{Event, PairOutcome};

pub fn scene(narrator: &Narrator) -> Scene {
    match narrator.cursor.event() {
        Event::Inputs(_) => opening::inputs(narrator),
        Event::InputReduced { member, after } => {
            replacement::input_reduced(narrator, *member, after)
        }
        Event::Start => opening::start(narrator),
        Event::Pair { pair, outcome } => match outcome {
            PairOutcome::Skipped(reason) => skip::skipped(narrator, *pair, *reason),
            _ => pair::divided(narrator, *pair),
        },
        Event::Unneeded { unit, pairs } => skip::unneeded(narrator, *unit, pairs),
        Event::Complete => ending::complete(narrator),
        Event::Minimal { dropped } => ending::minimal(narrator, dropped),
        Event::Monic { scaled } => ending::monic(narrator, scaled),
        Event::TailReduced { member, after } => replacement::tail_reduced(narrator, *member, after),
        Event::TailsAlreadyReduced => ending::tails_already_reduced(),
        Event::Result(conclusion) => result::reduced_basis(narrator, conclusion),
        // These are no part of Buchberger's algorithm.
        Event::Dividing { .. } | Event::Divided | Event::Deferred(_) | Event::Rendered(_) => {
            Scene::default()
        }
    }
}
