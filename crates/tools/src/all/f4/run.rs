//! F4, a round at a time: select pairs, add rows for their divisions, and reduce the matrix.

use algebra::buchberger::WaitingPair;
use algebra::textbook_f4::{F4, Round};
use document::{Detail, DisplayPolynomial, sentence};
use problem::{InputError, Key};

use super::narration;
use crate::budget::Ending;
use crate::context::DynContext;
use crate::field::DynField;
use crate::shared::matrix_runs::{QUEUE_SHOWN, record_reduced_basis, step_with_queue};
use crate::shared::matrix_size::{MatrixSize, limits_in_words};
use crate::shared::rendering::StepResult;
use crate::trace::{Picture, Stairs, Waiting};

pub fn run(context: &DynContext) -> Ending {
    let mut f4 = F4::new(context.ring, &context.setup.generators, context.meter)?;
    add_elements(context, f4.basis())?;
    let start = step_with_queue("Start", queue(context, &f4.waiting()));
    context.record_scene(start, &|notation| narration::start(notation, f4.basis()))?;

    let mut rounds = 0;
    let mut rows = 0;
    loop {
        let old_count = f4.basis().len();
        let mut waiting = f4.waiting();
        let Some(round) = f4.round(context.meter)? else {
            break;
        };
        rounds += 1;
        rows += round.before.rows.len();
        check_size(rounds, &round)?;

        // The pairs of the new elements join the queue only in the round's last step.
        waiting.retain(|other| round.pairs.iter().all(|taken| taken.pair != other.pair));
        let (old, new) = f4.basis().split_at(old_count);
        record_selection(context, rounds, &round, &waiting)?;
        record_preprocessing(context, rounds, &round, old, &waiting)?;
        add_elements(context, new)?;

        let mut step = step_with_queue("", queue(context, &f4.waiting()));
        step.added = (old_count..f4.basis().len()).collect();
        context.record_scene(step, &|notation| {
            narration::reduction(notation, rounds, &round, old_count)
        })?;
    }

    let work = narration::work(rounds, rows, f4.skipped);
    record_reduced_basis(context, f4.basis(), &work, queue(context, &[]))?;
    Ok(())
}

fn add_elements(context: &DynContext, elements: &[DisplayPolynomial]) -> StepResult {
    for g in elements {
        context.add_element(g, 0)?;
    }
    Ok(())
}

fn check_size(number: usize, round: &Round<DynField>) -> Result<(), InputError> {
    let size = MatrixSize {
        rows: round.before.rows.len().into(),
        columns: Some(round.before.columns.len()),
    };
    if size.is_within_limits() {
        return Ok(());
    }
    let message = format!(
        "In round {number}, the matrix would have {size}. {limits}",
        size = size.in_words(),
        limits = limits_in_words(),
    );
    Err(InputError::of(Key::Ideal, message))
}

fn record_selection(
    context: &DynContext,
    number: usize,
    round: &Round<DynField>,
    waiting: &[WaitingPair],
) -> StepResult {
    let heading = sentence!("Round {number}", number);
    let mut step = step_with_queue(heading, queue(context, waiting));
    let mut lcms = Vec::new();
    for selected in &round.pairs {
        lcms.push(selected.lcm.clone());
        step.in_use.extend([selected.pair.i, selected.pair.j]);
    }
    step.picture = Picture::Stairs(Stairs {
        diamonds: (lcms, "lcm".into()),
        ..Stairs::default()
    });
    context.record_scene(step, &|notation| {
        narration::selection(notation, number, round)
    })
}

fn record_preprocessing(
    context: &DynContext,
    number: usize,
    round: &Round<DynField>,
    basis: &[DisplayPolynomial],
    waiting: &[WaitingPair],
) -> StepResult {
    let matrix = &round.before;
    let mut step = step_with_queue("", queue(context, waiting));
    step.picture = Picture::Stairs(Stairs {
        squares: (matrix.columns.clone(), "column".into()),
        ..Stairs::default()
    });
    step.in_use = matrix.rows.iter().map(|row| row.origin.element).collect();
    context.record_scene(step, &|notation| {
        narration::preprocessing(notation, number, round, basis)
    })
}

/// The waiting pairs, lowest degree first.
fn queue(context: &DynContext, waiting: &[WaitingPair]) -> Waiting {
    let notation = context.setup.notation(Detail::BRIEF);
    let mut sorted: Vec<&WaitingPair> = waiting.iter().collect();
    sorted.sort_by_key(|entry| entry.lcm.degree());
    let mut first = Vec::new();
    for entry in sorted.into_iter().take(QUEUE_SHOWN) {
        first.push([notation.pair(entry.pair), notation.monomial(&entry.lcm)]);
    }
    Waiting {
        count: waiting.len(),
        measure: "lcm".into(),
        first,
    }
}
