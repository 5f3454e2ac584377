//! Runs each method under each order, and counts the work.

use algebra::buchberger::{Buchberger, Criteria, PairStep, Strategy};
use algebra::signatures::{CandidateOutcome, Signatures};
use algebra::textbook_f4::F4;
use algebra::{Interrupt, Meter, Poly, Ring, reduced_basis};

use super::trial::{Method, Trial, Work};
use crate::budget::Ending;
use crate::context::ToolContext;
use crate::field::DisplayField;
use crate::shared::usual_orders::in_usual_orders;
use crate::trace::DeferredStep;

/// From the slowest to the usual best.
const METHODS: [Method; 6] = [
    Method::Buchberger(Strategy::First, Criteria::None),
    Method::Buchberger(Strategy::First, Criteria::Chain),
    Method::Buchberger(Strategy::Normal, Criteria::GebauerMoeller),
    Method::Buchberger(Strategy::Sugar, Criteria::GebauerMoeller),
    Method::F4,
    Method::Signatures,
];

pub fn run<F: DisplayField>(context: &ToolContext<F>, _: &()) -> Ending {
    let generators = context.generators();
    for ring in in_usual_orders(context.ring).iter().rev() {
        let generators = ring.adopt(&generators);
        let basis = context.optional(|meter| reduced_basis(ring, &generators, meter));
        let basis_size = basis.map(|basis| basis.len());
        for method in METHODS {
            let mut counter = WorkCounter::new(ring, &generators);
            let finished = context.optional(|meter| counter.run(method, meter));
            let trial = Trial {
                order: ring.order().clone(),
                method,
                is_finished: finished.is_some(),
                work: counter.work,
                basis_size,
            };
            let step = DeferredStep {
                is_superseded: true,
                ..DeferredStep::new(&trial)
            };
            context.record(step.into(), &[])?;
        }
    }
    context.record(DeferredStep::last(&()).into(), &[])?;
    Ok(())
}

/// It counts as a run goes, so that a run that is given up still has its numbers.
struct WorkCounter<'a, F: DisplayField> {
    ring: &'a Ring<F>,
    generators: &'a [Poly<F>],
    work: Work,
}

impl<'a, F: DisplayField> WorkCounter<'a, F> {
    fn new(ring: &'a Ring<F>, generators: &'a [Poly<F>]) -> Self {
        Self {
            ring,
            generators,
            work: Work::default(),
        }
    }

    fn run(&mut self, method: Method, meter: &Meter) -> Result<(), Interrupt> {
        for f in self.generators {
            self.measure(f);
        }
        match method {
            Method::Buchberger(strategy, criteria) => self.buchberger(strategy, criteria, meter),
            Method::F4 => self.f4(meter),
            Method::Signatures => self.signatures(meter),
        }
    }

    fn buchberger(
        &mut self,
        strategy: Strategy,
        criteria: Criteria,
        meter: &Meter,
    ) -> Result<(), Interrupt> {
        let generators = self.generators.to_vec();
        let mut run = Buchberger::new(self.ring, generators, strategy, criteria, meter)?;
        while let Some(step) = run.step()? {
            match step {
                PairStep::Skipped { .. } => self.work.skipped += 1,
                PairStep::Reduced { added, .. } => self.count_reduced_pair(added.as_ref()),
            }
        }
        Ok(())
    }

    fn f4(&mut self, meter: &Meter) -> Result<(), Interrupt> {
        let mut run = F4::new(self.ring, self.generators, meter)?;
        while let Some(round) = run.round(meter)? {
            // Each new element counts for one pair, and the other pairs count as zero.
            let mut added = round
                .added
                .iter()
                .map(|&row| &round.after.rows[row].polynomial);
            for _ in &round.pairs {
                self.count_reduced_pair(added.next());
            }
            self.work.skipped = run.skipped;
        }
        self.work.skipped = run.skipped;
        Ok(())
    }

    fn signatures(&mut self, meter: &Meter) -> Result<(), Interrupt> {
        let mut run = Signatures::new(self.ring, self.generators);
        while let Some((candidate, outcome)) = run.step(meter)? {
            if candidate.pair().is_none() {
                continue;
            }
            match outcome {
                CandidateOutcome::Reduced { remainder, .. } if remainder.is_zero() => {
                    self.count_reduced_pair(None);
                }
                CandidateOutcome::Reduced { .. } => {
                    self.count_reduced_pair(run.basis.last().map(|g| &g.polynomial));
                }
                _ => self.work.skipped += 1,
            }
        }
        Ok(())
    }

    fn count_reduced_pair(&mut self, added: Option<&Poly<F>>) {
        match added {
            Some(element) => {
                self.work.added += 1;
                self.measure(element);
            }
            None => self.work.zero += 1,
        }
    }

    /// Keeps the largest degree and coefficient up to date.
    fn measure(&mut self, element: &Poly<F>) {
        self.work.degree = self.work.degree.max(element.degree());
        for term in element.terms() {
            let height = self.ring.field().show(&term.coefficient).height();
            if height > self.work.coefficient {
                self.work.coefficient = height;
            }
        }
    }
}
