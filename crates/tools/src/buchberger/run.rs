//! Runs Buchberger's algorithm one pair at a time, and records each step.
//!
//! ```text
//! G := the generators                                  Event::Start
//! while a pair (f, g) is waiting:                      Event::Pair
//!     if a criterion rules it out: continue                PairOutcome::Skipped
//!     r := the remainder of S(f, g) on division by G
//!     if r = 0: continue                                   PairOutcome::Zero
//!     add r to G, and its pairs to the queue               PairOutcome::Added
//! G is a Gröbner basis                                 Event::Complete
//! ```
//!
//! The arithmetic is that of [`algebra::buchberger`].

use algebra::buchberger::{Buchberger, Pair, PairStep, Skip, Strategy};
use algebra::{Division, Interrupt, Poly, SPolynomial, Subtraction, Term};
use problem::settings::bad_pick;

use super::reduce::{reduce_basis, reduce_inputs};
use crate::budget::{Ending, Stop};
use crate::context::ToolContext;
use crate::field::DisplayField;
use crate::pair_options::PairOptions;
use crate::shared::recording::{division_table, record_result};
use crate::trace::{DivisionTable, Event, PairOutcome};

/// The memory that the page needs for each pair, beyond what the engine does.
const PAIR_BYTES: u64 = 200;

/// Records every step from the generators to their reduced Gröbner basis.
pub fn find_reduced_basis<F: DisplayField>(
    context: &ToolContext<F>,
    options: &PairOptions,
) -> Ending {
    let mut generators = context.generators();
    if options.autoreduce {
        generators = reduce_inputs(context, generators)?;
    }
    let basis = find_groebner_basis(context, options, generators)?;
    let reduced = reduce_basis(context, basis)?;
    Ok(record_result(context, reduced)?)
}

/// Buchberger's algorithm: every nonzero remainder joins the basis.
fn find_groebner_basis<F: DisplayField>(
    context: &ToolContext<F>,
    options: &PairOptions,
    generators: Vec<Poly<F>>,
) -> Result<Vec<Poly<F>>, Stop> {
    let mut run = RecordedRun::start(context, options, generators)?;
    while let Some(step) = run.take_pair()? {
        match step {
            PairStep::Skipped { pair, reason } => run.record_skip(pair, reason)?,
            PairStep::Reduced {
                pair,
                s,
                division,
                added,
            } => {
                let tables = run.tables(pair, &s, &division)?;
                let outcome = match added {
                    Some(_) => PairOutcome::Added(run.show_newest_element()?),
                    None => PairOutcome::Zero,
                };
                context.record(Event::Pair { pair, outcome }, &tables)?;
            }
        }
    }
    run.record_unneeded_pairs()?;
    context.record(Event::Complete, &[])?;
    Ok(run.engine.basis().to_vec())
}

/// Buchberger's criterion: the first pair whose S-polynomial leaves a remainder, or `None` if the
/// list is a Gröbner basis.
pub fn find_failing_pair<F: DisplayField>(
    context: &ToolContext<F>,
    options: &PairOptions,
    list: Vec<Poly<F>>,
) -> Result<Option<Pair>, Stop> {
    let mut run = RecordedRun::start(context, options, list)?;
    while let Some(step) = run.take_pair()? {
        match step {
            PairStep::Skipped { pair, reason } => run.record_skip(pair, reason)?,
            PairStep::Reduced {
                pair,
                s,
                division,
                added,
            } => {
                let tables = run.tables(pair, &s, &division)?;
                if let Some(remainder) = added {
                    context.assume_lead(&remainder);
                    let outcome = PairOutcome::Fails;
                    context.record(Event::Pair { pair, outcome }, &tables)?;
                    return Ok(Some(pair));
                }
                let outcome = PairOutcome::Zero;
                context.record(Event::Pair { pair, outcome }, &tables)?;
            }
        }
    }
    run.record_unneeded_pairs()?;
    Ok(None)
}

/// The engine, and what it takes to record its steps.
struct RecordedRun<'a, F: DisplayField> {
    context: &'a ToolContext<'a, F>,
    engine: Buchberger<'a, F>,
    /// The pairs that the user chose to take first.
    picks: &'a [Pair],
    pairs_taken: usize,
    /// The element that is a constant, once it has made a pair unneeded.
    unit: Option<usize>,
    unneeded: Vec<Pair>,
}

