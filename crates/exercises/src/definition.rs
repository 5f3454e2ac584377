//! The one trait behind every task.

use algebra::{Interrupt, Monomial};
use document::{Formula, Sentence};
use problem::{InputError, Problem};
use tools::{DisplayField, Stop};

use crate::context::TaskContext;
use crate::info::TaskInfo;
use crate::marking::Marking;
use crate::question::Question;
use crate::random::{Generator, RingChoice};

/// A task draws problems, asks a question about one, and marks an answer to it. It needs only the
/// four items that have no default.
pub trait TaskDefinition {
    const INFO: TaskInfo;

    /// The ring of a generated problem, at a level from 1 to 3.
    fn ring(_level: u8) -> RingChoice {
        RingChoice::lex_or_grlex(2)
    }

    /// Draws the polynomials of one problem at random. It gives `None` for a problem that is too
    /// long to do by hand or teaches too little, and is then called again.
    ///
    /// A seed must give the same exercise for ever. So once a task is released, none of its draws,
    /// their order or the conditions on them may change.
    fn draw(generator: &mut Generator) -> Option<Problem>;

    /// Refuses a lecturer's own problem for which the task makes no sense.
    fn check<F: DisplayField>(_context: &TaskContext<F>) -> Result<(), InputError> {
        Ok(())
    }

    /// The question, with its hints and its key.
    fn question<F: DisplayField>(context: &TaskContext<F>) -> Result<Question, Stop>;

    /// Reads an answer, with one of the readers in [`crate::answer`], and marks it.
    fn mark<F: DisplayField>(context: &TaskContext<F>, answer: &str) -> Result<Marking, Stop>;

    /// The formulas that stand under the question.
    fn givens<F: DisplayField>(context: &TaskContext<F>) -> Vec<Formula> {
        context.givens(&context.formula(&context.f))
    }

    /// The order that the student is told to use, such as "lex with x > y".
    fn order_in_words<F: DisplayField>(context: &TaskContext<F>) -> Sentence {
        context.order_in_words()
    }

    /// For an answer that can be clicked, a monomial as far out as the lattice must reach.
    fn lattice<F: DisplayField>(_context: &TaskContext<F>) -> Result<Option<Monomial>, Interrupt> {
        Ok(None)
    }

    /// How the typeset `key` reads in a worksheet's list of answers.
    fn key_on_paper(key: Sentence, _question: &Question) -> Sentence {
        key
    }
}
