//! The matrices that are older than Gröbner bases: Gauss's and Sylvester's.

use std::cmp::Reverse;

use algebra::determinant::{determinant, sylvester};
use algebra::factor::{Factors, factor};
use algebra::{Elimination, Interrupt, Meter, Rationals, Ring};
use document::{Block, DisplayPolynomial, Scene, to_rational};

use super::sylvester::{self as scenes, Eliminant, Resultant, TwoEliminants};
use crate::context::DynContext;
use crate::shared::rendering::StepResult;
use crate::trace::RenderedStep;

/// The highest degree in the first variable for which a resultant is taken.
const HIGHEST_DEGREE: u32 = 40;

/// Records a step if the input is one of the classical cases. `step` lacks only its heading.
pub fn record_classical_case(
    context: &DynContext,
    basis: &[DisplayPolynomial],
    mut step: RenderedStep,
) -> StepResult {
    let generators = &context.setup.generators;
    if generators.is_empty() {
        return Ok(());
    }
    if generators.iter().all(|f| f.degree() <= 1) {
        step.heading = "Gaussian elimination".into();
        return context.record_scene(step, &|_| gauss_scene());
    }

    let Some(resultant) = resultant(context) else {
        return Ok(());
    };
    context.assume_lead(&resultant.value);
    step.heading = "The Sylvester matrix".into();
    let step = step.with_json(
        "resultant",
        context.notation.polynomial(&resultant.value).text(),
    );
    if context.ring.variables() == 1 {
        let remainders = context
            .optional(|meter| euclid(context, meter))
            .unwrap_or_default();
        context.record_scene(step, &|notation| {
            scenes::beside_euclid(notation, &resultant, &basis[0], &remainders)
        })
    } else {
        let eliminants = compare_with_elimination(context, &resultant.value)?;
        context.record_scene(step, &|notation| {
            scenes::beside_elimination(notation, &resultant, &eliminants)
        })
    }
}

fn gauss_scene() -> Scene {
    let conclusion = "Degree 0 suffices: the reduced echelon form of the coefficient matrix gives \
                      the reduced basis. A pivot in the column of 1 means that there is no \
                      solution.";
    Scene::new("This is Gaussian elimination", "Every generator is linear.").part(
        "The classical case",
        "",
        vec![Block::callout(conclusion)],
    )
}

/// That of two generators in one or two variables, in the first variable, if it comes quickly.
fn resultant(context: &DynContext) -> Option<Resultant> {
    let [f, g] = &context.setup.generators[..] else {
        return None;
    };
    let degree_of_f = f.degree_in(0);
    let degree_of_g = g.degree_in(0);
    let degrees = 1..=HIGHEST_DEGREE;
    if context.ring.variables() > 2
        || !degrees.contains(&degree_of_f)
        || !degrees.contains(&degree_of_g)
    {
        return None;
    }
    let matrix = sylvester(context.ring, f, g, 0);
    let value = context.optional(|meter| determinant(context.ring, &matrix, meter))?;
    Some(Resultant {
        matrix,
        rows_of_f: degree_of_g,
        rows_of_g: degree_of_f,
        value,
    })
}

/// The two generators, and then each remainder of Euclid's algorithm, down to zero.
fn euclid(context: &DynContext, meter: &Meter) -> Result<Vec<DisplayPolynomial>, Interrupt> {
    let mut sequence = context.setup.generators.clone();
    sequence.sort_by_key(|f| Reverse(f.degree()));
    while let [.., f, g] = &sequence[..]
        && !g.is_zero()
    {
        let division = context.ring.divide(f, std::slice::from_ref(g), meter)?;
        sequence.push(division.remainder);
    }
    Ok(sequence)
}

fn compare_with_elimination(
    context: &DynContext,
    resultant: &DisplayPolynomial,
) -> Result<TwoEliminants, Interrupt> {
    let ring = context.ring;
    let elimination = Elimination::of(ring, &context.setup.generators, &[0], context.meter)?;
    let generator = match elimination.result.first() {
        Some(g) => ring.moved(g, |_| Some(1)),
        None => DisplayPolynomial::zero(),
    };
    let mut eliminants = TwoEliminants {
        resultant: Eliminant {
            polynomial: resultant.clone(),
            factors: proper_factors(context, resultant),
        },
        generator: Eliminant {
            polynomial: generator.clone(),
            factors: proper_factors(context, &generator),
        },
        ratio: None,
    };
    if !generator.is_zero() {
        eliminants.ratio = ring.exact_quotient(resultant, &generator, context.meter)?;
    }
    Ok(eliminants)
}

/// The factors of a polynomial over ℚ, if it is reducible and they come quickly.
fn proper_factors(context: &DynContext, f: &DisplayPolynomial) -> Option<Factors> {
    if !context.ring.field().is_rational() {
        return None;
    }
    let f = to_rational(f)?;
    if f.degree() == 0 {
        return None;
    }
    let ring = Ring::new(Rationals, 2, context.ring.order().clone());
    let factors = context.optional(|meter| factor(&ring, &f, meter))?;
    match factors[..] {
        [(_, 1)] => None,
        _ => Some(factors),
    }
}
