//! The one function behind the worker and the command.

mod carrying;
mod check;
mod conclusion;
mod divide;
mod fields;
mod inputs;
mod ledger;
mod orders;
mod particulars;
mod reading;
mod setup;
mod steps;
mod told;

use std::cell::Cell;

use algebra::{Budget, Interrupt, Meter, Poly, PrimeField, Rationals, Ring};
use document::{Detail, DisplayPolynomial, ListedPolynomial, Notation};
use reading::Reading;
use serde::{Deserialize, Serialize};

use crate::problem::settings::FieldName;
use crate::problem::{Key, Problem, Tool};
use crate::trace::{Element, Event, Step};
use crate::{Fix, InputError};

pub use check::Verdict;
pub use conclusion::Conclusion;
pub use divide::Remainders;
pub(crate) use divide::orders_to_try;
pub(crate) use fields::{DisplayField, DynField};
pub(crate) use inputs::Text;
pub use ledger::{Change, DivisionTable, Line};
pub use orders::{FanCone, Method, Sortings, Trial};
pub use particulars::Particulars;
pub(crate) use reading::ParsedProblem;
pub use setup::Setup;

/// A piece of an answer. [`Update::Setup`] comes first, unless the input is refused.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Update {
    Setup(Box<Setup>),
    /// It comes before the step that first shows it.
    Element(Element),
    Step(Step),
    /// The work done so far, in the units of a [`Budget`].
    Progress(u64),
    /// Always the last.
    Ended(Ending),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, thiserror::Error)]
pub enum Stop {
    #[error(transparent)]
    Refused(#[from] InputError),
    #[error(transparent)]
    Interrupted(#[from] Interrupt),
}

pub type Ending = Result<(), Stop>;

/// The budget of a first attempt, doubled `extensions` times. Memory stops at what a tab can bear.
pub fn budget(extensions: u32) -> Budget {
    let doubled = |first: u64| first.saturating_mul(1 << extensions.min(40));
    Budget {
        work: doubled(400_000_000),
        bytes: doubled(192 << 20).min(LARGEST_MEMORY),
    }
}

pub(crate) const ASIDE: Budget = Budget {
    work: 40_000_000,
    bytes: 64 << 20,
};
pub const LARGEST_MEMORY: u64 = 768 << 20;

/// Answers a problem piece by piece, or with no budget only reads it. The same problem always gives the same pieces.
pub type Answerer = fn(&Problem, Option<Budget>, &dyn Fn(Update));

/// The [`Answerer`] for every problem.
pub fn answer(problem: &Problem, budget: Option<Budget>, send: &dyn Fn(Update)) {
    send(Update::Ended(Answering { budget, send }.any_tool(problem)));
}

/// A far smaller [`Answerer`], for the problems that pass [`is_for_stepper`].
pub fn step_through(problem: &Problem, budget: Option<Budget>, send: &dyn Fn(Update)) {
    send(Update::Ended(work_on(
        problem,
        Answering::<false> { budget, send },
    )));
}

/// Answers a small problem by each route of the fast engine. A browser compiles a function when it is first
/// called, which takes longer than most answers. This gets that done while the page is still starting.
pub fn warm_up(send: &dyn Fn(Update)) {
    let problem = Problem::new(Tool::Basis)
        .with(Key::Ideal, "x^2 + 2*(y + z) - 1, x*y - z^2, y^2 - 3*x")
        .with(Key::Order, "lex");
    answer(&problem, Some(ASIDE), send);
    let Ok(setup) = preview(&problem) else { return };
    let generators: Vec<_> = setup
        .generators
        .iter()
        .filter_map(document::to_rational)
        .collect();
    for (count, allows_primes) in [(3, false), (3, true), (2, false), (2, true)] {
        let meter = Meter::new(ASIDE, &|_| {}).allowing_primes(allows_primes);
        algebra::large_basis(
            &Ring::new(Rationals, 3, setup.order.clone()),
            &generators[..count],
            &meter,
        )
        .ok();
    }
}

pub fn is_for_stepper(problem: &Problem) -> bool {
    problem.tool == Tool::Steps && problem.get(Key::Params).is_empty()
}

/// How a problem is read, without answering it.
pub fn preview(problem: &Problem) -> Result<Setup, InputError> {
    let read = Cell::new(None);
    match (Answering {
        budget: None,
        send: &|update| read.set(Some(update)),
    })
    .any_tool(problem)
    .map(|()| read.take())
    {
        Ok(Some(Update::Setup(setup))) => Ok(*setup),
        Err(Stop::Refused(error)) => Err(error),
        _ => unreachable!("with no budget, a run only reads"),
    }
}

/// Something to be done with a problem, whatever its field.
pub(crate) trait Job {
    type Output;

    fn run<F: DisplayField>(self, posed: ParsedProblem<F>) -> Result<Self::Output, Stop>;
}

/// For a problem with no parameters.
pub(crate) fn work_on<J: Job>(problem: &Problem, job: J) -> Result<J::Output, Stop> {
    in_own_field(Reading::of(problem)?, job)
}

fn in_own_field<J: Job>(reading: Reading, job: J) -> Result<J::Output, Stop> {
    if !reading.setup().parameters.is_empty() {
        let refusal = InputError::of(
            Key::Params,
            "Work by hand is marked only for problems without parameters.",
        );
        return Err(refusal
            .with_fix(Fix::new("Make them variables", Key::Params, ""))
            .into());
    }
    match reading.setup().field {
        FieldName::Rationals => job.run(reading.expand(Rationals)?),
        FieldName::Prime(prime) => {
            job.run(reading.expand(PrimeField::new(prime).expect("it was read as a prime"))?)
        }
    }
}

/// What a tool does with the generators and f.
type Work<F> = fn(&ToolContext<F>, Vec<Poly<F>>, &Poly<F>) -> Ending;

/// With no budget, it only reads.
struct Answering<'a, const HAS_EVERY_TOOL: bool> {
    budget: Option<Budget>,
    send: &'a dyn Fn(Update),
}

impl Answering<'_, true> {
    fn any_tool(self, problem: &Problem) -> Ending {
        let reading = Reading::of(problem)?;
        if reading.setup().parameters.is_empty() && !problem.tool.is_told() {
            return in_own_field(reading, self);
        }
        let field = DynField::of(reading.setup());
        let mut posed = reading.expand(field)?;
        posed.setup.is_arm = crate::gallery::is_arm(&posed.setup, |arm| {
            let reading = Reading::of(arm).ok()?;
            let field = DynField::of(reading.setup());
            Some(reading.expand(field).ok()?.setup)
        });
        if problem.tool.is_told() {
            self.at_desk(posed, |desk, _, _| told::run(desk))
        } else {
            self.run(posed)
        }
    }
}

