//! The pairs that wait, thinned out by Gebauer and Möller's criteria.

use super::monomials::{Id, Monomials, divides};
use super::sorting::sort_by_rank;
use crate::{Interrupt, Meter};

pub struct Pair {
    pub elements: [usize; 2],
    pub lcm: Id,
    degree: u64,
    /// That of the lcm.
    mask: u64,
}

pub struct Pairs {
    /// The positive weights that give a pair its degree.
    grading: Vec<u32>,
    leads: Vec<Id>,
    /// The elements whose leading monomial no later one divides, oldest first.
    active: Vec<usize>,
    waiting: Vec<Pair>,
}

/// A pair of the newest element with an active one.
struct Candidate {
    degree: u64,
    shares_a_variable: bool,
    /// In the list of active elements.
    place: usize,
    mask: u64,
}

impl Candidate {
    /// Of those with one lcm, a coprime one comes first, and then the oldest.
    fn precedes(&self, other: &Self) -> bool {
        (self.degree, self.shares_a_variable, self.place)
            < (other.degree, other.shares_a_variable, other.place)
    }
}

impl Pairs {
    pub fn new(grading: Vec<u32>) -> Self {
        Self {
            grading,
            leads: Vec::new(),
            active: Vec::new(),
            waiting: Vec::new(),
        }
    }

    pub fn active(&self) -> &[usize] {
        &self.active
    }

    /// Takes all pairs of the least degree.
    pub fn select(&mut self) -> Vec<Pair> {
        let least = self.waiting.iter().map(|pair| pair.degree).min();
        self.waiting
            .extract_if(.., |pair| Some(pair.degree) == least)
            .collect()
    }

    pub fn add_element(
        &mut self,
        lead: Id,
        monomials: &mut Monomials,
        meter: &Meter,
    ) -> Result<(), Interrupt> {
        meter.spend((self.waiting.len() / 8 + 4 * self.active.len()) as u64)?;
        self.drop_superseded(lead, monomials);
        let is_constant = monomials.mask(lead) == 0;
        if is_constant {
            self.waiting.clear();
        } else {
            self.add_pairs(lead, monomials);
        }
        meter.make_room(32 * self.waiting.len() as u64)?;
        self.active
            .retain(|&element| !monomials.divides(lead, self.leads[element]));
        self.active.push(self.leads.len());
        self.leads.push(lead);
        Ok(())
    }

    /// Criterion B: the two pairs with the new element have smaller lcms, and cover the old one.
    #[inline(never)]
    fn drop_superseded(&mut self, lead: Id, monomials: &Monomials) {
        let mask = monomials.mask(lead);
        self.waiting.retain(|pair| {
            mask & !pair.mask != 0
                || !monomials.divides(lead, pair.lcm)
                || pair
                    .elements
                    .iter()
                    .any(|&element| monomials.is_lcm(pair.lcm, self.leads[element], lead))
        });
    }

    fn degree(&self, exponents: &[u32]) -> u64 {
        let mut degree = 0u64;
        for (&exponent, &weight) in exponents.iter().zip(&self.grading) {
            degree = degree.saturating_add(u64::from(exponent) * u64::from(weight));
        }
        degree
    }

    /// Criteria M and F keep one pair for each minimal lcm; if that can be a coprime one, it goes
    /// too.
    fn add_pairs(&mut self, lead: Id, monomials: &mut Monomials) {
        let new = monomials.exponents(lead);
        let width = self.grading.len();
        // The exponents of all the lcms, one after another.
        let mut lcms = Vec::with_capacity(self.active.len() * width);
        let mut candidates = Vec::new();
        for (place, &element) in self.active.iter().enumerate() {
            let old = monomials.exponents(self.leads[element]);
            lcms.extend(old.iter().zip(new).map(|(a, b)| *a.max(b)));
            candidates.push(Candidate {
                degree: self.degree(&lcms[place * width..]),
                shares_a_variable: old.iter().zip(new).any(|(&a, &b)| a > 0 && b > 0),
                place,
                mask: monomials.mask(self.leads[element]) | monomials.mask(lead),
            });
        }

        let lcm = |candidate: &Candidate| &lcms[candidate.place * width..][..width];
        let mut minimal = uncovered(candidates, |first, second| {
            first.mask & !second.mask == 0
                && first.precedes(second)
                && divides(lcm(first), lcm(second))
        });
        minimal.retain(|kept| kept.shares_a_variable);
        sort_by_rank(&mut minimal, |kept| [kept.degree, kept.place as u64]);
        for kept in &minimal {
            let elements = [self.active[kept.place], self.leads.len()];
            self.waiting.push(Pair {
                elements,
                lcm: monomials.intern(lcm(kept)),
                degree: kept.degree,
                mask: kept.mask,
            });
        }
    }
}

/// The candidates that no other covers. Covering is transitive.
#[inline(never)]
fn uncovered(
    candidates: Vec<Candidate>,
    covers: impl Fn(&Candidate, &Candidate) -> bool,
) -> Vec<Candidate> {
    let mut minimal: Vec<Candidate> = Vec::new();
    for candidate in candidates {
        if !minimal.iter().any(|kept| covers(kept, &candidate)) {
            minimal.retain(|kept| !covers(&candidate, kept));
            minimal.push(candidate);
        }
    }
    minimal
}
