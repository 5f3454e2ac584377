//! The pairs that wait, in the order in which a strategy takes them.

use std::collections::VecDeque;

use super::criteria::{self, Criteria, Skip};
use super::pair::{ElementHead, Pair, Strategy, WaitingPair};
use crate::{Division, Interrupt, Meter, Monomial, Order};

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
        Self {
            order,
            strategy,
            criteria,
            leads: Vec::new(),
            sugars: Vec::new(),
            unit: None,
            waiting: VecDeque::new(),
            is_sorted: true,
            statuses: Vec::new(),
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
        self.leads.push(lead.clone());
        self.sugars.push(sugar);
        if self.unit.is_none() && lead.is_one() {
            self.unit = Some(new);
        }
        let new_pairs: Vec<WaitingPair> = (0..new)
            .map(|old| WaitingPair::new(Pair::new(old, new), self.head(old), self.head(new)))
            .collect();
        self.statuses
            .resize(Pair::count_among(new + 1), Status::Waiting);
        if self.criteria == Criteria::GebauerMoeller {
            meter.spend((new as u64).pow(2) / 2)?;
            let discarded = criteria::gebauer_moeller(&self.leads, self.waiting.iter(), &new_pairs);
            for (pair, reason) in discarded {
                let status = &mut self.statuses[pair.serial()];
                if *status == Status::Waiting {
                    *status = Status::Discarded(reason);
                }
            }
        }
        self.waiting.extend(new_pairs);
        self.is_sorted = false;
        Ok(())
    }

    fn head(&self, element: usize) -> ElementHead<'_> {
        ElementHead {
            lead: &self.leads[element],
            sugar: self.sugars[element],
        }
    }

    pub fn is_empty(&self) -> bool {
        self.waiting.is_empty()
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

    /// Drops the pairs that are ruled out, and says how many they were.
    pub fn drop_ruled_out(&mut self) -> usize {
        let mut pairs = std::mem::take(&mut self.waiting);
        let before = pairs.len();
        pairs.retain(|waiting| !self.is_ruled_out(waiting.pair));
        self.waiting = pairs;
        before - self.waiting.len()
    }

    /// Takes all pairs whose lcm has the least degree.
    pub fn take_lowest_degree(&mut self) -> Vec<WaitingPair> {
        self.sort();
        let least = self.waiting.iter().map(|pair| pair.lcm.degree()).min();
        let mut taken = Vec::new();
        for waiting in std::mem::take(&mut self.waiting) {
            if Some(waiting.lcm.degree()) == least {
                taken.push(waiting);
            } else {
                self.waiting.push_back(waiting);
            }
        }
        taken
    }

    /// The pairs that wait and are not ruled out.
    pub fn waiting(&self) -> impl Iterator<Item = &WaitingPair> {
        self.waiting
            .iter()
            .filter(|waiting| !self.is_ruled_out(waiting.pair))
    }

    fn is_ruled_out(&self, pair: Pair) -> bool {
        self.unit.is_some() || self.statuses[pair.serial()] != Status::Waiting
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
        if let Status::Discarded(reason) = status {
            return Ok(Some(reason));
        }
        let tries_chain = match self.criteria {
            // Gebauer and Möller's criteria were tried when the elements arrived.
            Criteria::None | Criteria::GebauerMoeller => return Ok(None),
            Criteria::Coprime => false,
            Criteria::Chain => {
                meter.spend(self.leads.len() as u64)?;
                true
            }
        };
        if criteria::is_coprime(&self.leads, popped.pair) {
            return Ok(Some(Skip::Coprime));
        }
        if !tries_chain {
            return Ok(None);
        }
        let is_settled = |pair: Pair| self.statuses[pair.serial()] == Status::Settled;
        Ok(criteria::chain(&self.leads, popped, is_settled))
    }

    pub fn sugar(&self, element: usize) -> u64 {
        self.sugars[element]
    }

    /// The sugar of the remainder, when a polynomial with this sugar is divided by the basis.
    pub fn sugar_after<C>(&self, mut sugar: u64, division: &Division<C>) -> u64 {
        for subtraction in &division.subtractions {
            let degree = subtraction.multiplier.monomial.degree();
            sugar = sugar.max(self.sugars[subtraction.divisor].saturating_add(degree));
        }
        sugar
    }

    /// Discarded pairs come first, and otherwise the strategy decides.
    fn sort(&mut self) {
        if self.is_sorted {
            return;
        }
        let is_kept = |pair: Pair| self.statuses[pair.serial()] == Status::Waiting;
        self.waiting.make_contiguous().sort_by(|a, b| {
            let by_status = is_kept(a.pair).cmp(&is_kept(b.pair));
            by_status.then_with(|| self.strategy.compare(&self.order, a, b))
        });
        self.is_sorted = true;
    }
}
