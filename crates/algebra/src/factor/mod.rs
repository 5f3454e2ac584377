//! Factoring over ℚ, and greatest common divisors.

mod integers;
pub(crate) mod modular;
mod several;

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use crate::{Field, Interrupt, Meter, Monomial, Polynomial, Rationals, Ring, Term};

/// A polynomial over ℚ.
pub type Exact = Polynomial<BigRational>;

/// Factors, each with its multiplicity. They are [`primitive`], so their product may differ from the polynomial by a number.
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
        factors.extend(
            several::irreducibles(ring, &part, meter)?
                .iter()
                .map(|factor| (primitive(factor), multiplicity)),
        );
    }
    let rank = |f: &Exact| {
        let terms = f.terms().iter().map(|term| {
            (
                std::cmp::Reverse(term.monomial.clone()),
                term.coefficient.clone(),
            )
        });
        (f.degree(), f.terms().len(), terms.collect::<Vec<_>>())
    };
    factors.sort_by_cached_key(|(factor, _)| rank(factor));
    Ok(factors)
}

/// Coprime squarefree parts. Each is a variable, or has only factors that hold its main variable.
pub(crate) fn squarefree(
    ring: &Ring<Rationals>,
    f: &Exact,
    meter: &Meter,
) -> Result<Factors, Interrupt> {
    let shared = shared_monomial(f);
    let powers = shared
        .exponents()
        .iter()
        .enumerate()
        .filter(|(_, exponent)| **exponent > 0);
    let mut parts: Factors = powers
        .map(|(variable, &exponent)| (ring.variable(variable), exponent))
        .collect();
    let mut rest = lowered(ring, f, &shared);
    // Musser's method. What it leaves is free of the variable.
    while let Some(variable) = main_variable(&rest) {
        let [mut repeated, mut distinct, _] =
            metered_cancel(ring, &rest, &ring.derivative(&rest, variable), meter)?;
        for multiplicity in 1.. {
            let [again, done, left] = metered_cancel(ring, &distinct, &repeated, meter)?;
            parts.extend((!done.is_unit()).then(|| (primitive(&done), multiplicity)));
            (distinct, repeated) = (again, left);
            if distinct.is_unit() {
                break;
            }
        }
        rest = repeated;
    }
    Ok(parts)
}

fn main_variable(f: &Exact) -> Option<usize> {
    (0..f.leading_monomial().exponents().len()).find(|&variable| f.degree_in(variable) > 0)
}

/// The number by which a nonzero `f` differs from [`primitive`].
pub fn content(f: &Exact) -> BigRational {
    let coefficients = || f.terms().iter().map(|term| &term.coefficient);
    let above = coefficients().fold(BigInt::zero(), |shared, c| {
        if shared.is_one() {
            shared
        } else {
            shared.gcd(c.numer())
        }
    });
    let below = coefficients().fold(BigInt::one(), |lcm, c| {
        if c.is_integer() {
            lcm
        } else {
            lcm.lcm(c.denom())
        }
    });
    BigRational::new_raw(above * f.leading_term().coefficient.numer().signum(), below)
}

/// The multiple of a nonzero `f` with coprime integer coefficients, the first of them positive.
pub fn primitive(f: &Exact) -> Exact {
    let scale = content(f).recip();
    f.map(|c| Rationals.multiply(c, &scale))
}

fn shared_monomial(f: &Exact) -> Monomial {
    f.terms()
        .iter()
        .fold(f.leading_monomial().clone(), |shared, term| {
            shared.gcd(&term.monomial)
        })
}

fn lowered(ring: &Ring<Rationals>, f: &Exact, by: &Monomial) -> Exact {
    ring.renamed(f, |monomial| {
        monomial.checked_div(by).expect("it divides every term")
    })
}

fn metered_cancel(
    ring: &Ring<Rationals>,
    f: &Exact,
    g: &Exact,
    meter: &Meter,
) -> Result<[Exact; 3], Interrupt> {
    if f.terms().len() > 1 && g.terms().len() > 1 {
        meter.spend(
            f.degree()
                .saturating_mul(g.degree())
                .saturating_add(4 * (ring.bytes(f) + ring.bytes(g))),
        )?;
    }
    Ok(cancel(ring, f, g))
}

/// A greatest common divisor of two nonzero polynomials, and each of them divided by it.
pub(crate) fn cancel(ring: &Ring<Rationals>, f: &Exact, g: &Exact) -> [Exact; 3] {
    if f.is_unit() || g.is_unit() {
        return [ring.one(), f.clone(), g.clone()];
    }
    if let Some(ratio) = ring.ratio(f, g) {
        return [g.clone(), ring.constant(ratio), ring.one()];
    }
    if f.terms().len() == 1 || g.terms().len() == 1 {
        let shared = shared_monomial(f).gcd(&shared_monomial(g));
        return [
            ring.monomial(shared.clone()),
            lowered(ring, f, &shared),
            lowered(ring, g, &shared),
        ];
    }
    let [f, g] = [f, g].map(|p| {
        let term = |term: &Term<BigRational>| {
            (
                polycore::Monomial::new(term.monomial.exponents()),
                term.coefficient.clone(),
            )
        };
        polycore::Poly::new(
            p.terms().iter().map(term).collect(),
            ring.variables(),
            polycore::Order::Lex,
        )
    });
    let parts: [_; 3] =
        zippel_gcd::cofactors_with_algorithm(&f, &g, zippel_gcd::GcdAlgorithm::Zippel).into();
    parts.map(|part| {
        let term = |(monomial, coefficient): (polycore::Monomial, _)| Term {
            coefficient,
            monomial: Monomial::new(monomial.exps().iter().copied()),
        };
        ring.sum(part.terms.into_iter().map(term).collect())
    })
}

/// Finds the true factors of `whole` among the products of its lifted ones, trying few at a time first.
/// `divide` gives the factor that some of them stand for, and what is left, if they stand for one.
fn recombine<P, L>(
    mut whole: P,
    mut lifted: Vec<L>,
    divide: impl Fn(&P, &[&L]) -> Result<Option<[P; 2]>, Interrupt>,
) -> Result<Vec<P>, Interrupt> {
    let (mut found, mut size) = (Vec::new(), 1);
    'sizes: while 2 * size <= lifted.len() {
        for places in itertools::Itertools::combinations(0..lifted.len(), size) {
            if let Some([factor, rest]) = divide(
                &whole,
                &places
                    .iter()
                    .map(|&place| &lifted[place])
                    .collect::<Vec<_>>(),
            )? {
                found.push(factor);
                whole = rest;
                places
                    .iter()
                    .rev()
                    .for_each(|&place| drop(lifted.remove(place)));
                continue 'sizes;
            }
        }
        size += 1;
    }
    found.push(whole);
    Ok(found)
}
