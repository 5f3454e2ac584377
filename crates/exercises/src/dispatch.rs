//! A task's functions as plain values, so that tasks of different types can stand in one list.
//!
//! They are apart from its [`TaskInfo`](crate::info::TaskInfo), so that the page links none of
//! them. See the methods of [`TaskDefinition`].

use algebra::{Interrupt, Monomial};
use document::{Formula, Sentence};
use problem::Problem;
use tools::Stop;

use crate::context::TaskContext;
use crate::definition::TaskDefinition;
use crate::marking::Marking;
use crate::question::Question;
use crate::random::{Generator, RingChoice};

pub struct TaskFunctions {
    pub ring: fn(u8) -> RingChoice,
    pub draw: fn(&mut Generator) -> Option<Problem>,
    pub check: fn(&TaskContext) -> Result<(), Stop>,
    pub question: fn(&TaskContext) -> Result<Question, Stop>,
    pub mark: fn(&TaskContext, &str) -> Result<Marking, Stop>,
    pub givens: fn(&TaskContext) -> Vec<Formula>,
    pub order_in_words: fn(&TaskContext) -> Sentence,
    pub lattice: fn(&TaskContext) -> Result<Option<Monomial>, Interrupt>,
    pub key_on_paper: fn(Sentence, &Question) -> Sentence,
}

impl TaskFunctions {
    pub const fn of<T: TaskDefinition>() -> Self {
        Self {
            ring: T::ring,
            draw: T::draw,
            check: T::check,
            question: T::question,
            mark: T::mark,
            givens: T::givens,
            order_in_words: T::order_in_words,
            lattice: T::lattice,
            key_on_paper: T::key_on_paper,
        }
    }
}
