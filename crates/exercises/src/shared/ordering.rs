//! What the questions on the order of f's terms have in common.

use std::hash::Hasher;

use algebra::{Polynomial, Term};
use document::{Formula, Number, Sentence, sentence};
use problem::{InputError, Key, Problem};
use tools::{names, order_rule};

use super::orders::{Comparison, monomials_of};
use super::worked;
use crate::answer::read_sequence;
use crate::context::TaskContext;

pub fn check_has_terms(context: &TaskContext) -> Result<(), InputError> {
    if context.f.is_zero() {
        return Err(InputError::of(Key::F, "f is 0, which has no terms."));
    }
    Ok(())
}

/// The terms of f as the question prints them. They stay as a lecturer typed them, unless the
/// leading one is first. Otherwise their order gives nothing away, and is always the same.
pub fn printed_terms(context: &TaskContext) -> Vec<Term<Number>> {
    let typed = read_sequence(context, context.problem.get(Key::F)).unwrap_or_default();
    let typed: Vec<Term<Number>> = typed.into_iter().flat_map(Polynomial::into_terms).collect();
    if typed.len() == context.f.terms().len()
        && context.ring.sum(typed.clone()) == context.f
        && typed[0] != *context.f.leading_term()
    {
        return typed;
    }
    let whole = context.formula(&context.f).text();
    let mut terms = context.f.terms().to_vec();
    terms.sort_by_cached_key(|term| {
        let mut hasher = fnv::FnvHasher::default();
        hasher.write(context.monomial(&term.monomial).text().as_bytes());
        hasher.write(whole.as_bytes());
        hasher.finish() >> 32
    });
    if terms[0].monomial == *context.f.leading_monomial() {
        terms.rotate_left(1);
    }
    terms
}

pub fn printed_f(context: &TaskContext) -> Formula {
    context.notation.sum(&printed_terms(context))
}

pub fn hints(context: &TaskContext) -> [Sentence; 2] {
    let rule = order_rule(&context.notation, &context.setup.order);
    let [.., larger, smaller] = &monomials_of(&context.f)[..] else {
        return [rule, sentence!("There is only one term.")];
    };
    let Comparison { inequality, reason } = Comparison::new(context, larger, smaller);
    let start = sentence!("To begin with, {inequality}.", inequality);
    [rule, Sentence::paragraph([start, reason])]
}

pub fn solution(context: &TaskContext) -> Problem {
    worked::in_tool(context, names::ORDERS).with(Key::Step, "0")
}
