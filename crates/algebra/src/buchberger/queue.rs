//! The pairs that wait, in the order in which a strategy takes them.

use std::cmp::Ordering;
use std::collections::VecDeque;

use serde::{Deserialize, Serialize};

use super::criteria::{self, Criteria, Skip};
use crate::{Division, Interrupt, Meter, Monomial, Order};

/// Two basis elements, counted from 0, with `i < j`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Pair {
    /// The older element.
    pub i: usize,
    /// The newer element.
    pub j: usize,
}

impl Pair {
    /// The pair of two different elements, given in either order.
    pub fn new(a: usize, b: usize) -> Self {
        Self {
            i: a.min(b),
            j: a.max(b),
        }
    }

    /// How many pairs so many elements form.
    pub fn count_among(elements: usize) -> usize {
        elements * elements.saturating_sub(1) / 2
    }

    /// Its place in the order of arrival: (0, 1), (0, 2), (1, 2), (0, 3), …
    pub fn serial(self) -> usize {
        Self::count_among(self.j) + self.i
    }
}

/// A pair with what the strategies compare.
#[derive(Clone, Debug, PartialEq)]
pub struct WaitingPair {
    /// The two elements.
    pub pair: Pair,
    /// The lcm of their leading monomials.
    pub lcm: Monomial,
    /// The sugar of their S-polynomial.
    pub sugar: u64,
}

impl WaitingPair {
    /// The pair of two elements, each given as its leading monomial and its sugar.
    pub fn new(pair: Pair, first: (&Monomial, u64), second: (&Monomial, u64)) -> Self {
        let lcm = first.0.lcm(second.0);
        let raised =
            |(lead, sugar): (&Monomial, u64)| sugar.saturating_add(lcm.degree() - lead.degree());
        Self {
            pair,
            sugar: raised(first).max(raised(second)),
            lcm,
        }
    }
}

/// Which pair is taken next.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Strategy {
    /// The oldest.
    First,
    /// The one with the smallest lcm, then the oldest.
    Normal,
    /// The one with the least sugar, then as [`Self::Normal`].
    Sugar,
}

