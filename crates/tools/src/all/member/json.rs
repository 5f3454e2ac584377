//! The keys that the answer adds to the JSON. docs/command.md lists them.

use super::compute::Answer;
use crate::context::DynContext;
use crate::trace::RenderedStep;

pub fn with_answer(step: RenderedStep, context: &DynContext, answer: &Answer) -> RenderedStep {
    let notation = &context.notation;
    let is_congruent = answer.congruence.as_ref().map(|test| test.is_congruent);

    // A script expects a cofactor for each polynomial that it gave, even for a zero.
    let mut cofactors = notation.texts(&answer.cofactors);
    for &place in &context.setup.zeros {
        cofactors.insert(place, "0".to_owned());
    }

    step.with_json("member", answer.is_member())
        .with_json("in_radical", answer.power.is_some())
        .with_json("power", answer.power)
        .with_json("normal_form", notation.text(&answer.normal_form))
        .with_json("cofactors", cofactors)
        .with_json("congruent", is_congruent)
        .with_json("basis", notation.texts(&answer.basis))
}
