//! The minimal primes of an ideal. Each case either splits, or is proved to be prime.
//!
//! ```text
//! examine(J):
//!     if J is the whole ring, or contains a prime that has been found: stop
//!     if an element of its basis factors: examine(J + ⟨f⟩) for each factor f
//!     else if its basis is linear, or one irreducible polynomial: J is prime
//!     else, with U a largest set of independent variables:
//!         if J : h^∞ ≠ J for a leading coefficient h over k(U):
//!             examine(J : h^∞) and examine(J + ⟨h⟩)
//!         else, for one element t of the quotient ring after another:
//!             m := the minimal polynomial of t over k(U)
//!             if m factors: examine(J + ⟨f(t)⟩) for each factor f, and stop
//!             if its degree is that of the quotient over k(U): J is prime, so stop
//! ```
//!
//! In the last line the quotient over k(U) is the field k(U)\[t\]/⟨m⟩, and the quotient ring of J
//! lies inside it. Each case has a larger ideal than the one before it, so the search ends.

use std::cmp::Reverse;

use num_traits::One;

use super::generic_fibre::{GenericFibre, MinimalPolynomial};
use crate::factor::{Factoring, Factorisation, factorisation};
use crate::scatter::Scatter;
use crate::{Interrupt, Meter, Monomial, Order, Poly, Ring, Term, ideal, reduced_basis};

/// An ideal on the way. In the list that [`find_primes`] gives, each comes before those that it
/// splits into.
pub struct Case<F: Factoring> {
    /// The case that it came from, and what was assumed there. The first has none.
    pub origin: Option<(usize, Assumption<F>)>,
    /// Its reduced basis.
    pub basis: Vec<Poly<F>>,
    /// What became of it.
    pub outcome: Outcome<F>,
}

/// What makes a case from an earlier one.
pub enum Assumption<F: Factoring> {
    /// This polynomial is added.
    Zero(Poly<F>),
    /// The ideal is saturated by this one.
    Nonzero(Poly<F>),
}

/// What becomes of a [`Case`].
pub enum Outcome<F: Factoring> {
    /// It has no solutions.
    Empty,
    /// It contains the prime of this earlier case, so it has no new solutions.
    Within(usize),
    /// An element of its basis has these factors.
    Factors(Factorisation<F>),
    /// Saturating by this polynomial makes it larger.
    ZeroDivisor(Poly<F>),
    /// This minimal polynomial factors.
    Reducible(GenericFibre<F>, MinimalPolynomial<F>),
    /// It is prime.
    Prime(Proof<F>),
}

/// Why an ideal is prime.
pub enum Proof<F: Factoring> {
    /// Its basis is linear, or empty.
    Linear,
    /// Its basis is one irreducible polynomial.
    Irreducible,
    /// The dependent variables are rational functions of the others.
    Rational(GenericFibre<F>),
    /// This minimal polynomial is irreducible, and has the degree of the fibre.
    Field(GenericFibre<F>, MinimalPolynomial<F>),
}

/// The reduced bases of the minimal primes, those of highest dimension first.
///
/// ```
/// use staircase_algebra::{Meter, Order, Rationals, Ring, decomposition::minimal_primes};
///
/// // Neither x² − 2 nor y² − 2 factors, but the solutions lie on x = y and on x = −y.
/// let ring = Ring::new(Rationals, 2, Order::Lex);
/// let f = ring.integer_polynomial(&[(1, &[2, 0]), (-2, &[0, 0])]);
/// let g = ring.integer_polynomial(&[(1, &[0, 2]), (-2, &[0, 0])]);
/// assert_eq!(minimal_primes(&ring, &[f, g], &Meter::unlimited())?.len(), 2);
/// # Ok::<(), staircase_algebra::Interrupt>(())
/// ```
pub fn minimal_primes<F: Factoring>(
    ring: &Ring<F>,
    generators: &[Poly<F>],
    meter: &Meter,
) -> Result<Vec<Vec<Poly<F>>>, Interrupt> {
    let grevlex = ring.reordered(Order::Grevlex);
    let cases = find_primes(&grevlex, &grevlex.adopt(generators), meter)?;
    let mut primes = Vec::new();
    for place in primes_among(&grevlex, &cases, meter)? {
        let generators = ring.adopt(&cases[place].basis);
        primes.push(reduced_basis(ring, &generators, meter)?);
    }
    Ok(primes)
}

