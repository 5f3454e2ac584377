//! Factoring over ℚ: first into squarefree parts, and then each of those into irreducibles.
//!
//! The parts come from Musser's method, for one variable after another:
//!
//! ```text
//! repeated := gcd(f, f′);  distinct := f / repeated
//! for k = 1, 2, … until distinct = 1:
//!     g := gcd(distinct, repeated)
//!     distinct / g is the product of the factors of multiplicity k
//!     distinct := g;  repeated := repeated / g
//! ```
//!
//! See Geddes, Czapor and Labahn, *Algorithms for Computer Algebra*, chapter 8.

use std::cmp::Reverse;

use super::gcd::{Exact, divide_by_monomial, metered_cancel, monomial_content, primitive};
use super::multivariate::{irreducibles, main_variable};
use crate::{Interrupt, Meter, Rationals, Ring};

/// Factors, each with its multiplicity. They are [`primitive`], so their product may differ from
/// the polynomial by a number.
pub type Factors = Vec<(Exact, u32)>;

/// The irreducible factors of a nonzero polynomial, simplest first.
///
/// ```
/// use staircase_algebra::{Meter, Order, Rationals, Ring, factor::factor};
///
/// let ring = Ring::new(Rationals, 2, Order::Lex);
/// let f = ring.integer_polynomial(&[(2, &[2, 1]), (-2, &[0, 3])]); // 2y(x + y)(x − y)
/// assert_eq!(factor(&ring, &f, &Meter::unlimited())?.len(), 3);
/// # Ok::<(), staircase_algebra::Interrupt>(())
/// ```
pub fn factor(ring: &Ring<Rationals>, f: &Exact, meter: &Meter) -> Result<Factors, Interrupt> {
    let mut factors = Vec::new();
    for (part, multiplicity) in squarefree(ring, f, meter)? {
        for factor in irreducibles(ring, &part, meter)? {
            factors.push((primitive(&factor), multiplicity));
        }
    }
    factors.sort_by_cached_key(|(factor, _)| complexity(factor));
    Ok(factors)
}

/// The degree, then the length, then the terms.
fn complexity(f: &Exact) -> impl Ord + use<> {
    let terms: Vec<_> = f
        .terms()
        .iter()
        .map(|term| (Reverse(term.monomial.clone()), term.coefficient.clone()))
        .collect();
    (f.degree(), terms.len(), terms)
}

/// Coprime squarefree parts. Each is a variable, or has its main variable in all its factors.
pub(crate) fn squarefree(
    ring: &Ring<Rationals>,
    f: &Exact,
    meter: &Meter,
) -> Result<Factors, Interrupt> {
    let mut parts = Vec::new();
    let monomial = monomial_content(f);
    for (variable, &exponent) in monomial.exponents().iter().enumerate() {
        if exponent > 0 {
            parts.push((ring.variable(variable), exponent));
        }
    }
    let mut rest = divide_by_monomial(ring, f, &monomial);
    while let Some(variable) = main_variable(&rest) {
        let start = metered_cancel(ring, &rest, &ring.derivative(&rest, variable), meter)?;
        let mut repeated = start.gcd;
        let mut distinct = start.first;
        for multiplicity in 1.. {
            let next = metered_cancel(ring, &distinct, &repeated, meter)?;
            if !next.first.is_unit() {
                parts.push((primitive(&next.first), multiplicity));
            }
            distinct = next.gcd;
            repeated = next.second;
            if distinct.is_unit() {
                break;
            }
        }
        // What is left is free of the variable.
        rest = repeated;
    }
    Ok(parts)
}
