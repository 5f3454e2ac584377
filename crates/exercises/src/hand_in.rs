//! A student's answers to a worksheet as a file, and a class's files marked afresh.

use std::collections::{BTreeMap, BTreeSet};

use problem::{FORMAT_VERSION, Key, Problem, Worksheet, file};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use tools::CATALOG;

use super::progress::Work;
use super::{Mistake, Task, make_exercise, mark};

const KIND: &str = "hand-in";
const MOST_QUESTIONS: usize = 200;
const MOST_ATTEMPTS: usize = 20;

/// It holds no marks, since they are worked out again from the answers.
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

pub fn write(sheet: &Worksheet, student: &str, work: Vec<Work>) -> String {
    let answers = work
        .into_iter()
        .map(
            |Work {
                 answer,
                 attempts,
                 hints,
                 ..
             }| Answer {
                answer,
                attempts,
                hints,
            },
        )
        .collect();
    let hand_in = HandIn {
        staircase: KIND.to_owned(),
        version: FORMAT_VERSION,
        student: student.trim().to_owned(),
        worksheet: sheet.write(CATALOG),
        answers,
    };
    serde_json::to_string_pretty(&hand_in).expect("a hand-in is plain data") + "\n"
}

/// Reads a JSON file of ours that says it is of this kind.
pub(super) fn read_stored<T: DeserializeOwned>(bytes: &[u8], kind: &str) -> Result<T, String> {
    #[derive(Deserialize)]
    struct Head {
        staircase: String,
        version: u32,
    }
    if bytes.len() > file::LARGEST_FILE {
        return Err(format!("It is too large for a {kind} file."));
    }
    let text = file::decode(bytes);
    let damaged =
        |error: serde_json::Error| format!("It is damaged or cut off, at line {}.", error.line());
    match serde_json::from_str::<Head>(&text) {
        Ok(head) if head.staircase == kind && head.version > FORMAT_VERSION => {
            Err("It was made by a newer Staircase.".to_owned())
        }
        Ok(head) if head.staircase == kind => serde_json::from_str(&text).map_err(damaged),
        Err(error) if text.contains(&format!("\"{kind}\"")) => Err(damaged(error)),
        _ => Err(format!("It is not a Staircase {kind} file.")),
    }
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
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Cell {
    pub answer: String,
    pub verdict: Verdict,
    /// Those of the answer and of every attempt before it.
    pub mistakes: BTreeSet<Mistake>,
    pub hints: u8,
}

/// One hand-in, marked.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct MarkedHandIn {
    pub file: String,
    pub student: String,
    pub sheet: Worksheet,
    pub cells: Vec<Cell>,
}

impl MarkedHandIn {
    /// The error says what is wrong with the file.
    pub fn read(file: &str, bytes: &[u8]) -> Result<Self, String> {
        let HandIn {
            student,
            worksheet,
            answers,
            ..
        } = read_stored(bytes, KIND)?;
        let (sheet, _) =
            Worksheet::parse(&worksheet, CATALOG).ok_or("Its worksheet is damaged.")?;
        if answers.len() != sheet.questions.len() || answers.len() > MOST_QUESTIONS {
            return Err(format!(
                "It has {} answers to {} questions, of at most {MOST_QUESTIONS}.",
                answers.len(),
                sheet.questions.len()
            ));
        }
        let cells = sheet
            .questions_for(&student)
            .iter()
            .zip(answers)
            .map(|(question, answer)| cell(question, answer))
            .collect();
        Ok(Self {
            file: file.to_owned(),
            student: file::one_line(&student),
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

fn cell(
    question: &Problem,
    Answer {
        answer,
        attempts,
        hints,
    }: Answer,
) -> Cell {
    let answer = if answer.trim().is_empty() {
        attempts.last().cloned().unwrap_or_default()
    } else {
        answer
    };
    let exercise = make_exercise(question);
    let judge = |answer: &str| match exercise
        .as_ref()
        .map(|exercise| mark(&exercise.problem.clone().with(Key::Answer, answer)))
    {
        Err(_) => Verdict::Unmarkable,
        _ if answer.trim().is_empty() => Verdict::Blank,
        Ok(Ok(marking)) if marking.is_correct => Verdict::Right,
        Ok(Ok(marking)) => Verdict::Wrong(marking.mistake),
        Ok(Err(_)) => Verdict::Unreadable,
    };
    let outcome = judge(&answer);
    let earlier = attempts
        .iter()
        .take(MOST_ATTEMPTS)
        .filter(|attempt| **attempt != answer)
        .map(|attempt| judge(attempt));
    let mistakes = earlier
        .chain([outcome])
        .filter_map(|outcome| {
            if let Verdict::Wrong(mistake) = outcome {
                mistake
            } else {
                None
            }
        })
        .collect();
    Cell {
        answer,
        verdict: outcome,
        mistakes,
        hints,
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
        for marked in hand_ins {
            match classes
                .iter_mut()
                .find(|class| *class.sheet == marked.sheet)
            {
                Some(class) => class.hand_ins.push(marked),
                None => classes.push(Self {
                    sheet: &marked.sheet,
                    hand_ins: vec![marked],
                }),
            }
        }
        classes.iter_mut().for_each(|class| {
            class
                .hand_ins
                .sort_by_key(|marked| (marked.student.to_lowercase(), marked.file.clone()))
        });
        classes.sort_by_key(|class| std::cmp::Reverse(class.hand_ins.len()));
        classes
    }

    pub fn task(&self, question: usize) -> Option<Task> {
        Task::read(self.sheet.questions[question].get(Key::Task)).ok()
    }

    pub fn right(&self, question: usize) -> usize {
        self.hand_ins
            .iter()
            .filter(|marked| marked.cells[question].verdict == Verdict::Right)
            .count()
    }

    /// Each mistake with the number of students who made it in some of these questions, commonest first.
    pub fn mistakes(&self, questions: std::ops::Range<usize>) -> Vec<(Mistake, usize)> {
        let mut counts: BTreeMap<Mistake, usize> = BTreeMap::new();
        for marked in &self.hand_ins {
            let made: BTreeSet<Mistake> = marked.cells[questions.clone()]
                .iter()
                .flat_map(|cell| &cell.mistakes)
                .copied()
                .collect();
            made.into_iter()
                .for_each(|mistake| *counts.entry(mistake).or_default() += 1);
        }
        let mut counts: Vec<(Mistake, usize)> = counts.into_iter().collect();
        counts.sort_by_key(|(_, count)| std::cmp::Reverse(*count));
        counts
    }
}