/// Every case of the search. The ring's order must be grevlex.
pub fn find_primes<F: Factoring>(
    ring: &Ring<F>,
    generators: &[Poly<F>],
    meter: &Meter,
) -> Result<Vec<Case<F>>, Interrupt> {
    let mut cases: Vec<Case<F>> = Vec::new();
    let mut stack: Vec<Option<(usize, Assumption<F>)>> = vec![None];
    while let Some(origin) = stack.pop() {
        let basis = meter.with_scratch_memory(|| match &origin {
            None => reduced_basis(ring, generators, meter),
            Some((parent, Assumption::Zero(f))) => {
                let larger = [&cases[*parent].basis, std::slice::from_ref(f)].concat();
                reduced_basis(ring, &larger, meter)
            }
            Some((parent, Assumption::Nonzero(h))) => {
                ideal::saturation(ring, &cases[*parent].basis, h, meter)
            }
        })?;
        meter.keep(200 + basis.iter().map(|g| ring.bytes(g)).sum::<u64>())?;
        let outcome = meter.with_scratch_memory(|| examine(ring, &basis, &cases, meter))?;
        for assumption in assumptions(ring, &outcome, meter)?.into_iter().rev() {
            stack.push(Some((cases.len(), assumption)));
        }
        cases.push(Case {
            origin,
            basis,
            outcome,
        });
    }
    Ok(cases)
}

/// The places of the cases that are minimal primes, those of highest dimension first.
pub fn primes_among<F: Factoring>(
    ring: &Ring<F>,
    cases: &[Case<F>],
    meter: &Meter,
) -> Result<Vec<usize>, Interrupt> {
    let mut minimal = Vec::new();
    for (place, case) in cases.iter().enumerate() {
        // The search has compared it with the earlier primes.
        if matches!(case.outcome, Outcome::Prime(_))
            && prime_within(ring, &case.basis, &cases[place + 1..], meter)?.is_none()
        {
            minimal.push((Reverse(ideal::dimension(ring, &case.basis, meter)?), place));
        }
    }
    minimal.sort_unstable();
    Ok(minimal.into_iter().map(|(_, place)| place).collect())
}

/// The first of the cases that is a prime inside the ideal of `basis`.
fn prime_within<F: Factoring>(
    ring: &Ring<F>,
    basis: &[Poly<F>],
    cases: &[Case<F>],
    meter: &Meter,
) -> Result<Option<usize>, Interrupt> {
    meter.spend(cases.len() as u64)?;
    for (place, case) in cases.iter().enumerate() {
        if matches!(case.outcome, Outcome::Prime(_))
            && ideal::contains(ring, basis, &case.basis, meter)?
        {
            return Ok(Some(place));
        }
    }
    Ok(None)
}

