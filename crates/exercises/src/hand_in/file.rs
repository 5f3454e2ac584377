//! The file that a student hands in.

use problem::Worksheet;
use serde::{Deserialize, Serialize};
use tools::CATALOG;

use crate::progress::Work;
use crate::stored::read_stored;

const KIND: &str = "hand-in";
/// Version 2 has the time, and an answer for each part of a question.
const VERSION: u32 = 2;
const MOST_ANSWERS: usize = 200;

/// It contains no marks, since they are worked out again from the answers.
#[derive(Clone, Debug, PartialEq)]
pub struct HandIn {
    pub student: String,
    /// When it was saved, by the student's clock, as `2026-03-01T14:05:09.000Z`. Version 1 has none.
    pub saved: String,
    pub sheet: Worksheet,
    /// For each part of each question.
    pub work: Vec<Work>,
}

#[derive(Serialize, Deserialize)]
struct File {
    staircase: String,
    version: u32,
    student: String,
    #[serde(default)]
    saved: String,
    /// The text of the worksheet.
    worksheet: String,
    answers: Vec<Answer>,
}

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct Answer {
    answer: String,
    attempts: Vec<String>,
    hints: u8,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    given_up: bool,
}

impl HandIn {
    pub fn write(&self) -> String {
        let as_answer = |work: &Work| Answer {
            answer: work.answer.clone(),
            attempts: work.attempts.clone(),
            hints: work.hints,
            given_up: work.given_up,
        };
        let file = File {
            staircase: KIND.to_owned(),
            version: VERSION,
            student: self.student.trim().to_owned(),
            saved: self.saved.clone(),
            worksheet: self.sheet.write(CATALOG),
            answers: self.work.iter().map(as_answer).collect(),
        };
        serde_json::to_string_pretty(&file).expect("a hand-in is plain data") + "\n"
    }

    /// The error says what is wrong with the file.
    pub fn read(bytes: &[u8]) -> Result<Self, String> {
        let file: File = read_stored(bytes, KIND)?;
        let Some((sheet, _)) = Worksheet::parse(&file.worksheet, CATALOG) else {
            return Err("Its worksheet is damaged.".to_owned());
        };
        let answers = file.answers.len();
        let questions = sheet.parts_for(&file.student).len();
        if answers != questions || answers > MOST_ANSWERS {
            return Err(format!(
                "It has {answers} answers to {questions} questions, of at most {MOST_ANSWERS}."
            ));
        }
        let as_work = |answer: Answer| Work {
            answer: answer.answer,
            attempts: answer.attempts,
            hints: answer.hints,
            given_up: answer.given_up,
            ..Work::default()
        };
        Ok(Self {
            student: file.student,
            saved: if is_time(&file.saved) {
                file.saved
            } else {
                String::new()
            },
            sheet,
            work: file.answers.into_iter().map(as_work).collect(),
        })
    }
}

/// Times of this one shape can be compared as text.
fn is_time(text: &str) -> bool {
    let shape = text.replace(|ch: char| ch.is_ascii_digit(), "0");
    shape == "0000-00-00T00:00:00.000Z"
}
