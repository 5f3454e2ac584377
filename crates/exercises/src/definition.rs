//! The one trait behind every task.

use algebra::{Interrupt, Monomial};
use document::{Formula, Sentence};
use problem::Problem;
use tools::Stop;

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
    fn check(_context: &TaskContext) -> Result<(), Stop> {
        Ok(())
    }

    /// The question, with its hints and its key.
    fn question(context: &TaskContext) -> Result<Question, Stop>;

    /// Reads an answer, with one of the readers in [`crate::answer`], and marks it.
    fn mark(context: &TaskContext, answer: &str) -> Result<Marking, Stop>;

    /// The formulas that stand under the question.
    fn givens(context: &TaskContext) -> Vec<Formula> {
        context.givens(&context.formula(&context.f))
    }

    /// The order that the student is told to use, such as "lex with x > y".
    fn order_in_words(context: &TaskContext) -> Sentence {
        context.order_in_words()
    }

    /// For an answer that can be clicked, a monomial as far out as the lattice must reach.
    fn lattice(_context: &TaskContext) -> Result<Option<Monomial>, Interrupt> {
        Ok(None)
    }

    /// How the typeset `key` reads in a worksheet's list of answers.
    fn key_on_paper(key: Sentence, _question: &Question) -> Sentence {
        key
    }
}
