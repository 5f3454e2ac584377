//! How a result was checked, when it was not computed exactly.

use algebra::Lifted;
use document::{Block, Scene, counted, grouped, prose};
use problem::Key;
use serde_json::{Value, json};

use super::offers::offer;
use crate::setup::Setup;

/// Adds nothing to an exact result.
pub fn with_checks(scene: Scene, lifted: &[Lifted], setup: &Setup) -> Scene {
    let account = match lifted {
        [] => return scene,
        [
            Lifted {
                primes,
                checks: [first, second],
            },
        ] => prose!(
            "This problem is large, so its basis was put together from its values modulo {}. It agrees with bases computed from scratch modulo two more, {} and {}, drawn by a hash of the input.",
            counted(*primes, "prime"),
            grouped(*first as usize),
            grouped(*second as usize)
        ),
        several => prose!(
            "This rests on {} large bases that were put together from their values modulo primes. Each agrees with bases computed from scratch modulo two more primes, drawn by a hash of the input.",
            grouped(several.len())
        ),
    };
    let exactly = offer("Compute it exactly", &setup.tool, setup).with(Key::Exact, "yes");
    let verdict = prose!(
        "{} An error is very unlikely, but that is no proof.",
        account
    );
    scene.part(
        "How it was checked",
        "",
        vec![Block::Offer(verdict, exactly)],
    )
}

pub fn checks_as_json(lifted: &[Lifted]) -> Value {
    lifted
        .iter()
        .map(|Lifted { primes, checks }| json!({ "primes": primes, "checked_modulo": checks }))
        .collect()
}
