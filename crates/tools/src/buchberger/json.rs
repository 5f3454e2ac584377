//! The keys of a run in JSON.

use algebra::buchberger::{Pair, Skip};
use document::Notation;
use serde_json::{Value, json};

use crate::narration::checks_as_json;
use crate::trace::{Event, PairOutcome, Trace, TraceCursor};

/// An entry for each pair that this step settles.
pub fn pairs_as_json(cursor: &TraceCursor, notation: &Notation) -> Vec<Value> {
    match cursor.event() {
        Event::Pair { pair, outcome } => vec![detailed_entry(cursor, notation, *pair, *outcome)],
        Event::Unneeded { unit, pairs } => {
            let outcome = PairOutcome::Skipped(Skip::Unneeded { unit: *unit });
            pairs.iter().map(|&pair| entry(pair, outcome)).collect()
        }
        _ => Vec::new(),
    }
}

fn entry(pair: Pair, outcome: PairOutcome) -> Value {
    json!({ "pair": [pair.i + 1, pair.j + 1], "outcome": outcome.name() })
}

fn detailed_entry(
    cursor: &TraceCursor,
    notation: &Notation,
    pair: Pair,
    outcome: PairOutcome,
) -> Value {
    let mut entry = entry(pair, outcome);
    if let PairOutcome::Skipped(Skip::Chain { third, .. }) = outcome {
        entry["third"] = json!(third + 1);
    }
    if !cursor.setup().parameters.is_empty() {
        let factors = cursor.conditions().iter();
        entry["conditions"] = factors.map(|f| notation.in_parameters(f).text()).collect();
    }
    if let Some(division) = cursor.division() {
        // The element that this pair adds was not among the divisors.
        let divisors = cursor.added().unwrap_or(cursor.element_count());
        let mut quotients = vec!["0".to_owned(); divisors];
        for (divisor, terms) in division.quotients(division.lines.len()) {
            quotients[divisor] = notation.sum(&terms).text();
        }
        entry["s"] = notation.sum(&division.terms_after(0)).text().into();
        entry["remainder"] = notation.sum(&division.remainder()).text().into();
        entry["quotients"] = quotients.into();
    }
    entry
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
    let texts = trace.elements.iter().map(|g| g.listed.text.as_str());
    ("elements", texts.collect())
}
