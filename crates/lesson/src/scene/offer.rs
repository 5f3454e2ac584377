//! A way from a step to another problem.

use crate::answer::Setup;
use crate::problem::{Key, Problem, Tool};

#[derive(Clone, Debug, PartialEq)]
pub struct Offer {
    pub label: &'static str,
    tool: Tool,
    settings: Vec<(Key, String)>,
}

impl Offer {
    pub(super) fn new(label: &'static str, tool: Tool, setup: &Setup) -> Self {
        // Another tool may not read the text that some of the variables came from.
        Self { label, tool, settings: vec![(Key::Vars, setup.variables.join(","))] }
    }

    pub(super) fn with(mut self, key: Key, value: impl Into<String>) -> Self {
        self.settings.push((key, value.into()));
        self
    }

    pub fn taken(&self, problem: &Problem) -> Problem {
        let mut taken =
            self.settings.iter().fold(problem.restarted(), |problem, (key, value)| problem.with(*key, value));
        taken.tool = self.tool;
        taken
    }
}
