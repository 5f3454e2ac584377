//! One hand-in, marked afresh.

use std::collections::BTreeSet;

use problem::{Key, Problem, Worksheet, file};
use serde::{Deserialize, Serialize};

use super::file::HandIn;
use crate::exercise::Examiner;
use crate::marks::percent_earned;
use crate::mistake::Mistake;
use crate::progress::{MOST_ATTEMPTS, Work};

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

    fn of(examiner: &Examiner, answer: &str) -> Self {
        if answer.trim().is_empty() {
            return Self::Blank;
        }
        match examiner.mark(answer) {
            Ok(marking) if marking.is_correct => Self::Right,
            Ok(marking) => Self::Wrong(marking.mistake),
            Err(_) => Self::Unreadable,
        }
    }
}

/// One student's work on one question or part, as a cell of the class's table.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Cell {
    pub answer: String,
    pub verdict: Verdict,
    /// Those of the answer and of every attempt before it.
    pub mistakes: BTreeSet<Mistake>,
    pub hints: u8,
    /// How many attempts came before this answer.
    pub earlier: usize,
    /// What it earns, unless it came too late.
    pub percent: u8,
}

impl Cell {
    fn mark(question: &Problem, work: Work) -> Self {
        let answer = if work.answer.trim().is_empty() {
            work.attempts.last().cloned().unwrap_or_default()
        } else {
            work.answer
        };
        let first_time = work.attempts.iter().position(|attempt| *attempt == answer);
        let earlier = &work.attempts[..first_time.unwrap_or(work.attempts.len())];
        let mut cell = Self {
            answer: answer.clone(),
            verdict: Verdict::Unmarkable,
            mistakes: BTreeSet::new(),
            hints: work.hints,
            earlier: earlier.len(),
            percent: 0,
        };
        // The points are those of the class's worksheet, whatever this copy says.
        let Ok(examiner) = Examiner::new(&question.clone().without(&[Key::Points])) else {
            return cell;
        };
        cell.verdict = Verdict::of(&examiner, &answer);
        if cell.verdict == Verdict::Right {
            cell.percent = percent_earned(examiner.form, earlier, &answer);
        }
        let others = work
            .attempts
            .iter()
            .take(MOST_ATTEMPTS)
            .filter(|attempt| **attempt != answer);
        for verdict in others
            .map(|attempt| Verdict::of(&examiner, attempt))
            .chain([cell.verdict])
        {
            if let Verdict::Wrong(Some(mistake)) = verdict {
                cell.mistakes.insert(mistake);
            }
        }
        cell
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct MarkedHandIn {
    pub file: String,
    pub student: String,
    /// See [`HandIn::saved`].
    pub saved: String,
    pub sheet: Worksheet,
    pub cells: Vec<Cell>,
}

impl MarkedHandIn {
    /// The error says what is wrong with the file.
    pub fn read(file_name: &str, bytes: &[u8]) -> Result<Self, String> {
        let hand_in = HandIn::read(bytes)?;
        let parts = hand_in.sheet.parts_for(&hand_in.student);
        let cells = parts
            .iter()
            .zip(hand_in.work)
            .map(|(part, work)| Cell::mark(&part.problem, work));
        Ok(Self {
            cells: cells.collect(),
            file: file_name.to_owned(),
            student: file::one_line(&hand_in.student),
            saved: hand_in.saved,
            sheet: hand_in.sheet,
        })
    }

    /// How many answers are right.
    pub fn score(&self) -> usize {
        self.cells
            .iter()
            .filter(|cell| cell.verdict == Verdict::Right)
            .count()
    }
}
