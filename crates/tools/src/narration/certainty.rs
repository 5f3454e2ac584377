//! How a result was checked, when it was not computed exactly.

use algebra::Lifted;
use document::{Block, Scene, Sentence, counted, grouped, sentence};
use problem::Key;
use serde_json::{Value, json};

use super::offers::offer;
use crate::setup::Setup;

/// Adds nothing to an exact result.
pub fn with_checks(scene: Scene, lifted: &[Lifted], setup: &Setup) -> Scene {
    let method = match lifted {
        [] => return scene,
        [basis] => sentence!(
            "This problem is large, so its basis was put together from its values modulo \
             {primes}. It agrees with bases computed from scratch modulo two more, {first} and \
             {second}, drawn by a hash of the input.",
            primes = counted(basis.primes, "prime"),
            first = grouped(basis.checks[0] as usize),
            second = grouped(basis.checks[1] as usize),
        ),
        bases => sentence!(
            "This rests on {count} large bases that were put together from their values modulo \
             primes. Each agrees with bases computed from scratch modulo two more primes, drawn \
             by a hash of the input.",
            count = grouped(bases.len()),
        ),
    };
    let caveat = sentence!("An error is very unlikely, but that is no proof.");
    let exactly = offer("Compute it exactly", &setup.tool, setup).with(Key::Exact, "yes");
    let block = Block::Offer(Sentence::paragraph([method, caveat]), exactly);
    scene.part("How it was checked", "", vec![block])
}

pub fn checks_as_json(lifted: &[Lifted]) -> Value {
    lifted
        .iter()
        .map(|basis| json!({ "primes": basis.primes, "checked_modulo": basis.checks }))
        .collect()
}
