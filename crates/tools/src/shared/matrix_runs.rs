//! What F4 and the run with signatures share: a short queue, and the last step.

use algebra::monomial_ideal::minimal_generators;
use algebra::reduction::Interreduction;
use algebra::{Interrupt, Polynomial};
use document::{Block, DisplayPolynomial, Notation, Scene, Sentence};

use super::rendering::StepResult;
use super::writing::{Naming, items, list};
use crate::context::DynContext;
use crate::names;
use crate::narration::offer;
use crate::trace::{RenderedStep, Waiting};

/// How many of the waiting pairs are listed.
pub const QUEUE_SHOWN: usize = 12;

/// A step of a run that is still under way.
pub fn step_with_queue(heading: impl Into<Sentence>, queue: Waiting) -> RenderedStep {
    RenderedStep {
        is_partial: true,
        queue: Some(queue),
        ..RenderedStep::new(heading)
    }
}

/// Records the last step, which reduces the Gröbner basis `elements`. `work` says what the run
/// took.
pub fn record_reduced_basis(
    context: &DynContext,
    elements: &[DisplayPolynomial],
    work: &Sentence,
    queue: Waiting,
) -> StepResult {
    let reduced = reduce(context, elements)?;
    let mut step = RenderedStep::answer()
        .with_json("basis", context.notation.texts(&reduced))
        .with_json("elements", context.notation.texts(elements));
    step.queue = Some(queue);
    context.record_scene(step, &|notation| {
        let lead = "No pair is left, so the elements are a Gröbner basis. Dropping the redundant \
                    ones and reducing the tails gives the reduced one.";
        let compare = offer("Compare their work", names::COMPARE, context.setup)
            .aside("Every method ends at this basis.");
        Scene::new("The reduced Gröbner basis", lead)
            .part("The basis", "", basis_list(notation, &reduced, elements))
            .part("The work", "", vec![Block::text(work.clone()), compare])
    })
}

/// The reduced basis from any Gröbner basis, largest leading monomial first.
fn reduce(
    context: &DynContext,
    basis: &[DisplayPolynomial],
) -> Result<Vec<DisplayPolynomial>, Interrupt> {
    let mut minimal = Vec::new();
    for place in minimal_generators(&Polynomial::leading_monomials(basis)) {
        minimal.push(context.ring.monic(&basis[place], context.meter)?);
    }
    let mut reduced = Interreduction::new(context.ring, minimal).finish(context.meter)?;
    context.ring.sort_by_lead(&mut reduced);
    reduced.reverse();
    Ok(reduced)
}

/// Each polynomial of `reduced`, under the name of the element that it came from.
fn basis_list(
    notation: &Notation,
    reduced: &[DisplayPolynomial],
    elements: &[DisplayPolynomial],
) -> Vec<Block> {
    if reduced.is_empty() {
        return list(notation, reduced, Naming::Elements);
    }
    items(notation, reduced.len(), &|place| {
        let g = &reduced[place];
        let origin = elements
            .iter()
            .position(|element| element.leading_monomial() == g.leading_monomial());
        Naming::Elements.item(notation, origin.unwrap_or(place), g)
    })
}
