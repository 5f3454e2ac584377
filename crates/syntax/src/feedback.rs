//! What we tell someone about their input: errors, notes, and one-click repairs.

use std::ops::Range;

/// A range of bytes in the text as it was typed.
pub type Span = Range<usize>;

/// One of the texts that together describe a list of polynomials.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Setting {
    Polynomials,
    Variables,
    Order,
    Field,
}

/// A one-click repair.
#[derive(Clone, Debug, PartialEq)]
pub struct Fix {
    pub label: String,
    pub setting: Setting,
    /// The whole new value of that setting.
    pub value: String,
}

impl Fix {
    pub(crate) fn new(
        label: impl Into<String>,
        setting: Setting,
        value: impl Into<String>,
    ) -> Self {
        Self {
            label: label.into(),
            setting,
            value: value.into(),
        }
    }

    /// Rewrites parts of the polynomials' text. An edit that overlaps an earlier one is left out.
    pub(crate) fn editing(
        label: impl Into<String>,
        text: &str,
        mut edits: Vec<(Span, String)>,
    ) -> Self {
        edits.sort_by_key(|(span, _)| (span.start, span.end));
        let (mut value, mut copied) = (String::new(), 0);
        for (span, replacement) in edits {
            if span.start >= copied {
                value.extend([&text[copied..span.start], &replacement]);
                copied = span.end;
            }
        }
        Self::new(label, Setting::Polynomials, value + &text[copied..])
    }
}

/// Something that was decided on the user's behalf, with the other choice if there is one.
#[derive(Clone, Debug, PartialEq)]
pub struct Note {
    pub message: String,
    pub fix: Option<Fix>,
}

/// Input that cannot be used.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    pub message: String,
    /// The setting at fault.
    pub setting: Setting,
    /// The place in that setting's text.
    pub span: Option<Span>,
    pub fixes: Vec<Fix>,
}

impl Error {
    pub(crate) fn of(setting: Setting, message: impl Into<String>) -> Self {
        Self {
            message: message.into(),
            setting,
            span: None,
            fixes: Vec::new(),
        }
    }

    /// An error at a place in the polynomials.
    pub(crate) fn at(span: &Span, message: impl Into<String>) -> Self {
        Self {
            span: Some(span.clone()),
            ..Self::of(Setting::Polynomials, message)
        }
    }

    pub(crate) fn with_fix(mut self, fix: Fix) -> Self {
        self.fixes.push(fix);
        self
    }
}

/// The user's own words for use in a message: on one line, shortened, in quotation marks.
pub fn quote(text: &str) -> String {
    const LONGEST: usize = 32;
    let mut characters = text
        .trim()
        .chars()
        .map(|c| if c.is_control() { ' ' } else { c });
    let shown: String = characters.by_ref().take(LONGEST).collect();
    format!(
        "“{shown}{}”",
        if characters.next().is_some() {
            "…"
        } else {
            ""
        }
    )
}

/// Offers each of `values` for the setting at fault.
pub(crate) fn offering(mut error: Error, values: &[&str]) -> Error {
    for value in values {
        error
            .fixes
            .push(Fix::new(format!("Use {value}"), error.setting, *value));
    }
    error
}
