use num_bigint::BigUint;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::Signed;

use super::Field;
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
        let root = prime.isqrt();
        let is_prime = || {
            [2].into_iter()
                .chain((3..).step_by(2))
                .take_while(|&factor| factor <= root)
                .all(|factor| !prime.is_multiple_of(factor))
        };
        ((2..Self::BOUND).contains(&prime) && is_prime()).then_some(Self { prime })
    }

    /// The characteristic.
    pub fn prime(&self) -> u32 {
        self.prime
    }

    /// The integer nearest to zero that stands for `a`; in GF(2), 0 or 1.
    pub fn balanced(&self, a: u32) -> i64 {
        i64::from(a)
            - if a > self.prime / 2 {
                i64::from(self.prime)
            } else {
                0
            }
    }

    pub(crate) fn residue(&self, integer: &BigUint) -> u32 {
        let append =
            |residue: u64, digit: u32| (residue << 32 | u64::from(digit)) % u64::from(self.prime);
        integer.iter_u32_digits().rev().fold(0, append) as u32
    }

    /// [`Field::add_multiple`] with no division in the loop, by Shoup's precomputed quotient.
    pub(crate) fn add_scaled(&self, sum: &mut [u32], factor: u32, row: &[u32]) {
        let (prime, ratio) = (
            self.prime,
            ((u64::from(factor) << 32) / u64::from(self.prime)) as u32,
        );
        let reduced = |below_twice: u32| below_twice.min(below_twice.wrapping_sub(prime));
        for (entry, &c) in sum.iter_mut().zip(row) {
            let quotient = ((u64::from(c) * u64::from(ratio)) >> 32) as u32;
            *entry = reduced(
                *entry
                    + reduced(
                        c.wrapping_mul(factor)
                            .wrapping_sub(quotient.wrapping_mul(prime)),
                    ),
            );
        }
    }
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
        let prime = i64::from(self.prime);
        i64::from(*a).extended_gcd(&prime).x.rem_euclid(prime) as u32
    }

    fn embed(&self, fraction: &BigRational) -> Option<u32> {
        let [numerator, denominator] =
            [fraction.numer(), fraction.denom()].map(|part| self.residue(part.magnitude()));
        let size =
            (denominator != 0).then(|| self.multiply(&numerator, &self.invert(&denominator)))?;
        Some(if fraction.is_negative() {
            self.negate(&size)
        } else {
            size
        })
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
        meter
            .spend(1 + row.len() as u64 / 16)
            .map(|()| self.add_scaled(sum, *factor, row))
    }
}
