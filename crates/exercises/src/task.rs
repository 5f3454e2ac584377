//! A task as the page, the command and the exports know it.

use std::fmt;

use itertools::Itertools;
use problem::{InputError, Key};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use syntax::quote;
use tools::OrderChoice;

use crate::info::TaskInfo;
use crate::tasks;

/// One of the things that an exercise can ask for. It is serialised as its name.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Task(&'static TaskInfo);

/// A section of the Practice page.
pub struct Group {
    pub title: &'static str,
    pub tasks: Vec<Task>,
}

impl Task {
    /// Every task, in the order of the Practice page.
    pub const ALL: &[Self] = &{
        // A constant cannot be built with an iterator.
        let mut all = [Self(&TaskInfo::DEFAULT); tasks::ALL.len()];
        let mut place = 0;
        while place < all.len() {
            all[place] = Self(tasks::ALL[place]);
            place += 1;
        }
        all
    };

    pub fn groups() -> Vec<Group> {
        let mut groups: Vec<Group> = Vec::new();
        for &task in Self::ALL {
            let title = task.info().group;
            match groups.iter_mut().find(|group| group.title == title) {
                Some(group) => group.tasks.push(task),
                None => groups.push(Group {
                    title,
                    tasks: vec![task],
                }),
            }
        }
        groups
    }

    /// Reads the setting `task`.
    pub fn read(text: &str) -> Result<Self, InputError> {
        for &task in Self::ALL {
            if task.name().eq_ignore_ascii_case(text.trim()) {
                return Ok(task);
            }
        }
        let names = Self::ALL.iter().map(|task| task.name()).join(", ");
        let message = if text.trim().is_empty() {
            format!("No task is named. Choose from {names}.")
        } else {
            let text = quote(text);
            format!("{text} is not a task. Choose from {names}.")
        };
        Err(InputError::of(Key::Task, message))
    }

    pub(crate) fn info(self) -> &'static TaskInfo {
        self.0
    }

    /// The value of the setting `task`.
    pub fn name(self) -> &'static str {
        self.0.name
    }

    pub fn label(self) -> &'static str {
        self.0.label
    }

    /// The tool that reads the same settings.
    pub fn tool(self) -> &'static str {
        self.0.tool
    }

    /// What the worksheet editor calls the setting `picks`, if the task reads it.
    pub fn picks_label(self) -> Option<&'static str> {
        self.0.picks_label
    }

    /// The settings with polynomials that a lecturer's own problem needs, each with its label.
    pub fn inputs(self) -> Vec<(Key, &'static str)> {
        let mut inputs = Vec::new();
        for input in tools::info(self.tool()).inputs {
            inputs.push(match input.key {
                Key::Congruent => continue,
                Key::F => (Key::F, "f"),
                Key::Other => (Key::Other, self.0.other_label.unwrap_or(input.label)),
                key => (key, input.label),
            });
        }
        inputs
    }

    /// Whether the answer depends on the order that a lecturer chooses.
    pub fn reads_order(self) -> bool {
        let is_fixed = self.0.fixed.iter().any(|(key, _)| *key == Key::Order);
        self.0.names_order && !is_fixed && tools::info(self.tool()).order == OrderChoice::Any
    }

    /// The one after it on the Practice page.
    pub fn next(self) -> Option<Self> {
        Self::ALL.get(tasks::place_of(self.0) + 1).copied()
    }
}

impl fmt::Debug for Task {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(self.name())
    }
}

impl Serialize for Task {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.name())
    }
}

impl<'de> Deserialize<'de> for Task {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let name = String::deserialize(deserializer)?;
        Self::read(&name).map_err(|error| serde::de::Error::custom(error.message))
    }
}
