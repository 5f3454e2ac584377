//! A tool's name and its settings.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::catalog::Catalog;
use crate::feedback::Fix;
use crate::key::Key;

/// The tool of a link or file that names none.
pub const DEFAULT_TOOL: &str = "steps";

/// The settings that say how a task is asked.
const OF_QUESTION: [Key; 4] = [Key::Then, Key::Part, Key::Reason, Key::Points];

/// Settings are kept as typed, so that a mistake in one never loses the others.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Problem {
    pub tool: String,
    settings: BTreeMap<Key, String>,
}

impl Default for Problem {
    fn default() -> Self {
        Self::new(DEFAULT_TOOL)
    }
}

impl Problem {
    pub fn new(tool: &str) -> Self {
        Self {
            tool: tool.to_owned(),
            settings: BTreeMap::new(),
        }
    }

    /// A setting's text, empty if it is not set.
    pub fn get(&self, key: Key) -> &str {
        self.settings.get(&key).map_or("", String::as_str)
    }

    pub fn has(&self, key: Key) -> bool {
        self.settings.contains_key(&key)
    }

    /// Sets a setting; empty text unsets it.
    pub fn set(&mut self, key: Key, value: impl Into<String>) {
        let value = value.into();
        if value.is_empty() {
            self.settings.remove(&key);
        } else {
            self.settings.insert(key, value);
        }
    }

    #[must_use]
    pub fn with(mut self, key: Key, value: impl Into<String>) -> Self {
        self.set(key, value);
        self
    }

    #[must_use]
    pub fn without(mut self, keys: &[Key]) -> Self {
        self.settings.retain(|key, _| !keys.contains(key));
        self
    }

    /// The same settings for another tool.
    #[must_use]
    pub fn in_tool(mut self, tool: &str) -> Self {
        tool.clone_into(&mut self.tool);
        self
    }

    #[must_use]
    pub fn fixed(mut self, fix: &Fix) -> Self {
        if let Some(tool) = &fix.tool {
            self = self.restarted().in_tool(tool);
        }
        for (key, value) in &fix.others {
            self.set(*key, value);
        }
        self.with(fix.key, &fix.value)
    }

    /// The settings that are set, in the order of [`Key::ALL`].
    pub fn settings(&self) -> impl Iterator<Item = (Key, &str)> {
        self.settings
            .iter()
            .map(|(key, value)| (*key, value.as_str()))
    }

    /// The names of the tasks of its parts, as typed. Most questions have one.
    pub fn tasks(&self) -> Vec<&str> {
        let later = self.get(Key::Then).split([',', ';', ' ']);
        let mut tasks = vec![self.get(Key::Task)];
        tasks.extend(later.filter(|name| !name.is_empty()));
        tasks
    }

    pub fn has_polynomials(&self) -> bool {
        self.has(Key::Ideal) || self.has(Key::F) || self.has(Key::Map)
    }

    /// Whether a file's line of this name is a setting. Otherwise `f: x^2 - y` is a labelled
    /// polynomial.
    pub(crate) fn reads(&self, key: Key, tools: Catalog) -> bool {
        let of_problem = [Key::F, Key::Drop, Key::Other, Key::Map, Key::To];
        let is_of_task =
            self.has(Key::Task) && (of_problem.contains(&key) || OF_QUESTION.contains(&key));
        is_of_task || tools.get(&self.tool).reads(key)
    }

    /// The problem without its step and its choices, which belong to one particular run.
    #[must_use]
    pub fn restarted(&self) -> Self {
        let of_run = [Key::Step, Key::Picks, Key::Uses, Key::Moves];
        self.clone().without(&of_run)
    }

    /// The problem without what makes it an exercise.
    #[must_use]
    pub fn without_task(&self) -> Self {
        let of_exercise = [Key::Task, Key::Level, Key::Seed, Key::Answer, Key::Sheet];
        self.clone()
            .without(&of_exercise)
            .without(&OF_QUESTION)
            .without(&[Key::Lesson, Key::Markdown])
    }

    /// The problem without the playlist or worksheet that it is in, and the mode that shows it.
    #[must_use]
    pub fn alone(&self) -> Self {
        self.clone()
            .without(&[Key::Playlist, Key::Item, Key::Sheet])
            .without(&[Key::Mode, Key::Look, Key::Moves])
    }

    /// The problem with only the settings that the answer depends on.
    #[must_use]
    pub fn mathematics(&self) -> Self {
        let mut problem = Self::new(&self.tool);
        for (key, value) in self.settings() {
            if key.is_mathematical() {
                problem.set(key, value);
            }
        }
        problem
    }

    /// This problem, without what it only inherited from `original` and no longer fits.
    #[must_use]
    pub fn edited_from(self, original: &Self) -> Self {
        let has_changed = |key: Key| self.get(key) != original.get(key);
        let has_new_text = [Key::Ideal, Key::F, Key::Map].into_iter().any(has_changed);
        let ring = [Key::Vars, Key::Params, Key::Order, Key::Field, Key::Dialect];

        let mut stale = Vec::new();
        if has_new_text || ring.into_iter().any(has_changed) {
            stale.extend([Key::Picks, Key::Uses, Key::Between, Key::Slice]);
        }
        if has_new_text {
            stale.extend([Key::Arrange, Key::Window, Key::At, Key::Picture]);
        }
        // In a playlist, the title and note are the lecturer's own.
        if has_new_text && !self.has(Key::Item) {
            stale.extend([Key::Weight, Key::Axes, Key::Title, Key::Note]);
        }
        stale.retain(|&key| !has_changed(key));
        self.without(&stale)
    }
}
