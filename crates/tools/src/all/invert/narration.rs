//! What each step says.

use document::{Block, DisplayPolynomial, Notation, Scene, formula, sentence};

use super::compute::{Inverse, Jacobian, Obstacle};
use crate::context::DynContext;
use crate::setup::Setup;
use crate::shared::elimination::NamedElimination;
use crate::shared::polynomial_matrix::polynomial_matrix;
use crate::shared::rendering::StepResult;
use crate::shared::writing::{Naming, item, items, list, variables};
use crate::trace::{Picture, RenderedStep};

const MOST_COORDINATES: usize = 8;

pub fn record_jacobian(context: &DynContext, jacobian: &Jacobian) -> StepResult {
    let step = RenderedStep::new("The Jacobian")
        .showing(Picture::None)
        .with_json("jacobian", context.notation.text(&jacobian.determinant));
    context.record_scene(step, &|notation| {
        jacobian_scene(context.setup, notation, jacobian)
    })
}

fn jacobian_scene(setup: &Setup, notation: &Notation, jacobian: &Jacobian) -> Scene {
    let lead = "By the chain rule, the Jacobian determinants of a map and its inverse multiply to \
                1. Both are polynomials, so each must be a nonzero constant.";
    let target = notation.renamed(&setup.targets);
    let matrix = polynomial_matrix(
        notation,
        &jacobian.matrix,
        |row| target.variable(row),
        |column| notation.variable(column),
    );
    let determinant = notation.polynomial(&jacobian.determinant);
    Scene::new("Test the Jacobian determinant", lead)
        .part(
            "The partial derivatives",
            "A row for each coordinate of the map.",
            vec![matrix],
        )
        .part("Their determinant", "", vec![Block::Formula(determinant)])
}

pub fn record_basis_of_graph(context: &DynContext, graph: &NamedElimination) -> StepResult {
    let step = RenderedStep::new("Solve for the source")
        .asking("What must the basis look like if there is an inverse?")
        .showing(Picture::None);
    context.record_scene(step, &|notation| basis_scene(context, notation, graph))
}

fn basis_scene(context: &DynContext, notation: &Notation, graph: &NamedElimination) -> Scene {
    let notation = &notation.renamed(&graph.names);
    let lead = sentence!(
        "Take an order that eliminates {sources}. By van den Essen’s criterion, the map has a \
         polynomial inverse exactly when each element of the basis is one of these minus a \
         polynomial in the target’s coordinates.",
        sources = variables(notation, 0..graph.elimination.dropped),
    );
    let mut blocks = list(notation, &graph.elimination.basis, Naming::Elements);
    blocks.push(graph.offer_steps(context));
    Scene::new("Solve for the source", lead).part("The reduced basis of the graph", "", blocks)
}

pub fn record_no_inverse(context: &DynContext, obstacle: &Obstacle) -> StepResult {
    let step = RenderedStep::answer()
        .showing(Picture::None)
        .with_json("inverse", ());
    context.record_scene(step, &|notation| {
        no_inverse_scene(context.setup, notation, obstacle)
    })
}

fn no_inverse_scene(setup: &Setup, notation: &Notation, obstacle: &Obstacle) -> Scene {
    let reason = match obstacle {
        Obstacle::Dimensions => sentence!(
            "It goes from dimension {source} to dimension {target}, and an invertible map keeps \
             the dimension.",
            source = setup.variables.len(),
            target = setup.map.len(),
        ),
        Obstacle::Determinant(determinant) => sentence!(
            "Its Jacobian determinant is {determinant}, which is not a nonzero constant.",
            determinant = notation.polynomial(determinant),
        ),
        Obstacle::BasisOfGraph => sentence!(
            "The basis of its graph does not give each variable as a polynomial in the target’s \
             coordinates."
        ),
    };
    let title = "No: the map has no polynomial inverse";
    let lead = "No polynomial map undoes it in both directions.";
    Scene::new(title, lead).part("Why", "", vec![Block::callout(reason)])
}

pub fn record_inverse(context: &DynContext, inverse: &Inverse, jacobian: &Jacobian) -> StepResult {
    let target = context.notation.renamed(&context.setup.targets);
    let step = RenderedStep::answer()
        .showing(Picture::None)
        .with_json("inverse", target.texts(&inverse.coordinates));
    context.record_scene(step, &|notation| {
        inverse_scene(context.setup, notation, inverse, jacobian)
    })
}

fn inverse_scene(
    setup: &Setup,
    notation: &Notation,
    inverse: &Inverse,
    jacobian: &Jacobian,
) -> Scene {
    let lead = sentence!(
        "Its Jacobian determinant is {determinant}.",
        determinant = notation.polynomial(&jacobian.determinant),
    );
    let target = notation.renamed(&setup.targets);
    let coordinates = items(notation, inverse.coordinates.len(), &|i| {
        item(&target, notation.variable(i), &inverse.coordinates[i])
    });
    let after_map = inverse.after_map.as_deref();
    let before_map = inverse.before_map.as_deref();
    let checks = vec![
        composition(notation, "The map and then the inverse", after_map),
        composition(&target, "The inverse and then the map", before_map),
    ];
    Scene::new("Yes: the map has a polynomial inverse", lead)
        .part("The inverse", "", coordinates)
        .part("A check by composition", "", checks)
}

fn composition(notation: &Notation, name: &str, values: Option<&[DisplayPolynomial]>) -> Block {
    let Some(values) = values else {
        return Block::text(sentence!("{name} is too long to multiply out here.", name));
    };
    let count = values.len();
    let point = notation.list(count, MOST_COORDINATES, |i| notation.variable(i));
    let image = notation.list(count, MOST_COORDINATES, |i| notation.polynomial(&values[i]));
    let mapping = formula!("({point}) ↦ ({image})", point, image);
    Block::text(sentence!(
        "{name}, multiplied out: {mapping}.",
        name,
        mapping
    ))
}
