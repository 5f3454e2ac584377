//! A way from a step to another problem.

use serde::{Deserialize, Serialize};

use super::Block;
use crate::answer::Setup;
use crate::problem::{Key, Problem, Tool};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Offer {
    pub label: String,
    /// Whether its sentence is only there for the button, and so is left out where there is none.
    pub(super) is_aside: bool,
    tool: Tool,
    settings: Vec<(Key, String)>,
}

impl Offer {
    pub(crate) fn new(label: &str, tool: Tool, setup: &Setup) -> Self {
        // Another tool may not read the text that some of the variables came from.
        Self {
            label: label.into(),
            is_aside: false,
            tool,
            settings: vec![(Key::Vars, setup.variables.join(","))],
        }
    }

    pub(crate) fn aside(self, sentence: &str) -> Block {
        Block::Offer(
            sentence.into(),
            Self {
                is_aside: true,
                ..self
            },
        )
    }

    pub(crate) fn with(mut self, key: Key, value: impl Into<String>) -> Self {
        self.settings.push((key, value.into()));
        self
    }

    pub fn taken(&self, problem: &Problem) -> Problem {
        let mut taken = self
            .settings
            .iter()
            .fold(problem.restarted(), |problem, (key, value)| {
                problem.with(*key, value)
            });
        taken.tool = self.tool;
        taken
    }
}
