//! How a worksheet is answered and marked.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use syntax::quote;

use crate::feedback::Note;
use crate::key::Key;
use crate::settings::{YES_OR_NO, read_choice};

/// More could not be told from the attempts that a hand-in keeps.
pub const MOST_LIMITED_ATTEMPTS: u8 = 10;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Rules {
    /// Whether an answer of yes or no must give its reason.
    pub asks_reasons: bool,
    /// `None` for any number.
    pub attempts: Option<u8>,
    pub shows_hints: bool,
    pub shows_solutions: bool,
    /// Whether Zoe and Zoë are one student.
    pub ignores_accents: bool,
}

/// Those of a new worksheet.
impl Default for Rules {
    fn default() -> Self {
        Self {
            asks_reasons: true,
            ignores_accents: true,
            ..Self::VERSION_1
        }
    }
}

impl Rules {
    pub const VERSION_1: Self = Self {
        asks_reasons: false,
        attempts: None,
        shows_hints: true,
        shows_solutions: true,
        ignores_accents: false,
    };

    /// Their names in the head of a file.
    pub(crate) const NAMES: [&str; 5] = ["reasons", "attempts", "hints", "solutions", "accents"];

    /// Takes those that a head states.
    pub(crate) fn read(&mut self, head: &BTreeMap<String, String>, notes: &mut Vec<Note>) {
        for (name, value) in head {
            let Err(choices) = self.set(name, value) else {
                continue;
            };
            notes.push(Note::new(format!(
                "{name} must be {choices}, so {value} is ignored.",
                name = quote(name),
                value = quote(value)
            )));
        }
    }

    /// The error names the choices.
    fn set(&mut self, name: &str, value: &str) -> Result<(), &'static str> {
        let yes_or_no = || read_choice(Key::Sheet, YES_OR_NO, value).or(Err("yes or no"));
        match (name, value.to_lowercase().as_str()) {
            ("reasons", _) => self.asks_reasons = yes_or_no()?,
            ("hints", _) => self.shows_hints = yes_or_no()?,
            ("solutions", _) => self.shows_solutions = yes_or_no()?,
            ("attempts", "any") => self.attempts = None,
            ("attempts", count) => match count.parse() {
                Ok(count @ 1..=MOST_LIMITED_ATTEMPTS) => self.attempts = Some(count),
                _ => return Err("a number from 1 to 10, or “any”"),
            },
            ("accents", "ignored") => self.ignores_accents = true,
            ("accents", "kept") => self.ignores_accents = false,
            ("accents", _) => return Err("“ignored” or “kept”"),
            _ => {}
        }
        Ok(())
    }

    /// The value for each of [`Self::NAMES`].
    pub(crate) fn values(self) -> [String; 5] {
        let either =
            |is_first, first: &str, second: &str| if is_first { first } else { second }.to_owned();
        [
            either(self.asks_reasons, "yes", "no"),
            self.attempts
                .map_or("any".to_owned(), |count| count.to_string()),
            either(self.shows_hints, "yes", "no"),
            either(self.shows_solutions, "yes", "no"),
            either(self.ignores_accents, "ignored", "kept"),
        ]
    }
}
