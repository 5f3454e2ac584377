//! What we tell someone about their input: errors, notes, and one-click repairs.

use std::ops::Range;

use crate::advice::Advice;

/// A range of bytes in the text as it was typed.
pub type Span = Range<usize>;

/// One of the texts that together describe a list of polynomials.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Setting {
    Polynomials,
    Variables,
    /// The value of a [`Fix`] is added to those that there are.
    Parameters,
    Order,
    Field,
    /// The variables to eliminate.
    Eliminated,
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

#[derive(Clone)]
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
    pub(crate) cause: Cause,
}

/// What someone other than the user needs to know of an error.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Cause {
    Other,
    /// A list or an ideal where a polynomial should be.
    List,
    /// It is no polynomial, and there is a way round that, which is still to be put in words.
    NoPolynomial(Advice),
    /// A variable in a denominator, once the advice has been given.
    Denominator,
}

impl Error {
    pub(crate) fn of(setting: Setting, message: impl Into<String>) -> Self {
        Self {
            message: message.into(),
            setting,
            span: None,
            fixes: Vec::new(),
            cause: Cause::Other,
        }
    }

    /// An error at a place in the polynomials.
    pub(crate) fn at(span: &Span, message: impl Into<String>) -> Self {
        Self {
            span: Some(span.clone()),
            ..Self::of(Setting::Polynomials, message)
        }
    }

    pub(crate) fn because(self, cause: Cause) -> Self {
        Self { cause, ..self }
    }

    pub(crate) fn is_about_lists(&self) -> bool {
        self.cause == Cause::List
    }

    /// Whether it refuses a division by a variable.
    pub fn is_about_denominator(&self) -> bool {
        self.cause == Cause::Denominator
    }

    /// Ends the message with its advice, now that it is known which letters are in use.
    pub(crate) fn with_advice(mut self, text: &str, variables: &[String]) -> Self {
        if let Cause::NoPolynomial(advice) = self.cause {
            self.message = format!("{} {}", self.message, advice.in_words(text, variables));
            self.cause = match advice {
                Advice::Inverse => Cause::Denominator,
                _ => Cause::Other,
            };
        }
        self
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
