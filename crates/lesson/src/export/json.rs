//! An answer as JSON. docs/command.md lists the keys.

use std::rc::Rc;

use algebra::Lifted;
use algebra::buchberger::{Pair, Skip};
use document::{Detail, Notation};
use serde_json::{Value, json};

use super::{Pieces, between};
use crate::answer::{Conclusion, Method, Trial};
use crate::problem::Tool;
use crate::problem::settings::order_name;
use crate::trace::{Event, Outcome, Trace, TraceCursor};

pub(super) fn json(trace: &Rc<Trace>) -> Pieces<'_> {
    let (setup, has_steps) = (&trace.setup, trace.setup.tool.has_pairs());
    let (notation, has_parameters) = (setup.notation(Detail::WHOLE), !setup.parameters.is_empty());
    let keys = [
        Some(("vars", json!(setup.variables))),
        has_parameters.then(|| ("params", json!(setup.parameters))),
        (has_parameters && !matches!(setup.tool, Tool::Cases | Tool::Values)).then(|| {
            (
                "conditions",
                trace
                    .conditions()
                    .into_iter()
                    .map(|factor| notation.in_parameters(factor).text())
                    .collect(),
            )
        }),
        Some(("order", json!(order_name(&setup.order)))),
        Some(("field", json!(setup.field.to_string()))),
        Some((
            "notes",
            setup
                .notes
                .iter()
                .map(|note| note.message.as_str())
                .collect(),
        )),
        matches!(setup.tool, Tool::Steps | Tool::Basis)
            .then(|| ("basis", trace.conclusion().map_or(Value::Null, texts))),
        trace
            .conclusion()
            .or(trace.cones().last().map(|cone| &cone.conclusion))
            .map(|last| ("modular", checks(&last.lifted))),
        has_steps.then(|| {
            (
                "elements",
                trace
                    .elements
                    .iter()
                    .map(|element| element.listed.text.as_str())
                    .collect(),
            )
        }),
    ];
    let head = keys
        .into_iter()
        .flatten()
        .chain(own_keys(trace))
        .map(|(key, value)| (key, value.to_string()))
        .chain(
            trace
                .rendered_steps()
                .flat_map(|(_, rendered)| &rendered.keys)
                .map(|(key, value)| (key.as_str(), value.clone())),
        )
        .map(|(key, value)| format!("  \"{key}\": {value}"))
        .collect::<Vec<_>>()
        .join(",\n");
    if !has_steps {
        return Box::new(std::iter::once(format!("{{\n{head}\n}}\n")));
    }
    // One pair at a time, since a long trace as one tree of values would take far more memory.
    let entries = (0..trace.steps().len()).flat_map(move |step| {
        pairs(
            &TraceCursor::new(trace.clone(), trace.finished(step)),
            &notation,
        )
    });
    let lines = entries
        .enumerate()
        .map(|(place, entry)| format!("{}\n    {entry}", if place == 0 { "" } else { "," }));
    between(format!("{{\n{head},\n  \"pairs\": ["), lines, "\n  ]\n}\n")
}

fn texts(conclusion: &Conclusion) -> Value {
    conclusion.basis.iter().map(|g| g.text.as_str()).collect()
}

pub(crate) fn checks(lifted: &[Lifted]) -> Value {
    lifted
        .iter()
        .map(|Lifted { primes, checks }| json!({ "primes": primes, "checked_modulo": checks }))
        .collect()
}

/// The keys that only one tool has.
fn own_keys(trace: &Rc<Trace>) -> Vec<(&'static str, Value)> {
    let (setup, notation) = (&trace.setup, trace.setup.notation(Detail::WHOLE));
    let Some(last) = trace
        .last()
        .map(|place| TraceCursor::new(trace.clone(), place))
    else {
        return Vec::new();
    };
    match (setup.tool, last.division(), last.event()) {
        (Tool::Divide, Some(division), _) => {
            // One for each input, as it was typed.
            let mut quotients = vec!["0".to_owned(); setup.generators.len()];
            for (divisor, terms) in division.quotients(division.lines.len()) {
                quotients[setup.arrangement[divisor]] = notation.sum(&terms).text();
            }
            setup.zeros.iter().for_each(|&place| quotients.insert(place, "0".to_owned()));
            vec![("quotients", json!(quotients)), ("remainder", json!(notation.sum(&division.remainder()).text()))]
        }
        (Tool::Orders, ..) => {
            vec![("terms", setup.f.iter().flat_map(|f| f.terms()).map(|term| notation.term(term).text()).collect())]
        }
        (_, _, Event::Verdict(verdict)) => vec![
            ("is_groebner", json!(verdict.is_groebner())),
            ("is_minimal", json!(verdict.is_minimal())),
            ("is_reduced", json!(verdict.is_reduced())),
            ("witness", json!(verdict.witness.map(|pair| [pair.i + 1, pair.j + 1]))),
        ],
        (Tool::Fan, ..) => vec![(
            "cones",
            trace
                .cones()
                .iter()
                .map(|cone| json!({ "from": cone.from, "to": cone.to, "basis": texts(&cone.conclusion) }))
                .collect(),
        )],
        (Tool::Compare, ..) => {
            let (own, others): (Vec<&Trial>, _) =
                last.trials().into_iter().partition(|trial| matches!(trial.method, Method::Buchberger(..)));
            vec![("runs", own.into_iter().map(run).collect()), ("other_runs", others.into_iter().map(run).collect())]
        }
        _ => Vec::new(),
    }
}

fn run(trial: &Trial) -> Value {
    let mut run = json!({
        "order": order_name(&trial.order), "finished": trial.is_finished,
        "reduced": trial.added + trial.zero, "zero": trial.zero, "skipped": trial.skipped,
        "basis_size": trial.basis, "degree": trial.degree, "coefficient": trial.coefficient.to_string(),
    });
    match trial.names() {
        [method, ""] => run["method"] = method.into(),
        [strategy, criteria] => {
            (run["strategy"], run["criteria"]) = (strategy.into(), criteria.into())
        }
    }
    run
}

fn pairs(cursor: &TraceCursor, notation: &Notation) -> Vec<Value> {
    let entry = |pair: &Pair, outcome: Outcome| json!({ "pair": [pair.i + 1, pair.j + 1], "outcome": outcome.name() });
    match cursor.event() {
        Event::Unneeded { unit, pairs } => pairs
            .iter()
            .map(|pair| entry(pair, Outcome::Skipped(Skip::Unneeded { unit: *unit })))
            .collect(),
        Event::Pair { pair, outcome } => {
            let mut entry = entry(pair, *outcome);
            if let Outcome::Skipped(Skip::Chain { third, .. }) = outcome {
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
