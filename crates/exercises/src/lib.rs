//! Exercises: what is asked, how an answer is marked, and what is said about it.
//!
//! Nothing here keeps state. An exercise is a [`Problem`] with the setting `task`, and a run done by
//! hand is one with `moves`.

mod entry;
mod generate;
pub mod hand_in;
mod mistake;
pub mod progress;
mod slips;
mod task;
mod tasks;
pub mod turn;
mod tutor;

use algebra::{Budget, Interrupt, Meter, Monomial};
use document::{Formula, Sentence};
use problem::{InputError, Key, Problem};
use serde::{Deserialize, Serialize};
use tools::{DisplayField, Setup, Stop};
use tutor::Tutor;

pub use entry::{Form, ParsedAnswer};
pub use generate::LEVELS;
pub use mistake::Mistake;
pub use task::{Group, Task};

/// Far more than any problem that can be done by hand, and little enough to need no Cancel.
const BUDGET: Budget = Budget {
    work: 60_000_000,
    bytes: 96 << 20,
};

/// One thing to be answered.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Question {
    pub prompt: Sentence,
    pub form: Form,
    /// A nudge, then the first line of the work.
    pub hints: [Sentence; 2],
    /// Where the work is shown.
    pub solution: Problem,
    /// A right answer, as it would be typed.
    pub key: String,
}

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
    /// The key, typeset.
    pub key_on_paper: Sentence,
    /// For an answer that can be clicked, a monomial as far out as the lattice must reach.
    pub lattice: Option<Monomial>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Marking {
    pub is_correct: bool,
    pub mistake: Option<Mistake>,
    /// Why, in terms of the student's own answer.
    pub feedback: Sentence,
    /// What to do instead, if the mistake has a name.
    pub advice: Sentence,
}

impl Marking {
    fn right(said: Sentence) -> Self {
        Self {
            is_correct: true,
            ..Self::wrong(said)
        }
    }

    fn wrong(said: Sentence) -> Self {
        Self {
            is_correct: false,
            mistake: None,
            feedback: said,
            advice: Sentence::default(),
        }
    }

    fn named(mistake: Mistake, said: Sentence) -> Self {
        Self {
            mistake: Some(mistake),
            advice: mistake.advice().into(),
            ..Self::wrong(said)
        }
    }

    fn worded(self, swaps_words: bool) -> Self {
        Self {
            feedback: self.feedback.worded(swaps_words),
            advice: self.advice.worded(swaps_words),
            ..self
        }
    }
}

impl Question {
    fn worded(self, swaps_words: bool) -> Self {
        Self {
            prompt: self.prompt.worded(swaps_words),
            hints: self.hints.map(|hint| hint.worded(swaps_words)),
            ..self
        }
    }
}

/// The exercise that a problem states, or that its level and seed generate.
pub fn make_exercise(problem: &Problem) -> Result<Exercise, InputError> {
    struct Posing(Task);
    impl Lesson for Posing {
        type Output = Exercise;
        fn teach<F: DisplayField>(self, tutor: &Tutor<F>) -> Result<Exercise, Stop> {
            tutor.pose(self.0)
        }
    }
    let (task, stated) = state(problem)?;
    tutor(&stated, Posing(task))
}

/// Marks the setting `answer`. An error in that setting is a typing slip, and no attempt.
pub fn mark(problem: &Problem) -> Result<Marking, InputError> {
    struct Judging<'a>(Task, &'a str);
    impl Lesson for Judging<'_> {
        type Output = Marking;
        fn teach<F: DisplayField>(self, tutor: &Tutor<F>) -> Result<Marking, Stop> {
            Ok(tutor
                .mark(self.0, self.1)?
                .worded(tutor.setup.course.swaps_words))
        }
    }
    let (task, stated) = state(problem)?;
    tutor(&stated, Judging(task, problem.get(Key::Answer)))
}

/// How the setting `answer` is read, in the ring of a problem that [`make_exercise`] or [`turn::play`] gave.
pub fn parse_answer(problem: &Problem, form: Form) -> Result<ParsedAnswer, InputError> {
    struct Echoing<'a>(Form, &'a str);
    impl Lesson for Echoing<'_> {
        type Output = ParsedAnswer;
        fn teach<F: DisplayField>(self, tutor: &Tutor<F>) -> Result<ParsedAnswer, Stop> {
            Ok(tutor.echo(self.0, self.1)?)
        }
    }
    tutor(problem, Echoing(form, problem.get(Key::Answer)))
}

/// The task, and a problem for the tool that reads the same settings.
fn state(problem: &Problem) -> Result<(Task, Problem), InputError> {
    let task = Task::read(problem.get(Key::Task))?;
    let mut stated = if problem.has_polynomials() {
        problem.alone()
    } else {
        generate::generate(task, problem)?
    };
    stated.tool = task.tool().to_owned();
    if task == Task::Eliminate {
        // The answer does not depend on the order, but the hints and the worked solution must agree on one.
        stated = stated.with(Key::Order, "lex");
    }
    Ok((task, stated.with(Key::Answer, "")))
}

/// Something for a [`Tutor`] to do, whatever its field.
trait Lesson {
    type Output;

    fn teach<F: DisplayField>(self, tutor: &Tutor<F>) -> Result<Self::Output, Stop>;
}

fn tutor<L: Lesson>(problem: &Problem, lesson: L) -> Result<L::Output, InputError> {
    if !syntax::read_variables(problem.get(Key::Params))
        .unwrap_or_default()
        .is_empty()
    {
        let refusal = InputError::of(
            Key::Params,
            "Work by hand is marked only for problems without parameters.",
        );
        return Err(refusal.with_fix(problem::Fix::new("Make them variables", Key::Params, "")));
    }
    let setup = tools::preview(problem)?;
    let meter = Meter::new(BUDGET, &|_| {});
    let taught = match setup.field {
        syntax::FieldName::Rationals => {
            lesson.teach(&Tutor::new(problem, setup, algebra::Rationals, &meter))
        }
        syntax::FieldName::Prime(prime) => lesson.teach(&Tutor::new(
            problem,
            setup,
            algebra::PrimeField::new(prime).expect("it was read as a prime"),
            &meter,
        )),
    };
    taught.map_err(|stop| match stop {
        Stop::Refused(error) => error,
        Stop::Interrupted(overflow @ Interrupt::ExponentOverflow) => {
            InputError::of(Key::Ideal, format!("Stopped: {overflow}."))
        }
        Stop::Interrupted(_) => InputError::of(
            Key::Ideal,
            "This takes too much work to mark, and far too much to do by hand.",
        ),
    })
}
