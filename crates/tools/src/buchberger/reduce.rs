//! Records the reductions before and after Buchberger's algorithm.
//!
//! ```text
//! drop each element whose leading monomial another's divides    Event::Minimal
//! divide each element by its leading coefficient                Event::Monic
//! replace each by its remainder on division by the others       Event::TailReduced
//! ```
//!
//! That turns a Gröbner basis into the reduced one. See Cox, Little and O'Shea, *Ideals,
//! Varieties, and Algorithms*, chapter 2, §7.

use std::rc::Rc;

use algebra::monomial_ideal::minimal_generators;
use algebra::reduction::Interreduction;
use algebra::{Interrupt, Poly, Polynomial};
use document::ListedPolynomial;

use crate::context::ToolContext;
use crate::field::DisplayField;
use crate::shared::recording::division_table;
use crate::trace::Event;

/// Reduces the inputs by one another, and leaves out those that become zero.
pub fn reduce_inputs<F: DisplayField>(
    context: &ToolContext<F>,
    inputs: Vec<Poly<F>>,
) -> Result<Vec<Poly<F>>, Interrupt> {
    for f in &inputs {
        context.assume_lead(f);
    }
    let mut listed = Vec::new();
    for f in &inputs {
        listed.push(Rc::new(context.list(f)?));
    }
    context.record(Event::Inputs(listed), &[])?;

    let event = |member, after| Event::InputReduced { member, after };
    let mut reduced = interreduce(context, inputs, event)?;
    reduced.retain(|f| !f.is_zero());
    Ok(reduced)
}

/// From a Gröbner basis to the reduced one.
pub fn reduce_basis<F: DisplayField>(
    context: &ToolContext<F>,
    mut basis: Vec<Poly<F>>,
) -> Result<Vec<Poly<F>>, Interrupt> {
    let kept = minimal_generators(&Polynomial::leading_monomials(&basis));
    drop_redundant(context, &mut basis, &kept)?;
    make_monic(context, &mut basis, &kept)?;

    let event = |member, after| Event::TailReduced { member, after };
    let mut reduced = interreduce(context, basis.clone(), event)?;
    if reduced == basis {
        context.record(Event::TailsAlreadyReduced, &[])?;
    }
    reduced.retain(|g| !g.is_zero());
    Ok(reduced)
}

/// A dropped element becomes zero, so that the others keep their numbers.
fn drop_redundant<F: DisplayField>(
    context: &ToolContext<F>,
    basis: &mut [Poly<F>],
    kept: &[usize],
) -> Result<(), Interrupt> {
    let mut dropped = Vec::new();
    for element in 0..basis.len() {
        if kept.contains(&element) {
            continue;
        }
        let lead = basis[element].leading_monomial();
        let divisor = kept
            .iter()
            .find(|&&other| basis[other].leading_monomial().divides(lead))
            .expect("the minimal generators generate every leading monomial");
        dropped.push((element, *divisor));
        basis[element] = Polynomial::zero();
    }
    let dropped = dropped.into();
    context.record(Event::Minimal { dropped }, &[])
}

fn make_monic<F: DisplayField>(
    context: &ToolContext<F>,
    basis: &mut [Poly<F>],
    kept: &[usize],
) -> Result<(), Interrupt> {
    let mut scaled = Vec::new();
    for &element in kept {
        let g = &mut basis[element];
        if g.leading_term().coefficient != context.ring.field().one() {
            *g = context.ring.monic(g, context.meter)?;
            scaled.push((element, Rc::new(context.list(g)?)));
        }
    }
    let scaled = scaled.into();
    context.record(Event::Monic { scaled }, &[])
}

/// Replaces members by their remainders on division by the others, until none changes. Each
/// replacement is recorded as the `event` of that member and its remainder.
fn interreduce<F: DisplayField>(
    context: &ToolContext<F>,
    list: Vec<Poly<F>>,
    event: fn(usize, Rc<ListedPolynomial>) -> Event,
) -> Result<Vec<Poly<F>>, Interrupt> {
    let mut run = Interreduction::new(context.ring, list);
    while let Some(step) = run.step(context.meter)? {
        let division = &step.division;
        let table = division_table(context, &step.before, &division.subtractions, run.list())?;
        let remainder = Rc::new(context.list(&division.remainder)?);
        context.record(event(step.member, remainder), &[table])?;
    }
    Ok(run.list().to_vec())
}
