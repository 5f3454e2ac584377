//! The method: find a Gröbner basis for an order in which the unwanted variables are the largest,
//! and keep the elements without them.
//!
//! See Cox, Little and O'Shea, *Ideals, Varieties, and Algorithms*, chapter 3, §1.

use algebra::{Elimination, Monomial};
use document::DisplayPolynomial;
use document::figure::Plot;

use super::narration;
use super::options::Options;
use crate::context::DynContext;
use crate::shared::elimination::{NamedElimination, record_survivors};
use crate::shared::plots::layers;
use crate::shared::rendering::StepResult;
use crate::shared::writing::Naming;
use crate::trace::{Picture, Stairs};

pub fn run(context: &DynContext, options: &Options) -> StepResult {
    let setup = context.setup;
    let dropped = &options.drop;
    let elimination = Elimination::of(context.ring, &setup.generators, dropped, context.meter)?;

    // The variables in the order of the elimination's ring.
    let mut ranking = dropped.clone();
    ranking.extend((0..setup.variables.len()).filter(|variable| !dropped.contains(variable)));
    let names = ranking
        .iter()
        .map(|&i| setup.variables[i].clone())
        .collect();

    let staircase = staircase(&elimination.basis, &ranking);
    let named = NamedElimination { elimination, names };
    narration::record_order(context, &named, staircase.clone())?;
    record_survivors(context, &named, staircase.clone())?;

    let picture = projection_plot(context, &named).unwrap_or(staircase);
    narration::record_answer(context, &named, picture)
}

/// The staircase of the basis, with its axes in the order of the problem's variables.
fn staircase(basis: &[DisplayPolynomial], ranking: &[usize]) -> Picture {
    let mut leads = Vec::new();
    for g in basis {
        let mut exponents = vec![0; ranking.len()];
        for (&variable, &exponent) in ranking.iter().zip(g.leading_monomial().exponents()) {
            exponents[variable] = exponent;
        }
        leads.push(Monomial::new(exponents));
    }
    Picture::Stairs(Stairs::of_leads("The staircase for this order", leads))
}

/// The zeros of the elimination ideal, if there is something to draw.
fn projection_plot(context: &DynContext, named: &NamedElimination) -> Option<Picture> {
    let names = named.kept_names();
    let layers = layers(context, names, &named.elimination.result, Naming::EQUATIONS)?;
    if layers.is_empty() || named.elimination.is_whole_ring() {
        return None;
    }
    Some(Picture::Plot(Plot::new(names, layers).fitted()))
}
