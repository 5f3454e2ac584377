//! The leading term of a polynomial.

use algebra::{Order, Term};
use document::{DisplayPolynomial, Formula, Number, Sentence, sentence};
use problem::Problem;
use tools::{Stop, names};

use crate::answer::{Form, read_polynomial};
use crate::context::TaskContext;
use crate::definition::TaskDefinition;
use crate::info::{TaskInfo, groups};
use crate::marking::Marking;
use crate::mistake::Mistake;
use crate::question::Question;
use crate::random::{Generator, RingChoice, draw_terms_to_order, ring_for_ordering};
use crate::shared::ordering;
use crate::shared::orders::{Comparison, RankedOrder, monomials_of, sorted};

pub struct Lead;

impl TaskDefinition for Lead {
    const INFO: TaskInfo = TaskInfo {
        name: "lead",
        label: "Find the leading term",
        group: groups::ORDERS_AND_DIVISION,
        tool: names::ORDERS,
        ..TaskInfo::DEFAULT
    };

    fn ring(level: u8) -> RingChoice {
        ring_for_ordering(level)
    }

    fn draw(generator: &mut Generator) -> Option<Problem> {
        draw_terms_to_order(generator, 1)
    }

    fn check(context: &TaskContext) -> Result<(), Stop> {
        Ok(ordering::check_has_terms(context)?)
    }

    fn question(context: &TaskContext) -> Result<Question, Stop> {
        let f = context.notation.dividend();
        let lead = context.ring.sum(vec![context.f.leading_term().clone()]);
        Ok(Question {
            prompt: sentence!("What is the leading term of {f}?", f),
            form: Form::Polynomial,
            hints: ordering::hints(context),
            solution: ordering::solution(context),
            key: context.text(&lead),
        })
    }

    fn mark(context: &TaskContext, answer: &str) -> Result<Marking, Stop> {
        Ok(mark_term(context, &read_polynomial(context, answer)?))
    }

    fn givens(context: &TaskContext) -> Vec<Formula> {
        context.givens(&ordering::printed_f(context))
    }
}

fn mark_term(context: &TaskContext, answer: &DisplayPolynomial) -> Marking {
    let f = context.notation.dividend();
    let lead = context.f.leading_term();
    let [term] = answer.terms() else {
        return Marking::wrong(sentence!(
            "The leading term is one of the terms of {f}, and {answer} is not.",
            f,
            answer = context.formula(answer)
        ));
    };
    if term.monomial != lead.monomial {
        return mark_wrong_monomial(context, term);
    }
    let monomial = context.monomial(&lead.monomial);
    if term == lead {
        return Marking::right(sentence!(
            "No other monomial of {f} is larger than {monomial}.",
            f,
            monomial
        ));
    }
    let feedback = sentence!(
        "{monomial} is the largest monomial, but look at its coefficient in {f}: it is not \
         {coefficient}.",
        monomial,
        f,
        coefficient = context.number(&term.coefficient)
    );
    let has_no_coefficient = term.coefficient.is_one();
    let has_lost_sign = lead.coefficient.is_negative() && *term == context.negated(lead);
    if has_no_coefficient || has_lost_sign {
        Marking::mistaken(Mistake::MonomialForTerm, feedback)
    } else {
        Marking::wrong(feedback)
    }
}

fn mark_wrong_monomial(context: &TaskContext, term: &Term<Number>) -> Marking {
    let monomials = monomials_of(&context.f);
    let Some(place) = monomials.iter().position(|own| *own == term.monomial) else {
        return Marking::wrong(sentence!(
            "{f} has no term like {term}.",
            f = context.notation.dividend(),
            term = context.term(term)
        ));
    };
    let comparison = Comparison::new(context, &monomials[place - 1], &term.monomial);
    let leads_in = |order: &Order| sorted(order, monomials.clone())[0] == term.monomial;
    if let Some(other) = RankedOrder::find(context, leads_in) {
        return other.marking(context, comparison.in_this_order(context));
    }
    let Comparison { inequality, reason } = comparison;
    let fault = sentence!("It is not the largest: {inequality}.", inequality);
    if ordering::printed_terms(context)[0] == *term {
        let diagnosis = sentence!("{term} is only written first.", term = context.term(term));
        return Marking::mistaken(
            Mistake::FirstWritten,
            Sentence::paragraph([diagnosis, fault, reason]),
        );
    }
    Marking::wrong(Sentence::paragraph([fault, reason]))
}
