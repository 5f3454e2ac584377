//! The list of polynomials that a run builds up.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::formula::Formula;
use crate::number::DisplayPolynomial;

/// A polynomial with its whole plain text, which is slow to write when it is long.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ListedPolynomial {
    pub polynomial: DisplayPolynomial,
    pub text: String,
    pub signature: Option<Formula>,
}

/// An entry of the basis, or of the inputs while they are auto-reduced.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct BasisEntry {
    /// Counted from 0. It gives the entry its name and its colour.
    pub number: usize,
    pub listed: Rc<ListedPolynomial>,
    pub state: EntryState,
}

/// Polynomials can be long, so they are told apart by address.
impl PartialEq for BasisEntry {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.listed, &other.listed)
            && self.number == other.number
            && self.state == other.state
    }
}

/// What the step on show does with an entry.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum EntryState {
    Unused,
    InUse,
    /// The step made or changed it.
    New,
    Dropped,
}
