//! The search for a leading monomial that divides a given one, 64 at a time.

use super::monomials::{Id, Monomials};

const GROUP_SIZE: usize = u64::BITS as usize;
/// Exponents from this on are not told apart until a divisor is confirmed.
const LARGEST_EXPONENT: usize = 15;

pub struct Divisors<'a> {
    groups: Vec<Group<'a>>,
}

struct Group<'a> {
    leads: &'a [Id],
    /// For each variable and exponent, a bit for each lead whose exponent is no larger.
    at_most: Vec<[u64; LARGEST_EXPONENT + 1]>,
}

impl<'a> Divisors<'a> {
    pub fn new(leads: &'a [Id], monomials: &Monomials) -> Self {
        let groups = leads
            .chunks(GROUP_SIZE)
            .map(|leads| Group::new(leads, monomials));
        Self {
            groups: groups.collect(),
        }
    }

    /// The place of the first lead that divides the monomial.
    #[inline(never)]
    pub fn first(&self, monomial: Id, monomials: &Monomials) -> Option<usize> {
        let exponents = monomials.exponents(monomial);
        for (number, group) in self.groups.iter().enumerate() {
            let mut candidates = group.candidates(exponents);
            while candidates != 0 {
                let place = candidates.trailing_zeros() as usize;
                if monomials.divides(group.leads[place], monomial) {
                    return Some(number * GROUP_SIZE + place);
                }
                candidates ^= 1 << place;
            }
        }
        None
    }
}

impl<'a> Group<'a> {
    #[inline(never)]
    fn new(leads: &'a [Id], monomials: &Monomials) -> Self {
        let mut at_most = vec![[0; LARGEST_EXPONENT + 1]; monomials.variables()];
        for (place, &lead) in leads.iter().enumerate() {
            for (sets, &exponent) in at_most.iter_mut().zip(monomials.exponents(lead)) {
                sets[capped(exponent)] |= 1 << place;
            }
        }
        for sets in &mut at_most {
            for exponent in 0..LARGEST_EXPONENT {
                sets[exponent + 1] |= sets[exponent];
            }
        }
        Self { leads, at_most }
    }

    /// A bit for each lead that may divide the monomial with these exponents.
    fn candidates(&self, exponents: &[u32]) -> u64 {
        let mut candidates = u64::MAX >> (GROUP_SIZE - self.leads.len());
        for (sets, &exponent) in self.at_most.iter().zip(exponents) {
            candidates &= sets[capped(exponent)];
        }
        candidates
    }
}

fn capped(exponent: u32) -> usize {
    LARGEST_EXPONENT.min(exponent as usize)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_first_divisor_is_found_in_any_group_and_at_any_exponent() {
        let mut monomials = Monomials::new(2);
        let leads: Vec<Id> = (0..150).map(|i| monomials.intern(&[150 - i, i])).collect();
        let divisors = Divisors::new(&leads, &monomials);
        for x in 0..160 {
            for y in 0..160 {
                let monomial = monomials.intern(&[x, y]);
                let expected = leads
                    .iter()
                    .position(|&lead| monomials.divides(lead, monomial));
                assert_eq!(divisors.first(monomial, &monomials), expected);
            }
        }
    }
}
