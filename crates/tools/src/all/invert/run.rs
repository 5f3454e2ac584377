//! The method: after two quick tests, solve the equations of the graph for the variables of the
//! source. By van den Essen's criterion, that finds the inverse whenever there is one.

use super::compute::{self, Inverse, Obstacle};
use super::narration;
use crate::context::DynContext;
use crate::shared::graph::{start_from_graph, target_ring};
use crate::shared::rendering::StepResult;

pub fn run(context: &DynContext) -> StepResult {
    let map = compute::polynomial_map(context.setup);
    if map.len() != context.ring.variables() {
        return narration::record_no_inverse(context, &Obstacle::Dimensions);
    }

    let jacobian = compute::jacobian(context, &map)?;
    narration::record_jacobian(context, &jacobian)?;
    if !jacobian.determinant.is_unit() {
        let obstacle = Obstacle::Determinant(jacobian.determinant);
        return narration::record_no_inverse(context, &obstacle);
    }

    let graph = start_from_graph(context)?;
    narration::record_basis_of_graph(context, &graph)?;
    let target = target_ring(context);
    let Some(coordinates) = graph.elimination.inverse(&target) else {
        return narration::record_no_inverse(context, &Obstacle::BasisOfGraph);
    };

    let inverse = Inverse {
        after_map: compute::compose(context, context.ring, &coordinates, &map),
        before_map: compute::compose(context, &target, &map, &coordinates),
        coordinates,
    };
    narration::record_inverse(context, &inverse, &jacobian)
}
