//! What a step takes for granted about the parameters.

use algebra::factor::Exact;
use document::{Block, Notation, Scene, Sentence, math, prose};

use super::Narrator;
use crate::problem::{Key, Stage, Tool};

/// "a ≠ 0, b ≠ 0 and a − 1 ≠ 0"
pub(crate) fn nonzero(factors: &[&Exact], notation: &Notation) -> Sentence {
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
    pub(super) fn with_conditions(&self, scene: Scene) -> Scene {
        let (cursor, setup) = (self.cursor, self.cursor.setup());
        if setup.parameters.is_empty()
            || !cursor.is_finished()
            || matches!(setup.tool, Tool::Cases | Tool::Values | Tool::Compare)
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
        if setup.tool.has_script() {
            let offer = |label: &str, tool: Tool| {
                crate::scene::offer(label, tool, setup).with(Key::Values, "")
            };
            blocks.push(
                offer("Try values", Tool::Values).aside("At other values the answer may differ."),
            );
            blocks.push(
                offer("Find all cases", Tool::Cases)
                    .aside("Not every condition need be a true exception."),
            );
        }
        scene.part("When it is valid", "", blocks)
    }
}
