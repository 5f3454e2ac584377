//! The keys of a run in JSON.

use algebra::buchberger::{Pair, Skip};
use document::Notation;
use serde_json::{Value, json};

use crate::narration::checks_as_json;
use crate::trace::{Event, PairOutcome, Trace, TraceCursor};

pub fn pairs_as_json(cursor: &TraceCursor, notation: &Notation) -> Vec<Value> {
    let entry = |pair: &Pair, outcome: PairOutcome| json!({ "pair": [pair.i + 1, pair.j + 1], "outcome": outcome.name() });
    match cursor.event() {
        Event::Unneeded { unit, pairs } => pairs
            .iter()
            .map(|pair| entry(pair, PairOutcome::Skipped(Skip::Unneeded { unit: *unit })))
            .collect(),
        Event::Pair { pair, outcome } => {
            let mut entry = entry(pair, *outcome);
            if let PairOutcome::Skipped(Skip::Chain { third, .. }) = outcome {
                entry["third"] = json!(third + 1);
            }
            if !cursor.setup().parameters.is_empty() {
                entry["conditions"] = cursor
                    .conditions()
                    .iter()
                    .map(|factor| notation.in_parameters(factor).text())
                    .collect();
            }
            if let Some(division) = cursor.division() {
                let quotients = division.quotients(division.lines.len());
                let divisors = cursor.added().unwrap_or(cursor.element_count());
                entry["s"] = notation.sum(&division.terms_after(0)).text().into();
                entry["remainder"] = notation.sum(&division.remainder()).text().into();
                entry["quotients"] = (0..divisors)
                    .map(|g| {
                        notation
                            .sum(quotients.get(&g).map_or(&[], Vec::as_slice))
                            .text()
                    })
                    .collect();
            }
            vec![entry]
        }
        _ => Vec::new(),
    }
}

/// The keys `basis` and `modular`.
pub fn result_as_json(trace: &Trace) -> Vec<(&'static str, Value)> {
    match trace.conclusion() {
        Some(conclusion) => vec![
            ("basis", conclusion.texts().into()),
            ("modular", checks_as_json(&conclusion.lifted)),
        ],
        None => vec![("basis", Value::Null)],
    }
}

/// The key `elements`: the basis as it grew.
pub fn elements_as_json(trace: &Trace) -> (&'static str, Value) {
    let elements = trace.elements.iter();
    (
        "elements",
        elements.map(|g| g.listed.text.as_str()).collect(),
    )
}