impl<'a, F: DisplayField> RecordedRun<'a, F> {
    fn start(
        context: &'a ToolContext<'a, F>,
        options: &'a PairOptions,
        generators: Vec<Poly<F>>,
    ) -> Result<Self, Interrupt> {
        // The cap keeps the count within 32 bits, and is itself far over any budget.
        let pairs = Pair::count_among(generators.len().min(1 << 15));
        context.meter.keep(PAIR_BYTES * pairs as u64)?;
        let engine = Buchberger::new(
            context.ring,
            generators,
            options.strategy.unwrap_or(Strategy::First),
            options.criteria,
            context.meter,
        )?
        .with_conventions(context.setup.course.arithmetic);
        for (element, g) in engine.basis().iter().enumerate() {
            context.add_element(g, engine.sugar(element))?;
        }
        context.record(Event::Start, &[])?;
        Ok(Self {
            context,
            engine,
            picks: &options.picks,
            pairs_taken: 0,
            unit: None,
            unneeded: Vec::new(),
        })
    }

    /// Settles the next pair: the user's choice if there is one, and otherwise the strategy's.
    fn take_pair(&mut self) -> Result<Option<PairStep<F::Element>>, Stop> {
        if let Some(&pick) = self.picks.get(self.pairs_taken)
            && !self.engine.choose(pick)
        {
            let message = format!(
                "Choice {number} is the pair {i}-{j}, which is not waiting at that point.",
                number = self.pairs_taken + 1,
                i = pick.i + 1,
                j = pick.j + 1,
            );
            return Err(bad_pick(&self.picks[..self.pairs_taken], message).into());
        }
        self.pairs_taken += 1;
        Ok(self.engine.step()?)
    }

    fn record_skip(&mut self, pair: Pair, reason: Skip) -> Result<(), Interrupt> {
        // The pairs that a constant makes unneeded share one step, after the last of them.
        if let Skip::Unneeded { unit } = reason {
            self.unit.get_or_insert(unit);
            self.unneeded.push(pair);
            return Ok(());
        }
        let outcome = PairOutcome::Skipped(reason);
        self.context.record(Event::Pair { pair, outcome }, &[])
    }

    fn record_unneeded_pairs(&self) -> Result<(), Interrupt> {
        let Some(unit) = self.unit else {
            return Ok(());
        };
        let pairs = self.unneeded.as_slice().into();
        self.context.record(Event::Unneeded { unit, pairs }, &[])
    }

    /// Puts the element that the engine has just added on the page, and returns its number.
    fn show_newest_element(&self) -> Result<usize, Interrupt> {
        let basis = self.engine.basis();
        let newest = basis.len() - 1;
        // It forms a pair with each earlier element.
        self.context.meter.keep(PAIR_BYTES * newest as u64)?;
        self.context
            .add_element(&basis[newest], self.engine.sugar(newest))?;
        Ok(newest)
    }

    /// The arithmetic of a pair: how its S-polynomial is formed, and how that is divided.
    fn tables(
        &self,
        pair: Pair,
        s: &SPolynomial<F::Element>,
        division: &Division<F::Element>,
    ) -> Result<[DivisionTable; 2], Interrupt> {
        let basis = self.engine.basis();
        let division = division_table(self.context, &s.value, &division.subtractions, basis)?;
        Ok([self.s_polynomial_table(pair, s)?, division])
    }

    /// A table of one line, which takes the second element's multiple from the first's.
    fn s_polynomial_table(
        &self,
        pair: Pair,
        s: &SPolynomial<F::Element>,
    ) -> Result<DivisionTable, Interrupt> {
        let ToolContext { ring, meter, .. } = self.context;
        let basis = self.engine.basis();
        let first = ring.scale(&s.left, &basis[pair.i], meter)?;
        let second = Subtraction {
            divisor: pair.j,
            multiplier: s.right.clone(),
        };
        let mut table = division_table(self.context, &first, &[second], basis)?;
        table.factor = Some(Term {
            coefficient: ring.field().show(&s.left.coefficient),
            monomial: s.left.monomial.clone(),
        });
        Ok(table)
    }
}
