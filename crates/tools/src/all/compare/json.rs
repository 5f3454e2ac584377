//! A run in JSON.

use serde_json::{Value, json};
use syntax::order_name;

use super::run::Trial;

pub fn trial_as_json(trial: &Trial) -> Value {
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
