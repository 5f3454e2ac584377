//! The tools that vary the order: Orders, the fan, and Compare.

use std::rc::Rc;

use algebra::buchberger::{Buchberger, Criteria, PairStep, Strategy};
use algebra::fan::{Cone, FanWalk};
use algebra::signatures::{CandidateOutcome, Signatures};
use algebra::textbook_f4::F4;
use algebra::{Interrupt, Meter, Monomial, Order, Poly, Ring, reduced_basis};
use document::DisplayPolynomial;
use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use super::{Conclusion, DisplayField, ToolContext};
use crate::trace::Event;

/// From the slowest to the usual best.
const METHODS: [Method; 6] = [
    Method::Buchberger(Strategy::First, Criteria::None),
    Method::Buchberger(Strategy::First, Criteria::Chain),
    Method::Buchberger(Strategy::Normal, Criteria::GebauerMoeller),
    Method::Buchberger(Strategy::Sugar, Criteria::GebauerMoeller),
    Method::F4,
    Method::Signatures,
];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sortings {
    /// The polynomial under each order.
    pub sorted: Vec<(Order, DisplayPolynomial)>,
    /// The two monomials to compare.
    pub rivals: [Monomial; 2],
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FanCone {
    pub from: [i32; 2],
    pub to: [i32; 2],
    pub conclusion: Conclusion,
}

impl FanCone {
    /// A weight on a wall counts for the cone beyond it.
    pub fn holds(&self, weight: [i32; 2]) -> bool {
        let side = |wall: [i32; 2]| {
            i64::from(wall[0]) * i64::from(weight[1]) - i64::from(wall[1]) * i64::from(weight[0])
        };
        side(self.from) >= 0 && side(self.to) < 0
    }

    /// The simplest weight strictly inside.
    pub fn inner_weight(&self) -> [i32; 2] {
        let (mut below, mut above) = ([1i32, 0i32], [0, 1]);
        loop {
            let between = [
                below[0].saturating_add(above[0]),
                below[1].saturating_add(above[1]),
            ];
            let is_past_start = i64::from(self.from[0]) * i64::from(between[1])
                > i64::from(self.from[1]) * i64::from(between[0]);
            match is_past_start {
                _ if (is_past_start && self.holds(between)) || between.contains(&i32::MAX) => {
                    return between;
                }
                true => above = between,
                false => below = between,
            }
        }
    }
}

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
    /// The three usual orders, and the problem's own.
    fn rings(&self) -> Vec<Ring<F>> {
        let mut orders = vec![Order::Lex, Order::Grlex, Order::Grevlex];
        orders.extend(Some(self.setup.order.clone()).filter(|own| !orders.contains(own)));
        orders
            .into_iter()
            .map(|order| self.ring.reordered(order))
            .collect()
    }

    pub(super) fn sort(&self, f: &Poly<F>) -> Result<(), Interrupt> {
        let sort = |ring: &Ring<F>| {
            let f = ring.sum(f.terms().to_vec());
            self.assume_lead(&f);
            (ring.order().clone(), self.show(&f))
        };
        let sorted: Vec<(Order, DisplayPolynomial)> = self.rings().iter().map(sort).collect();
        // By default, neighbours that some order takes the other way round; grevlex against grlex is the subtlest.
        let neighbours = || {
            sorted
                .iter()
                .rev()
                .flat_map(|(_, f)| f.terms().windows(2))
                .map(|two| [0, 1].map(|k| two[k].monomial.clone()))
        };
        let disputed = |order: &Order| neighbours().find(|[a, b]| order.compare(a, b).is_lt());
        let count = self.ring.variables();
        let fallback = || {
            [
                Monomial::new((0..count).map(|variable| (variable == 0).into())),
                Monomial::one(count),
            ]
        };
        let rivals = self
            .setup
            .rivals
            .clone()
            .or_else(|| sorted.iter().skip(1).find_map(|(order, _)| disputed(order)))
            .or_else(|| neighbours().next());
        self.record(
            Event::Sorted(Rc::new(Sortings {
                rivals: rivals.unwrap_or_else(fallback),
                sorted,
            })),
            &[],
        )?;
        self.record(Event::Contest, &[])?;
        self.record(Event::Path, &[])
    }

    pub(super) fn walk_fan(&self, generators: Vec<Poly<F>>) -> Result<(), Interrupt> {
        let mut walk = FanWalk::new(self.ring.field().clone(), generators);
        while let Some(Cone {
            from,
            to,
            mut basis,
        }) = walk.step(self.meter)?
        {
            // Along the staircase, so that an element keeps its place and colour from cone to cone where it can.
            basis.sort_by(|f, g| g.leading_monomial().cmp(f.leading_monomial()));
            self.record(
                Event::Cone(Rc::new(FanCone {
                    from,
                    to,
                    conclusion: self.conclusion(basis.iter().collect())?,
                })),
                &[],
            )?;
        }
        self.record(Event::Fan, &[])
    }

    pub(super) fn compare(&self, generators: &[Poly<F>]) -> Result<(), Interrupt> {
        for ring in self.rings().iter().rev() {
            let generators = ring.adopt(generators);
            let basis = self
                .aside(|meter| reduced_basis(ring, &generators, meter))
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
                    .aside(|meter| self.tally(ring, &generators, &mut trial, meter))
                    .is_some();
                self.record(Event::Trial(Rc::new(trial)), &[])?;
            }
        }
        self.record(Event::Compared, &[])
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
