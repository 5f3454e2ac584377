//! The integers modulo a prime.

use num_bigint::BigUint;
use num_rational::BigRational;
use num_traits::Signed;

use super::traits::Field;
use crate::{Interrupt, Meter};

/// GF(p): the integers modulo a prime, stored as `0..p`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PrimeField {
    prime: u32,
}

impl PrimeField {
    /// Primes stay below this, so that a sum fits in 32 bits and a product in 64.
    pub const BOUND: u32 = 1 << 31;

    /// GF(`prime`), or `None` unless that is a prime below [`Self::BOUND`].
    pub fn new(prime: u32) -> Option<Self> {
        if prime < Self::BOUND && is_prime(prime) {
            Some(Self { prime })
        } else {
            None
        }
    }

    /// The characteristic.
    pub fn prime(&self) -> u32 {
        self.prime
    }

    /// The integer nearest to zero that stands for `a`; in GF(2), 0 or 1.
    pub fn balanced(&self, a: u32) -> i64 {
        if a > self.prime / 2 {
            i64::from(a) - i64::from(self.prime)
        } else {
            i64::from(a)
        }
    }

    pub(crate) fn residue(&self, integer: &BigUint) -> u32 {
        let mut residue = 0u64;
        for digit in integer.iter_u32_digits().rev() {
            residue = (residue << 32 | u64::from(digit)) % u64::from(self.prime);
        }
        residue as u32
    }

    /// [`Field::add_multiple`] with no division in the loop, by Shoup's precomputed quotient.
    #[inline(never)]
    pub(crate) fn add_scaled(&self, sum: &mut [u32], factor: u32, row: &[u32]) {
        let prime = self.prime;
        let ratio = ((u64::from(factor) << 32) / u64::from(prime)) as u32;
        // For a number below twice the prime, and with no branch.
        let reduce = |number: u32| number.min(number.wrapping_sub(prime));
        for (total, &entry) in sum.iter_mut().zip(row) {
            let quotient = ((u64::from(entry) * u64::from(ratio)) >> 32) as u32;
            let product = entry
                .wrapping_mul(factor)
                .wrapping_sub(quotient.wrapping_mul(prime));
            *total = reduce(*total + reduce(product));
        }
    }
}

/// By trial division.
#[inline(never)]
fn is_prime(number: u32) -> bool {
    if number < 2 || number.is_multiple_of(2) {
        return number == 2;
    }
    let mut odd_factors = (3..=number.isqrt()).step_by(2);
    odd_factors.all(|factor| !number.is_multiple_of(factor))
}

impl Field for PrimeField {
    type Element = u32;

    fn zero(&self) -> u32 {
        0
    }

    fn one(&self) -> u32 {
        1
    }

    fn is_zero(&self, a: &u32) -> bool {
        *a == 0
    }

    fn add(&self, a: &u32, b: &u32) -> u32 {
        (a + b) % self.prime
    }

    fn negate(&self, a: &u32) -> u32 {
        (self.prime - a) % self.prime
    }

    fn multiply(&self, a: &u32, b: &u32) -> u32 {
        (u64::from(*a) * u64::from(*b) % u64::from(self.prime)) as u32
    }

    fn invert(&self, a: &u32) -> u32 {
        assert!(*a != 0, "zero has no inverse");
        // Euclid's algorithm, with each remainder ≡ its cofactor · a.
        let mut remainders = [self.prime, *a];
        let mut cofactors = [0, 1];
        while remainders[1] > 1 {
            let quotient = remainders[0] / remainders[1];
            remainders = [remainders[1], remainders[0] - quotient * remainders[1]];
            cofactors = [
                cofactors[1],
                cofactors[0] - i64::from(quotient) * cofactors[1],
            ];
        }
        cofactors[1].rem_euclid(self.prime.into()) as u32
    }

    fn embed(&self, fraction: &BigRational) -> Option<u32> {
        let numerator = self.residue(fraction.numer().magnitude());
        let denominator = self.residue(fraction.denom().magnitude());
        if denominator == 0 {
            return None;
        }
        let quotient = self.multiply(&numerator, &self.invert(&denominator));
        if fraction.is_negative() {
            Some(self.negate(&quotient))
        } else {
            Some(quotient)
        }
    }

    fn bits(&self, _: &u32) -> u64 {
        0
    }

    fn add_multiple(
        &self,
        sum: &mut [u32],
        factor: &u32,
        row: &[u32],
        meter: &Meter,
    ) -> Result<(), Interrupt> {
        meter.spend(1 + row.len() as u64 / 16)?;
        self.add_scaled(sum, *factor, row);
        Ok(())
    }
}
