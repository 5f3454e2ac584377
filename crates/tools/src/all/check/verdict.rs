//! Whether a list is a Gröbner basis, a minimal one, and the reduced one.

use algebra::buchberger::Pair;
use algebra::{Interrupt, Monomial, Poly, Polynomial};
use serde::{Deserialize, Serialize};

use crate::context::ToolContext;
use crate::field::DisplayField;
use crate::trace::DeferredStep;

/// One instance of each way in which the list falls short.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Verdict {
    /// A pair whose S-polynomial leaves a remainder.
    pub witness: Option<Pair>,
    /// A leading monomial that another divides.
    pub redundant: Option<DivisibleTerm>,
    pub not_monic: Option<usize>,
    /// A term of a tail that a leading monomial divides.
    pub reducible: Option<DivisibleTerm>,
}

/// The leading monomial of `divisor` divides this monomial of `element`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct DivisibleTerm {
    pub element: usize,
    pub monomial: Monomial,
    pub divisor: usize,
}

impl Verdict {
    pub fn is_groebner(&self) -> bool {
        self.witness.is_none()
    }

    pub fn is_minimal(&self) -> bool {
        self.is_groebner() && self.redundant.is_none()
    }

    pub fn is_reduced(&self) -> bool {
        self.is_minimal() && self.not_monic.is_none() && self.reducible.is_none()
    }
}

/// Records the last step, once the pairs have been tested.
pub fn record_verdict<F: DisplayField>(
    context: &ToolContext<F>,
    list: &[Poly<F>],
    witness: Option<Pair>,
) -> Result<(), Interrupt> {
    // Each term is compared with each leading monomial.
    let terms: u64 = list.iter().map(|g| g.terms().len() as u64).sum();
    context.meter.spend(terms * list.len() as u64)?;

    let one = context.ring.field().one();
    let verdict = Verdict {
        witness,
        redundant: find_redundant(list),
        not_monic: list
            .iter()
            .position(|g| g.leading_term().coefficient != one),
        reducible: find_reducible(list),
    };
    if verdict.is_minimal() {
        assume_not_reduced(context.ring.field(), list, &verdict);
    }
    let step = DeferredStep {
        is_groebner: verdict.is_groebner(),
        ..DeferredStep::last(&verdict)
    };
    context.record(step.into(), &[])
}

/// It starts from the end, since of equal leading monomials the first stays.
fn find_redundant<C>(list: &[Polynomial<C>]) -> Option<DivisibleTerm> {
    let mut elements = list.iter().enumerate().rev();
    elements.find_map(|(element, g)| find_divisor(list, element, g.leading_monomial()))
}

fn find_reducible<C>(list: &[Polynomial<C>]) -> Option<DivisibleTerm> {
    for (element, g) in list.iter().enumerate() {
        for term in &g.terms()[1..] {
            if let Some(found) = find_divisor(list, element, &term.monomial) {
                return Some(found);
            }
        }
    }
    None
}

/// The first other element whose leading monomial divides this monomial of `element`.
fn find_divisor<C>(
    list: &[Polynomial<C>],
    element: usize,
    monomial: &Monomial,
) -> Option<DivisibleTerm> {
    for (divisor, g) in list.iter().enumerate() {
        if divisor != element && g.leading_monomial().divides(monomial) {
            return Some(DivisibleTerm {
                element,
                monomial: monomial.clone(),
                divisor,
            });
        }
    }
    None
}

/// With parameters, a list that is not reduced may be so at special values. This rules them out.
fn assume_not_reduced<F: DisplayField>(field: &F, list: &[Poly<F>], verdict: &Verdict) {
    if let Some(element) = verdict.not_monic {
        let coefficient = &list[element].leading_term().coefficient;
        field.assume_nonzero(&field.add(coefficient, &field.negate(&field.one())));
    }
    if let Some(reducible) = &verdict.reducible {
        for term in list[reducible.element].terms() {
            if term.monomial == reducible.monomial {
                field.assume_nonzero(&term.coefficient);
            }
        }
    }
}
