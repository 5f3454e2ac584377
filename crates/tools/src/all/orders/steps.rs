//! What the three steps record.

use algebra::{Monomial, Order};
use document::DisplayPolynomial;
use serde::{Deserialize, Serialize};

use crate::trace::Trace;

#[derive(Serialize, Deserialize)]
pub enum OrdersStep {
    Sorted(SortedTerms),
    Comparison,
    Path,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SortedTerms {
    /// The polynomial under each order.
    pub sorted: Vec<SortedPolynomial>,
    /// The two monomials to compare.
    pub monomials: [Monomial; 2],
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SortedPolynomial {
    pub order: Order,
    pub f: DisplayPolynomial,
}

/// `None` until the first step has arrived.
pub fn sorted_terms(trace: &Trace) -> Option<&SortedTerms> {
    match trace.steps().first()?.event.data()? {
        OrdersStep::Sorted(sorted_terms) => Some(sorted_terms),
        _ => None,
    }
}
