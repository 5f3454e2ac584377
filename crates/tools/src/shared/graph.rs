//! The graph of a map, from which its image and its inverse are found.

use algebra::{Elimination, Interrupt, Ring};
use document::{Block, Notation, Scene, sentence};

use super::elimination::NamedElimination;
use super::writing::{Naming, list};
use crate::context::DynContext;
use crate::field::DynField;
use crate::setup::Setup;
use crate::trace::{Picture, RenderedStep};

/// The ring of the coordinates of the map's target.
pub fn target_ring(context: &DynContext) -> Ring<DynField> {
    let setup = context.setup;
    let field = context.ring.field().clone();
    Ring::new(field, setup.targets.len(), setup.order.clone())
}

/// Eliminates the variables of the source from the graph, and records the step that writes the
/// graph down.
pub fn start_from_graph(context: &DynContext) -> Result<NamedElimination, Interrupt> {
    let setup = context.setup;
    let sources = setup.variables.len();
    let elimination = Elimination::image(
        &target_ring(context),
        sources,
        &setup.map,
        &setup.generators,
        context.meter,
    )?;
    let mut names = context.new_names(elimination.dropped - sources);
    names.extend_from_slice(&setup.variables);
    names.extend_from_slice(&setup.targets);
    let graph = NamedElimination { elimination, names };

    let step = RenderedStep::new("The graph").showing(Picture::None);
    context.record_scene(step, &|notation| graph_scene(setup, notation, &graph))?;
    Ok(graph)
}

fn graph_scene(setup: &Setup, notation: &Notation, graph: &NamedElimination) -> Scene {
    let notation = &notation.renamed(&graph.names);
    let lead = if setup.generators.is_empty() {
        "A point and its image together lie on the graph. Each coordinate of the map gives an \
         equation for it."
    } else {
        "A point and its image together lie on the graph. Each coordinate of the map gives an \
         equation for it, and so do the equations of the domain."
    };
    let generators = list(notation, &graph.elimination.generators, Naming::Nameless);
    let scene = Scene::new("Write down the graph", lead).part("Its generators", "", generators);

    let has_new_variable = graph.elimination.dropped > setup.variables.len();
    if !has_new_variable {
        return scene;
    }
    let reason = sentence!(
        "Clearing denominators would let in false points where one vanishes. The last generator \
         keeps them out: it makes the new variable {variable} the inverse of their product.",
        variable = notation.variable(0),
    );
    scene.part("Denominators", "", vec![Block::callout(reason)])
}
