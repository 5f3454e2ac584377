//! Several exercises in one link or file. The setting `sheet` is the file's text.

use serde::{Deserialize, Serialize};

use crate::catalog::Catalog;
use crate::feedback::Note;
use crate::key::Key;
use crate::problem::Problem;
use crate::sections;
use crate::settings::{YES_OR_NO, read_choice};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Worksheet {
    pub name: String,
    pub note: String,
    /// Whether each student's name seeds their own generated exercises.
    pub has_variants: bool,
    pub questions: Vec<Problem>,
}

impl Worksheet {
    /// `None` unless a `worksheet:` line comes before any question.
    pub fn parse(text: &str, tools: Catalog) -> Option<(Self, Vec<Note>)> {
        let mut sections = sections::parse(text, &["worksheet", "note", "variants"], tools)?;
        let name = sections.head.remove("worksheet")?;
        let note = sections.head.remove("note").unwrap_or_default();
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
            questions: sections.problems,
        };
        Some((worksheet, sections.notes))
    }

    pub fn write(&self, tools: Catalog) -> String {
        let head = [
            ("worksheet", self.name.as_str()),
            ("note", self.note.as_str()),
            ("variants", if self.has_variants { "yes" } else { "no" }),
        ];
        sections::write(&head, &self.questions, tools)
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
        }
        questions
    }

    /// What a name adds to the seeds. Case, spaces and punctuation make no difference.
    pub fn variant_of(&self, student: &str) -> String {
        if !self.has_variants {
            return String::new();
        }
        syntax::composed(student)
            .chars()
            .filter(|character| character.is_alphanumeric())
            .flat_map(char::to_lowercase)
            .collect()
    }
}
