//! Makes the exercise that a problem states, and marks an answer to it.

use algebra::Monomial;
use document::{Formula, Sentence, formula, sentence};
use problem::{InputError, Key, Problem};
use serde::{Deserialize, Serialize};
use tools::{Setup, Stop};

use crate::answer::{Form, ParsedAnswer, answer_symbols};
use crate::context::{TaskContext, with_context};
use crate::generate::{generate, setting_or_one};
use crate::marking::Marking;
use crate::marks::points_of;
use crate::parts::Parts;
use crate::question::Question;
use crate::task::Task;
use crate::tasks;

/// How many problems of each task are tried, for one that suits all the parts of a question.
const MOST_DRAWS_FOR_PARTS: usize = 20;
/// Longer lists than this are no exercise.
const MOST_GENERATORS: usize = 20;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Exercise {
    pub task: Task,
    /// With its polynomials and every setting spelt out, even if it was generated. Of a question
    /// with parts, it is this part alone.
    pub problem: Problem,
    pub setup: Setup,
    pub givens: Vec<Formula>,
    /// The order and the field.
    pub ring: Sentence,
    pub question: Question,
    /// The letters that an answer may need.
    pub symbols: Vec<String>,
    /// The key, as it reads in a worksheet's list of answers.
    pub key_on_paper: Sentence,
    /// For an answer that can be clicked, a monomial as far out as the lattice must reach.
    pub lattice: Option<Monomial>,
}

/// The exercise that a problem states, or that its level and seed generate.
pub fn make_exercise(problem: &Problem) -> Result<Exercise, InputError> {
    points_of(problem)?;
    let parts = Parts::read(problem)?;
    make(parts.in_hand(), &with_polynomials(&parts, problem)?)
}

/// Marks the setting `answer`. An error in that setting is a slip in typing, and no attempt.
pub fn mark(problem: &Problem) -> Result<Marking, InputError> {
    Examiner::new(problem)?.mark(problem.get(Key::Answer))
}

/// An exercise that has been read once, to mark several answers to it.
pub struct Examiner {
    pub form: Form,
    task: Task,
    context: TaskContext,
}

impl Examiner {
    pub fn new(problem: &Problem) -> Result<Self, InputError> {
        let parts = Parts::read(problem)?;
        let task = parts.in_hand();
        let context = TaskContext::read(&for_tool(task, &with_polynomials(&parts, problem)?))?;
        let question = context.attempt(|context| {
            check(context, task)?;
            (tasks::functions(task.info()).question)(context)
        })?;
        Ok(Self {
            form: question.form,
            task,
            context,
        })
    }

    pub fn mark(&self, answer: &str) -> Result<Marking, InputError> {
        let mark = tasks::functions(self.task.info()).mark;
        let marking = self.context.attempt(|context| mark(context, answer))?;
        Ok(marking.worded(self.context.setup.course.swaps_words))
    }
}

fn with_polynomials(parts: &Parts, problem: &Problem) -> Result<Problem, InputError> {
    if problem.has_polynomials() {
        return Ok(problem.alone());
    }
    if let [task] = parts.tasks[..] {
        return generate(task, problem);
    }
    let mut drawing = parts.tasks.clone();
    drawing.sort_by_key(|task| std::cmp::Reverse(task.info().rank_for_parts));
    let seed = setting_or_one(problem, Key::Seed);
    for task in drawing {
        for round in 0..MOST_DRAWS_FOR_PARTS {
            let drawn = generate(
                task,
                &problem.clone().with(Key::Seed, format!("{seed}/{round}")),
            )?;
            if parts.tasks.iter().all(|&part| make(part, &drawn).is_ok()) {
                return Ok(drawn);
            }
        }
    }
    let message = "No generated problem suits all these parts. Give polynomials of your own.";
    Err(InputError::of(Key::Then, message))
}

/// The problem for the tool that reads the same settings as the task.
fn for_tool(task: Task, problem: &Problem) -> Problem {
    let mut problem = problem.clone().in_tool(task.tool());
    for &(key, value) in task.info().fixed {
        problem.set(key, value);
    }
    problem.without(&[Key::Answer])
}

fn make(task: Task, problem: &Problem) -> Result<Exercise, InputError> {
    // The tool would ask for a second ideal.
    if let Some(label) = task.info().other_label.filter(|_| !problem.has(Key::Other)) {
        return Err(InputError::of(
            Key::Other,
            format!("“{label}” is still empty."),
        ));
    }
    with_context(&for_tool(task, problem), |context| {
        check(context, task)?;
        let functions = tasks::functions(task.info());
        let question = (functions.question)(context)?;
        let key = ParsedAnswer::read(context, &context.inputs(), question.form, &question.key)?;
        Ok(Exercise {
            task,
            problem: context
                .problem
                .clone()
                .with(Key::Task, task.name())
                .without(&[Key::Then, Key::Part]),
            setup: context.setup.clone(),
            givens: (functions.givens)(context),
            ring: ring_in_words(context, task),
            symbols: answer_symbols(context, question.form),
            key_on_paper: (functions.key_on_paper)(key.reading, &question),
            lattice: (functions.lattice)(context)?,
            question: question.worded(context.setup.course.swaps_words),
        })
    })
}

fn ring_in_words(context: &TaskContext, task: Task) -> Sentence {
    let field = context.setup.field_symbol();
    // With one variable, or with monomials alone, every order gives the same answer.
    let are_monomials = !context.problem.has(Key::F)
        && context
            .generators
            .iter()
            .all(|generator| generator.terms().len() == 1);
    let order_matters = context.ring.variables() > 1 && !are_monomials;
    let ring = if task.info().names_order && order_matters {
        let order = (tasks::functions(task.info()).order_in_words)(context);
        sentence!("Use {order}, over {field}.", order, field)
    } else if !context.setup.targets.is_empty() {
        sentence!("Work over {field}.", field)
    } else {
        let variables = (0..context.ring.variables()).map(|place| context.notation.variable(place));
        let variables = Formula::list(variables);
        sentence!(
            "Work in {ring}.",
            ring = formula!("{field}[{variables}]", field, variables)
        )
    };
    if context.setup.parameters.is_empty() {
        return ring;
    }
    let generality =
        sentence!("The parameters are general, so you may divide by expressions in them.");
    Sentence::paragraph([ring, generality])
}

fn check(context: &TaskContext, task: Task) -> Result<(), Stop> {
    if context.generators.len().max(context.other.len()) > MOST_GENERATORS {
        let message = format!("An exercise has at most {MOST_GENERATORS} polynomials.");
        return Err(InputError::of(Key::Ideal, message).into());
    }
    (tasks::functions(task.info()).check)(context)
}
