//! What a step takes for granted about the parameters.

use algebra::factor::Exact;
use document::{Block, Notation, Scene, Sentence, formula, sentence};
use problem::{Key, Stage};

use super::narrator::Narrator;
use super::offers::offer;
use crate::info::Conditions;
use crate::names;

const MOST_FACTORS: usize = 24;

/// "a ≠ 0, b ≠ 0 and a − 1 ≠ 0"
pub fn nonzero(factors: &[&Exact], notation: &Notation) -> Sentence {
    let shown = notation.count_to_show(factors.len(), MOST_FACTORS);
    let mut items = Vec::new();
    for factor in &factors[..shown] {
        items.push(formula!("{f} ≠ 0", f = notation.in_parameters(factor)).into());
    }
    if shown < factors.len() {
        items.push(sentence!("{rest} more", rest = factors.len() - shown));
    }
    Sentence::full_listing(items)
}

/// Adds the conditions of a finished step or, at the end, those of the whole run.
pub fn with_conditions(narrator: &Narrator, scene: Scene) -> Scene {
    let cursor = narrator.cursor;
    if cursor.setup().parameters.is_empty()
        || !cursor.is_finished()
        || cursor.tool().conditions != Conditions::WithSteps
    {
        return scene;
    }
    if cursor.stage() == Stage::End {
        return scene.part("When it is valid", "", validity(narrator));
    }
    let factors: Vec<&Exact> = cursor.conditions().iter().collect();
    if factors.is_empty() {
        return scene;
    }
    let needs = sentence!(
        "This step needs {conditions}.",
        conditions = nonzero(&factors, &narrator.notation),
    );
    scene.part(
        "Condition",
        "A leading coefficient or a divisor must not vanish.",
        vec![Block::Text(needs)],
    )
}

/// For which values of the parameters the answer is valid.
fn validity(narrator: &Narrator) -> Vec<Block> {
    let cursor = narrator.cursor;
    let factors = cursor.trace.conditions();
    if factors.is_empty() {
        return vec![Block::text(
            "Nothing that depends on the parameters was divided by, so this is valid for all \
             their values.",
        )];
    }
    let mut blocks = vec![Block::callout(sentence!(
        "Valid when {conditions}.",
        conditions = nonzero(&factors, &narrator.notation),
    ))];
    if cursor.tool().needs_ideal() {
        let values = offer("Try values", names::VALUES, cursor.setup()).with(Key::Values, "");
        let cases = offer("Find all cases", names::CASES, cursor.setup()).with(Key::Values, "");
        blocks.push(values.aside("At other values the answer may differ."));
        blocks.push(cases.aside("Not every condition need be a true exception."));
    }
    blocks
}
