//! Whether some monomials generate all of the leading-term ideal.

use algebra::{Interrupt, Monomial, Polynomial};
use document::{DisplayPolynomial, Formula, Sentence, formula, sentence};

use super::orders::RankedOrder;
use crate::context::TaskContext;
use crate::marking::Marking;
use crate::mistake::Mistake;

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
    pub fn find(
        context: &TaskContext,
        basis: &[DisplayPolynomial],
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

/// Any generators of the leading-term ideal are right.
pub fn mark_lead_ideal(
    context: &TaskContext,
    answer: &[DisplayPolynomial],
) -> Result<Marking, Interrupt> {
    let basis = context.basis()?;
    // Sums will do, if the ideal that they generate is a monomial ideal.
    let basis_of_answer = context.basis_of(answer)?;
    if basis_of_answer.iter().any(|g| g.terms().len() > 1)
        && let Some(sum) = answer.iter().find(|f| f.terms().len() > 1)
    {
        return Ok(Marking::wrong(sentence!(
            "{sum} is not a monomial. Keep only leading monomials.",
            sum = context.formula(sum)
        )));
    }
    let right = Polynomial::leading_monomials(&basis);
    let given = Polynomial::leading_monomials(&basis_of_answer);
    if let Some(extra) = given.iter().find(|monomial| !is_multiple(monomial, &right)) {
        return Ok(mark_too_large(context, &given, extra));
    }
    if let Some(missed) = MissedLead::find(context, &basis, &given) {
        return Ok(mark_too_small(context, &given, missed));
    }
    let ideal = if right.is_empty() {
        formula!("⟨0⟩")
    } else {
        formula!("⟨{monomials}⟩", monomials = context.monomials(&right))
    };
    let feedback = sentence!("With the fewest generators, it is {ideal}.", ideal);
    Ok(Marking::right(feedback))
}

/// Whether some monomials generate the same ideal as the leading monomials of a list.
fn match_leads(monomials: &[Monomial], list: &[DisplayPolynomial]) -> bool {
    let leads = Polynomial::leading_monomials(list);
    monomials.iter().all(|own| is_multiple(own, &leads))
        && leads.iter().all(|lead| is_multiple(lead, monomials))
}

/// An order for which the answer would be right.
fn other_order(context: &TaskContext, given: &[Monomial]) -> Option<RankedOrder> {
    RankedOrder::find_by_basis(context, |basis| match_leads(given, basis))
}

fn mark_too_large(context: &TaskContext, given: &[Monomial], extra: &Monomial) -> Marking {
    let extra = context.monomial(extra);
    if let Some(other) = other_order(context, given) {
        let why_wrong = sentence!(
            "In {order}, no polynomial in the ideal leads with {extra}.",
            order = context.order_in_words(),
            extra
        );
        return other.marking(context, why_wrong);
    }
    Marking::wrong(sentence!(
        "In fact, no polynomial in the ideal leads with {extra}.",
        extra
    ))
}

fn mark_too_small(context: &TaskContext, given: &[Monomial], missed: MissedLead) -> Marking {
    if match_leads(given, &context.generators) {
        let diagnosis = sentence!("Those are the given polynomials’ leading monomials.");
        let feedback = Sentence::paragraph([diagnosis, missed.objection()]);
        return Marking::mistaken(Mistake::InputLeads, feedback);
    }
    if let Some(other) = other_order(context, given) {
        let why_wrong = sentence!(
            "In {order}, the ideal contains {element}, and its leading monomial {lead} is a \
             multiple of none of {monomials}.",
            order = context.order_in_words(),
            element = missed.element,
            lead = missed.lead,
            monomials = missed.monomials
        );
        return other.marking(context, why_wrong);
    }
    Marking::wrong(sentence!(
        "In fact, the ideal contains {element}, and its leading monomial {lead} is a multiple of \
         none of {monomials}.",
        element = missed.element,
        lead = missed.lead,
        monomials = missed.monomials
    ))
}
