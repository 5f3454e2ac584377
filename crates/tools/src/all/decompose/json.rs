//! The keys that the answer adds to the JSON. docs/command.md lists them.

use serde_json::json;

use super::compute::Answer;
use crate::context::DynContext;
use crate::trace::RenderedStep;

pub fn with_answer(step: RenderedStep, context: &DynContext, answer: &Answer) -> RenderedStep {
    let notation = &context.notation;
    let mut minimal_primes = Vec::new();
    let mut primary = Vec::new();
    for component in &answer.components {
        if !component.is_embedded {
            minimal_primes.push(notation.texts(&component.prime));
        }
        primary.push(json!({
            "ideal": notation.texts(&component.ideal),
            "prime": notation.texts(&component.prime),
            "embedded": component.is_embedded,
        }));
    }
    step.with_json("basis", notation.texts(&answer.basis))
        .with_json("radical", notation.texts(&answer.radical))
        .with_json("is_radical", answer.is_radical())
        .with_json("is_primary", answer.is_primary())
        .with_json("is_prime", answer.is_prime())
        .with_json("components", minimal_primes)
        .with_json("primary", primary)
}
