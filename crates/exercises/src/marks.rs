//! What an answer is worth.

use std::collections::BTreeSet;

use problem::{InputError, Key, Problem};
use syntax::quote;

use crate::answer::{Form, read_choice, split_reason};

const MOST_POINTS: f64 = 1000.0;

/// The setting `points`, which is 1 by default.
pub fn points_of(problem: &Problem) -> Result<f64, InputError> {
    let text = problem.get(Key::Points).trim();
    if text.is_empty() {
        return Ok(1.0);
    }
    match text.replace(',', ".").parse() {
        Ok(points) if (0.0..=MOST_POINTS).contains(&points) => Ok(points),
        _ => {
            let message = format!(
                "{} is not a number of points from 0 to {MOST_POINTS}.",
                quote(text)
            );
            Err(InputError::of(Key::Points, message))
        }
    }
}

/// The percentage that a right answer earns after some earlier attempts.
///
/// Only choices lose anything, since they can be guessed: each wrong one costs an equal share, and
/// the last that is left earns nothing. With a reason, a changed choice earns half.
pub fn percent_earned(form: Form, earlier: &[String], answer: &str) -> u8 {
    let choice = |text: &str| {
        let text = if form.has_reason() {
            split_reason(text).0
        } else {
            text
        };
        read_choice(form, text).ok().map(|(name, _)| name)
    };
    let mut wrong: BTreeSet<&str> = earlier
        .iter()
        .filter_map(|attempt| choice(attempt))
        .collect();
    wrong.retain(|name| Some(*name) != choice(answer));
    match (wrong.len(), form.choices().len()) {
        (0, _) => 100,
        _ if form.has_reason() => 50,
        (wrong, choices) => (100 * (choices - 1).saturating_sub(wrong) / (choices - 1)) as u8,
    }
}

/// With at most two decimals, and no zeros at the end.
pub fn written(points: f64) -> String {
    // Adding 0 turns the −0 of an empty sum into 0.
    ((points * 100.0).round() / 100.0 + 0.0).to_string()
}
