//! The reduced basis, and what it says about the solutions.

use std::rc::Rc;

use algebra::monomial_ideal::count_standard;
use algebra::{Interrupt, Lifted, Monomial, Poly};
use document::ListedPolynomial;
use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use super::{DisplayField, ToolContext};
use crate::trace::Event;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Conclusion {
    /// Largest leading monomial first.
    pub basis: Vec<Rc<ListedPolynomial>>,
    /// The number of standard monomials, or `None` for infinitely many.
    pub standard: Option<BigUint>,
    /// Empty if all arithmetic was exact.
    pub lifted: Vec<Lifted>,
}

impl<F: DisplayField> ToolContext<'_, F> {
    pub(super) fn conclude(&self, reduced: &[Poly<F>]) -> Result<(), Interrupt> {
        let mut sorted: Vec<&Poly<F>> = reduced.iter().collect();
        sorted.sort_by(|f, g| {
            self.ring
                .order()
                .compare(g.leading_monomial(), f.leading_monomial())
        });
        self.record(Event::Result(Rc::new(self.conclusion(sorted)?)), &[])
    }

    pub(super) fn conclusion(&self, basis: Vec<&Poly<F>>) -> Result<Conclusion, Interrupt> {
        let leads: Vec<Monomial> = basis.iter().map(|g| g.leading_monomial().clone()).collect();
        let standard = count_standard(&leads, self.ring.variables(), self.meter)?;
        Ok(Conclusion {
            basis: basis
                .into_iter()
                .map(|g| self.list(g).map(Rc::new))
                .collect::<Result<_, _>>()?,
            standard,
            lifted: self.meter.lifted(),
        })
    }
}
