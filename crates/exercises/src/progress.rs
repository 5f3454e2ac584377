//! A student's work as it is stored, and as a file. Keys may be added; none may change its meaning.

use std::collections::BTreeMap;
use std::hash::Hasher;

use problem::{FORMAT_VERSION, Key, Problem, Worksheet, file};
use serde::{Deserialize, Serialize};

use super::Task;

const MOST_ATTEMPTS: usize = 20;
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
            self.attempts
                .drain(..self.attempts.len().saturating_sub(MOST_ATTEMPTS));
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
    format!("{}/{level}/", task.name())
}

/// The name under which the work on an exercise, or on the current move of a run, is stored.
pub fn name_of(problem: &Problem) -> String {
    let or_one = |key: Key| {
        Some(problem.get(key).trim())
            .filter(|text| !text.is_empty())
            .unwrap_or("1")
    };
    if !problem.has_polynomials() {
        return format!(
            "{}/{}/{}",
            problem.get(Key::Task).trim().to_lowercase(),
            or_one(Key::Level),
            or_one(Key::Seed)
        );
    }
    let settings: String = problem
        .mathematics()
        .settings()
        .map(|(key, value)| format!("{}={value}&", key.name()))
        .collect();
    match problem.get(Key::Task) {
        "" => format!(
            "turn/{}/{}",
            problem.tool,
            digest(&(settings + problem.get(Key::Moves)))
        ),
        _ => format!("own/{}", digest(&settings)),
    }
}

/// The same for a question of a worksheet. It stays when the teacher changes other questions.
pub fn name_on(sheet: &Worksheet, question: &Problem) -> String {
    format!(
        "sheet/{}/{}",
        digest(&file::one_line(&sheet.name)),
        name_of(question)
    )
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
    super::hand_in::read_stored::<Export>(bytes, KIND).map(|export| export.work)
}
