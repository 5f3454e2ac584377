//! Answering a problem, for a worker and for the command.

use std::cell::RefCell;

use algebra::{Budget, Meter, Rationals};
use document::to_rational;
use problem::{InputError, Key, Problem};

use crate::all::{self, steps::Steps};
use crate::budget::{Ending, OPTIONAL_WORK, Stop};
use crate::reading::dialect_of;
use crate::setup::Setup;
use crate::show::new_trace;
use crate::trace::{Trace, Update};
use crate::{dispatch, names};

/// Answers a problem piece by piece or, with no budget, only reads it. The same problem always
/// gives the same pieces.
pub fn answer(problem: &Problem, budget: Option<Budget>, send: &dyn Fn(Update)) {
    let ending = all::runner(&problem.tool)(problem, budget, send);
    send(Update::Ended(ending));
}

/// Whether [`answer_in_stepper`] can answer it.
pub fn is_for_stepper(problem: &Problem) -> bool {
    let text = problem.get(Key::Ideal);
    // A text may have square roots, or state a field of its own, in words or as in ℚ(a)[x].
    let lower_case = text.to_lowercase();
    let words = ["param", "parám", "field", "sqrt", ")[", "1/2)", "1/2}"];
    let may_name_field = words.iter().any(|word| lower_case.contains(word))
        || text.contains(['√', 'Q', 'ℚ', 'F', '𝔽']);
    let has_prime_field = !problem.has(Key::Params)
        && syntax::read_field(problem.get(Key::Field)).is_ok_and(|field| field.numbers.is_empty());
    problem.tool == names::STEPS
        && has_prime_field
        && !may_name_field
        && dialect_of(problem, Key::Ideal).is_ok_and(|dialect| syntax::is_plain(text, dialect))
}

/// The same as [`answer`], with far less code to load.
pub fn answer_in_stepper(problem: &Problem, budget: Option<Budget>, send: &dyn Fn(Update)) {
    let ending = dispatch::run_without_parameters::<Steps>(problem, budget, send);
    send(Update::Ended(ending));
}

/// How a problem is read, without answering it.
pub fn preview(problem: &Problem) -> Result<Setup, InputError> {
    all::previewer(&problem.tool)(problem)
}

/// Answers a problem in one go. An interrupted run keeps its steps.
pub fn compute(problem: &Problem, budget: Budget) -> Result<(Trace, Ending), Stop> {
    compute_watched(problem, budget, &|_| {})
}

/// The same, calling `on_progress` now and then with the work done.
pub fn compute_watched(
    problem: &Problem,
    budget: Budget,
    on_progress: &dyn Fn(u64),
) -> Result<(Trace, Ending), Stop> {
    let trace: RefCell<Option<Trace>> = RefCell::new(None);
    let receive = |update| match update {
        Update::Setup(setup) => *trace.borrow_mut() = Some(new_trace(*setup)),
        Update::Progress(work) => on_progress(work),
        update => {
            if let Some(trace) = &mut *trace.borrow_mut() {
                trace.absorb(update);
            }
        }
    };
    let ending = all::runner(&problem.tool)(problem, Some(budget), &receive);
    match trace.into_inner() {
        Some(trace) => Ok((trace, ending)),
        None => Err(ending.expect_err("an answer without a setup was refused")),
    }
}

/// Answers a small problem by each route of the fast engine. A browser compiles a function when
/// it is first called, which takes longer than most answers. This gets that done while the page
/// is still starting.
pub fn warm_up(send: &dyn Fn(Update)) {
    let problem = Problem::new(names::BASIS)
        .with(Key::Ideal, "x^2 + 2*(y + z) - 1, x*y - z^2, y^2 - 3*x")
        .with(Key::Order, "lex");
    answer(&problem, Some(OPTIONAL_WORK), send);

    let Ok(setup) = preview(&problem) else { return };
    let ring = setup.ring(Rationals);
    let generators: Vec<_> = setup.generators.iter().filter_map(to_rational).collect();
    // Three equations have finitely many solutions, and two do not.
    for count in [3, 2] {
        for allows_primes in [false, true] {
            let meter = Meter::new(OPTIONAL_WORK, &|_| {}).allowing_primes(allows_primes);
            let _ = algebra::large_basis(&ring, &generators[..count], &meter);
        }
    }
}
