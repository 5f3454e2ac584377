//! Runs each method under each order, and counts the work.

use algebra::buchberger::{Buchberger, Criteria, PairStep, Strategy};
use algebra::signatures::{CandidateOutcome, Signatures};
use algebra::textbook_f4::F4;
use algebra::{Interrupt, Meter, Order, Poly, Ring, reduced_basis};
use num_bigint::BigUint;
use problem::settings::{CRITERIA, STRATEGIES};
use serde::{Deserialize, Serialize};
use syntax::choice_of;

use crate::context::ToolContext;
use crate::field::DisplayField;
use crate::names;
use crate::shared::usual_orders::in_usual_orders;
use crate::trace::{DeferredStep, TraceCursor};

/// From the slowest to the usual best.
const METHODS: [Method; 6] = [
    Method::Buchberger(Strategy::First, Criteria::None),
    Method::Buchberger(Strategy::First, Criteria::Chain),
    Method::Buchberger(Strategy::Normal, Criteria::GebauerMoeller),
    Method::Buchberger(Strategy::Sugar, Criteria::GebauerMoeller),
    Method::F4,
    Method::Signatures,
];

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Method {
    Buchberger(Strategy, Criteria),
    F4,
    Signatures,
}

/// One run, as far as it got.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Trial {
    pub order: Order,
    pub method: Method,
    pub is_finished: bool,
    pub added: usize,
    pub zero: usize,
    pub skipped: usize,
    /// The largest degree of an element, and the largest numerator or denominator in one.
    pub degree: u64,
    pub coefficient: BigUint,
    /// The size of the reduced basis, which depends on the order alone.
    pub basis: Option<usize>,
}

impl<F: DisplayField> ToolContext<'_, F> {
    pub(super) fn compare(&self, generators: &[Poly<F>]) -> Result<(), Interrupt> {
        for ring in in_usual_orders(self.ring).iter().rev() {
            let generators = ring.adopt(generators);
            let basis = self
                .optional(|meter| reduced_basis(ring, &generators, meter))
                .map(|basis| basis.len());
            for method in METHODS {
                let (order, coefficient) = (ring.order().clone(), BigUint::ZERO);
                let mut trial = Trial {
                    order,
                    method,
                    is_finished: false,
                    added: 0,
                    zero: 0,
                    skipped: 0,
                    degree: 0,
                    coefficient,
                    basis,
                };
                trial.is_finished = self
                    .optional(|meter| self.tally(ring, &generators, &mut trial, meter))
                    .is_some();
                self.record(
                    DeferredStep {
                        is_superseded: true,
                        ..DeferredStep::new(&trial)
                    }
                    .into(),
                    &[],
                )?;
            }
        }
        self.record(DeferredStep::last(&()).into(), &[])
    }

    fn tally(
        &self,
        ring: &Ring<F>,
        generators: &[Poly<F>],
        trial: &mut Trial,
        meter: &Meter,
    ) -> Result<(), Interrupt> {
        let measure = |trial: &mut Trial, element: &Poly<F>| {
            trial.degree = trial.degree.max(element.degree());
            let heights = element
                .terms()
                .iter()
                .map(|term| ring.field().show(&term.coefficient).height());
            trial.coefficient = heights.fold(std::mem::take(&mut trial.coefficient), BigUint::max);
        };
        let count = |trial: &mut Trial, remainder: Option<&Poly<F>>| {
            *(if remainder.is_some() {
                &mut trial.added
            } else {
                &mut trial.zero
            }) += 1;
            remainder
                .into_iter()
                .for_each(|element| measure(trial, element));
        };
        generators.iter().for_each(|f| measure(trial, f));
        match trial.method {
            Method::Buchberger(strategy, criteria) => {
                let mut run =
                    Buchberger::new(ring, generators.to_vec(), strategy, criteria, meter)?;
                while let Some(step) = run.step()? {
                    match step {
                        PairStep::Skipped { .. } => trial.skipped += 1,
                        PairStep::Reduced { added, .. } => count(trial, added.as_ref()),
                    }
                }
            }
            Method::F4 => {
                let mut run = F4::new(ring, generators, meter)?;
                while let Some(round) = run.round(meter)? {
                    let added = |place: usize| {
                        round
                            .added
                            .get(place)
                            .map(|&row| &round.after.rows[row].polynomial)
                    };
                    (0..round.pairs.len()).for_each(|place| count(trial, added(place)));
                    trial.skipped = run.skipped;
                }
                trial.skipped = run.skipped;
            }
            Method::Signatures => {
                let mut run = Signatures::new(ring, generators);
                while let Some((candidate, outcome)) = run.step(meter)? {
                    match outcome {
                        _ if candidate.pair().is_none() => {}
                        CandidateOutcome::Reduced { remainder, .. } if remainder.is_zero() => {
                            count(trial, None)
                        }
                        CandidateOutcome::Reduced { .. } => {
                            count(trial, run.basis.last().map(|g| &g.polynomial))
                        }
                        _ => trial.skipped += 1,
                    }
                }
            }
        }
        Ok(())
    }
}

/// The runs up to this step.
pub fn trials(cursor: &TraceCursor) -> Vec<&Trial> {
    let mut trials = cursor.trace.data();
    trials.truncate(cursor.place.step + 1);
    trials
}

impl Trial {
    /// Its strategy and criteria, or else its tool and nothing, as links name them.
    pub fn names(&self) -> [&'static str; 2] {
        match self.method {
            Method::Buchberger(strategy, criteria) => [
                choice_of(STRATEGIES, &Some(strategy)).map_or("", |choice| choice.name),
                choice_of(CRITERIA, &criteria).map_or("", |choice| choice.name),
            ],
            Method::F4 => [names::F4, ""],
            Method::Signatures => [names::SIGNATURES, ""],
        }
    }

    pub fn label(&self) -> String {
        match self.method {
            Method::Buchberger(..) => self.names().join(", "),
            Method::F4 => "F4".to_owned(),
            Method::Signatures => "signatures".to_owned(),
        }
    }
}
