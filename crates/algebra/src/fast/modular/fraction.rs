//! Rational reconstruction: the small fraction that a residue stands for.
//!
//! ```text
//! run Euclid's algorithm on the modulus and the residue, with remainder ≡ cofactor · residue
//! as soon as the two are small enough: return remainder / cofactor
//! ```
//!
//! See von zur Gathen and Gerhard, *Modern Computer Algebra*, §5.10.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, ToPrimitive, Zero};

/// A fraction is believed only if it is this many bits smaller than the modulus, which is rare by
/// chance.
const MARGIN: u64 = 36;

/// The last two numbers of a sequence in Euclid's algorithm.
struct LastTwo {
    older: BigInt,
    newer: BigInt,
}

impl LastTwo {
    fn advance(&mut self, next: BigInt) {
        self.older = std::mem::replace(&mut self.newer, next);
    }

    /// Takes several steps at once.
    #[inline(never)]
    fn times(&self, matrix: [[i32; 2]; 2]) -> Self {
        let [older, newer] = matrix.map(|row| &self.older * row[0] + &self.newer * row[1]);
        Self { older, newer }
    }
}

/// A numerator and a positive denominator.
pub fn reconstruct(residue: BigUint, modulus: &BigUint) -> Option<(BigInt, BigUint)> {
    // Most are integers, which need none of the setting up below.
    if residue.bits() + 1 + MARGIN <= modulus.bits() {
        return Some((residue.into(), BigUint::one()));
    }
    let negated = modulus - &residue;
    if negated.bits() + 1 + MARGIN <= modulus.bits() {
        return Some((-BigInt::from(negated), BigUint::one()));
    }
    by_euclid(residue, modulus)
}

#[inline(never)]
fn by_euclid(residue: BigUint, modulus: &BigUint) -> Option<(BigInt, BigUint)> {
    let mut remainders = LastTwo {
        older: modulus.clone().into(),
        newer: residue.into(),
    };
    let mut cofactors = LastTwo {
        older: BigInt::zero(),
        newer: BigInt::one(),
    };
    while remainders.newer.bits() + cofactors.newer.bits() + MARGIN > modulus.bits() {
        if remainders.newer.is_zero() {
            return None;
        }
        if let Some(steps) = leading_steps(&remainders) {
            remainders = remainders.times(steps);
            cofactors = cofactors.times(steps);
        } else {
            let (quotient, remainder) = remainders.older.div_rem(&remainders.newer);
            remainders.advance(remainder);
            cofactors.advance(&cofactors.older - quotient * &cofactors.newer);
        }
    }
    let (sign, denominator) = cofactors.newer.into_parts();
    let numerator = remainders.newer * BigInt::from_biguint(sign, BigUint::one());
    Some((numerator, denominator))
}

/// The steps that the leading bits alone decide, as a matrix. They never include a quotient as
/// large as the one that follows a small fraction. This is Lehmer's method, in the letters of
/// Knuth, TAOCP 4.5.2.
#[inline(never)]
fn leading_steps(remainders: &LastTwo) -> Option<[[i32; 2]; 2]> {
    let shift = remainders.older.bits().saturating_sub(60);
    let mut u = (&remainders.older >> shift).to_i64()?;
    let mut v = (&remainders.newer >> shift).to_i64()?;
    let [[mut a, mut b], [mut c, mut d]] = [[1i64, 0], [0, 1]];
    while v + c > 0 && v + d > 0 {
        let quotient = (u + a) / (v + c);
        if quotient != (u + b) / (v + d) || quotient.saturating_mul(d.abs()) >= 1 << 30 {
            break;
        }
        (a, c) = (c, a - quotient * c);
        (b, d) = (d, b - quotient * d);
        (u, v) = (v, u - quotient * v);
    }
    if b == 0 {
        return None;
    }
    Some([[a as i32, b as i32], [c as i32, d as i32]])
}
