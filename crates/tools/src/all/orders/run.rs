//! Sorts the terms under each order, and picks two monomials to compare.

use algebra::Monomial;

use super::options::Options;
use super::steps::{OrdersStep, SortedPolynomial, SortedTerms};
use crate::budget::Ending;
use crate::context::ToolContext;
use crate::field::DisplayField;
use crate::shared::usual_orders::in_usual_orders;
use crate::trace::DeferredStep;

pub fn run<F: DisplayField>(context: &ToolContext<F>, options: &Options) -> Ending {
    let f = context.f();
    let mut sorted = Vec::new();
    for ring in in_usual_orders(context.ring) {
        let f = ring.sum(f.terms().to_vec());
        context.assume_lead(&f);
        sorted.push(SortedPolynomial {
            order: ring.order().clone(),
            f: context.show(&f),
        });
    }
    let monomials = match &options.between {
        Some(chosen) => chosen.clone(),
        None => monomials_to_compare(&sorted, context.ring.variables()),
    };

    let first = OrdersStep::Sorted(SortedTerms { sorted, monomials });
    context.record(DeferredStep::new(&first).into(), &[])?;
    context.record(DeferredStep::new(&OrdersStep::Comparison).into(), &[])?;
    context.record(DeferredStep::last(&OrdersStep::Path).into(), &[])?;
    Ok(())
}

/// If there are any, neighbours in one order that another order takes the other way round.
fn monomials_to_compare(sorted: &[SortedPolynomial], variables: usize) -> [Monomial; 2] {
    // Grevlex against grlex is the subtlest. So the neighbours are taken from the last order
    // first, and grlex is the first to judge them.
    let mut neighbours = Vec::new();
    for under_order in sorted.iter().rev() {
        for terms in under_order.f.terms().windows(2) {
            neighbours.push([&terms[0].monomial, &terms[1].monomial]);
        }
    }
    for judge in sorted.iter().skip(1) {
        for &[first, second] in &neighbours {
            if judge.order.compare(first, second).is_lt() {
                return [first.clone(), second.clone()];
            }
        }
    }
    if let Some(&[first, second]) = neighbours.first() {
        return [first.clone(), second.clone()];
    }
    let first_variable = Monomial::new((0..variables).map(|place| u32::from(place == 0)));
    [first_variable, Monomial::one(variables)]
}
