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
    let spellings = [
        "none",
        "{}",
        "[]",
        "∅",
        "empty",
        r"\emptyset",
        r"\varnothing",
        "nosolution",
        "nosolutions",
    ];
    spellings.contains(&normalized(text).trim_matches('$'))
}

/// The one of [`Form::choices`] that is meant: as it is stored, and as it is offered.
pub fn read_choice(form: Form, text: &str) -> Result<(&'static str, &'static str), InputError> {
    let typed = normalized(text);
    let word = match typed.as_str() {
        "y" | "true" => "yes",
        "n" | "false" | "none" => "no",
        "product" => "coprime",
        "=" | "same" => "equal",
        "<" | "⊂" | "⊊" => "smaller",
        ">" | "⊃" | "⊋" | "bigger" => "larger",
        "incomparable" => "neither",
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
    let bare = without_nouns(text);
    match bare.as_str() {
        "∞" | "\\infty" | "inf" | "infinite" | "infinity" | "infinitely" => Ok(None),
        "none" | "no" => Ok(Some(BigUint::ZERO)),
        _ => whole_number(&bare)
            .map(Some)
            .ok_or_else(|| not_a_count(text, "infinite")),
    }
}

/// `None` if there is no such exponent.
pub fn read_exponent(text: &str) -> Result<Option<BigUint>, InputError> {
    let bare = without_nouns(text.trim().trim_start_matches("f^"));
    match bare.as_str() {
        "none" | "no" | "never" | "∞" | "\\infty" | "infinite" => Ok(None),
        _ => whole_number(&bare)
            .map(Some)
            .ok_or_else(|| not_a_count(text, "none")),
    }
}

/// `None` if there are no solutions.
pub fn read_dimension(text: &str) -> Result<Option<BigUint>, InputError> {
    let bare = without_nouns(text);
    if means_empty_set(&bare) || bare == "-1" || bare == "−1" {
        return Ok(None);
    }
    whole_number(&bare)
        .map(Some)
        .ok_or_else(|| not_a_count(text, "empty"))
}

/// The `3` of "There are 3 distinct solutions." or of "k = 3". Other words stay, and are refused.
fn without_nouns(text: &str) -> String {
    const PASSED_OVER: [&str; 16] = [
        "there",
        "are",
        "is",
        "it",
        "has",
        "exactly",
        "many",
        "distinct",
        "different",
        "complex",
        "solution",
        "solutions",
        "point",
        "points",
        "dimension",
        "power",
    ];
    let value = text
        .rsplit('=')
        .next()
        .unwrap_or(text)
        .to_lowercase()
        .replace('$', "");
    let words = value.trim().trim_end_matches('.').split_whitespace();
    words.filter(|word| !PASSED_OVER.contains(word)).join(" ")
}

fn whole_number(text: &str) -> Option<BigUint> {
    const IN_WORDS: [&str; 11] = [
        "zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten",
    ];
    if let Some(number) = IN_WORDS.iter().position(|word| *word == text) {
        return Some(number.into());
    }
    (text.len() < COUNT_LENGTH_LIMIT).then(|| text.parse().ok())?
}

fn not_a_count(text: &str, other_choice: &str) -> InputError {
    if is_blank(text) {
        return blank_answer();
    }
    let text = quote(text);
    unreadable(format!(
        "{text} is not a count. Enter a whole number, or “{other_choice}”."
    ))
}
