//! An answer as JSON. docs/command.md lists the keys.

use std::rc::Rc;

use algebra::buchberger::{Pair, Skip};
use serde_json::{Value, json};

use crate::notation::{Detail, Notation};
use crate::problem::Tool;
use crate::problem::settings::order_name;
use crate::trace::{Event, Moment, Outcome, Trace};

pub fn json(trace: &Rc<Trace>) -> Value {
    let setup = &trace.setup;
    let conclusion = trace.conclusion();
    let mut answer = json!({
        "vars": setup.variables,
        "order": order_name(&setup.order),
        "field": setup.field.to_string(),
        "notes": setup.notes.iter().map(|note| &note.message).collect::<Vec<_>>(),
        "basis": conclusion.map(|conclusion| conclusion.basis.iter().map(|g| &g.text).collect::<Vec<_>>()),
    });
    if setup.tool == Tool::Steps {
        let notation = setup.notation(Detail::WHOLE);
        answer["elements"] = trace.elements.iter().map(|element| element.listed.text.as_str()).collect();
        answer["pairs"] = super::moments(trace).flat_map(|moment| pairs(&moment, &notation)).collect();
    }
    answer
}

fn pairs(moment: &Moment, notation: &Notation) -> Vec<Value> {
    let entry = |pair: &Pair, outcome: Outcome| json!({ "pair": [pair.i + 1, pair.j + 1], "outcome": outcome.name() });
    match moment.event() {
        Event::Unneeded { unit, pairs } => {
            pairs.iter().map(|pair| entry(pair, Outcome::Skipped(Skip::Unneeded { unit: *unit }))).collect()
        }
        Event::Pair { pair, outcome } => {
            let mut entry = entry(pair, *outcome);
            if let Outcome::Skipped(Skip::Chain { third, .. }) = outcome {
                entry["third"] = json!(third + 1);
            }
            if let Some(division) = moment.division() {
                let quotients = division.quotients(division.lines.len());
                let divisors = moment.added().unwrap_or(moment.element_count());
                entry["s"] = notation.sum(&division.terms_after(0)).text.into();
                entry["remainder"] = notation.sum(&division.remainder()).text.into();
                entry["quotients"] =
                    (0..divisors).map(|g| notation.sum(quotients.get(&g).map_or(&[], Vec::as_slice)).text).collect();
            }
            vec![entry]
        }
        _ => Vec::new(),
    }
}
