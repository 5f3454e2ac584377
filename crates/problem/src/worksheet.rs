//! Several exercises in one link or file. The setting `sheet` is the file's text.

use serde::{Deserialize, Serialize};

use crate::catalog::Catalog;
use crate::feedback::Note;
use crate::key::Key;
use crate::problem::Problem;
use crate::rules::Rules;
use crate::settings::{YES_OR_NO, read_choice};
use crate::version::{FORMAT_VERSION, note_as_version_1, note_from_version_1};
use crate::{sections, student};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Worksheet {
    pub name: String,
    pub note: String,
    /// Whether each student's name seeds their own generated exercises.
    pub has_variants: bool,
    pub rules: Rules,
    pub questions: Vec<Problem>,
}

/// One thing to be answered: a question, or a part of one.
#[derive(Clone, Debug, PartialEq)]
pub struct SheetPart {
    /// The place of its question.
    pub question: usize,
    /// Its place in that question, if there are several parts.
    pub part: Option<usize>,
    pub problem: Problem,
}

impl SheetPart {
    /// `a`, `b`, …
    pub fn letter(&self) -> Option<char> {
        ('a'..='z').nth(self.part?)
    }

    /// `3` or `3b`
    pub fn label(&self) -> String {
        let mut label = (self.question + 1).to_string();
        label.extend(self.letter());
        label
    }

    /// The name of its task, as typed.
    pub fn task(&self) -> &str {
        self.problem.tasks()[self.part.unwrap_or(0)]
    }
}

impl Worksheet {
    /// `None` unless a `worksheet:` line comes before any question.
    pub fn parse(text: &str, tools: Catalog) -> Option<(Self, Vec<Note>)> {
        let names = [&["worksheet", "note", "variants"][..], &Rules::NAMES].concat();
        let mut sections = sections::parse(text, &names, tools)?;
        let name = sections.head.remove("worksheet")?;
        let mut note = sections.head.remove("note").unwrap_or_default();
        if sections.version == Some(1) {
            note = note_from_version_1(&note);
        }
        // A file that was typed by hand, with no version, keeps its variants and its questions.
        let mut rules = match sections.version {
            None | Some(1) => Rules::VERSION_1,
            Some(_) => Rules::default(),
        };
        rules.read(&sections.head, &mut sections.notes);
        let variants = sections.head.remove("variants").unwrap_or_default();
        let has_variants = read_choice(Key::Sheet, YES_OR_NO, &variants);
        if has_variants.is_err() {
            let message = "“variants” must be yes or no. Everyone gets the same questions.";
            sections.notes.push(Note::new(message));
        }
        let worksheet = Self {
            name,
            note,
            has_variants: has_variants.unwrap_or(false),
            rules,
            questions: sections.problems,
        };
        Some((worksheet, sections.notes))
    }

    pub fn write(&self, tools: Catalog) -> String {
        let fits_version_1 =
            self.rules == Rules::VERSION_1 && sections::version_for(&self.questions) == 1;
        let plain_note = note_as_version_1(&self.note).filter(|_| fits_version_1);
        let mut head = vec![
            ("worksheet", self.name.as_str()),
            ("note", plain_note.as_ref().unwrap_or(&self.note)),
            ("variants", if self.has_variants { "yes" } else { "no" }),
        ];
        if plain_note.is_some() {
            return sections::write(1, &head, &self.questions, tools);
        }
        let values = self.rules.values();
        head.extend(
            Rules::NAMES
                .into_iter()
                .zip(values.iter().map(String::as_str)),
        );
        sections::write(FORMAT_VERSION, &head, &self.questions, tools)
    }

    pub fn title(&self) -> &str {
        if self.name.trim().is_empty() {
            "Worksheet"
        } else {
            &self.name
        }
    }

    /// The questions that one student gets.
    pub fn questions_for(&self, student: &str) -> Vec<Problem> {
        let variant = self.variant_of(student);
        let mut questions = self.questions.clone();
        for question in &mut questions {
            let is_generated = !question.has_polynomials();
            if is_generated && !variant.is_empty() {
                let seed = question.get(Key::Seed).trim();
                question.set(Key::Seed, format!("{seed}:{variant}"));
            }
            if self.rules.asks_reasons && !question.has(Key::Reason) {
                question.set(Key::Reason, "yes");
            }
        }
        questions
    }

    /// The same, with each part of a question by itself.
    pub fn parts_for(&self, student: &str) -> Vec<SheetPart> {
        let mut parts = Vec::new();
        for (question, problem) in self.questions_for(student).into_iter().enumerate() {
            let count = problem.tasks().len();
            for place in 0..count {
                let part = (count > 1).then_some(place);
                let number = part.map_or(String::new(), |place| (place + 1).to_string());
                parts.push(SheetPart {
                    question,
                    part,
                    problem: problem.clone().with(Key::Part, number),
                });
            }
        }
        parts
    }

    /// What a name adds to the seeds. Case, spaces and punctuation make no difference.
    pub fn variant_of(&self, student: &str) -> String {
        if self.has_variants {
            self.identity_of(student)
        } else {
            String::new()
        }
    }

    /// It is the same for all ways to write one student's name.
    pub fn identity_of(&self, student: &str) -> String {
        if self.rules.ignores_accents {
            student::plain_name(student)
        } else {
            student::with_accents(student)
        }
    }
}
