//! What a step takes for granted about the parameters.

use algebra::factor::Exact;
use document::{Block, Notation, Scene, Sentence, math, prose};
use problem::{Key, Stage};

use super::narrator::Narrator;
use crate::info::Conditions;
use crate::names;

/// "a ≠ 0, b ≠ 0 and a − 1 ≠ 0"
pub fn nonzero(factors: &[&Exact], notation: &Notation) -> Sentence {
    let shown = notation.count_to_show(factors.len(), 24);
    let each = factors[..shown]
        .iter()
        .map(|factor| math!("{} ≠ 0", notation.in_parameters(factor)).into());
    Sentence::full_listing(
        each.chain(
            (shown < factors.len()).then(|| format!("{} more", factors.len() - shown).into()),
        )
        .collect(),
    )
}

impl Narrator<'_> {
    pub fn with_conditions(&self, scene: Scene) -> Scene {
        let (cursor, setup) = (self.cursor, self.cursor.setup());
        if setup.parameters.is_empty()
            || !cursor.is_finished()
            || cursor.tool().conditions != Conditions::WithSteps
        {
            return scene;
        }
        if cursor.stage() != Stage::End {
            let said = prose!(
                "This step needs {}.",
                nonzero(
                    &cursor.conditions().iter().collect::<Vec<_>>(),
                    &self.notation
                )
            );
            let why = "A leading coefficient or a divisor must not vanish.";
            return if cursor.conditions().is_empty() {
                scene
            } else {
                scene.part("Condition", why, vec![Block::Text(said)])
            };
        }
        let all = cursor.trace.conditions();
        if all.is_empty() {
            let said = prose!(
                "Nothing that depends on the parameters was divided by, so this is valid for all their values."
            );
            return scene.part("When it is valid", "", vec![Block::Text(said)]);
        }
        let mut blocks = vec![Block::Callout(
            None,
            prose!("Valid when {}.", nonzero(&all, &self.notation)),
        )];
        if cursor.tool().needs_ideal() {
            let offer = |label: &str, tool: &str| {
                super::offers::offer(label, tool, setup).with(Key::Values, "")
            };
            blocks.push(
                offer("Try values", names::VALUES).aside("At other values the answer may differ."),
            );
            blocks.push(
                offer("Find all cases", names::CASES)
                    .aside("Not every condition need be a true exception."),
            );
        }
        scene.part("When it is valid", "", blocks)
    }
}
