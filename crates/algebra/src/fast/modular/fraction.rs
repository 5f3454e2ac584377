//! Rational reconstruction: the small fraction that a residue stands for.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, ToPrimitive, Zero};

/// A fraction is believed only if it is this many bits smaller than the modulus, which is rare by chance.
const MARGIN: u64 = 36;

/// A numerator and a positive denominator, by Euclid's algorithm: each remainder is `residue` times its cofactor.
pub fn reconstruct(residue: BigUint, modulus: &BigUint) -> Option<(BigInt, BigUint)> {
    let is_small = |numerator: &BigInt, denominator: &BigInt| {
        numerator.bits() + denominator.bits() + MARGIN <= modulus.bits()
    };
    let mut remainders = [BigInt::from(modulus.clone()), residue.into()];
    let mut cofactors = [BigInt::zero(), BigInt::one()];
    while !is_small(&remainders[1], &cofactors[1]) {
        if remainders[1].is_zero() {
            return None;
        }
        if let Some(steps) = leading_steps(&remainders) {
            [remainders, cofactors] =
                [remainders, cofactors].map(|[u, v]| steps.map(|[a, b]| &u * a + &v * b));
        } else {
            let (quotient, remainder) = remainders[0].div_rem(&remainders[1]);
            let ([_, divisor], [older, newer]) = (remainders, cofactors);
            let next = older - quotient * &newer;
            (remainders, cofactors) = ([divisor, remainder], [newer, next]);
        }
    }
    let ([_, numerator], [_, denominator]) = (remainders, cofactors);
    let (sign, denominator) = denominator.into_parts();
    Some((
        numerator * BigInt::from_biguint(sign, BigUint::one()),
        denominator,
    ))
}

/// The steps that the leading bits alone decide, as a matrix (Lehmer; Knuth, TAOCP 4.5.2). They never
/// include a quotient as large as the one that follows a small fraction.
fn leading_steps([u, v]: &[BigInt; 2]) -> Option<[[i32; 2]; 2]> {
    let shift = u.bits().saturating_sub(60);
    let (mut u, mut v) = ((u >> shift).to_i64()?, (v >> shift).to_i64()?);
    let [[mut a, mut b], [mut c, mut d]] = [[1i64, 0], [0, 1]];
    while v + c > 0 && v + d > 0 {
        let quotient = (u + a) / (v + c);
        if quotient != (u + b) / (v + d) || quotient.saturating_mul(d.abs()) >= 1 << 30 {
            break;
        }
        (a, b, c, d) = (c, d, a - quotient * c, b - quotient * d);
        (u, v) = (v, u - quotient * v);
    }
    (b != 0).then_some([[a as i32, b as i32], [c as i32, d as i32]])
}
