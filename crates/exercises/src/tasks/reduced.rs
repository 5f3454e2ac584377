//! The reduced Gröbner basis of an ideal.

use num_traits::{One, Signed};
use problem::Problem;
use tools::{Stop, names};

use crate::answer::read_list;
use crate::context::TaskContext;
use crate::definition::TaskDefinition;
use crate::info::{TaskInfo, groups};
use crate::marking::Marking;
use crate::question::Question;
use crate::random::{
    Generator, RationalPolynomial, draw_incomplete_basis, draw_reduced_basis, is_small,
};
use crate::shared::reduced_basis::{ask_for_reduced_basis, mark_reduced_basis};

pub struct Reduced;

impl TaskDefinition for Reduced {
    const INFO: TaskInfo = TaskInfo {
        name: "reduced",
        label: "Find the reduced basis",
        group: groups::BUCHBERGER,
        tool: names::CHECK,
        rank_for_parts: 2,
        ..TaskInfo::DEFAULT
    };

    fn draw(generator: &mut Generator) -> Option<Problem> {
        if generator.level == 1 {
            return draw_unreduced_basis(generator);
        }
        let drawn = draw_incomplete_basis(generator)?;
        let drops_an_element = drawn.reduced.len() < drawn.completed.len();
        let changes_an_element = drawn.reduced.iter().any(|g| !drawn.completed.contains(g));
        if !drops_an_element || (generator.level == 3 && !changes_an_element) {
            return None;
        }
        Some(generator.problem(&drawn.generators))
    }

    fn question(context: &TaskContext) -> Result<Question, Stop> {
        Ok(ask_for_reduced_basis(context, &context.inputs())?)
    }

    fn mark(context: &TaskContext, answer: &str) -> Result<Marking, Stop> {
        Ok(mark_reduced_basis(context, &read_list(context, answer)?)?)
    }
}

/// A Gröbner basis that is neither minimal, monic nor reduced.
fn draw_unreduced_basis(generator: &mut Generator) -> Option<Problem> {
    let basis = draw_reduced_basis(generator, 2)?;
    let larger = &basis[0];
    let smaller = &basis[1];
    let low_multiplier = generator.term(1, 2);
    let high_multiplier = generator.term(2, 1);
    let constant = generator.term(0, 3);

    let ring = &generator.ring;
    let meter = &generator.meter;
    let minus_multiple = |term| ring.subtract_multiple(larger.clone(), term, smaller, meter);
    let unreduced = minus_multiple(&low_multiplier).ok()?;
    let redundant = minus_multiple(&high_multiplier).ok()?;
    if !have_same_lead(&unreduced, larger)
        || have_same_lead(&redundant, larger)
        || redundant.is_zero()
        || constant.coefficient.abs().is_one()
    {
        return None;
    }
    let mut list = vec![
        ring.monic(&unreduced, meter).ok()?,
        ring.scale(&constant, smaller, meter).ok()?,
        ring.monic(&redundant, meter).ok()?,
    ];
    generator.random.shuffle(&mut list);
    if !list.iter().all(|f| is_small(f) && f.terms().len() > 1) {
        return None;
    }
    Some(generator.problem(&list))
}

/// g is not zero.
fn have_same_lead(f: &RationalPolynomial, g: &RationalPolynomial) -> bool {
    !f.is_zero() && f.leading_monomial() == g.leading_monomial()
}
