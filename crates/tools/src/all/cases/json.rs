//! A case in JSON.

use algebra::factor::Exact;
use document::Notation;
use num_bigint::BigUint;
use serde_json::{Value, json};

use super::case::DisplayCase;

/// `poles` are the factors of the input's denominators, which are nonzero in every case.
pub fn case_as_json(notation: &Notation, case: &DisplayCase, poles: &[Exact]) -> Value {
    let mut zero = Vec::new();
    let mut nonzero = Vec::new();
    for condition in &case.conditions {
        let factor = notation.in_parameters(&condition.factor).text();
        if condition.is_zero {
            zero.push(factor);
        } else {
            nonzero.push(factor);
        }
    }
    for pole in poles {
        nonzero.push(notation.in_parameters(pole).text());
    }
    json!({
        "zero": zero,
        "nonzero": nonzero,
        "basis": notation.texts(&case.basis),
        "count": case.count.as_ref().map(count_as_json),
    })
}

/// A number, or its digits if it is too large for one.
fn count_as_json(count: &BigUint) -> Value {
    match u64::try_from(count) {
        Ok(count) => count.into(),
        Err(_) => count.to_string().into(),
    }
}
