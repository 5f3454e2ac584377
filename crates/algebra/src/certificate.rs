//! Writing a member of an ideal in the generators that were given.
//!
//! ```text
//! run Buchberger's algorithm, and note each new element as a combination of earlier ones
//! divide f by the basis
//! from the last element back to the first new one:
//!     replace it by its combination, and add up the cofactors
//! ```

use crate::buchberger::{Buchberger, Criteria, Pair, PairStep, Strategy};
use crate::{Division, Field, Interrupt, Meter, Poly, Polynomial, Ring, SPolynomial, Subtraction};

/// A Gröbner basis that remembers how each element was made from earlier ones.
///
/// ```
/// use staircase_algebra::{Certifier, Meter, Order, Rationals, Ring};
///
/// let ring = Ring::new(Rationals, 2, Order::Lex);
/// let meter = Meter::unlimited();
/// let f = ring.integer_polynomial(&[(1, &[1, 1]), (-1, &[0, 0])]); // xy − 1
/// let certifier = Certifier::new(&ring, vec![f, ring.variable(0)], &meter)?;
///
/// // 1 = −(xy − 1) + y·x
/// let cofactors = certifier.cofactors(&ring.one(), &meter)?;
/// assert_eq!(cofactors, [ring.negate(&ring.one()), ring.variable(1)]);
/// # Ok::<(), staircase_algebra::Interrupt>(())
/// ```
pub struct Certifier<'a, F: Field> {
    ring: &'a Ring<F>,
    basis: Vec<Poly<F>>,
    /// Each added element is minus the sum of these multiples.
    origins: Vec<Vec<Subtraction<F::Element>>>,
}

impl<'a, F: Field> Certifier<'a, F> {
    /// From nonzero generators.
    pub fn new(
        ring: &'a Ring<F>,
        generators: Vec<Poly<F>>,
        meter: &Meter,
    ) -> Result<Self, Interrupt> {
        let mut origins = Vec::new();
        let mut run = Buchberger::new(
            ring,
            generators,
            Strategy::Sugar,
            Criteria::GebauerMoeller,
            meter,
        )?;
        while let Some(step) = run.step()? {
            if let PairStep::Reduced {
                pair, s, division, ..
            } = step
                && !division.remainder.is_zero()
            {
                origins.push(origin_of(ring, pair, s, division, meter)?);
            }
        }
        Ok(Self {
            ring,
            basis: run.basis().to_vec(),
            origins,
        })
    }

    /// One polynomial for each generator, such that `f` = Σ cofactor · generator + the normal form
    /// of `f`.
    pub fn cofactors(&self, f: &Poly<F>, meter: &Meter) -> Result<Vec<Poly<F>>, Interrupt> {
        let division = self.ring.divide(f, &self.basis, meter)?;
        let mut cofactors: Vec<Poly<F>> = (0..self.basis.len())
            .map(|element| division.quotient(element))
            .collect();
        for origin in self.origins.iter().rev() {
            let last = cofactors.pop().expect("each origin has an element");
            if !last.is_zero() {
                for part in origin {
                    let cofactor = &mut cofactors[part.divisor];
                    let before = std::mem::replace(cofactor, Polynomial::zero());
                    *cofactor =
                        self.ring
                            .subtract_multiple(before, &part.multiplier, &last, meter)?;
                }
            }
            meter.make_room(cofactors.iter().map(|g| self.ring.bytes(g)).sum())?;
        }
        Ok(cofactors)
    }
}

/// The multiples of earlier elements that are subtracted from 0 to give the monic remainder.
fn origin_of<F: Field>(
    ring: &Ring<F>,
    pair: Pair,
    s: SPolynomial<F::Element>,
    division: Division<F::Element>,
    meter: &Meter,
) -> Result<Vec<Subtraction<F::Element>>, Interrupt> {
    let field = ring.field();
    let mut negated_left = s.left;
    negated_left.coefficient = field.negate(&negated_left.coefficient);
    let mut origin = vec![
        Subtraction {
            divisor: pair.i,
            multiplier: negated_left,
        },
        Subtraction {
            divisor: pair.j,
            multiplier: s.right,
        },
    ];
    origin.extend(division.subtractions);

    let scale = field.invert(&division.remainder.leading_term().coefficient);
    for subtraction in &mut origin {
        let coefficient = &mut subtraction.multiplier.coefficient;
        meter.spend(field.cost(coefficient, &scale))?;
        *coefficient = field.multiply(coefficient, &scale);
        meter.keep(ring.term_bytes(coefficient))?;
    }
    Ok(origin)
}
