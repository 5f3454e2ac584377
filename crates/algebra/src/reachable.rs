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

impl<F: Field> Ring<F> {
    /// The subtractions that cancel a term of `f`, each with the monomial of that term. The
    /// textbook's is first. No divisor may be zero.
    pub fn subtractions<'a>(
        &'a self,
        f: &'a Poly<F>,
        divisors: &'a [Poly<F>],
    ) -> impl Iterator<Item = (&'a Monomial, Subtraction<F::Element>)> + 'a {
        itertools::iproduct!(f.terms(), 0..divisors.len()).filter_map(|(term, divisor)| {
            let subtraction = self.subtraction_for(term, divisors, divisor)?;
            Some((&term.monomial, subtraction))
        })
    }

    /// Whether some subtractions, or none, lead from `f` to `goal` times a constant that
    /// `is_allowed`. The search is depth first, and tries the textbook's choice first.
    pub fn can_reach(
        &self,
        f: &Poly<F>,
        divisors: &[Poly<F>],
        goal: &Poly<F>,
        is_allowed: &dyn Fn(&F::Element) -> bool,
        freedom: Freedom,
        meter: &Meter,
    ) -> Result<bool, Interrupt> {
        let wanted: Vec<Monomial> = goal.monomials().cloned().collect();
        let mut stack = vec![f.clone()];
        let mut seen: BTreeMap<Vec<Monomial>, Vec<Poly<F>>> = BTreeMap::new();
        while let Some(state) = stack.pop() {
            if let Some(ratio) = self.ratio(goal, &state)
                && is_allowed(&ratio)
            {
                return Ok(true);
            }
            let monomials: Vec<Monomial> = state.monomials().cloned().collect();
            let alike = seen.entry(monomials.clone()).or_default();
            meter.spend((monomials.len() * (divisors.len() + 8) + alike.len()) as u64)?;
            let moves: Vec<_> = self.subtractions(&state, divisors).collect();
            if moves.is_empty() || alike.contains(&state) {
                continue;
            }
            // No later subtraction touches the terms before the largest divisible one.
            let (largest, _) = moves[0];
            let settled = monomials.iter().take_while(|&m| m != largest).count();
            if !wanted.starts_with(&monomials[..settled]) {
                continue;
            }
            for (cancelled, subtraction) in moves.iter().rev() {
                if freedom == Freedom::TermAndDivisor || *cancelled == largest {
                    let g = &divisors[subtraction.divisor];
                    let next =
                        self.subtract_multiple(state.clone(), &subtraction.multiplier, g, meter)?;
                    meter.keep(self.bytes(&next))?;
                    stack.push(next);
                }
            }
            alike.push(state.clone());
        }
        Ok(false)
    }
}
