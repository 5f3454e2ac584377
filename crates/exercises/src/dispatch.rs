//! A task's functions as plain values, so that tasks of different types can stand in one list.
//!
//! They are apart from its [`TaskInfo`](crate::info::TaskInfo), so that the page links none of
//! them. See the methods of [`TaskDefinition`].

use algebra::{Interrupt, Monomial};
use document::{Formula, Sentence};
use problem::{InputError, Problem};
use tools::{DisplayField, Stop};

use crate::context::TaskContext;
use crate::definition::TaskDefinition;
use crate::marking::Marking;
use crate::question::Question;
use crate::random::{Generator, RingChoice};

/// Those that make a problem.
pub struct DrawFunctions {
    pub ring: fn(u8) -> RingChoice,
    pub draw: fn(&mut Generator) -> Option<Problem>,
}

impl DrawFunctions {
    pub const fn of<T: TaskDefinition>() -> Self {
        Self {
            ring: T::ring,
            draw: T::draw,
        }
    }
}

/// Those that work on a problem over the field `F`.
pub struct TaskFunctions<F: DisplayField> {
    pub check: fn(&TaskContext<F>) -> Result<(), InputError>,
    pub question: fn(&TaskContext<F>) -> Result<Question, Stop>,
    pub mark: fn(&TaskContext<F>, &str) -> Result<Marking, Stop>,
    pub givens: fn(&TaskContext<F>) -> Vec<Formula>,
    pub order_in_words: fn(&TaskContext<F>) -> Sentence,
    pub lattice: fn(&TaskContext<F>) -> Result<Option<Monomial>, Interrupt>,
    pub key_on_paper: fn(Sentence, &Question) -> Sentence,
}

impl<F: DisplayField> TaskFunctions<F> {
    pub fn of<T: TaskDefinition>() -> Self {
        Self {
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
