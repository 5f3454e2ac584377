//! A run with signatures: take the candidate of least signature, and drop it or reduce it.

use algebra::signatures::{Candidate, CandidateOutcome, Signatures};
use document::{Detail, DisplayPolynomial};

use super::narration::{self, Half, PairCounts, candidate_name, signature_formula};
use crate::context::DynContext;
use crate::field::DynField;
use crate::shared::matrix_runs::{QUEUE_SHOWN, record_reduced_basis, step_with_queue};
use crate::shared::rendering::StepResult;
use crate::trace::{Picture, Stairs, Waiting};

pub fn run(context: &DynContext) -> StepResult {
    let inputs = &context.setup.generators;
    let mut run = Signatures::new(context.ring, inputs);
    let start = step_with_queue("", queue(context, &run));
    context.record_scene(start, &|notation| narration::start(notation, inputs))?;

    let mut counts = PairCounts::default();
    loop {
        let old_count = run.basis.len();
        let Some((candidate, outcome)) = run.step(context.meter)? else {
            break;
        };
        if candidate.pair().is_some() {
            counts.add(&outcome);
        }
        for g in &run.basis[old_count..] {
            let signature = signature_formula(&context.notation, &g.signature);
            context.add_signed_element(&g.polynomial, signature)?;
        }
        record_candidate(context, &run, &candidate, &outcome, old_count)?;
    }

    let elements: Vec<_> = run.basis.iter().map(|g| g.polynomial.clone()).collect();
    record_reduced_basis(context, &elements, &counts.in_words(), queue(context, &run))
}

/// `run` has just settled the candidate, before which its basis had `old_count` elements.
fn record_candidate(
    context: &DynContext,
    run: &Signatures<DynField>,
    candidate: &Candidate,
    outcome: &CandidateOutcome<DisplayPolynomial>,
    old_count: usize,
) -> StepResult {
    let mut step = step_with_queue("", queue(context, run));
    step.added = (old_count..run.basis.len()).collect();

    let mut halves = Vec::new();
    if let Some(multiples) = &candidate.halves {
        for multiple in multiples {
            let signature = run.signature_of(multiple)?;
            halves.push(Half {
                multiple,
                signature,
            });
            step.in_use.push(multiple.element);
        }
        let first = &multiples[0];
        let lead = run.basis[first.element].polynomial.leading_monomial();
        step.picture = Picture::Stairs(Stairs {
            diamonds: (vec![first.multiplier.times(lead)?], "lcm".into()),
            ..Stairs::default()
        });
    }
    if let CandidateOutcome::Syzygy(element) | CandidateOutcome::Rewritten(element) = outcome {
        step.in_use.push(*element);
    }

    context.record_scene(step, &|notation| {
        let scene = narration::introduce(notation, candidate, &halves);
        narration::with_outcome(scene, notation, &run.basis, candidate, outcome)
    })
}

/// The waiting candidates, smallest signature first.
fn queue(context: &DynContext, run: &Signatures<DynField>) -> Waiting {
    let notation = context.setup.notation(Detail::BRIEF);
    let mut first = Vec::new();
    for candidate in run.waiting.iter().rev().take(QUEUE_SHOWN) {
        first.push([
            candidate_name(&notation, candidate),
            signature_formula(&notation, &candidate.signature),
        ]);
    }
    Waiting {
        count: run.waiting.len(),
        measure: "signature".into(),
        first,
    }
}