impl<const HAS_EVERY_TOOL: bool> Answering<'_, HAS_EVERY_TOOL> {
    fn at_desk<F: DisplayField>(
        self,
        ParsedProblem {
            ring,
            generators,
            f,
            setup,
        }: ParsedProblem<F>,
        tool: Work<F>,
    ) -> Ending {
        let Self { budget, send } = self;
        send(Update::Setup(Box::new(setup.clone())));
        let Some(budget) = budget else { return Ok(()) };
        let report = |work| send(Update::Progress(work));
        let meter = &Meter::new(budget, &report).allowing_primes(!setup.is_exact);
        tool(
            &ToolContext {
                ring: &ring,
                meter,
                setup: &setup,
                notation: setup.notation(Detail::WHOLE),
                send,
            },
            generators,
            &f,
        )
    }
}

impl<const HAS_EVERY_TOOL: bool> Job for Answering<'_, HAS_EVERY_TOOL> {
    type Output = ();

    fn run<F: DisplayField>(self, posed: ParsedProblem<F>) -> Ending {
        if !HAS_EVERY_TOOL {
            return self.at_desk(posed, |desk, generators, _| steps::run(desk, generators));
        }
        self.at_desk(posed, |desk, generators, f| match desk.setup.tool {
            Tool::Check => steps::check(desk, generators),
            Tool::Divide => desk.divide(f, &generators),
            Tool::Orders => Ok(desk.sort(f)?),
            Tool::Fan => Ok(desk.walk_fan(generators)?),
            Tool::Compare => Ok(desk.compare(&generators)?),
            Tool::Basis => {
                Ok(desk.conclude(&algebra::reduced_basis(desk.ring, &generators, desk.meter)?)?)
            }
            _ => steps::run(desk, generators),
        })
    }
}

/// What every tool works with.
struct ToolContext<'a, F> {
    ring: &'a Ring<F>,
    meter: &'a Meter<'a>,
    setup: &'a Setup,
    notation: Notation,
    send: &'a dyn Fn(Update),
}

impl<F: DisplayField> ToolContext<'_, F> {
    fn show(&self, polynomial: &Poly<F>) -> DisplayPolynomial {
        polynomial.map(|coefficient| self.ring.field().show(coefficient))
    }

    /// The page keeps it, so it counts against the budget.
    fn list(&self, polynomial: &Poly<F>) -> Result<ListedPolynomial, Interrupt> {
        self.meter.keep(2 * self.ring.bytes(polynomial))?;
        let polynomial = self.show(polynomial);
        Ok(ListedPolynomial {
            text: self.notation.text(&polynomial),
            polynomial,
            signature: None,
        })
    }

    /// With parameters, makes it a condition that its leading term stays what it is.
    fn assume_lead(&self, polynomial: &Poly<F>) {
        polynomial
            .terms()
            .iter()
            .take(1)
            .for_each(|lead| self.ring.field().assume_nonzero(&lead.coefficient));
    }

    /// Work that the answer can do without. It has a small budget of its own, and is given up when that runs out.
    fn aside<T>(&self, work: impl FnOnce(&Meter) -> Result<T, Interrupt>) -> Option<T> {
        // Reports let the steps so far reach the page.
        work(&Meter::new(ASIDE, &|_| (self.send)(Update::Progress(0)))).ok()
    }

    fn record(&self, event: Event, ledgers: &[DivisionTable]) -> Result<(), Interrupt> {
        let step = Step::new(event, ledgers, self.ring.field().conditions(self.meter)?);
        self.meter.keep(step.bytes())?;
        (self.send)(Update::Step(step));
        Ok(())
    }
}
