//! An elimination as it is shown, and the step that picks the elements that survive it.

use algebra::Elimination;
use document::{Block, Item, Notation, Scene, sentence};

use super::offers::NamedRing;
use super::rendering::StepResult;
use super::writing::{Naming, items, variables};
use crate::context::DynContext;
use crate::field::DynField;
use crate::trace::{Picture, RenderedStep};

/// An elimination, with the names of the variables of its ring.
pub struct NamedElimination {
    pub elimination: Elimination<DynField>,
    /// Those that are eliminated come first.
    pub names: Vec<String>,
}

impl NamedElimination {
    /// For one that eliminates new variables, and keeps those of the problem.
    pub fn of_new_variables(context: &DynContext, elimination: Elimination<DynField>) -> Self {
        let mut names = context.new_names(elimination.dropped);
        names.extend_from_slice(&context.setup.variables);
        Self { elimination, names }
    }

    pub fn kept_names(&self) -> &[String] {
        &self.names[self.elimination.dropped..]
    }

    /// "See the steps" from its generators to its basis.
    pub fn offer_steps(&self, context: &DynContext) -> Block {
        let ring = NamedRing {
            ring: &self.elimination.ring,
            names: &self.names,
        };
        context.offer_steps(ring, &self.elimination.generators, &self.elimination.basis)
    }
}

/// Records the step that sorts the basis into the elements that stay and those that go.
pub fn record_survivors(
    context: &DynContext,
    named: &NamedElimination,
    picture: Picture,
) -> StepResult {
    let step = RenderedStep::new("The elements that survive")
        .asking("Which elements of the basis are free of the eliminated variables?")
        .showing(picture);
    context.record_scene(step, &|notation| survivors_scene(context, notation, named))
}

fn survivors_scene(context: &DynContext, notation: &Notation, named: &NamedElimination) -> Scene {
    let elimination = &named.elimination;
    let order = elimination.ring.order();
    let notation = &notation.renamed(&named.names).under(order);

    let dropped = variables(notation, 0..elimination.dropped);
    let title = sentence!("Keep the elements without {dropped}", dropped);
    let lead = if elimination.dropped == 1 {
        sentence!(
            "In this order, an element whose leading monomial is free of {dropped} is free of it \
             in every term. By the elimination theorem, such elements form a Gröbner basis of \
             the elimination ideal.",
            dropped
        )
    } else {
        sentence!(
            "In this order, an element whose leading monomial is free of {dropped} is free of \
             them in every term. By the elimination theorem, such elements form a Gröbner basis \
             of the elimination ideal.",
            dropped
        )
    };
    let aside = sentence!(
        "For an order that eliminates {dropped}, with {ranking}.",
        dropped,
        ranking = notation.ranking(),
    );

    let count = elimination.basis.len();
    let mut blocks = if count == 0 {
        vec![Block::text("It is empty.")]
    } else {
        // Smallest first, so that a shortened list still has the survivors.
        items(notation, count, &|place| {
            element_item(notation, elimination, count - 1 - place)
        })
    };
    blocks.push(named.offer_steps(context));
    Scene::new(title, lead).part("The reduced basis", aside, blocks)
}

/// An element of the basis, with a remark on whether it stays.
fn element_item(notation: &Notation, elimination: &Elimination<DynField>, element: usize) -> Item {
    let g = &elimination.basis[element];
    let mut item = Naming::Elements.item(notation, element, g);
    match (0..elimination.dropped).find(|&variable| g.degree_in(variable) > 0) {
        Some(variable) => {
            let variable = notation.variable(variable);
            item.remark = sentence!("contains {variable}", variable);
        }
        None => {
            item.remark = sentence!("stays");
            item.is_marked = true;
        }
    }
    item
}
