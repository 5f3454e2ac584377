//! Writing a member of an ideal in the generators that were given.

use crate::buchberger::{Buchberger, Criteria, PairStep, Strategy};
use crate::{Field, Interrupt, Meter, Poly, Polynomial, Ring, Subtraction, Term};

/// A Gröbner basis that remembers how each element was made from earlier ones.
///
/// ```
/// use staircase_algebra::{Certifier, Meter, Order, Rationals, Ring};
///
/// let (ring, meter) = (Ring::new(Rationals, 2, Order::Lex), Meter::unlimited());
/// let f = ring.integer_polynomial(&[(1, &[1, 1]), (-1, &[0, 0])]); // xy − 1
/// let certifier = Certifier::new(&ring, vec![f, ring.variable(0)], &meter)?;
///
/// // 1 = −(xy − 1) + y·x
/// assert_eq!(certifier.cofactors(&ring.one(), &meter)?, [ring.negate(&ring.one()), ring.variable(1)]);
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
        let (field, mut origins) = (ring.field(), Vec::new());
        let mut run = Buchberger::new(
            ring,
            generators,
            Strategy::Sugar,
            Criteria::GebauerMoeller,
            meter,
        )?;
        while let Some(step) = run.step()? {
            let PairStep::Reduced {
                pair,
                s,
                division,
                added: Some(_),
            } = step
            else {
                continue;
            };
            let scale = field.invert(&division.remainder.leading_term().coefficient);
            let left = Term {
                coefficient: field.negate(&s.left.coefficient),
                monomial: s.left.monomial,
            };
            let halves =
                [(pair.i, left), (pair.j, s.right)].map(|(divisor, multiplier)| Subtraction {
                    divisor,
                    multiplier,
                });
            let mut origin: Vec<_> = halves.into_iter().chain(division.subtractions).collect();
            for Subtraction {
                multiplier: Term { coefficient, .. },
                ..
            } in &mut origin
            {
                meter.spend(field.cost(coefficient, &scale))?;
                *coefficient = field.multiply(coefficient, &scale);
                meter.keep(ring.term_bytes(coefficient))?;
            }
            origins.push(origin);
        }
        Ok(Self {
            ring,
            basis: run.basis().to_vec(),
            origins,
        })
    }

    /// One polynomial for each generator, such that `f` = Σ cofactor · generator + the normal form of `f`.
    pub fn cofactors(&self, f: &Poly<F>, meter: &Meter) -> Result<Vec<Poly<F>>, Interrupt> {
        let division = self.ring.divide(f, &self.basis, meter)?;
        let mut cofactors: Vec<Poly<F>> = (0..self.basis.len())
            .map(|element| division.quotient(element))
            .collect();
        for origin in self.origins.iter().rev() {
            let last = cofactors.pop().expect("each origin has an element");
            for Subtraction {
                divisor,
                multiplier,
            } in origin.iter().filter(|_| !last.is_zero())
            {
                let before = std::mem::replace(&mut cofactors[*divisor], Polynomial::zero());
                cofactors[*divisor] = self
                    .ring
                    .subtract_multiple(before, multiplier, &last, meter)?;
            }
            meter.make_room(
                cofactors
                    .iter()
                    .map(|cofactor| self.ring.bytes(cofactor))
                    .sum(),
            )?;
        }
        Ok(cofactors)
    }
}
