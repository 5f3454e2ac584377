//! A student's answers to a worksheet as a file, and a class's files marked afresh.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use problem::{FORMAT_VERSION, Key, Problem, Worksheet, file};
use serde::{Deserialize, Serialize};
use tools::CATALOG;

use crate::exercise::{Exercise, make_exercise, mark};
use crate::mistake::Mistake;
use crate::progress::{MOST_ATTEMPTS, Work};
use crate::stored::read_stored;
use crate::task::Task;

const KIND: &str = "hand-in";
const MOST_QUESTIONS: usize = 200;

/// It contains no marks, since they are worked out again from the answers.
#[derive(Serialize, Deserialize)]
struct HandIn {
    staircase: String,
    version: u32,
    student: String,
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
}

impl From<Work> for Answer {
    fn from(work: Work) -> Self {
        Self {
            answer: work.answer,
            attempts: work.attempts,
            hints: work.hints,
        }
    }
}

/// The text of the file that a student hands in.
pub fn write(sheet: &Worksheet, student: &str, work: Vec<Work>) -> String {
    let hand_in = HandIn {
        staircase: KIND.to_owned(),
        version: FORMAT_VERSION,
        student: student.trim().to_owned(),
        worksheet: sheet.write(CATALOG),
        answers: work.into_iter().map(Answer::from).collect(),
    };
    serde_json::to_string_pretty(&hand_in).expect("a hand-in is plain data") + "\n"
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Verdict {
    Right,
    Wrong(Option<Mistake>),
    Unreadable,
    Blank,
    /// The question itself is at fault.
    Unmarkable,
}

impl Verdict {
    pub fn name(self) -> &'static str {
        match self {
            Self::Right => "right",
            Self::Wrong(_) => "wrong",
            Self::Unreadable => "unreadable",
            Self::Blank => "blank",
            Self::Unmarkable => "not marked",
        }
    }

    fn of(exercise: Option<&Exercise>, answer: &str) -> Self {
        let Some(exercise) = exercise else {
            return Self::Unmarkable;
        };
        if answer.trim().is_empty() {
            return Self::Blank;
        }
        match mark(&exercise.problem.clone().with(Key::Answer, answer)) {
            Ok(marking) if marking.is_correct => Self::Right,
            Ok(marking) => Self::Wrong(marking.mistake),
            Err(_) => Self::Unreadable,
        }
    }
}

/// One student's work on one question, as a cell of the class's table.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Cell {
    pub answer: String,
    pub verdict: Verdict,
    /// Those of the answer and of every attempt before it.
    pub mistakes: BTreeSet<Mistake>,
    pub hints: u8,
}

impl Cell {
    fn mark(question: &Problem, work: Answer) -> Self {
        let answer = if work.answer.trim().is_empty() {
            work.attempts.last().cloned().unwrap_or_default()
        } else {
            work.answer
        };
        let exercise = make_exercise(question).ok();
        let verdict = Verdict::of(exercise.as_ref(), &answer);
        let mut mistakes = BTreeSet::new();
        if let Verdict::Wrong(Some(mistake)) = verdict {
            mistakes.insert(mistake);
        }
        for attempt in work.attempts.iter().take(MOST_ATTEMPTS) {
            if *attempt != answer
                && let Verdict::Wrong(Some(mistake)) = Verdict::of(exercise.as_ref(), attempt)
            {
                mistakes.insert(mistake);
            }
        }
        Self {
            answer,
            verdict,
            mistakes,
            hints: work.hints,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct MarkedHandIn {
    pub file: String,
    pub student: String,
    pub sheet: Worksheet,
    pub cells: Vec<Cell>,
}

impl MarkedHandIn {
    /// The error says what is wrong with the file.
    pub fn read(file_name: &str, bytes: &[u8]) -> Result<Self, String> {
        let hand_in: HandIn = read_stored(bytes, KIND)?;
        let Some((sheet, _)) = Worksheet::parse(&hand_in.worksheet, CATALOG) else {
            return Err("Its worksheet is damaged.".to_owned());
        };
        let answers = hand_in.answers.len();
        let questions = sheet.questions.len();
        if answers != questions || answers > MOST_QUESTIONS {
            return Err(format!(
                "It has {answers} answers to {questions} questions, of at most {MOST_QUESTIONS}."
            ));
        }
        let own_questions = sheet.questions_for(&hand_in.student);
        let mut cells = Vec::new();
        for (question, answer) in own_questions.iter().zip(hand_in.answers) {
            cells.push(Cell::mark(question, answer));
        }
        Ok(Self {
            file: file_name.to_owned(),
            student: file::one_line(&hand_in.student),
            sheet,
            cells,
        })
    }

    pub fn score(&self) -> usize {
        self.cells
            .iter()
            .filter(|cell| cell.verdict == Verdict::Right)
            .count()
    }
}

/// The hand-ins for one worksheet, by name.
#[derive(Clone, Debug, PartialEq)]
pub struct Class<'a> {
    pub sheet: &'a Worksheet,
    pub hand_ins: Vec<&'a MarkedHandIn>,
}

impl<'a> Class<'a> {
    /// Largest first. A hand-in whose worksheet differs in anything is in a class of its own.
    pub fn all(hand_ins: impl IntoIterator<Item = &'a MarkedHandIn>) -> Vec<Self> {
        let mut classes: Vec<Self> = Vec::new();
        for hand_in in hand_ins {
            let sheet = &hand_in.sheet;
            match classes.iter_mut().find(|class| class.sheet == sheet) {
                Some(class) => class.hand_ins.push(hand_in),
                None => classes.push(Self {
                    sheet,
                    hand_ins: vec![hand_in],
                }),
            }
        }
        for class in &mut classes {
            class
                .hand_ins
                .sort_by_key(|hand_in| (hand_in.student.to_lowercase(), hand_in.file.clone()));
        }
        classes.sort_by_key(|class| Reverse(class.hand_ins.len()));
        classes
    }

    pub fn task(&self, question: usize) -> Option<Task> {
        Task::read(self.sheet.questions[question].get(Key::Task)).ok()
    }

    /// How many students answered a question rightly.
    pub fn right(&self, question: usize) -> usize {
        self.hand_ins
            .iter()
            .filter(|hand_in| hand_in.cells[question].verdict == Verdict::Right)
            .count()
    }

    /// Each mistake with the number of students who made it in some of these questions,
    /// commonest first.
    pub fn mistakes(&self, questions: Range<usize>) -> Vec<(Mistake, usize)> {
        let mut counts: BTreeMap<Mistake, usize> = BTreeMap::new();
        for hand_in in &self.hand_ins {
            let mut made: BTreeSet<Mistake> = BTreeSet::new();
            for cell in &hand_in.cells[questions.clone()] {
                made.extend(&cell.mistakes);
            }
            for mistake in made {
                *counts.entry(mistake).or_default() += 1;
            }
        }
        let mut counts: Vec<(Mistake, usize)> = counts.into_iter().collect();
        counts.sort_by_key(|(_, count)| Reverse(*count));
        counts
    }
}
