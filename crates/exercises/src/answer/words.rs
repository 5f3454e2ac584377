//! Answers of one word: a choice, a pair or a count.

use algebra::buchberger::Pair;
use itertools::Itertools;
use num_bigint::BigUint;
use problem::settings::read_picks;
use problem::{InputError, Key};
use syntax::quote;

use super::form::Form;

/// A count must be typed in fewer characters than this.
const COUNT_LENGTH_LIMIT: usize = 100;

/// The error for an answer that cannot be read, and so is no attempt.
pub fn unreadable(message: impl Into<String>) -> InputError {
    InputError::of(Key::Answer, message)
}

pub fn blank_answer() -> InputError {
    unreadable("Enter an answer first.")
}

/// In lower case, without spaces or full stops.
fn normalized(text: &str) -> String {
    text.chars()
        .filter(|character| !character.is_whitespace() && *character != '.')
        .flat_map(char::to_lowercase)
        .collect()
}

pub fn is_blank(text: &str) -> bool {
    normalized(text).is_empty()
}

pub fn means_empty_set(text: &str) -> bool {
    matches!(normalized(text).as_str(), "none" | "{}" | "∅" | "empty")
}

/// The one of [`Form::choices`] that is meant: as it is stored, and as it is offered.
pub fn read_choice(form: Form, text: &str) -> Result<(&'static str, &'static str), InputError> {
    let typed = normalized(text);
    let word = match typed.as_str() {
        "y" | "true" => "yes",
        "n" | "false" | "none" => "no",
        "product" => "coprime",
        word => word,
    };
    if let Some(choice) = form.choices().iter().find(|(name, _)| *name == word) {
        return Ok(*choice);
    }
    let names = form.choices().iter().map(|(name, _)| name).join(" or ");
    Err(unreadable(format!("Answer {names}.")))
}

pub fn read_yes_or_no(text: &str) -> Result<bool, InputError> {
    let (name, _) = read_choice(Form::YesOrNo, text)?;
    Ok(name == "yes")
}

/// The key to a question of [`Form::YesOrNo`].
pub fn yes_or_no(is_yes: bool) -> String {
    let word = if is_yes { "yes" } else { "no" };
    word.to_owned()
}

/// The criterion by which a pair may be skipped.
#[derive(Clone, Copy, PartialEq)]
pub enum Criterion {
    Coprime,
    Chain,
    Neither,
}

impl Criterion {
    pub fn read(text: &str) -> Result<Self, InputError> {
        let (name, _) = read_choice(Form::Criterion, text)?;
        Ok(match name {
            "coprime" => Self::Coprime,
            "chain" => Self::Chain,
            _ => Self::Neither,
        })
    }

    /// As it is stored.
    pub fn name(self) -> &'static str {
        match self {
            Self::Coprime => "coprime",
            Self::Chain => "chain",
            Self::Neither => "no",
        }
    }
}

/// `None` for "stop".
pub fn read_pair(text: &str) -> Result<Option<Pair>, InputError> {
    if let Ok(&[pair]) = read_picks(text).as_deref() {
        return Ok(Some(pair));
    }
    if normalized(text) == "stop" {
        return Ok(None);
    }
    Err(unreadable("Choose two elements."))
}

/// `None` for infinitely many.
pub fn read_count(text: &str) -> Result<Option<BigUint>, InputError> {
    match normalized(text).as_str() {
        "∞" | "\\infty" | "inf" | "infinite" | "infinity" => return Ok(None),
        "infinitely" | "infinitelymany" => return Ok(None),
        "none" => return Ok(Some(BigUint::ZERO)),
        _ => {}
    }
    if text.len() < COUNT_LENGTH_LIMIT
        && let Ok(count) = text.trim().parse()
    {
        return Ok(Some(count));
    }
    let text = quote(text);
    Err(unreadable(format!(
        "{text} is not a count. Enter a whole number, or “infinite”."
    )))
}
