//! Contents and greatest common divisors of polynomials over ℚ.

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};
use zippel_polynomials as library;

use crate::{Field, Interrupt, Meter, Monomial, Polynomial, Rationals, Ring, Term};

/// A polynomial over ℚ.
pub type Exact = Polynomial<BigRational>;

/// The number by which a nonzero `f` differs from [`primitive`].
pub fn content(f: &Exact) -> BigRational {
    let mut numerator = BigInt::zero();
    let mut denominator = BigInt::one();
    for Term { coefficient, .. } in f.terms() {
        if !numerator.is_one() {
            numerator = numerator.gcd(coefficient.numer());
        }
        if !coefficient.is_integer() {
            denominator = denominator.lcm(coefficient.denom());
        }
    }
    let sign = f.leading_term().coefficient.numer().signum();
    BigRational::new_raw(numerator * sign, denominator)
}

/// The multiple of a nonzero `f` with coprime integer coefficients, the first of them positive.
pub fn primitive(f: &Exact) -> Exact {
    let scale = content(f).recip();
    f.map(|coefficient| Rationals.multiply(coefficient, &scale))
}

/// The largest monomial that divides a nonzero `f`.
pub fn monomial_content(f: &Exact) -> Monomial {
    let mut gcd = f.leading_monomial().clone();
    for monomial in f.monomials() {
        gcd = gcd.gcd(monomial);
    }
    gcd
}

pub fn divide_by_monomial(ring: &Ring<Rationals>, f: &Exact, divisor: &Monomial) -> Exact {
    ring.renamed(f, |monomial| {
        monomial
            .checked_div(divisor)
            .expect("it divides every term")
    })
}

/// A greatest common divisor of two polynomials, and each of them divided by it.
pub struct Cancelled {
    pub gcd: Exact,
    pub first: Exact,
    pub second: Exact,
}

/// For two nonzero polynomials. Apart from some easy cases, it uses Zippel's algorithm.
pub fn cancel(ring: &Ring<Rationals>, f: &Exact, g: &Exact) -> Cancelled {
    if f.is_unit() || g.is_unit() {
        return Cancelled {
            gcd: ring.one(),
            first: f.clone(),
            second: g.clone(),
        };
    }
    if let Some(ratio) = ring.ratio(f, g) {
        return Cancelled {
            gcd: g.clone(),
            first: ring.constant(ratio),
            second: ring.one(),
        };
    }
    if f.terms().len() == 1 || g.terms().len() == 1 {
        let gcd = monomial_content(f).gcd(&monomial_content(g));
        return Cancelled {
            first: divide_by_monomial(ring, f, &gcd),
            second: divide_by_monomial(ring, g, &gcd),
            gcd: ring.monomial(gcd),
        };
    }
    let f = to_library(ring, f);
    let g = to_library(ring, g);
    let (gcd, first, second) = zippel_gcd::cofactors(&f, &g);
    Cancelled {
        gcd: from_library(ring, gcd),
        first: from_library(ring, first),
        second: from_library(ring, second),
    }
}

/// [`cancel`], charged by an estimate, since the library cannot be interrupted.
pub fn metered_cancel(
    ring: &Ring<Rationals>,
    f: &Exact,
    g: &Exact,
    meter: &Meter,
) -> Result<Cancelled, Interrupt> {
    if f.terms().len() > 1 && g.terms().len() > 1 {
        let degrees = f.degree().saturating_mul(g.degree());
        meter.spend(degrees.saturating_add(4 * (ring.bytes(f) + ring.bytes(g))))?;
    }
    Ok(cancel(ring, f, g))
}

fn to_library(ring: &Ring<Rationals>, f: &Exact) -> library::Polynomial<BigRational> {
    let mut terms = Vec::new();
    for term in f.terms() {
        let monomial = library::Monomial::new(term.monomial.exponents().to_vec());
        terms.push(library::Term::new(term.coefficient.clone(), monomial));
    }
    library::Polynomial::new(terms, ring.variables(), library::MonomialOrder::Lex)
}

fn from_library(ring: &Ring<Rationals>, f: library::Polynomial<BigRational>) -> Exact {
    let terms = f.terms.into_iter().map(|term| Term {
        monomial: Monomial::new(term.monomial.exponents().iter().copied()),
        coefficient: term.coefficient,
    });
    ring.sum(terms.collect())
}
