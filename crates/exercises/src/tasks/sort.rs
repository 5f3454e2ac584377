//! The monomials of a polynomial, from the largest to the smallest.

use algebra::{Monomial, Order};
use document::{DisplayPolynomial, Formula, Sentence, sentence};
use itertools::Itertools;
use problem::Problem;
use tools::{Stop, names};

use crate::answer::{Form, read_sequence};
use crate::context::TaskContext;
use crate::definition::TaskDefinition;
use crate::info::{TaskInfo, groups};
use crate::marking::Marking;
use crate::question::Question;
use crate::random::{Generator, RingChoice, draw_terms_to_order, ring_for_ordering};
use crate::shared::ordering;
use crate::shared::orders::{Comparison, RankedOrder, monomials_of, sorted};

pub struct Sort;

impl TaskDefinition for Sort {
    const INFO: TaskInfo = TaskInfo {
        name: "sort",
        label: "Sort the terms",
        group: groups::ORDERS_AND_DIVISION,
        tool: names::ORDERS,
        ..TaskInfo::DEFAULT
    };

    fn ring(level: u8) -> RingChoice {
        ring_for_ordering(level)
    }

    fn draw(generator: &mut Generator) -> Option<Problem> {
        draw_terms_to_order(generator, usize::MAX)
    }

    fn check(context: &TaskContext) -> Result<(), Stop> {
        Ok(ordering::check_has_terms(context)?)
    }

    fn question(context: &TaskContext) -> Result<Question, Stop> {
        let f = context.notation.dividend();
        let monomials = context.as_polynomials(&monomials_of(&context.f));
        Ok(Question {
            prompt: sentence!("Sort the monomials of {f}, largest first.", f),
            form: Form::Sequence,
            hints: ordering::hints(context),
            solution: ordering::solution(context),
            key: context.list_key(&monomials),
        })
    }

    fn mark(context: &TaskContext, answer: &str) -> Result<Marking, Stop> {
        let entries = read_sequence(context, answer)?;
        Ok(match each_monomial_once(context, &entries) {
            Ok(given) => mark_order(context, &given),
            Err(fault) => Marking::wrong(fault),
        })
    }

    fn givens(context: &TaskContext) -> Vec<Formula> {
        context.givens(&ordering::printed_f(context))
    }
}

/// The monomials of the entries, if they are those of f. Otherwise, what is wrong with them.
fn each_monomial_once(
    context: &TaskContext,
    entries: &[DisplayPolynomial],
) -> Result<Vec<Monomial>, Sentence> {
    let right = monomials_of(&context.f);
    let mut given = Vec::new();
    for entry in entries {
        if entry.terms().len() != 1 || !right.contains(entry.leading_monomial()) {
            return Err(sentence!(
                "{entry} is not one of the terms of {f}.",
                entry = context.formula(entry),
                f = context.notation.dividend()
            ));
        }
        let monomial = entry.leading_monomial();
        if given.contains(monomial) {
            let monomial = context.monomial(monomial);
            return Err(sentence!("{monomial} is in your list twice.", monomial));
        }
        given.push(monomial.clone());
    }
    if let Some(missing) = right.iter().find(|monomial| !given.contains(monomial)) {
        let missing = context.monomial(missing);
        return Err(sentence!("{missing} is missing from your list.", missing));
    }
    Ok(given)
}

fn mark_order(context: &TaskContext, given: &[Monomial]) -> Marking {
    let order = context.ring.order();
    let mut neighbours = given.iter().tuple_windows();
    let Some((smaller, larger)) = neighbours.find(|(a, b)| order.compare(a, b).is_lt()) else {
        return Marking::right(sentence!("Each is larger than the next."));
    };
    let comparison = Comparison::new(context, larger, smaller);
    let right = monomials_of(&context.f);
    let is_sorted_in = |other: &Order| sorted(other, right.clone()) == given;
    if let Some(other) = RankedOrder::find(context, is_sorted_in) {
        return other.marking(context, comparison.in_this_order(context));
    }
    if given.iter().eq(right.iter().rev()) {
        return Marking::wrong(sentence!("That is smallest first. Turn the list round."));
    }
    let fault = sentence!(
        "The first two that are the wrong way round: {inequality}.",
        inequality = comparison.inequality
    );
    Marking::wrong(Sentence::paragraph([fault, comparison.reason]))
}