fn examine<F: Factoring>(
    ring: &Ring<F>,
    basis: &[Poly<F>],
    earlier: &[Case<F>],
    meter: &Meter,
) -> Result<Outcome<F>, Interrupt> {
    if ideal::is_whole_ring(basis) {
        return Ok(Outcome::Empty);
    }
    if let Some(place) = prime_within(ring, basis, earlier, meter)? {
        return Ok(Outcome::Within(place));
    }
    let mut are_irreducible = true;
    for g in basis.iter().rev() {
        match factorisation(ring, g, meter)? {
            None => are_irreducible = false,
            Some(factors) if matches!(factors[..], [(_, 1)]) => {}
            Some(factors) => return Ok(Outcome::Factors(factors)),
        }
    }
    if basis.iter().all(|g| g.degree() == 1) {
        return Ok(Outcome::Prime(Proof::Linear));
    }
    if basis.len() == 1 && are_irreducible {
        return Ok(Outcome::Prime(Proof::Irreducible));
    }

    let independent = ideal::independent_variables(ring, basis, meter)?;
    let fibre = GenericFibre::of(ring, basis, independent, meter)?;
    for h in &fibre.denominators {
        if ideal::saturation(ring, basis, h, meter)? != basis {
            return Ok(Outcome::ZeroDivisor(h.clone()));
        }
    }
    if fibre.degree.is_one() {
        return Ok(Outcome::Prime(Proof::Rational(fibre)));
    }
    let mut attempt = 0;
    loop {
        let element = trial_element(ring, &fibre.dependent, attempt, meter)?;
        attempt += 1;
        let reduced = ring.divide(&element, basis, meter)?.remainder;
        if reduced.degree() == 0 {
            continue;
        }
        // A linear form is easier to read than its normal form.
        let element = if element.degree() == 1 {
            element
        } else {
            reduced
        };
        let minimal = fibre.minimal_polynomial(ring, basis, element, meter)?;
        if !minimal.is_irreducible() {
            return Ok(Outcome::Reducible(fibre, minimal));
        }
        if fibre.degree == minimal.degree().into() {
            return Ok(Outcome::Prime(Proof::Field(fibre, minimal)));
        }
    }
}

/// What the cases that follow an outcome assume.
fn assumptions<F: Factoring>(
    ring: &Ring<F>,
    outcome: &Outcome<F>,
    meter: &Meter,
) -> Result<Vec<Assumption<F>>, Interrupt> {
    let mut assumptions = Vec::new();
    match outcome {
        Outcome::Empty | Outcome::Within(_) | Outcome::Prime(_) => {}
        Outcome::Factors(factors) => {
            assumptions.extend(factors.iter().map(|(f, _)| Assumption::Zero(f.clone())));
        }
        Outcome::ZeroDivisor(h) => {
            assumptions.push(Assumption::Nonzero(h.clone()));
            assumptions.push(Assumption::Zero(h.clone()));
        }
        Outcome::Reducible(fibre, minimal) => {
            for (factor, _) in &minimal.factors {
                let f = fibre.at_element(ring, factor, &minimal.element, meter)?;
                assumptions.push(Assumption::Zero(f));
            }
        }
    }
    Ok(assumptions)
}

/// First each variable, since the ideal is radical if no minimal polynomial of one has a repeated
/// factor (Seidenberg). Then x₁ + c·x₂ + c²·x₃ + … for c = 1, 2, …, which for all but finitely
/// many c takes different values at different solutions. A finite field may run out of those, so
/// there every other element is a sum of scattered monomials.
fn trial_element<F: Factoring>(
    ring: &Ring<F>,
    dependent: &[usize],
    attempt: usize,
    meter: &Meter,
) -> Result<Poly<F>, Interrupt> {
    let field = ring.field();
    meter.spend(100 + attempt as u64)?;
    let Some(round) = attempt.checked_sub(dependent.len()) else {
        return Ok(ring.variable(dependent[dependent.len() - 1 - attempt]));
    };
    let mut terms = Vec::new();
    if field.characteristic() == 0 || round % 2 == 0 {
        let c = field.integer(round as i64 + 1);
        let mut coefficient = field.one();
        for &variable in dependent {
            terms.push(Term {
                coefficient: coefficient.clone(),
                monomial: Monomial::power(ring.variables(), variable, 1),
            });
            coefficient = field.multiply(&coefficient, &c);
        }
        return Ok(ring.sum(terms));
    }
    let mut random = Scatter::new(round as u64);
    let bound = 2 + round as u32 / 4;
    for _ in 0..round + 2 {
        terms.push(Term {
            coefficient: field.integer(random.below(field.characteristic()).into()),
            monomial: Monomial::new((0..ring.variables()).map(|_| random.below(bound))),
        });
    }
    Ok(ring.sum(terms))
}
