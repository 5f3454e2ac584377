//! The picture beside the answer.

use algebra::solve::Value;
use document::DisplayPolynomial;
use document::figure::Plot;

use crate::context::DynContext;
use crate::shared::plots::{layers, on_three_axes};
use crate::shared::solutions::Solution;
use crate::shared::writing::Naming;
use crate::trace::Picture;

/// The curves or surfaces of the input, and at a switch those of the basis, with the real
/// solutions. Where they cannot be drawn, the staircase.
pub fn solutions_plot(
    context: &DynContext,
    basis: &[DisplayPolynomial],
    solutions: &[Solution<Value>],
) -> Picture {
    let names = &context.setup.variables;
    let generators = &context.setup.generators;
    let mut plot = match layers(context, names, generators, Naming::Inputs) {
        Some(inputs) if !inputs.is_empty() => Plot::new(names, inputs),
        _ => return Picture::default(),
    };
    let elements = layers(context, names, basis, Naming::Elements);
    if generators.len() > 1 && !basis.iter().any(DisplayPolynomial::is_unit) {
        plot.other = elements;
    }
    for solution in solutions {
        if solution.is_real() {
            plot.points.push(on_three_axes(&solution.real_parts()));
        }
    }
    Picture::Solutions(plot.fitted())
}
