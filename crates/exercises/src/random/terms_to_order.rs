//! A random polynomial on whose terms the usual orders disagree.

use algebra::Order;
use num_traits::{One, Signed};
use problem::{Key, Problem};

use super::generator::{Generator, RationalPolynomial, RingChoice, all_differ};
use crate::shared::orders::{RankedOrder, monomials_of, sorted};

pub fn ring_for_ordering(level: u8) -> RingChoice {
    match level {
        1 => RingChoice::lex_or_grlex(2),
        2 => RingChoice::lex_or_grlex(3),
        _ => RingChoice::grevlex(3),
    }
}

/// An f whose largest monomials differ from order to order. At most `asked` of them are looked at.
pub fn draw_terms_to_order(generator: &mut Generator, asked: usize) -> Option<Problem> {
    let count = generator.by_level([4, 5, 6]);
    let degree = generator.by_level([5, 4, 4]);
    let f = generator.polynomial(count, degree, 7);

    let mut answers = Vec::new();
    for order in orders_to_tell_apart(generator) {
        let mut largest = sorted(&order, monomials_of(&f));
        largest.truncate(asked);
        answers.push(largest);
    }
    if !all_differ(&answers, PartialEq::eq) || f.leading_term().coefficient.abs().is_one() {
        return None;
    }
    if generator.level > 1 && !has_tie_at_top(generator.ring.order(), &f) {
        return None;
    }
    Some(Problem::default().with(Key::F, generator.text(&f)))
}

fn orders_to_tell_apart(generator: &Generator) -> Vec<Order> {
    if generator.level < 3 {
        return vec![Order::Lex, Order::Grlex];
    }
    let grlex_backwards = RankedOrder {
        order: Order::Grlex,
        ranking: (0..generator.ring.variables()).rev().collect(),
    };
    vec![Order::Grevlex, Order::Grlex, grlex_backwards.as_order()]
}

/// Whether the order's first comparison leaves the two largest monomials tied.
fn has_tie_at_top(order: &Order, f: &RationalPolynomial) -> bool {
    let first = &f.terms()[0].monomial;
    let second = &f.terms()[1].monomial;
    match order {
        Order::Lex => first.exponents()[0] == second.exponents()[0],
        _ => first.degree() == second.degree(),
    }
}
