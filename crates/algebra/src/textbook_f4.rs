//! Faugère's F4 as it is taught, a round at a time with everything on record. The fast engine has
//! its own.
//!
//! ```text
//! while a pair waits:
//!     take all pairs whose lcm has the least degree
//!     rows := both halves of each of their S-polynomials
//!     for each monomial in the rows that some LM(g) divides:     (symbolic preprocessing)
//!         add the multiple of g that leads with it
//!     bring the rows to reduced echelon form
//!     add to G each row whose leading monomial led no row before
//! ```
//!
//! See Cox, Little and O'Shea, *Ideals, Varieties, and Algorithms*, 4th edition, chapter 10, §3.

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
    /// How many of the rows are halves of their S-polynomials. Symbolic preprocessing added the
    /// rest.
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
        let order = ring.order().clone();
        let mut run = Self {
            ring,
            basis: Vec::new(),
            queue: PairQueue::new(order, Strategy::Normal, Criteria::GebauerMoeller),
            skipped: 0,
        };
        for f in generators {
            run.add_to_basis(f, meter)?;
        }
        Ok(run)
    }

    /// The generators, then each element added.
    pub fn basis(&self) -> &[Poly<F>] {
        &self.basis
    }

    /// The pairs that wait and are not ruled out.
    pub fn waiting(&self) -> Vec<WaitingPair> {
        self.queue.waiting().cloned().collect()
    }

    /// The next round, unless the basis is complete.
    pub fn round(&mut self, meter: &Meter) -> Result<Option<Round<'a, F>>, Interrupt> {
        self.skipped += self.queue.drop_ruled_out();
        let pairs = self.queue.take_lowest_degree();
        if pairs.is_empty() {
            return Ok(None);
        }
        let mut rows = self.halves_of(&pairs, meter)?;
        let halves = rows.len();
        let old_leads = self.add_reducers(&mut rows, &pairs, meter)?;

        let before =
            meter.with_scratch_memory(|| Matrix::new(self.ring, &self.basis, rows, meter))?;
        let mut after = before.clone();
        while after.pivot(meter)?.is_some() {}

        let mut added = Vec::new();
        for row in (0..after.rank).rev() {
            let f = &after.rows[row].polynomial;
            if !old_leads.contains(f.leading_monomial()) {
                self.add_to_basis(f, meter)?;
                added.push(row);
            }
        }
        Ok(Some(Round {
            pairs,
            halves,
            before,
            after,
            added,
        }))
    }

    /// Both halves of each S-polynomial, without repeats.
    fn halves_of(&self, pairs: &[WaitingPair], meter: &Meter) -> Result<Vec<Multiple>, Interrupt> {
        let mut halves = Vec::new();
        for WaitingPair { pair, lcm, .. } in pairs {
            meter.spend(2 * halves.len() as u64)?;
            for element in [pair.i, pair.j] {
                let half = self.multiple(element, lcm).expect("an lcm is a multiple");
                if !halves.contains(&half) {
                    halves.push(half);
                }
            }
        }
        Ok(halves)
    }

    /// Symbolic preprocessing. Returns the leading monomials of all the rows.
    fn add_reducers(
        &self,
        rows: &mut Vec<Multiple>,
        pairs: &[WaitingPair],
        meter: &Meter,
    ) -> Result<BTreeSet<Monomial>, Interrupt> {
        let mut leads: BTreeSet<Monomial> = pairs.iter().map(|pair| pair.lcm.clone()).collect();
        let mut seen = leads.clone();
        let mut next = 0;
        while let Some(row) = rows.get(next).cloned() {
            for term in self.basis[row.element].terms() {
                meter.spend(16 + self.basis.len() as u64)?;
                let monomial = term.monomial.times(&row.multiplier)?;
                if seen.insert(monomial.clone())
                    && let Some(reducer) = self.newest_reducer(&monomial)
                {
                    rows.push(reducer);
                    leads.insert(monomial);
                }
            }
            meter.make_room(128 * seen.len() as u64)?;
            next += 1;
        }
        Ok(leads)
    }

    fn newest_reducer(&self, monomial: &Monomial) -> Option<Multiple> {
        (0..self.basis.len())
            .rev()
            .find_map(|element| self.multiple(element, monomial))
    }

    /// The multiple of an element that leads with this monomial.
    fn multiple(&self, element: usize, lead: &Monomial) -> Option<Multiple> {
        Multiple::with_lead(lead, element, self.basis[element].leading_monomial())
    }

    fn add_to_basis(&mut self, f: &Poly<F>, meter: &Meter) -> Result<(), Interrupt> {
        meter.keep(self.ring.bytes(f))?;
        self.basis.push(f.clone());
        self.queue.add_element(f.leading_monomial(), 0, meter)
    }
}
