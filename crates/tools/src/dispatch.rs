//! A tool's functions as plain values, so that tools of different types can stand in one list.
//!
//! [`Runner`] is for workers and [`Viewer`] for the page. They are apart so that neither links
//! the other's code.

use algebra::{Budget, Meter, Rationals};
use document::figure::{Figure, View};
use document::{Notation, Scene, Sentence};
use problem::{InputError, Key, Problem};
use serde_json::Value;

use crate::budget::Ending;
use crate::context::ToolContext;
use crate::field::{DisplayField, DynField};
use crate::narration::Narrator;
use crate::packed::Packed;
use crate::reading::{Parser, Reader, notes_on_generators};
use crate::setup::Setup;
use crate::tool::{Specialised, Tool};
use crate::trace::{Trace, TraceCursor, Update};

/// Reads a problem and sends its setup; with a budget, it then runs.
pub type Runner = fn(&Problem, Option<Budget>, &dyn Fn(Update)) -> Ending;

/// Only reads it, and so links no code that runs.
pub type Previewer = fn(&Problem) -> Result<Setup, InputError>;

/// See the methods of [`Tool`].
pub struct Viewer {
    pub scene: fn(&Narrator) -> Scene,
    pub figure: fn(&TraceCursor, &View) -> Option<Figure>,
    pub main_question: fn(&Setup, &Notation) -> Option<Sentence>,
    pub question: fn(&TraceCursor) -> Option<Sentence>,
    pub progress: fn(&TraceCursor) -> Option<String>,
    pub polynomials_in_full: fn(&TraceCursor) -> Vec<(String, String)>,
    pub step_in_view: fn(&Trace, &Problem) -> Option<usize>,
    pub json: fn(&TraceCursor) -> Vec<(&'static str, Value)>,
}

impl Viewer {
    pub const fn of<T: Tool>() -> Self {
        Self {
            scene: T::scene,
            figure: T::figure,
            main_question: T::main_question,
            question: T::question,
            progress: T::progress,
            polynomials_in_full: T::polynomials_in_full,
            step_in_view: T::step_in_view,
            json: T::json,
        }
    }
}

/// The [`Runner`] of a tool.
pub fn run<T: Tool>(problem: &Problem, budget: Option<Budget>, send: &dyn Fn(Update)) -> Ending {
    let (mut setup, field) = reader::<T>(problem, syntax::read_any)?.expand()?;
    let options = read_options::<T>(problem, &mut setup)?;
    let Some(job) = Job::announce(&setup, budget, send) else {
        return Ok(());
    };
    match T::SPECIALISED {
        Some(specialised) if setup.has_prime_field() => job.run_specialised(&specialised, &options),
        _ => job.run(field, |context| T::run(context, &options)),
    }
}

/// The [`Previewer`] of a tool.
pub fn preview<T: Tool>(problem: &Problem) -> Result<Setup, InputError> {
    let (mut setup, _) = reader::<T>(problem, syntax::read_any)?.expand()?;
    read_options::<T>(problem, &mut setup)?;
    Ok(setup)
}

/// A [`Runner`] for a specialised tool and a plain text over ℚ or GF(p). It links no code for
/// other fields, and none that reads other systems.
pub fn run_without_parameters<T: Tool>(
    problem: &Problem,
    budget: Option<Budget>,
    send: &dyn Fn(Update),
) -> Ending {
    let specialised = const { T::SPECIALISED.expect("the tool is specialised") };
    let mut setup = reader::<T>(problem, syntax::read_plain)?.expand_without_fractions()?;
    let options = read_options::<T>(problem, &mut setup)?;
    match Job::announce(&setup, budget, send) {
        Some(job) => job.run_specialised(&specialised, &options),
        None => Ok(()),
    }
}

fn reader<T: Tool>(problem: &Problem, parser: Parser) -> Result<Reader<'_>, InputError> {
    let mut keys = Vec::new();
    for input in T::INFO.inputs {
        let is_left_out = input.is_optional && problem.get(input.key).trim().is_empty();
        if !is_left_out && !T::ignores_input(input.key, problem)? {
            keys.push(input.key);
        }
    }
    // The first text may declare the ring, and f is the least likely to.
    keys.sort_by_key(|key| *key == Key::F);
    Reader::new(problem, &T::INFO, &keys, parser)
}

fn read_options<T: Tool>(problem: &Problem, setup: &mut Setup) -> Result<T::Options, InputError> {
    // These count the generators as typed, and the tool may reorder them.
    let notes = notes_on_generators(setup);
    let options = T::read_options(problem, setup)?;
    setup.notes.extend(notes);
    let spelled_out = T::write_options(&options, setup);
    setup.spelled_out.extend(spelled_out);
    setup.control = T::control(&options);
    setup.options = Packed::new(&options);
    Ok(options)
}

/// A problem that has been read, and is ready to run.
struct Job<'a> {
    setup: &'a Setup,
    budget: Budget,
    send: &'a dyn Fn(Update),
}

impl<'a> Job<'a> {
    /// Sends the setup. With no budget, that is all.
    fn announce(
        setup: &'a Setup,
        budget: Option<Budget>,
        send: &'a dyn Fn(Update),
    ) -> Option<Self> {
        send(Update::Setup(Box::new(setup.clone())));
        Some(Self {
            setup,
            budget: budget?,
            send,
        })
    }

    fn run<F: DisplayField>(self, field: F, run: impl FnOnce(&ToolContext<F>) -> Ending) -> Ending {
        let ring = self.setup.ring(field);
        let report = |work| (self.send)(Update::Progress(work));
        let meter = Meter::new(self.budget, &report).allowing_primes(!self.setup.is_exact);
        run(&ToolContext::new(&ring, &meter, self.setup, self.send))
    }

    fn run_specialised<Options>(self, runs: &Specialised<Options>, options: &Options) -> Ending {
        match DynField::prime_of(self.setup.field.prime_field) {
            Some(prime) => self.run(prime, |context| (runs.modular)(context, options)),
            None => self.run(Rationals, |context| (runs.rational)(context, options)),
        }
    }
}
