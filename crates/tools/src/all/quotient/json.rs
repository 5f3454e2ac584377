//! The keys that the answer adds to the JSON. docs/command.md lists them.

use super::compute::Answer;
use crate::context::DynContext;
use crate::trace::RenderedStep;

pub fn with_answer(step: RenderedStep, context: &DynContext, answer: &Answer) -> RenderedStep {
    // These go in as text, since they may be too large for a machine integer.
    let count = match &answer.standard.count {
        Some(count) => count.to_string(),
        None => "null".to_owned(),
    };
    let values = answer.function.values.join(",");
    let graded = match &answer.function.graded {
        Some(graded) => format!("[{}]", graded.values.join(",")),
        None => "null".to_owned(),
    };
    let characteristic = answer.characteristic.iter();
    let characteristic: Vec<String> = characteristic
        .map(|each| context.notation.text(&each.polynomial))
        .collect();

    step.with_json("dimension", answer.function.series.dimension())
        .with_json_text("count", count)
        .with_json_text("hilbert", format!("[{values}]"))
        .with_json_text("graded_hilbert", graded)
        .with_json(
            "characteristic",
            Some(characteristic).filter(|list| !list.is_empty()),
        )
        .with_json("basis", context.notation.texts(answer.standard.basis))
}
