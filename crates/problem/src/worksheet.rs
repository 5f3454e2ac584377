//! Several exercises in one link or file. The setting `sheet` is the file's text.

use serde::{Deserialize, Serialize};

use crate::catalog::Catalog;
use crate::feedback::Note;
use crate::key::Key;
use crate::problem::Problem;
use crate::sections;
use crate::sections::Sections;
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
        let Sections {
            head: [name, note, variants],
            problems,
            mut notes,
        } = sections::parse(text, ["worksheet", "note", "variants"], tools)?;
        let has_variants = read_choice(Key::Sheet, YES_OR_NO, &variants).unwrap_or_else(|_| {
            notes.push(Note::new(
                "“variants” must be yes or no. Everyone gets the same questions.",
            ));
            false
        });
        Some((
            Self {
                name,
                note,
                has_variants,
                questions: problems,
            },
            notes,
        ))
    }

    pub fn write(&self, tools: Catalog) -> String {
        let variants = if self.has_variants { "yes" } else { "no" };
        sections::write(
            &[
                ("worksheet", &self.name),
                ("note", &self.note),
                ("variants", variants),
            ],
            &self.questions,
            tools,
        )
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
        let student = self.variant_of(student);
        let vary = |question: &Problem| match question.has_polynomials() || student.is_empty() {
            true => question.clone(),
            false => question.clone().with(
                Key::Seed,
                format!("{}:{student}", question.get(Key::Seed).trim()),
            ),
        };
        self.questions.iter().map(vary).collect()
    }

    /// What a name adds to the seeds. Case, spaces and punctuation make no difference.
    pub fn variant_of(&self, student: &str) -> String {
        syntax::composed(student)
            .chars()
            .filter(|c| self.has_variants && c.is_alphanumeric())
            .flat_map(char::to_lowercase)
            .collect()
    }
}
