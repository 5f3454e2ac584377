//! The runs in JSON.

use serde_json::{Value, json};
use syntax::order_name;

use super::trial::{Method, Trial, criteria_name, strategy_name};

/// The runs of Buchberger's algorithm, and the others.
pub fn keys(trials: &[&Trial]) -> Vec<(&'static str, Value)> {
    let mut runs = Vec::new();
    let mut other_runs = Vec::new();
    for trial in trials {
        let mut run = trial_as_json(trial);
        if let Method::Buchberger(strategy, criteria) = trial.method {
            run["strategy"] = strategy_name(strategy).into();
            run["criteria"] = criteria_name(criteria).into();
            runs.push(run);
        } else {
            run["method"] = trial.method.tool().into();
            other_runs.push(run);
        }
    }
    vec![("runs", runs.into()), ("other_runs", other_runs.into())]
}

fn trial_as_json(trial: &Trial) -> Value {
    let work = &trial.work;
    json!({
        "order": order_name(&trial.order),
        "finished": trial.is_finished,
        "reduced": work.pairs_reduced(),
        "zero": work.zero,
        "skipped": work.skipped,
        "basis_size": trial.basis_size,
        "degree": work.degree,
        "coefficient": work.coefficient.to_string(),
    })
}
