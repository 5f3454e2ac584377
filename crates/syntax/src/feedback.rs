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

    /// Rewrites one part of the polynomials' text.
    pub(crate) fn replacing(label: &str, text: &str, span: &Span, replacement: &str) -> Self {
        let edit = Edit {
            span: span.clone(),
            replacement: replacement.to_owned(),
        };
        Self::editing(label, text, vec![edit])
    }

    /// Rewrites several parts. An edit that overlaps an earlier one is left out.
    pub(crate) fn editing(label: &str, text: &str, mut edits: Vec<Edit>) -> Self {
        edits.sort_by_key(|edit| (edit.span.start, edit.span.end));
        let mut value = String::new();
        let mut copied = 0;
        for edit in edits {
            if edit.span.start >= copied {
                value.push_str(&text[copied..edit.span.start]);
                value.push_str(&edit.replacement);
                copied = edit.span.end;
            }
        }
        value.push_str(&text[copied..]);
        Self::new(label, Setting::Polynomials, value)
    }
}

pub(crate) struct Edit {
    pub span: Span,
    pub replacement: String,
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

    /// Offers each of `values` for the setting at fault.
    pub(crate) fn offering(mut self, values: &[&str]) -> Self {
        for &value in values {
            self.fixes
                .push(Fix::new(format!("Use {value}"), self.setting, value));
        }
        self
    }
}

/// The user's own words for use in a message: on one line, shortened, in quotation marks.
pub fn quote(text: &str) -> String {
    const LONGEST: usize = 32;
    let mut shown = String::new();
    for (count, ch) in text.trim().chars().enumerate() {
        if count == LONGEST {
            shown.push('…');
            break;
        }
        shown.push(if ch.is_control() { ' ' } else { ch });
    }
    format!("“{shown}”")
}
