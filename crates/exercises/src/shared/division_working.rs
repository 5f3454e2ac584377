//! The line of working by which a division comes to some polynomial.

use algebra::{Interrupt, Polynomial};
use document::{DisplayPolynomial, Formula, formula};
use tools::all::divide::orders_to_try;

use crate::context::TaskContext;
use crate::named_list::NamedList;

/// What is left of f after some subtractions, and their multipliers so far.
#[derive(Clone)]
pub struct PartialDivision {
    pub quotients: Vec<DisplayPolynomial>,
    pub left: DisplayPolynomial,
}

impl PartialDivision {
    /// The textbook's division before its first subtraction, and after each one.
    pub fn all(
        context: &TaskContext,
        f: &DisplayPolynomial,
        divisors: &[DisplayPolynomial],
    ) -> Result<Vec<Self>, Interrupt> {
        let TaskContext { ring, meter, .. } = context;
        let mut state = Self {
            quotients: vec![Polynomial::zero(); divisors.len()],
            left: f.clone(),
        };
        let mut all = vec![state.clone()];
        for subtraction in ring.divide(f, divisors, meter)?.subtractions {
            let place = subtraction.divisor;
            state.left = ring.subtract_multiple(
                state.left,
                &subtraction.multiplier,
                &divisors[place],
                meter,
            )?;
            let quotient = ring.sum(vec![subtraction.multiplier]);
            state.quotients[place] = ring.add(quotient, &state.quotients[place], meter)?;
            meter.keep(ring.bytes(&state.left))?;
            all.push(state.clone());
        }
        Ok(all)
    }

    /// Dividing fully by the first divisor, then by the second, and so on.
    pub fn in_one_pass(
        context: &TaskContext,
        f: &DisplayPolynomial,
        divisors: &[DisplayPolynomial],
    ) -> Result<Self, Interrupt> {
        let mut quotients = Vec::new();
        let mut left = f.clone();
        for divisor in divisors.chunks(1) {
            let division = context.ring.divide(&left, divisor, &context.meter)?;
            quotients.push(division.quotient(0));
            left = division.remainder;
        }
        Ok(Self { quotients, left })
    }

    /// Quotients that leave `left` of f, if some order of the divisors finds them.
    pub fn leaving(
        context: &TaskContext,
        f: &DisplayPolynomial,
        divisors: &[DisplayPolynomial],
        left: &DisplayPolynomial,
    ) -> Result<Option<Self>, Interrupt> {
        let subtracted = context.ring.subtract(f.clone(), left, &context.meter)?;
        for order in orders_to_try(divisors.len()) {
            let list: Vec<DisplayPolynomial> =
                order.iter().map(|&place| divisors[place].clone()).collect();
            let division = context.ring.divide(&subtracted, &list, &context.meter)?;
            if division.remainder.is_zero() {
                let mut quotients = vec![Polynomial::zero(); divisors.len()];
                for (rank, &place) in order.iter().enumerate() {
                    quotients[place] = division.quotient(rank);
                }
                let left = left.clone();
                return Ok(Some(Self { quotients, left }));
            }
        }
        Ok(None)
    }

    /// `(x² + y) − x·f₁ = xy² + y`
    pub fn line(
        &self,
        context: &TaskContext,
        f: &DisplayPolynomial,
        divisors: &NamedList,
    ) -> Formula {
        formula!(
            "({f}){subtracted} = {left}",
            f = context.formula(f),
            subtracted = divisors.combination(&self.quotients, true),
            left = context.formula(&self.left)
        )
    }
}
