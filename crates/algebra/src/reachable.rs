//! Everything that a division can lead to when its choices are free.

use std::collections::BTreeMap;

use crate::{Field, Interrupt, Meter, Monomial, Poly, Ring, Subtraction};

/// Which terms a subtraction may cancel.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Freedom {
    /// The largest that can be, by any divisor that fits.
    Divisor,
    /// Any, by any divisor that fits.
    TermAndDivisor,
}

/// A remainder, and the numbers that it may be multiplied by.
type Goal<'a, F> = (&'a Poly<F>, &'a dyn Fn(&<F as Field>::Element) -> bool);

impl<F: Field> Ring<F> {
    /// The subtractions that cancel a term of `f`, the textbook's first. No divisor may be zero.
    pub fn subtractions<'a>(
        &'a self,
        f: &'a Poly<F>,
        divisors: &'a [Poly<F>],
    ) -> impl Iterator<Item = (&'a Monomial, Subtraction<F::Element>)> + 'a {
        f.terms().iter().flat_map(move |term| {
            divisors.iter().enumerate().filter_map(move |(divisor, g)| {
                Some((
                    &term.monomial,
                    Subtraction {
                        divisor,
                        multiplier: self.divide_terms(term, g.leading_term())?,
                    },
                ))
            })
        })
    }

    /// The constant c for which `f` = c · `g`, if there is a nonzero one. For two zeros it is 1.
    pub fn ratio(&self, f: &Poly<F>, g: &Poly<F>) -> Option<F::Element> {
        let field = self.field();
        let ratio = match (f.terms().first(), g.terms().first()) {
            (Some(a), Some(b)) => field.multiply(&a.coefficient, &field.invert(&b.coefficient)),
            _ => field.one(),
        };
        let mut terms = f.terms().iter().zip(g.terms());
        (f.terms().len() == g.terms().len()
            && terms.all(|(a, b)| {
                a.monomial == b.monomial && a.coefficient == field.multiply(&ratio, &b.coefficient)
            }))
        .then_some(ratio)
    }

    /// Whether some subtractions, or none, lead from `f` to `goal` times a constant that `is_allowed`.
    pub fn can_reach(
        &self,
        f: &Poly<F>,
        divisors: &[Poly<F>],
        (goal, is_allowed): Goal<F>,
        freedom: Freedom,
        meter: &Meter,
    ) -> Result<bool, Interrupt> {
        let support = |p: &Poly<F>| {
            p.terms()
                .iter()
                .map(|term| term.monomial.clone())
                .collect::<Vec<_>>()
        };
        let (wanted, mut open) = (support(goal), vec![f.clone()]);
        let mut seen: BTreeMap<Vec<Monomial>, Vec<Poly<F>>> = BTreeMap::new();
        while let Some(state) = open.pop() {
            if self
                .ratio(goal, &state)
                .is_some_and(|ratio| is_allowed(&ratio))
            {
                return Ok(true);
            }
            let monomials = support(&state);
            let alike = seen.entry(monomials.clone()).or_default();
            meter.spend((monomials.len() * (divisors.len() + 8) + alike.len()) as u64)?;
            let moves: Vec<_> = self.subtractions(&state, divisors).collect();
            let Some(&(largest, _)) = moves.first().filter(|_| !alike.contains(&state)) else {
                continue;
            };
            // No later subtraction touches the terms before the largest divisible one.
            let settled = monomials
                .iter()
                .take_while(|monomial| *monomial != largest)
                .count();
            if !wanted.starts_with(&monomials[..settled]) {
                continue;
            }
            for (
                cancelled,
                Subtraction {
                    divisor,
                    multiplier,
                },
            ) in moves.iter().rev()
            {
                if freedom == Freedom::TermAndDivisor || *cancelled == largest {
                    let next = self.subtract_multiple(
                        state.clone(),
                        multiplier,
                        &divisors[*divisor],
                        meter,
                    )?;
                    meter.keep(self.bytes(&next))?;
                    open.push(next);
                }
            }
            alike.push(state.clone());
        }
        Ok(false)
    }
}
