//! The rational numbers.

use dashu_base::Gcd;
use dashu_int::UBig;
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, ToPrimitive, Zero};

use super::traits::Field;

/// ℚ, with fractions in lowest terms.
///
/// Nearly all the time of exact arithmetic goes into GCDs, so sums and products cancel before
/// they multiply (Knuth, TAOCP 4.5.1) instead of using the operators of [`BigRational`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rationals;

impl Rationals {
    /// The denominator is positive.
    pub(crate) fn in_lowest_terms(numerator: BigInt, denominator: &BigInt) -> BigRational {
        if numerator.is_zero() {
            return BigRational::zero();
        }
        let shared = gcd(&numerator, denominator);
        BigRational::new_raw(numerator / &shared, denominator / &shared)
    }
}

impl Field for Rationals {
    type Element = BigRational;

    fn zero(&self) -> BigRational {
        BigRational::zero()
    }

    fn one(&self) -> BigRational {
        BigRational::one()
    }

    fn is_zero(&self, a: &BigRational) -> bool {
        a.is_zero()
    }

    fn add(&self, a: &BigRational, b: &BigRational) -> BigRational {
        if a.is_integer() && b.is_integer() {
            return (a.numer() + b.numer()).into();
        }
        let shared = gcd(a.denom(), b.denom());
        let a_only = a.denom() / &shared;
        let sum = a.numer() * (b.denom() / &shared) + b.numer() * &a_only;
        if sum.is_zero() {
            return self.zero();
        }
        let cancels = gcd(&sum, &shared);
        BigRational::new_raw(sum / &cancels, a_only * (b.denom() / &cancels))
    }

    fn negate(&self, a: &BigRational) -> BigRational {
        -a
    }

    fn multiply(&self, a: &BigRational, b: &BigRational) -> BigRational {
        if a.is_zero() || b.is_zero() || (a.is_integer() && b.is_integer()) {
            return (a.numer() * b.numer()).into();
        }
        let first = gcd(a.numer(), b.denom());
        let second = gcd(b.numer(), a.denom());
        BigRational::new_raw(
            (a.numer() / &first) * (b.numer() / &second),
            (a.denom() / &second) * (b.denom() / &first),
        )
    }

    fn invert(&self, a: &BigRational) -> BigRational {
        a.recip()
    }

    fn embed(&self, fraction: &BigRational) -> Option<BigRational> {
        Some(fraction.clone())
    }

    fn bits(&self, a: &BigRational) -> u64 {
        a.numer().bits() + a.denom().bits()
    }
}

/// The GCD of two nonzero integers. num-bigint's own works a bit at a time; dashu's, a word.
fn gcd(a: &BigInt, b: &BigInt) -> BigInt {
    let a = a.magnitude();
    let b = b.magnitude();
    if a.is_one() || b.is_one() {
        return BigInt::one();
    }
    if let (Some(a), Some(b)) = (a.to_u64(), b.to_u64()) {
        return Integer::gcd(&a, &b).into();
    }
    let convert = |n: &BigUint| UBig::from_le_bytes(&n.to_bytes_le());
    BigUint::from_bytes_le(&convert(a).gcd(convert(b)).to_le_bytes()).into()
}
