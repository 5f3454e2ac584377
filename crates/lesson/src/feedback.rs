//! What we tell someone about their input: errors, notes, and one-click repairs.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::problem::Key;

/// A range of bytes in the text as it was typed.
pub type Span = Range<usize>;

/// A one-click change to a problem.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fix {
    pub label: String,
    pub key: Key,
    /// The whole new value of that setting.
    pub value: String,
}

impl Fix {
    pub(crate) fn new(label: impl Into<String>, key: Key, value: impl Into<String>) -> Self {
        Self {
            label: label.into(),
            key,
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
        Self::new(label, Key::Ideal, value + &text[copied..])
    }
}

/// Something that was decided on the user's behalf, with the other choice if there is one.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Note {
    pub message: String,
    pub fix: Option<Fix>,
}

impl Note {
    pub fn new(message: impl Into<String>) -> Self {
        Self {
            message: message.into(),
            fix: None,
        }
    }
}

/// Input that cannot be used.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, thiserror::Error)]
#[error("{message}")]
pub struct InputError {
    pub message: String,
    /// The setting at fault.
    pub key: Key,
    /// The place in that setting's text.
    pub span: Option<Span>,
    pub fixes: Vec<Fix>,
}

impl InputError {
    pub fn of(key: Key, message: impl Into<String>) -> Self {
        Self {
            message: message.into(),
            key,
            span: None,
            fixes: Vec::new(),
        }
    }

    /// An error at a place in the polynomials.
    pub(crate) fn at(span: &Span, message: impl Into<String>) -> Self {
        Self {
            span: Some(span.clone()),
            ..Self::of(Key::Ideal, message)
        }
    }

    pub(crate) fn with_fix(mut self, fix: Fix) -> Self {
        self.fixes.push(fix);
        self
    }

    /// The line and column of the mistake in `text`, in characters counted from 1.
    pub fn line_and_column(&self, text: &str) -> Option<(usize, usize)> {
        let before = text.get(..self.span.as_ref()?.start)?.replace("\r\n", "\n");
        let line_start = before.rfind(['\n', '\r']).map_or(0, |end| end + 1);
        Some((
            before.matches(['\n', '\r']).count() + 1,
            before[line_start..].chars().count() + 1,
        ))
    }
}

/// The user's own words for use in a message: on one line, shortened, in quotation marks.
pub(crate) fn quote(text: &str) -> String {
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
