//! Asking for the reduced basis, and marking it.

use algebra::{Interrupt, Polynomial, Term};
use document::{DisplayPolynomial, Sentence, sentence};
use problem::Key;

use super::basis::{first_pair_hint, mark_basis};
use super::pairs::first_failing_pair;
use super::worked;
use crate::answer::Form;
use crate::context::TaskContext;
use crate::marking::Marking;
use crate::mistake::Mistake;
use crate::named_list::NamedList;
use crate::question::Question;

/// `list` generates the problem's ideal, and may be a Gröbner basis already.
pub fn ask_for_reduced_basis(
    context: &TaskContext,
    list: &NamedList,
) -> Result<Question, Interrupt> {
    let basis = context.basis_of(list.polynomials)?;
    let how_to_reduce = sentence!(
        "Drop each element whose leading monomial is a multiple of another’s, make the rest \
         monic, and divide each by the others."
    );
    // Another part may ask whether the list is a Gröbner basis.
    if context.problem.has(Key::Then) || first_failing_pair(context, list.polynomials)?.is_some() {
        let ideal = context.ideal_definition();
        let idea = Sentence::paragraph([sentence!("First find any Gröbner basis."), how_to_reduce]);
        return Ok(Question {
            prompt: sentence!("Find the reduced Gröbner basis of {ideal}.", ideal),
            form: Form::List,
            hints: [idea, first_pair_hint(context, list)?],
            solution: worked::whole_run(context),
            key: context.list_key(&basis),
        });
    }
    let leads = context.monomials(&Polynomial::leading_monomials(&basis));
    let first_line = sentence!("The leading monomials that stay are {leads}.", leads);
    Ok(Question {
        prompt: sentence!(
            "This list is already a Gröbner basis. What is the reduced Gröbner basis?"
        ),
        form: Form::List,
        hints: [how_to_reduce, first_line],
        solution: worked::whole_run(context)
            .with(Key::Ideal, context.ideal_text(list.polynomials))
            .without(&[Key::Dialect])
            .with(Key::Step, "post1"),
        key: context.list_key(&basis),
    })
}

pub fn mark_reduced_basis(
    context: &TaskContext,
    entered: &[DisplayPolynomial],
) -> Result<Marking, Interrupt> {
    // A basis is a set.
    let mut answer: Vec<DisplayPolynomial> = Vec::new();
    for element in entered {
        context.meter.spend(answer.len() as u64)?;
        if !answer.contains(element) {
            answer.push(element.clone());
        }
    }
    let as_a_basis = mark_basis(context, &answer)?;
    if !as_a_basis.is_correct {
        return Ok(as_a_basis);
    }
    for find_fault in [
        needless_beside_constant,
        not_monic,
        not_minimal,
        not_reduced,
    ] {
        if let Some(marking) = find_fault(context, &answer) {
            return Ok(marking);
        }
    }
    Ok(Marking::right(sentence!(
        "It is the only reduced Gröbner basis of this ideal in this order."
    )))
}

fn needless_beside_constant(context: &TaskContext, basis: &[DisplayPolynomial]) -> Option<Marking> {
    if basis.len() == 1 {
        return None;
    }
    let constant = basis.iter().find(|g| g.is_unit())?;
    let feedback = sentence!(
        "Your list has the constant {constant}, which divides everything else.",
        constant = context.formula(constant)
    );
    Some(Marking::mistaken(Mistake::ZeroOrOne, feedback))
}

fn not_monic(context: &TaskContext, basis: &[DisplayPolynomial]) -> Option<Marking> {
    let g = basis
        .iter()
        .find(|g| !g.leading_term().coefficient.is_one())?;
    let feedback = sentence!(
        "It is a Gröbner basis, but {g} has the leading coefficient {coefficient}.",
        g = context.formula(g),
        coefficient = context.number(&g.leading_term().coefficient)
    );
    Some(Marking::mistaken(Mistake::NotMonic, feedback))
}

fn not_minimal(context: &TaskContext, basis: &[DisplayPolynomial]) -> Option<Marking> {
    for g in basis.iter().rev() {
        if let Some(other) = other_divisor(basis, g, g.leading_term()) {
            let feedback = sentence!(
                "It is a Gröbner basis, but the leading monomial {term} in {g} is a multiple of \
                 {lead}, which leads {other}.",
                term = context.term(g.leading_term()),
                g = context.formula(g),
                lead = context.monomial(other.leading_monomial()),
                other = context.formula(other)
            );
            return Some(Marking::mistaken(Mistake::NotMinimal, feedback));
        }
    }
    None
}

fn not_reduced(context: &TaskContext, basis: &[DisplayPolynomial]) -> Option<Marking> {
    for g in basis.iter().rev() {
        for term in &g.terms()[1..] {
            if let Some(other) = other_divisor(basis, g, term) {
                let feedback = sentence!(
                    "It is a Gröbner basis, but the term {term} in {g} is a multiple of {lead}, \
                     which leads {other}.",
                    term = context.term(term),
                    g = context.formula(g),
                    lead = context.monomial(other.leading_monomial()),
                    other = context.formula(other)
                );
                return Some(Marking::mistaken(Mistake::NotReduced, feedback));
            }
        }
    }
    None
}

/// An element other than g whose leading monomial divides a term.
fn other_divisor<'a, C: Clone + PartialEq>(
    basis: &'a [Polynomial<C>],
    g: &Polynomial<C>,
    term: &Term<C>,
) -> Option<&'a Polynomial<C>> {
    basis
        .iter()
        .find(|other| *other != g && other.leading_monomial().divides(&term.monomial))
}
