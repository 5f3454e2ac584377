//! The reduced basis, and what it says about the solutions.

use std::rc::Rc;

use algebra::Lifted;
use document::ListedPolynomial;
use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Conclusion {
    /// Largest leading monomial first.
    pub basis: Vec<Rc<ListedPolynomial>>,
    /// The number of standard monomials, or `None` for infinitely many.
    pub standard: Option<BigUint>,
    /// Empty if all arithmetic was exact.
    pub lifted: Vec<Lifted>,
}

impl Conclusion {
    /// The basis as plain text.
    pub fn texts(&self) -> Vec<&str> {
        self.basis.iter().map(|g| g.text.as_str()).collect()
    }
}
