//! A button that leads from a step to another problem.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Offer {
    pub label: String,
    /// The name of the tool that it opens.
    pub tool: String,
    /// The settings that it changes, by their names in a link. An empty value unsets one.
    pub settings: Vec<(String, String)>,
    /// See [`Offer::aside`].
    pub is_aside: bool,
}

impl Offer {
    pub fn new(label: &str, tool: &str) -> Self {
        Self {
            label: label.to_owned(),
            tool: tool.to_owned(),
            settings: Vec::new(),
            is_aside: false,
        }
    }

    #[must_use]
    pub fn with(mut self, setting: impl AsRef<str>, value: impl Into<String>) -> Self {
        self.settings
            .push((setting.as_ref().to_owned(), value.into()));
        self
    }
}