impl Strategy {
    /// `Less` if `a` is taken before `b`.
    pub fn compare(self, order: &Order, a: &WaitingPair, b: &WaitingPair) -> Ordering {
        let by_age = || a.pair.serial().cmp(&b.pair.serial());
        let by_lcm = || order.compare(&a.lcm, &b.lcm).then_with(by_age);
        match self {
            Self::First => by_age(),
            Self::Normal => by_lcm(),
            Self::Sugar => a.sugar.cmp(&b.sugar).then_with(by_lcm),
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Status {
    Waiting,
    /// Gebauer–Möller has ruled it out; it leaves the queue before any pair is divided.
    Discarded(Skip),
    Settled,
}

/// All bookkeeping of pairs. It sees only leading monomials, so both engines share it.
pub(crate) struct PairQueue {
    order: Order,
    strategy: Strategy,
    criteria: Criteria,
    leads: Vec<Monomial>,
    sugars: Vec<u64>,
    /// The first element that is a nonzero constant.
    unit: Option<usize>,
    waiting: VecDeque<WaitingPair>,
    is_sorted: bool,
    /// Indexed by [`Pair::serial`].
    statuses: Vec<Status>,
}

impl PairQueue {
    pub fn new(order: Order, strategy: Strategy, criteria: Criteria) -> Self {
        let (leads, sugars, waiting, statuses) = Default::default();
        Self {
            order,
            strategy,
            criteria,
            leads,
            sugars,
            unit: None,
            waiting,
            is_sorted: true,
            statuses,
        }
    }

    /// Queues the pairs of a new element with all earlier ones.
    pub fn add_element(
        &mut self,
        lead: &Monomial,
        sugar: u64,
        meter: &Meter,
    ) -> Result<(), Interrupt> {
        let new = self.leads.len();
        meter.keep(new as u64 * (96 + 4 * lead.exponents().len() as u64))?;
        meter.spend((new + self.waiting.len()) as u64)?;
        let pair_with = |i: usize| {
            WaitingPair::new(
                Pair::new(i, new),
                (&self.leads[i], self.sugars[i]),
                (lead, sugar),
            )
        };
        let fresh: Vec<WaitingPair> = (0..new).map(pair_with).collect();
        self.leads.push(lead.clone());
        self.sugars.push(sugar);
        self.unit = self.unit.or(lead.is_one().then_some(new));
        self.statuses
            .resize(Pair::count_among(new + 1), Status::Waiting);
        if self.criteria == Criteria::GebauerMoeller {
            meter.spend((new as u64).pow(2) / 2)?;
            for (pair, reason) in
                criteria::gebauer_moeller(&self.leads, self.waiting.iter(), &fresh)
            {
                let status = &mut self.statuses[pair.serial()];
                if *status == Status::Waiting {
                    *status = Status::Discarded(reason);
                }
            }
        }
        self.waiting.extend(fresh);
        self.is_sorted = false;
        Ok(())
    }

    pub fn move_to_front(&mut self, pair: Pair) -> bool {
        self.sort();
        let Some(place) = self.waiting.iter().position(|waiting| waiting.pair == pair) else {
            return false;
        };
        self.waiting.make_contiguous()[..=place].rotate_right(1);
        true
    }

    pub fn pop(&mut self) -> Option<WaitingPair> {
        self.sort();
        self.waiting.pop_front()
    }

    /// Takes all pairs whose lcm has the least degree, after dropping those that are ruled out. It counts these.
    pub fn take_lowest_degree(&mut self) -> (Vec<WaitingPair>, usize) {
        self.sort();
        let before = self.waiting.len();
        self.waiting.retain(|waiting| {
            self.unit.is_none() && self.statuses[waiting.pair.serial()] == Status::Waiting
        });
        let (dropped, least) = (
            before - self.waiting.len(),
            self.waiting
                .iter()
                .map(|waiting| waiting.lcm.degree())
                .min(),
        );
        let taken: VecDeque<WaitingPair>;
        (taken, self.waiting) = self
            .waiting
            .drain(..)
            .partition(|waiting| Some(waiting.lcm.degree()) == least);
        (taken.into(), dropped)
    }

    pub fn waiting(&self) -> impl Iterator<Item = &WaitingPair> {
        self.waiting.iter().filter(|waiting| {
            self.unit.is_none() && self.statuses[waiting.pair.serial()] == Status::Waiting
        })
    }

    /// Marks a popped pair as settled, and says whether its division can be left out.
    pub fn reason_to_skip(
        &mut self,
        popped: &WaitingPair,
        meter: &Meter,
    ) -> Result<Option<Skip>, Interrupt> {
        let status = std::mem::replace(&mut self.statuses[popped.pair.serial()], Status::Settled);
        if let Some(unit) = self.unit {
            return Ok(Some(Skip::Unneeded { unit }));
        }
        Ok(match (self.criteria, status) {
            (_, Status::Discarded(reason)) => Some(reason),
            (Criteria::None | Criteria::GebauerMoeller, _) => None,
            (Criteria::Coprime, _) => criteria::coprime(&self.leads, popped.pair),
            (Criteria::Chain, _) => {
                meter.spend(self.leads.len() as u64)?;
                let is_settled = |pair: Pair| self.statuses[pair.serial()] == Status::Settled;
                criteria::coprime(&self.leads, popped.pair)
                    .or_else(|| criteria::chain(&self.leads, popped, is_settled))
            }
        })
    }

    pub fn sugar(&self, element: usize) -> u64 {
        self.sugars[element]
    }

    /// The sugar of the remainder, when a polynomial with sugar `before` is divided by the basis.
    pub fn sugar_after<C>(&self, before: u64, division: &Division<C>) -> u64 {
        let subtracted = division.subtractions.iter();
        subtracted
            .map(|s| self.sugars[s.divisor].saturating_add(s.multiplier.monomial.degree()))
            .fold(before, u64::max)
    }

    fn sort(&mut self) {
        if std::mem::replace(&mut self.is_sorted, true) {
            return;
        }
        let is_kept =
            |waiting: &WaitingPair| self.statuses[waiting.pair.serial()] == Status::Waiting;
        let precedence = |a: &_, b: &_| {
            is_kept(a)
                .cmp(&is_kept(b))
                .then_with(|| self.strategy.compare(&self.order, a, b))
        };
        self.waiting.make_contiguous().sort_by(precedence);
    }
}
