use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::ToPrimitive;

use super::Field;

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
        let is_prime = || (2..=prime.isqrt()).all(|factor| !prime.is_multiple_of(factor));
        ((2..Self::BOUND).contains(&prime) && is_prime()).then_some(Self { prime })
    }

    /// The characteristic.
    pub fn prime(&self) -> u32 {
        self.prime
    }

    /// The integer nearest to zero that stands for `a`; in GF(2), 0 or 1.
    pub fn balanced(&self, a: u32) -> i64 {
        i64::from(a) - if a > self.prime / 2 { i64::from(self.prime) } else { 0 }
    }

    fn residue(&self, integer: &BigInt) -> u32 {
        integer.mod_floor(&self.prime.into()).to_u32().expect("a residue is below the prime")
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
        let denominator = self.residue(fraction.denom());
        (denominator != 0).then(|| self.multiply(&self.residue(fraction.numer()), &self.invert(&denominator)))
    }

    fn bits(&self, _: &u32) -> u64 {
        0
    }
}
