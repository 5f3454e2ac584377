//! Makes the exercise that a problem states, and marks an answer to it.

use algebra::Monomial;
use document::{Formula, Sentence, sentence};
use problem::{InputError, Key, Problem};
use serde::{Deserialize, Serialize};
use tools::{DisplayField, Setup, Stop};

use crate::answer::ParsedAnswer;
use crate::context::{TaskContext, with_context};
use crate::dispatch::TaskFunctions;
use crate::generate::generate;
use crate::marking::Marking;
use crate::question::Question;
use crate::task::Task;
use crate::tasks;

/// Longer lists than this are no exercise.
const MOST_GENERATORS: usize = 20;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Exercise {
    pub task: Task,
    /// With its polynomials and every setting spelt out, even if it was generated.
    pub problem: Problem,
    pub setup: Setup,
    pub givens: Vec<Formula>,
    /// The order and the field.
    pub ring: Sentence,
    pub question: Question,
    /// The key, as it reads in a worksheet's list of answers.
    pub key_on_paper: Sentence,
    /// For an answer that can be clicked, a monomial as far out as the lattice must reach.
    pub lattice: Option<Monomial>,
}

/// The exercise that a problem states, or that its level and seed generate.
pub fn make_exercise(problem: &Problem) -> Result<Exercise, InputError> {
    let task = Task::read(problem.get(Key::Task))?;
    with_context(
        &problem_for_tool(task, problem)?,
        |context| make_in(context, task),
        |context| make_in(context, task),
    )
}

/// Marks the setting `answer`. An error in that setting is a slip in typing, and no attempt.
pub fn mark(problem: &Problem) -> Result<Marking, InputError> {
    let task = Task::read(problem.get(Key::Task))?;
    let answer = problem.get(Key::Answer);
    with_context(
        &problem_for_tool(task, problem)?,
        |context| mark_in(context, task, answer),
        |context| mark_in(context, task, answer),
    )
}

/// The problem with its polynomials, for the tool that reads the same settings as the task.
fn problem_for_tool(task: Task, problem: &Problem) -> Result<Problem, InputError> {
    let mut stated = if problem.has_polynomials() {
        problem.alone()
    } else {
        generate(task, problem)?
    };
    stated.tool = task.tool().to_owned();
    if let Some(order) = task.info().fixed_order {
        stated.set(Key::Order, order);
    }
    Ok(stated.with(Key::Answer, ""))
}

fn make_in<F: DisplayField>(context: &TaskContext<F>, task: Task) -> Result<Exercise, Stop> {
    let functions = tasks::functions(task.info());
    check(context, &functions)?;
    let question = (functions.question)(context)?;
    let key = ParsedAnswer::read(context, question.form, &question.key)?.reading;
    Ok(Exercise {
        task,
        problem: context.problem.clone().with(Key::Task, task.name()),
        setup: context.setup.clone(),
        givens: (functions.givens)(context),
        ring: sentence!(
            "Use {order}, over {field}.",
            order = (functions.order_in_words)(context),
            field = context.setup.field_symbol()
        ),
        key_on_paper: (functions.key_on_paper)(key, &question),
        lattice: (functions.lattice)(context)?,
        question: question.worded(context.setup.course.swaps_words),
    })
}

fn mark_in<F: DisplayField>(
    context: &TaskContext<F>,
    task: Task,
    answer: &str,
) -> Result<Marking, Stop> {
    let functions = tasks::functions(task.info());
    check(context, &functions)?;
    let marking = (functions.mark)(context, answer)?;
    Ok(marking.worded(context.setup.course.swaps_words))
}

fn check<F: DisplayField>(
    context: &TaskContext<F>,
    functions: &TaskFunctions<F>,
) -> Result<(), InputError> {
    if context.generators.len() > MOST_GENERATORS {
        let message = format!("An exercise has at most {MOST_GENERATORS} polynomials.");
        return Err(InputError::of(Key::Ideal, message));
    }
    (functions.check)(context)
}
