//! How an answer is read, in an exercise or in a run done by hand.

use problem::{InputError, Key, Problem};

use crate::answer::{Form, ParsedAnswer};
use crate::context::with_context;
use crate::turn;

/// Reads the setting `answer`, without marking it.
pub fn parse_answer(problem: &Problem, form: Form) -> Result<ParsedAnswer, InputError> {
    let text = problem.get(Key::Answer);
    with_context(problem, |context| {
        if problem.has(Key::Task) || form != Form::List {
            return Ok(ParsedAnswer::read(context, &context.inputs(), form, text)?);
        }
        // In a run, a list may name the elements that have been found.
        let run = turn::replayed(context)?;
        Ok(ParsedAnswer::read(context, &run.named_list(), form, text)?)
    })
}
