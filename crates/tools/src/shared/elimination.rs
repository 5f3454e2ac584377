//! The step that sorts a basis by the variables that are eliminated.

use algebra::Elimination;
use document::{Block, Item, Notation, Scene, prose};
use syntax::order_name;

use crate::context::DynContext;
use crate::field::DynField;
use crate::shared::offers::NamedRing;
use crate::shared::rendering::StepResult;
use crate::shared::writing::{Naming, items, variables};
use crate::trace::{Picture, RenderedStep};

impl DynContext<'_> {
    /// The step that sorts a basis into the elements that stay and those that go.
    pub fn survivors(
        &self,
        found: &Elimination<DynField>,
        names: &[String],
        picture: Picture,
    ) -> StepResult {
        self.record_scene(RenderedStep::new("The elements that survive").showing(picture), &|n| {
            let gone = variables(&n.renamed(names), 0..found.dropped);
            let lead = prose!(
                "In this order, an element whose leading monomial is free of {} is free of {} in every term. By the elimination theorem, such elements form a Gröbner basis of the elimination ideal.",
                gone,
                if found.dropped == 1 { "it" } else { "them" }
            );
            let aside = prose!("For {} with {}.", order_name(found.ring.order()), n.renamed(names).under(found.ring.order()).ranking());
            Scene::new(prose!("Keep the elements without {}", gone), lead).part("The reduced basis", aside, self.sorted_out(n, found, names))
        })
    }

    pub fn sorted_out(
        &self,
        n: &Notation,
        found: &Elimination<DynField>,
        names: &[String],
    ) -> Vec<Block> {
        let (n, basis) = (&n.renamed(names), &found.basis);
        // Smallest first, so that a shortened list still has the survivors.
        let line = |place: usize| {
            let element = basis.len() - 1 - place;
            let held = (0..found.dropped).find(|&variable| basis[element].degree_in(variable) > 0);
            let remark = held.map_or(prose!("stays"), |variable| {
                prose!("contains {}", n.variable(variable))
            });
            Item {
                remark,
                is_marked: held.is_none(),
                ..Naming::Elements.item(n, element, &basis[element])
            }
        };
        let mut blocks = if basis.is_empty() {
            vec![Block::text("It is empty.")]
        } else {
            items(n, basis.len(), &line)
        };
        blocks.push(self.offer_steps(
            NamedRing {
                ring: &found.ring,
                names: names,
            },
            &found.generators,
            basis,
        ));
        blocks
    }
}
