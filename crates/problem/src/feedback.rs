//! What we tell someone about their input: errors, notes, and one-click repairs.

use serde::{Deserialize, Serialize};
use syntax::{Setting, Span};

use crate::key::Key;

/// A one-click change to a problem.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fix {
    pub label: String,
    pub key: Key,
    /// The whole new value of that setting.
    pub value: String,
    /// Other settings that change with it.
    pub others: Vec<(Key, String)>,
    /// The tool that it leads to, if that is another.
    pub tool: Option<String>,
}

impl Fix {
    fn from_syntax(fix: syntax::Fix, text: Key) -> Self {
        Self::new(fix.label, key_of(fix.setting, text), fix.value)
    }

    pub fn new(label: impl Into<String>, key: Key, value: impl Into<String>) -> Self {
        Self {
            label: label.into(),
            key,
            value: value.into(),
            others: Vec::new(),
            tool: None,
        }
    }

    #[must_use]
    pub fn and(mut self, key: Key, value: impl Into<String>) -> Self {
        self.others.push((key, value.into()));
        self
    }

    #[must_use]
    pub fn in_tool(self, tool: &str) -> Self {
        Self {
            tool: Some(tool.to_owned()),
            ..self
        }
    }
}

/// Something that was decided on the user's behalf, with the other choice if there is one.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Note {
    pub message: String,
    pub fix: Option<Fix>,
}

impl Note {
    /// A note on the polynomials of the setting `text`.
    pub fn from_syntax(note: syntax::Note, text: Key) -> Self {
        Self {
            message: note.message,
            fix: note.fix.map(|fix| Fix::from_syntax(fix, text)),
        }
    }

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
    /// An error from reading the polynomials of the setting `text`.
    pub fn from_syntax(error: syntax::Error, text: Key) -> Self {
        Self {
            message: error.message,
            key: key_of(error.setting, text),
            span: error.span,
            fixes: error
                .fixes
                .into_iter()
                .map(|fix| Fix::from_syntax(fix, text))
                .collect(),
        }
    }

    pub fn of(key: Key, message: impl Into<String>) -> Self {
        Self {
            message: message.into(),
            key,
            span: None,
            fixes: Vec::new(),
        }
    }

    pub fn with_fix(mut self, fix: Fix) -> Self {
        self.fixes.push(fix);
        self
    }

    /// The line and column of the mistake in `text`, in characters counted from 1.
    pub fn line_and_column(&self, text: &str) -> Option<(usize, usize)> {
        let start = self.span.as_ref()?.start;
        let before = text.get(..start)?.replace("\r\n", "\n");
        let line = before.matches(['\n', '\r']).count() + 1;
        let line_start = before.rfind(['\n', '\r']).map_or(0, |end| end + 1);
        let column = before[line_start..].chars().count() + 1;
        Some((line, column))
    }
}

impl From<syntax::Error> for InputError {
    fn from(error: syntax::Error) -> Self {
        Self::from_syntax(error, Key::Ideal)
    }
}

/// The key of a setting, where the polynomials that were read are those of `text`.
pub fn key_of(setting: Setting, text: Key) -> Key {
    match setting {
        Setting::Polynomials => text,
        Setting::Variables => Key::Vars,
        Setting::Parameters => Key::Params,
        Setting::Eliminated => Key::Drop,
        Setting::Order => Key::Order,
        Setting::Field => Key::Field,
    }
}
