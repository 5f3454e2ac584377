//! Marking any generators of an ideal that was asked for.

use algebra::Interrupt;
use algebra::ideal::simplest_outside;
use document::{DisplayPolynomial, Formula, Sentence, sentence};

use crate::context::TaskContext;
use crate::question::Question;

/// A polynomial that shows that a list does not generate an ideal.
pub enum Witness {
    /// One of the list that is not in the ideal.
    Outside(DisplayPolynomial),
    /// One of the ideal that the list does not generate.
    Missing(DisplayPolynomial),
}

impl Witness {
    /// `None` if the answer generates the ideal of this Gröbner basis.
    pub fn find(
        context: &TaskContext,
        answer: &[DisplayPolynomial],
        basis: &[DisplayPolynomial],
    ) -> Result<Option<Self>, Interrupt> {
        if let Some(f) = outside(context, basis, answer)? {
            return Ok(Some(Self::Outside(f)));
        }
        Ok(outside(context, &context.basis_of(answer)?, basis)?.map(Self::Missing))
    }
}

/// The simplest of a list that is not in the ideal of a Gröbner basis.
pub fn outside(
    context: &TaskContext,
    basis: &[DisplayPolynomial],
    list: &[DisplayPolynomial],
) -> Result<Option<DisplayPolynomial>, Interrupt> {
    simplest_outside(&context.ring, basis, list, &context.meter)
}

pub fn not_generated(context: &TaskContext, f: &DisplayPolynomial, ideal: &Formula) -> Sentence {
    sentence!(
        "{f} is in {ideal}, and your list does not generate it.",
        f = context.formula(f),
        ideal
    )
}

/// For the list of answers, where other generators are as right.
pub fn or_other_generators(key: Sentence, _question: &Question) -> Sentence {
    sentence!("{key}, or any other generators", key)
}

pub fn are_all_monomials(list: &[DisplayPolynomial]) -> bool {
    list.iter().all(|f| f.terms().len() == 1)
}
