//! The controls that a tool can ask the page for.

use problem::Key;
use serde::{Deserialize, Serialize};

/// A control for the setting that is the very point of a tool, and so is not folded away.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Control {
    /// For a whole number from 0 to `highest`.
    Slider {
        key: Key,
        label: String,
        highest: u32,
    },
    /// A slider for each parameter. The setting is written `a=1,b=2`.
    ParameterSliders { key: Key, values: Vec<String> },
    /// A toggle for each variable, of which at least one stays chosen.
    Variables {
        key: Key,
        label: String,
        chosen: Vec<usize>,
        /// Why the last one cannot be turned off.
        why_not_none: String,
    },
    /// A button for each value.
    Choices {
        key: Key,
        choices: Vec<ControlChoice>,
    },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ControlChoice {
    pub value: String,
    pub label: String,
    pub summary: String,
    pub is_chosen: bool,
}

impl Control {
    /// A lecturer can move a slider while presenting.
    pub fn is_slider(&self) -> bool {
        matches!(self, Self::Slider { .. } | Self::ParameterSliders { .. })
    }
}
