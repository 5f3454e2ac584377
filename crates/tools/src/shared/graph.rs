//! The graph of a map, from which its image and its inverse are found.

use algebra::{Elimination, Interrupt, Ring};
use document::{Block, Scene, prose};

use crate::context::DynContext;
use crate::field::DynField;
use crate::shared::writing::{Naming, list};
use crate::trace::{Picture, RenderedStep};

pub fn bare(heading: &str) -> RenderedStep {
    RenderedStep::new(heading).showing(Picture::None)
}

impl DynContext<'_> {
    pub fn target(&self) -> Ring<DynField> {
        Ring::new(
            self.ring.field().clone(),
            self.setup.targets.len(),
            self.setup.order.clone(),
        )
    }

    /// Tells how the graph is set up. Gives its elimination, and the names of its variables.
    pub fn graph(&self) -> Result<(Elimination<DynField>, Vec<String>), Interrupt> {
        let (setup, own) = (self.setup, self.setup);
        let found = Elimination::image(
            &self.target(),
            self.ring.variables(),
            &own.map,
            &setup.generators,
            self.meter,
        )?;
        let extra = found.dropped - self.ring.variables();
        let names = [
            self.new_names(extra),
            setup.variables.clone(),
            own.targets.clone(),
        ]
        .concat();
        self.record_scene(bare("The graph"), &|n| {
            let n = &n.renamed(&names);
            let domain = if setup.generators.is_empty() { "" } else { ", and so do the equations of the domain" };
            let lead = prose!("A point and its image together lie on the graph. Each coordinate of the map gives an equation for it{}.", domain);
            let scene = Scene::new("Write down the graph", lead).part("Its generators", "", list(n, &found.generators, Naming::Nameless));
            if extra == 0 {
                return scene;
            }
            let said = prose!(
                "Clearing denominators would let in false points where one vanishes. The last generator keeps them out: it makes the new variable {} the inverse of their product.",
                n.variable(0)
            );
            scene.part("Denominators", "", vec![Block::callout(said)])
        })?;
        Ok((found, names))
    }
}
