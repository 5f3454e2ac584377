//! One case, ready to be shown.

use algebra::Interrupt;
use algebra::parametric::{Case, Condition};
use document::DisplayPolynomial;
use num_bigint::BigUint;

use crate::context::DynContext;

pub struct DisplayCase {
    /// The answers that lead to it from the root of the tree.
    pub path: Vec<Condition>,
    /// Those of them that the others do not imply.
    pub conditions: Vec<Condition>,
    pub basis: Vec<DisplayPolynomial>,
    /// The solutions, with multiplicity; `None` for infinitely many.
    pub count: Option<BigUint>,
}

impl DisplayCase {
    pub fn new(context: &DynContext, case: Case) -> Result<Self, Interrupt> {
        let mut basis = Vec::new();
        for g in &case.basis {
            basis.push(g.map(|coefficient| coefficient.clone().into()));
        }
        let count = context.count_standard(&basis)?;
        Ok(Self {
            path: case.path,
            conditions: case.conditions,
            basis,
            count,
        })
    }
}
