//! Faugère's F4 as it is taught, a round at a time with everything on record. The fast engine has its own.

use std::collections::BTreeSet;

use crate::buchberger::{Criteria, PairQueue, Strategy, WaitingPair};
use crate::macaulay::{Matrix, Multiple};
use crate::{Field, Interrupt, Meter, Monomial, Poly, Ring};

/// A run of F4, with Gebauer and Möller's criteria.
pub struct F4<'a, F: Field> {
    ring: &'a Ring<F>,
    basis: Vec<Poly<F>>,
    queue: PairQueue,
    /// How many pairs the criteria have ruled out.
    pub skipped: usize,
}

/// All pairs of the least degree, reduced together.
pub struct Round<'a, F: Field> {
    /// The pairs.
    pub pairs: Vec<WaitingPair>,
    /// How many of the rows are halves of their S-polynomials. Symbolic preprocessing added the rest.
    pub halves: usize,
    /// The rows as they were built.
    pub before: Matrix<'a, F>,
    /// The same in reduced echelon form.
    pub after: Matrix<'a, F>,
    /// The rows of that with a new leading monomial, which have joined the basis, last row first.
    pub added: Vec<usize>,
}

impl<'a, F: Field> F4<'a, F> {
    /// Starts from nonzero generators.
    pub fn new(
        ring: &'a Ring<F>,
        generators: &[Poly<F>],
        meter: &Meter,
    ) -> Result<Self, Interrupt> {
        let queue = PairQueue::new(
            ring.order().clone(),
            Strategy::Normal,
            Criteria::GebauerMoeller,
        );
        let mut run = Self {
            ring,
            basis: Vec::new(),
            queue,
            skipped: 0,
        };
        generators
            .iter()
            .try_for_each(|f| run.adjoin(f, meter))
            .map(|()| run)
    }

    /// The generators, then each element added.
    pub fn basis(&self) -> &[Poly<F>] {
        &self.basis
    }

    /// The pairs that wait and are not ruled out.
    pub fn waiting(&self) -> Vec<WaitingPair> {
        self.queue.waiting().cloned().collect()
    }

    fn adjoin(&mut self, f: &Poly<F>, meter: &Meter) -> Result<(), Interrupt> {
        meter.keep(self.ring.bytes(f))?;
        self.basis.push(f.clone());
        self.queue.add_element(f.leading_monomial(), 0, meter)
    }

    /// The next round, unless the basis is complete.
    pub fn round(&mut self, meter: &Meter) -> Result<Option<Round<'a, F>>, Interrupt> {
        let (pairs, skipped) = self.queue.take_lowest_degree();
        self.skipped += skipped;
        if pairs.is_empty() {
            return Ok(None);
        }
        let mut multiples = Vec::new();
        for WaitingPair { pair, lcm, .. } in &pairs {
            meter.spend(2 * multiples.len() as u64)?;
            let halves = [pair.i, pair.j]
                .map(|element| self.multiple(element, lcm).expect("an lcm is a multiple"));
            halves
                .into_iter()
                .for_each(|half| multiples.extend((!multiples.contains(&half)).then_some(half)));
        }
        let (halves, mut leads) = (
            multiples.len(),
            pairs
                .iter()
                .map(|pair| pair.lcm.clone())
                .collect::<BTreeSet<_>>(),
        );
        let (mut met, mut next) = (leads.clone(), 0);
        while let Some(Multiple {
            multiplier,
            element,
        }) = multiples.get(next).cloned()
        {
            for term in self.basis[element].terms() {
                meter.spend(16 + self.basis.len() as u64)?;
                let monomial = term.monomial.times(&multiplier)?;
                if met.insert(monomial.clone())
                    && let Some(reducer) = (0..self.basis.len())
                        .rev()
                        .find_map(|element| self.multiple(element, &monomial))
                {
                    multiples.push(reducer);
                    leads.insert(monomial);
                }
            }
            meter.make_room(128 * met.len() as u64)?;
            next += 1;
        }
        let before = meter.briefly(|| Matrix::new(self.ring, &self.basis, multiples, meter))?;
        let mut after = before.clone();
        while after.pivot(meter)?.is_some() {}
        let added: Vec<usize> = (0..after.rank)
            .filter(|&row| !leads.contains(after.rows[row].1.leading_monomial()))
            .rev()
            .collect();
        added
            .iter()
            .try_for_each(|&row| self.adjoin(&after.rows[row].1, meter))?;
        Ok(Some(Round {
            pairs,
            halves,
            before,
            after,
            added,
        }))
    }

    /// The multiple of an element that leads with this monomial.
    fn multiple(&self, element: usize, lead: &Monomial) -> Option<Multiple> {
        Some(Multiple {
            multiplier: lead.checked_div(self.basis[element].leading_monomial())?,
            element,
        })
    }
}
