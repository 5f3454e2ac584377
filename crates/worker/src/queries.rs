//! The short queries that exercises put to a worker, each with the type of its reply.

use exercises::hand_in::MarkedHandIn;
use exercises::turn::{self, RunState};
use exercises::{Exercise, Form, Marking, ParsedAnswer};
use export::worksheet;
use problem::{InputError, Key, Problem, Worksheet};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

pub trait Query: Clone + PartialEq + 'static {
    type Reply: Serialize + DeserializeOwned;

    fn into_any(self) -> AnyQuery;

    /// Only a worker calls this. A call from the page would link every task into its module.
    fn reply(&self) -> Result<Self::Reply, InputError>;
}

/// A query as it travels to the worker.
#[derive(Serialize, Deserialize)]
pub enum AnyQuery {
    MakeExercise(MakeExercise),
    ReplayMoves(ReplayMoves),
    ParseAnswer(ParseAnswer),
    MarkAnswer(MarkAnswer),
    TypesetWorksheet(TypesetWorksheet),
    MarkHandIn(MarkHandIn),
    CheckWorksheet(CheckWorksheet),
}

impl AnyQuery {
    pub(crate) fn encoded_reply(&self) -> Vec<u8> {
        let encoded = match self {
            Self::MakeExercise(query) => postcard::to_allocvec(&query.reply()),
            Self::ReplayMoves(query) => postcard::to_allocvec(&query.reply()),
            Self::ParseAnswer(query) => postcard::to_allocvec(&query.reply()),
            Self::MarkAnswer(query) => postcard::to_allocvec(&query.reply()),
            Self::TypesetWorksheet(query) => postcard::to_allocvec(&query.reply()),
            Self::CheckWorksheet(query) => postcard::to_allocvec(&query.reply()),
            Self::MarkHandIn(query) => postcard::to_allocvec(&query.reply()),
        };
        encoded.expect("a reply is plain data")
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct MakeExercise {
    pub problem: Problem,
}

impl Query for MakeExercise {
    type Reply = Exercise;

    fn into_any(self) -> AnyQuery {
        AnyQuery::MakeExercise(self)
    }

    fn reply(&self) -> Result<Exercise, InputError> {
        exercises::make_exercise(&self.problem)
    }
}

/// Where a student's own run stands after the problem's setting `moves`.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ReplayMoves {
    pub problem: Problem,
}

impl Query for ReplayMoves {
    type Reply = RunState;

    fn into_any(self) -> AnyQuery {
        AnyQuery::ReplayMoves(self)
    }

    fn reply(&self) -> Result<RunState, InputError> {
        turn::play(&self.problem)
    }
}

/// How the problem's setting `answer` is read, without marking it.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ParseAnswer {
    pub problem: Problem,
    pub form: Form,
}

impl Query for ParseAnswer {
    type Reply = ParsedAnswer;

    fn into_any(self) -> AnyQuery {
        AnyQuery::ParseAnswer(self)
    }

    fn reply(&self) -> Result<ParsedAnswer, InputError> {
        exercises::parse_answer(&self.problem, self.form)
    }
}

/// Marks the problem's setting `answer`.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct MarkAnswer {
    pub problem: Problem,
    pub purpose: Purpose,
}

/// What an answer is an answer to.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Purpose {
    Exercise,
    Move,
    Subtraction,
}

#[derive(Serialize, Deserialize)]
pub struct MarkedAnswer {
    pub marking: Marking,
    /// The new setting `moves`. It is empty for an exercise.
    pub moves: String,
}

impl Query for MarkAnswer {
    type Reply = MarkedAnswer;

    fn into_any(self) -> AnyQuery {
        AnyQuery::MarkAnswer(self)
    }

    fn reply(&self) -> Result<MarkedAnswer, InputError> {
        if self.purpose == Purpose::Exercise {
            return Ok(MarkedAnswer {
                marking: exercises::mark(&self.problem)?,
                moves: String::new(),
            });
        }
        let is_subtraction = self.purpose == Purpose::Subtraction;
        let (marking, moves) = turn::attempt(&self.problem, is_subtraction)?;
        Ok(MarkedAnswer { marking, moves })
    }
}

/// A worksheet as LaTeX, with a copy for each student.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct TypesetWorksheet {
    pub sheet: Worksheet,
    pub students: Vec<String>,
}

impl Query for TypesetWorksheet {
    type Reply = String;

    fn into_any(self) -> AnyQuery {
        AnyQuery::TypesetWorksheet(self)
    }

    fn reply(&self) -> Result<String, InputError> {
        worksheet::latex(&self.sheet, &self.students)
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct MarkHandIn {
    pub file_name: String,
    pub bytes: Vec<u8>,
}

impl Query for MarkHandIn {
    type Reply = MarkedHandIn;

    fn into_any(self) -> AnyQuery {
        AnyQuery::MarkHandIn(self)
    }

    fn reply(&self) -> Result<MarkedHandIn, InputError> {
        MarkedHandIn::read(&self.file_name, &self.bytes)
            .map_err(|reason| InputError::of(Key::Sheet, reason))
    }
}

/// Whether every question of a worksheet can be asked.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct CheckWorksheet {
    pub sheet: Worksheet,
}

impl Query for CheckWorksheet {
    type Reply = ();

    fn into_any(self) -> AnyQuery {
        AnyQuery::CheckWorksheet(self)
    }

    fn reply(&self) -> Result<(), InputError> {
        worksheet::items(&self.sheet, "").map(drop)
    }
}
