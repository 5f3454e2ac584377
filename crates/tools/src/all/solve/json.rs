//! The last step, with the keys that it adds to the JSON. docs/command.md lists them.

use algebra::solve::Value;
use document::DisplayPolynomial;
use serde_json::json;

use super::compute::Variety;
use crate::context::DynContext;
use crate::shared::solutions::{Solution, to_float};
use crate::trace::RenderedStep;

pub fn complex_answer(
    context: &DynContext,
    basis: &[DisplayPolynomial],
    solutions: &[Solution<Value>],
) -> RenderedStep {
    let mut entries = Vec::new();
    for solution in solutions {
        let mut point = Vec::new();
        for value in &solution.point {
            point.push(value.parts.each_ref().map(to_float));
        }
        entries.push(json!({
            "point": point,
            "multiplicity": solution.multiplicity,
            "real": solution.is_real(),
        }));
    }
    answer(context, basis).with_json("solutions", entries)
}

pub fn answer_in_field(
    context: &DynContext,
    basis: &[DisplayPolynomial],
    solutions: &[Solution<u32>],
) -> RenderedStep {
    let mut entries = Vec::new();
    for solution in solutions {
        // With an imaginary part of 0, so that a point has the same form in every field.
        let point: Vec<[u32; 2]> = solution.point.iter().map(|&value| [value, 0]).collect();
        entries.push(json!({ "point": point, "multiplicity": solution.multiplicity }));
    }
    answer(context, basis).with_json("solutions", entries)
}

pub fn empty_answer(context: &DynContext, basis: &[DisplayPolynomial]) -> RenderedStep {
    answer(context, basis).with_json("solutions", json!([]))
}

pub fn infinite_answer(context: &DynContext, variety: &Variety) -> RenderedStep {
    let mut free = Vec::new();
    for &variable in &variety.free_variables {
        free.push(context.setup.variables[variable].as_str());
    }
    answer(context, variety.basis)
        .with_json("solutions", ())
        .with_json("dimension", variety.dimension)
        .with_json("free", free)
}

fn answer(context: &DynContext, basis: &[DisplayPolynomial]) -> RenderedStep {
    RenderedStep::answer().with_json("basis", context.notation.texts(basis))
}
