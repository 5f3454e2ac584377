//! The method: write multiples of the generators as rows, eliminate, and take the contour.

use algebra::Polynomial;
use algebra::macaulay::Matrix;
use document::{DisplayPolynomial, Notation};

use super::attempts::{Attempt, build_matrix, least_degree, try_degrees};
use super::classical::record_classical_case;
use super::guarantees::record_guarantees;
use super::narration;
use super::options::Options;
use super::picture::{after_elimination, step_under_way};
use crate::budget::Ending;
use crate::context::DynContext;
use crate::field::DynField;
use crate::shared::rendering::StepResult;
use crate::trace::RenderedStep;

/// With more generators, all rows come in one step.
const MOST_ROW_STEPS: usize = 6;
/// A larger matrix takes several pivots in each step.
const MOST_PIVOT_STEPS: usize = 48;

pub fn run(context: &DynContext, options: &Options) -> Ending {
    let mut matrix = build_matrix(context, options.degree, context.meter)?;
    record_rows(context, &matrix, options.degree)?;
    eliminate(context, &mut matrix)?;
    let contour = matrix.contour();

    // The true basis tells whether the contour is one.
    let basis = context.basis_of(&context.setup.generators)?;
    let corners = Polynomial::leading_monomials(&basis);
    let chosen = Attempt::of(options.degree, &matrix, &corners);
    let with_picture = |step| after_elimination(step, &matrix, &chosen);

    let step = with_picture(
        RenderedStep::new("The contour")
            .asking("Which rows have a leading monomial that no other divides?"),
    );
    context.record_scene(step, &|notation| {
        narration::contour(notation, &matrix, &contour)
    })?;
    record_classical_case(context, &basis, with_picture(RenderedStep::default()))?;

    let attempts = try_degrees(context, &corners);
    let least = least_degree(&attempts);
    let step = with_picture(
        RenderedStep::new("The guarantees").asking("Which degree is certain to be enough?"),
    );
    record_guarantees(context, least, step)?;

    let step = with_picture(answer_with_json(
        &context.notation,
        &chosen,
        &contour,
        least,
    ));
    context.record_scene(step, &|notation| {
        narration::answer(notation, context.setup, &chosen, &contour, &attempts)
    })?;
    Ok(())
}

fn record_rows(context: &DynContext, matrix: &Matrix<DynField>, degree: u32) -> StepResult {
    const HEADING: &str = "Build the rows";
    let generators = &context.setup.generators;
    if generators.is_empty() || generators.len() > MOST_ROW_STEPS {
        return context.record_scene(step_under_way(HEADING, matrix), &|notation| {
            narration::all_rows(notation, generators, matrix, degree)
        });
    }
    for place in 0..generators.len() {
        let heading = if place == 0 { HEADING } else { "" };
        context.record_scene(step_under_way(heading, matrix), &|notation| {
            narration::rows_of_generator(notation, generators, place, matrix, degree)
        })?;
    }
    Ok(())
}

/// Brings the matrix to reduced echelon form, and records the steps.
fn eliminate(context: &DynContext, matrix: &mut Matrix<DynField>) -> StepResult {
    let largest_rank = matrix.rows.len().min(matrix.columns.len());
    let pivots_per_step = largest_rank.div_ceil(MOST_PIVOT_STEPS);
    let mut heading = "Find the pivots";
    loop {
        let mut pivots = Vec::new();
        while pivots.len() < pivots_per_step
            && let Some(pivot) = matrix.pivot(context.meter)?
        {
            pivots.push(pivot);
        }
        if pivots.is_empty() {
            return Ok(());
        }
        context.record_scene(step_under_way(heading, matrix), &|notation| {
            narration::pivots(notation, matrix, &pivots)
        })?;
        heading = "";
    }
}

fn answer_with_json(
    notation: &Notation,
    attempt: &Attempt,
    contour: &[DisplayPolynomial],
    least_degree: Option<u32>,
) -> RenderedStep {
    let leads: Vec<String> = contour
        .iter()
        .map(|g| notation.monomial(g.leading_monomial()).text())
        .collect();
    RenderedStep::answer()
        .with_json("rows", attempt.rows)
        .with_json("columns", attempt.columns)
        .with_json("rank", attempt.rank)
        .with_json("contour", notation.texts(contour))
        .with_json("contour_leads", leads)
        .with_json("is_groebner", attempt.suffices())
        .with_json("least_degree", least_degree)
}
