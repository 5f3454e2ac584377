//! A student's work as it is stored, and as a file. Keys may be added; none may change meaning.

use std::collections::BTreeMap;
use std::hash::Hasher;

use problem::{FORMAT_VERSION, Key, Problem, Worksheet, file};
use serde::{Deserialize, Serialize};

use crate::generate::setting_or_one;
use crate::stored::read_stored;
use crate::task::Task;

pub(crate) const MOST_ATTEMPTS: usize = 20;
const KIND: &str = "progress";

/// The work on one exercise.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Work {
    /// What is in the box.
    pub answer: String,
    /// The latest answers that were marked, oldest first.
    pub attempts: Vec<String>,
    /// How many hints were taken. The third is the worked solution.
    pub hints: u8,
    pub solved: bool,
}

impl Work {
    /// Text that cannot be read is no work.
    pub fn read(stored: &str) -> Self {
        serde_json::from_str(stored).unwrap_or_default()
    }

    pub fn write(&self) -> String {
        serde_json::to_string(self).expect("work is plain data")
    }

    pub fn note_attempt(&mut self, answer: &str, is_correct: bool) {
        if self.attempts.last().is_none_or(|last| last != answer) {
            self.attempts.push(answer.to_owned());
            let excess = self.attempts.len().saturating_sub(MOST_ATTEMPTS);
            self.attempts.drain(..excess);
        }
        self.solved |= is_correct;
    }
}

fn digest(text: &str) -> String {
    let mut hasher = fnv::FnvHasher::default();
    hasher.write(text.as_bytes());
    format!("{:016x}", hasher.finish())
}

/// What the names of all work on one level of a task begin with.
pub fn level_prefix(task: Task, level: u8) -> String {
    format!("{task}/{level}/", task = task.name())
}

/// The name under which the work on an exercise, or on the current move of a run, is stored.
pub fn name_of(problem: &Problem) -> String {
    let task = problem.get(Key::Task);
    if !problem.has_polynomials() {
        let task = task.trim().to_lowercase();
        let level = setting_or_one(problem, Key::Level);
        let seed = setting_or_one(problem, Key::Seed);
        return format!("{task}/{level}/{seed}");
    }
    let mut settings = String::new();
    for (key, value) in problem.mathematics().settings() {
        settings += &format!("{key}={value}&", key = key.name());
    }
    if task.is_empty() {
        let run = digest(&(settings + problem.get(Key::Moves)));
        format!("turn/{tool}/{run}", tool = problem.tool)
    } else {
        format!("own/{exercise}", exercise = digest(&settings))
    }
}

/// The same for a question of a worksheet. It stays when the teacher changes other questions.
pub fn name_on(sheet: &Worksheet, question: &Problem) -> String {
    let sheet = digest(&file::one_line(&sheet.name));
    let question = name_of(question);
    format!("sheet/{sheet}/{question}")
}

#[derive(Serialize, Deserialize)]
struct Export {
    staircase: String,
    version: u32,
    work: BTreeMap<String, Work>,
}

pub fn export(work: BTreeMap<String, Work>) -> String {
    let export = Export {
        staircase: KIND.to_owned(),
        version: FORMAT_VERSION,
        work,
    };
    serde_json::to_string_pretty(&export).expect("work is plain data") + "\n"
}

pub fn import(bytes: &[u8]) -> Result<BTreeMap<String, Work>, String> {
    let export: Export = read_stored(bytes, KIND)?;
    Ok(export.work)
}
