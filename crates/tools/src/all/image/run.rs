//! The method: eliminate the variables of the source from the graph of the map.
//!
//! See Cox, Little and O'Shea, *Ideals, Varieties, and Algorithms*, chapter 3, §3.

use document::figure::{Path, Plot};
use document::to_rational;

use super::narration;
use crate::context::DynContext;
use crate::shared::elimination::{NamedElimination, record_survivors};
use crate::shared::graph::start_from_graph;
use crate::shared::plots::{layers, to_real};
use crate::shared::rendering::StepResult;
use crate::shared::writing::Naming;
use crate::trace::Picture;

pub fn run(context: &DynContext) -> StepResult {
    let graph = start_from_graph(context)?;
    record_survivors(context, &graph, Picture::None)?;
    let picture = image_plot(context, &graph).unwrap_or(Picture::None);
    narration::record_answer(context, &graph, picture)
}

/// The zeros of the equations of the image, if there is something to draw.
fn image_plot(context: &DynContext, graph: &NamedElimination) -> Option<Picture> {
    let names = graph.kept_names();
    let layers = layers(context, names, &graph.elimination.result, Naming::EQUATIONS)?;
    if layers.is_empty() || graph.elimination.is_whole_ring() {
        return None;
    }
    let plot = Plot {
        path: path(context),
        ..Plot::new(names, layers)
    };
    Some(Picture::Plot(plot.fitted()))
}

/// The map as a parametrised curve, if its domain is the whole line.
fn path(context: &DynContext) -> Option<Path> {
    let setup = context.setup;
    if setup.variables.len() != 1 || !setup.generators.is_empty() {
        return None;
    }
    let mut coordinates = Vec::new();
    for [numerator, denominator] in &setup.map {
        let numerator = to_real(&to_rational(numerator)?);
        let denominator = to_real(&to_rational(denominator)?);
        coordinates.push([numerator, denominator]);
    }
    Some(Path {
        name: context.notation.variable(0),
        coordinates,
    })
}
