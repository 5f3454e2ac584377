//! The equations of the image, by eliminating the source from the graph.

use document::figure::{Path, Plot};
use document::{Block, Scene, prose, to_rational};

use crate::context::DynContext;
use crate::shared::plots::real;
use crate::shared::rendering::StepResult;
use crate::shared::writing::{Naming, list, variables};
use crate::trace::{Picture, RenderedStep};

const EQUATIONS: Naming = Naming::EQUATIONS;

impl DynContext<'_> {
    pub(super) fn image(&self) -> StepResult {
        let ((found, names), targets) = (self.graph()?, &self.setup.targets);
        self.survivors(&found, &names, Picture::None)?;
        let is_curve = self.ring.variables() == 1 && self.setup.generators.is_empty();
        let coordinates =
            self.setup.map.iter().map(|[above, below]| {
                Some([real(&to_rational(above)?), real(&to_rational(below)?)])
            });
        let path = is_curve
            .then(|| coordinates.collect())
            .flatten()
            .map(|coordinates| Path {
                name: self.notation.variable(0),
                coordinates,
            });
        let layers = self
            .layers(targets, &found.result, EQUATIONS)
            .filter(|layers| !layers.is_empty() && !found.is_whole_ring());
        let picture = layers.map_or(Picture::None, |layers| {
            Picture::Plot(
                Plot {
                    path,
                    ..Plot::new(targets, layers)
                }
                .fitted(),
            )
        });
        self.record_scene(RenderedStep::answer().showing(picture).with_json("basis", self.notation.renamed(targets).texts(&found.result)), &|n| {
            let (title, meaning) = match &found.result[..] {
                _ if found.is_whole_ring() => ("The image is empty", prose!("The map is defined at no point of its domain.")),
                [] => ("The image satisfies no equation", prose!("Its closure is the whole target: {}, almost every point is reached.", prose!("over {}", self.setup.algebraic_closure()))),
                _ => (
                    "The equations of the image",
                    prose!(
                        "They describe the closure of the image {}: the smallest set given by equations that holds it. The map may miss some of its points.",
                        prose!("over {}", self.setup.algebraic_closure())
                    ),
                ),
            };
            let lead = prose!("Eliminating {} from the graph leaves what holds on the image.", variables(&n.renamed(&names), 0..found.dropped));
            Scene::new(title, lead)
                .part("The reduced basis", "", list(&n.renamed(targets), &found.result, EQUATIONS))
                .part("What it means", "", vec![Block::callout(meaning)])
        })
    }
}
