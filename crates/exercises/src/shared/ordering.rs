//! What the questions on the order of f's terms have in common.

use std::hash::Hasher;

use document::{Formula, Sentence, sentence};
use problem::{InputError, Key, Problem};
use tools::{DisplayField, names, order_rule};

use super::orders::{Comparison, monomials_of};
use super::worked;
use crate::context::TaskContext;

pub fn check_has_terms<F: DisplayField>(context: &TaskContext<F>) -> Result<(), InputError> {
    if context.f.is_zero() {
        return Err(InputError::of(Key::F, "f is 0, which has no terms."));
    }
    Ok(())
}

/// f, in an order of terms that gives nothing away and is always the same.
pub fn shuffled_f<F: DisplayField>(context: &TaskContext<F>) -> Formula {
    let whole = context.formula(&context.f).text();
    let mut terms = context.show(&context.f).into_terms();
    terms.sort_by_cached_key(|term| {
        let mut hasher = fnv::FnvHasher::default();
        hasher.write(context.monomial(&term.monomial).text().as_bytes());
        hasher.write(whole.as_bytes());
        hasher.finish() >> 32
    });
    if terms[0].monomial == *context.f.leading_monomial() {
        terms.rotate_left(1);
    }
    context.notation.sum(&terms)
}

pub fn hints<F: DisplayField>(context: &TaskContext<F>) -> [Sentence; 2] {
    let rule = order_rule(&context.notation, &context.setup.order);
    let [.., larger, smaller] = &monomials_of(&context.f)[..] else {
        return [rule, sentence!("There is only one term.")];
    };
    let Comparison { inequality, reason } = Comparison::new(context, larger, smaller);
    let start = sentence!("To begin with, {inequality}.", inequality);
    [rule, Sentence::paragraph([start, reason])]
}

pub fn solution<F: DisplayField>(context: &TaskContext<F>) -> Problem {
    worked::in_tool(context, names::ORDERS).with(Key::Step, "0")
}
