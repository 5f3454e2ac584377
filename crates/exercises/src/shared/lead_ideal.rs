//! Whether some monomials generate all of the leading-term ideal.

use algebra::{Monomial, Poly};
use document::{Formula, Sentence, sentence};
use tools::DisplayField;

use crate::context::TaskContext;

/// Whether a monomial is in the ideal of these generators.
pub fn is_multiple(monomial: &Monomial, generators: &[Monomial]) -> bool {
    generators.iter().any(|other| other.divides(monomial))
}

/// An element of the ideal whose leading monomial some monomials do not generate.
pub struct MissedLead {
    pub element: Formula,
    pub lead: Formula,
    pub monomials: Formula,
}

impl MissedLead {
    /// The smallest in the reduced basis.
    pub fn find<F: DisplayField>(
        context: &TaskContext<F>,
        basis: &[Poly<F>],
        monomials: &[Monomial],
    ) -> Option<Self> {
        let mut smallest_first = basis.iter().rev();
        let g = smallest_first.find(|g| !is_multiple(g.leading_monomial(), monomials))?;
        Some(Self {
            element: context.formula(g),
            lead: context.monomial(g.leading_monomial()),
            monomials: context.monomials(monomials),
        })
    }

    /// To follow a sentence that says what the student has done.
    pub fn objection(&self) -> Sentence {
        sentence!(
            "But the ideal contains {element}, and its leading monomial {lead} is a multiple of \
             none of {monomials}.",
            element = self.element,
            lead = self.lead,
            monomials = self.monomials
        )
    }
}
