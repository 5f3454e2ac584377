//! A student's work as it is stored, and as a file. Keys may be added; none may change meaning.

use std::collections::BTreeMap;
use std::hash::Hasher;

use problem::{Key, Problem, SheetPart, Worksheet, file, plain_name};
use serde::{Deserialize, Serialize};

use crate::answer::Form;
use crate::generate::setting_or_one;
use crate::marks::percent_earned;
use crate::stored::read_stored;
use crate::task::Task;

pub(crate) const MOST_ATTEMPTS: usize = 20;
const KIND: &str = "progress";
/// In version 2, the work on a worksheet belongs to a student.
const VERSION: u32 = 2;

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
    /// How many attempts there were that `attempts` no longer has.
    pub forgotten: u8,
    /// The percentage of the points that solving it did not earn.
    pub lost: u8,
    /// Whether this part was given up, so as to see the next.
    pub given_up: bool,
    /// When the last attempt was made, in seconds since 1970.
    pub time: u64,
}

impl Work {
    /// Text that cannot be read is no work.
    pub fn read(stored: &str) -> Self {
        serde_json::from_str(stored).unwrap_or_default()
    }

    pub fn write(&self) -> String {
        serde_json::to_string(self).expect("work is plain data")
    }

    /// Marking the last attempt again, as after a reload, changes nothing.
    pub fn note_attempt(&mut self, answer: &str, form: Form, is_correct: bool, time: u64) {
        if is_correct && !self.solved {
            self.solved = true;
            self.lost = self
                .lost
                .max(100 - percent_earned(form, &self.attempts, answer));
        }
        if self.attempts.last().is_some_and(|last| last == answer) {
            return;
        }
        self.attempts.push(answer.to_owned());
        self.time = time;
        if self.attempts.len() > MOST_ATTEMPTS {
            self.attempts.remove(0);
            self.forgotten = self.forgotten.saturating_add(1);
        }
    }

    pub fn attempts_made(&self) -> usize {
        self.attempts.len() + usize::from(self.forgotten)
    }

    /// Whether no more attempts count, where so many are allowed.
    pub fn is_closed(&self, most_attempts: Option<u8>) -> bool {
        self.solved
            || self.given_up
            || most_attempts.is_some_and(|most| self.attempts_made() >= most.into())
    }

    /// The share of its points that it has earned, from 0 to 1.
    pub fn share(&self) -> f64 {
        if self.solved {
            f64::from(100 - self.lost.min(100)) / 100.0
        } else {
            0.0
        }
    }

    /// Whether it has come further than other work on the same exercise.
    pub fn is_ahead_of(&self, other: &Self) -> bool {
        let rank = |work: &Self| {
            (
                work.solved,
                work.attempts_made(),
                work.given_up,
                !work.answer.is_empty(),
                work.hints,
            )
        };
        rank(self) > rank(other)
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
        if problem.has(Key::Then) {
            let part = setting_or_one(problem, Key::Part);
            return format!(
                "parts/{task},{then}/{part}/{level}/{seed}",
                then = problem.get(Key::Then)
            );
        }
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

/// What the names of all a student's work on worksheets begin with. The name may be empty.
pub fn student_prefix(student: &str) -> String {
    format!("student/{}/", digest(&plain_name(student)))
}

/// The name of a student's work on a question of a worksheet. It stays when the teacher changes
/// other questions.
pub fn name_on(sheet: &Worksheet, student: &str, question: &Problem) -> String {
    let sheet = digest(&file::one_line(&sheet.name));
    format!(
        "{}sheet/{sheet}/{}",
        student_prefix(student),
        name_of(question)
    )
}

/// One thing to be answered, with the name that the work on it is stored under.
#[derive(Clone, Debug, PartialEq)]
pub struct NamedPart {
    pub name: String,
    pub part: SheetPart,
}

impl NamedPart {
    pub fn on_sheet(sheet: &Worksheet, student: &str) -> Vec<Self> {
        Self::named(sheet.parts_for(student), |problem| {
            name_on(sheet, student, problem)
        })
    }

    /// The parts of questions that are on no worksheet, so that the work has no student's name.
    pub fn of_questions(questions: Vec<Problem>) -> Vec<Self> {
        let sheet = Worksheet {
            rules: problem::Rules::VERSION_1,
            questions,
            ..Worksheet::default()
        };
        Self::named(sheet.parts_for(""), name_of)
    }

    fn named(parts: Vec<SheetPart>, name_for: impl Fn(&Problem) -> String) -> Vec<Self> {
        let named = |part: SheetPart| Self {
            name: name_for(&part.problem),
            part,
        };
        parts.into_iter().map(named).collect()
    }

    /// The parts of each question.
    pub fn by_question(all: &[Self]) -> impl Iterator<Item = &[Self]> {
        all.chunk_by(|one, next| one.part.question == next.part.question)
    }
}

/// The names under which a student's work on these parts is stored, if the worksheet has only been
/// given another title: no work is stored under this one, and all under the other is on these parts.
pub fn names_before_new_title(parts: &[NamedPart], stored: &[&str]) -> Option<Vec<String>> {
    let (student, rest) = parts.first()?.name.split_once("sheet/")?;
    let sheets = format!("{student}sheet/");
    let title = rest.split_once('/')?.0;
    let questions: Vec<String> = parts
        .iter()
        .map(|named| name_of(&named.part.problem))
        .collect();
    let mut by_title: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
    for name in stored {
        if let Some((title, question)) = name
            .strip_prefix(&sheets)
            .and_then(|rest| rest.split_once('/'))
        {
            by_title.entry(title).or_default().push(question);
        }
    }
    if by_title.contains_key(title) {
        return None;
    }
    let is_here = |question: &&str| questions.iter().any(|here| here == question);
    let (old, _) = by_title
        .iter()
        .find(|(_, worked)| worked.iter().all(is_here))?;
    Some(
        questions
            .iter()
            .map(|question| format!("{sheets}{old}/{question}"))
            .collect(),
    )
}

/// Whether work under this name is that of a student who gave another name than this one.
pub fn is_of_another_student(name: &str, student: &str) -> bool {
    let is_own = |student| name.starts_with(&student_prefix(student));
    name.starts_with("student/") && !is_own(student) && !is_own("")
}

/// The names that work now has, if version 1 stored it with no student. It goes to the one whose
/// name was entered last and, if its seed shows a variant, to the one who was given that.
pub fn names_since_version_1(name: &str, last_student: &str) -> Option<Vec<String>> {
    name.strip_prefix("sheet/")?;
    let variant = name.rsplit_once(':').map(|(_, variant)| variant);
    let students = variant.into_iter().chain([last_student]);
    Some(
        students
            .map(|student| student_prefix(student) + name)
            .collect(),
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
        version: VERSION,
        work,
    };
    serde_json::to_string_pretty(&export).expect("work is plain data") + "\n"
}

pub fn import(bytes: &[u8]) -> Result<BTreeMap<String, Work>, String> {
    let export: Export = read_stored(bytes, KIND)?;
    Ok(export.work)
}
