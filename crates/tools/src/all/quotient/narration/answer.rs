//! The last step.

use document::{Block, Letter, Notation, Scene, Sentence, formula, sentence};
use num_bigint::BigUint;

use super::hilbert::{value_table, where_graded_polynomial, where_polynomial, written_values};
use super::standard::standard_block;
use crate::all::quotient::compute::Answer;
use crate::all::quotient::json;
use crate::context::DynContext;
use crate::setup::Setup;
use crate::shared::rendering::StepResult;
use crate::shared::writing::{may_coincide, solutions, variables};
use crate::trace::{Picture, RenderedStep, Stairs};

pub fn record_answer(context: &DynContext, answer: &Answer) -> StepResult {
    let mut stairs = Stairs::default();
    // The values count the monomials under this staircase only if its order is graded.
    if answer.function.grevlex_basis.is_none() {
        stairs.sweep = written_values(&answer.function);
    }
    let step = RenderedStep::answer().showing(Picture::Stairs(stairs));
    let step = json::with_answer(step, context, answer);
    context.record_scene(step, &|notation| {
        answer_scene(context.setup, notation, answer)
    })
}

fn answer_scene(setup: &Setup, notation: &Notation, answer: &Answer) -> Scene {
    let count = answer.standard.count.as_ref();
    let title = match count {
        Some(count) => sentence!(
            "The quotient has dimension {count} as a vector space",
            count
        ),
        None => sentence!("The quotient has infinite dimension as a vector space"),
    };
    let monomials = vec![standard_block(notation, &answer.standard)];
    let dimension = vec![Block::callout(dimension_of_solutions(notation, answer))];

    let series = &answer.function.series;
    let aside = sentence!(
        "The dimension of the part of degree at most {degree}.",
        degree = notation.letter(Letter::DEGREE),
    );
    let graded = answer.function.graded.as_ref();
    let mut function = vec![
        value_table(notation, &answer.function, graded),
        Block::text(where_polynomial(notation, series, &answer.polynomial)),
    ];
    function.extend(graded.map(|graded| Block::text(where_graded_polynomial(notation, graded))));
    Scene::new(title, number_of_solutions(setup, count))
        .part("The standard monomials", "", monomials)
        .part("The dimension of the solutions", "", dimension)
        .part("The Hilbert function", aside, function)
}

fn number_of_solutions(setup: &Setup, count: Option<&BigUint>) -> Sentence {
    let solutions = solutions(count);
    let closure = setup.algebraic_closure();
    if may_coincide(count) {
        sentence!(
            "So the equations have {solutions}, counted with multiplicity, over {closure}.",
            solutions,
            closure,
        )
    } else {
        sentence!(
            "So the equations have {solutions} over {closure}.",
            solutions,
            closure
        )
    }
}

fn dimension_of_solutions(notation: &Notation, answer: &Answer) -> Sentence {
    let dimension = answer.function.series.dimension();
    if dimension < 0 {
        return sentence!(
            "The set of solutions is empty. By convention, its dimension is {dimension}.",
            dimension = formula!("−1"),
        );
    }
    match &answer.free_variables {
        None => sentence!("The solutions are isolated points: they form a set of dimension 0."),
        Some(free) => sentence!(
            "The solutions form a set of dimension {dimension}: every monomial in {free} alone is \
             standard, and no larger set of variables has that property.",
            dimension,
            free = variables(notation, free.iter().copied()),
        ),
    }
}
