//! Settings that have a few named values.

use crate::feedback::quote;

/// One value of a setting that has few.
pub struct Choice<T> {
    pub value: T,
    /// What links and files say.
    pub name: &'static str,
    /// What the page says.
    pub label: &'static str,
    pub summary: &'static str,
    /// Other spellings, in lower case and without spaces or punctuation.
    pub aliases: &'static [&'static str],
}

/// The entry for a value, if it has one.
pub fn choice_of<T: PartialEq>(
    choices: &'static [Choice<T>],
    value: &T,
) -> Option<&'static Choice<T>> {
    choices.iter().find(|choice| choice.value == *value)
}

/// Text that names none of the choices.
pub struct UnknownChoice {
    pub message: String,
    /// The names to offer in its place.
    pub names: Vec<&'static str>,
}

/// Reads one of `choices` for the setting with this name. Empty text means the first.
pub fn read_choice<T: Clone>(
    setting: &str,
    choices: &[Choice<T>],
    text: &str,
) -> Result<T, UnknownChoice> {
    let is_empty = text.trim().is_empty();
    let plain = normalise(text);
    for choice in choices {
        if is_empty || choice.name == plain || choice.aliases.contains(&plain.as_str()) {
            return Ok(choice.value.clone());
        }
    }
    let names: Vec<&str> = choices.iter().map(|choice| choice.name).collect();
    let message = format!(
        "{} is not a value of “{setting}”. Choose from {}.",
        quote(text),
        names.join(", ")
    );
    Err(UnknownChoice { message, names })
}

/// In lower case, without spaces or punctuation.
pub(super) fn normalise(text: &str) -> String {
    text.chars()
        .filter(|ch| ch.is_alphanumeric())
        .flat_map(char::to_lowercase)
        .collect()
}
