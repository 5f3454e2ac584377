//! The corner that a new element adds to the staircase.

use algebra::buchberger::Pair;
use document::{DisplayPolynomial, Sentence, formula, sentence};

use super::run::Run;
use crate::answer::Form;
use crate::context::TaskContext;
use crate::marking::Marking;
use crate::question::Question;
use crate::shared::orders::{Comparison, monomials_of};
use crate::shared::worked;

pub fn question(run: &Run, pair: Pair, remainder: &DisplayPolynomial) -> Question {
    let context = run.context;
    let lead = context.monomial(remainder.leading_monomial());
    let idea = sentence!("Each element covers its leading monomial and every multiple of that.");
    let first_line = sentence!(
        "In {order}, {equation}.",
        order = context.order_in_words(),
        equation = formula!("LM = {lead}", lead)
    );
    Question {
        prompt: sentence!(
            "The remainder {remainder} is not 0, so it joins the basis as {name}. At which \
             monomial is its corner?",
            remainder = context.formula(remainder),
            name = context.notation.element(run.list.len())
        ),
        form: Form::Polynomial,
        hints: [idea, first_line],
        solution: worked::at_pair(context, &run.list, &[pair]),
        key: lead.text(),
    }
}

pub fn mark(
    context: &TaskContext,
    remainder: &DisplayPolynomial,
    answer: &DisplayPolynomial,
) -> Marking {
    if answer.terms().len() != 1 || !monomials_of(remainder).contains(answer.leading_monomial()) {
        return Marking::wrong(sentence!(
            "{answer} is not a monomial of {remainder}.",
            answer = context.formula(answer),
            remainder = context.formula(remainder)
        ));
    }
    let lead = remainder.leading_monomial();
    if answer.leading_monomial() == lead {
        return Marking::right(Sentence::default());
    }
    let comparison = Comparison::new(context, lead, answer.leading_monomial());
    let fault = sentence!(
        "The corner is at the leading monomial, and {inequality}.",
        inequality = comparison.inequality
    );
    Marking::wrong(Sentence::paragraph([fault, comparison.reason]))
}
