//! Eliminating variables, which the tools for maps and for ideals rest on too.

use algebra::{Elimination, Monomial};
use document::figure::Plot;
use document::{Block, DisplayPolynomial, Scene, math, prose};
use syntax::order_name;

use super::options::Options;
use crate::context::DynContext;
use crate::shared::rendering::StepResult;
use crate::shared::writing::{Naming, list, variables};
use crate::trace::{Picture, RenderedStep, Stairs};

impl DynContext<'_> {
    pub(super) fn eliminate(&self) -> StepResult {
        let (setup, drop) = (self.setup, &self.legacy_options::<Options>().drop);
        let found = Elimination::of(self.ring, &setup.generators, drop, self.meter)?;
        let places: Vec<usize> = drop
            .iter()
            .copied()
            .chain((0..self.ring.variables()).filter(|variable| !drop.contains(variable)))
            .collect();
        let names: Vec<String> = places
            .iter()
            .map(|&variable| setup.variables[variable].clone())
            .collect();
        let kept = &names[drop.len()..];
        let lead = |g: &DisplayPolynomial| {
            let exponent = |variable: usize| {
                places
                    .iter()
                    .position(|&own| own == variable)
                    .map_or(0, |place| g.leading_monomial().exponents()[place])
            };
            Monomial::new((0..places.len()).map(exponent))
        };
        let staircase = Picture::Stairs(Stairs::of_leads(
            "The staircase for this order",
            found.basis.iter().map(lead).collect(),
        ));
        self.record_scene(RenderedStep::new("An order that eliminates").showing(staircase.clone()), &|n| {
            let gone = variables(n, drop.iter().copied());
            let lead =
                prose!("To eliminate {} is to find all polynomials of the ideal in the other variables alone.", gone);
            let said = prose!(
                "In {} with {}, a monomial with {} in it is larger than every monomial without.",
                order_name(found.ring.order()),
                n.renamed(&names).under(found.ring.order()).ranking(),
                if drop.len() == 1 { gone } else { prose!("any of {}", gone) }
            );
            Scene::new("Choose an order that eliminates", lead)
                .part("The generators", "", list(n, &setup.generators, Naming::Inputs))
                .part("The order", "", vec![Block::callout(said)])
        })?;
        self.survivors(&found, &names, staircase.clone())?;

        let shadow = self
            .layers(kept, &found.result, Naming::EQUATIONS)
            .filter(|_| !found.result.is_empty() && !found.is_whole_ring());
        let picture = shadow.map_or(staircase, |layers| {
            Picture::Plot(Plot::new(kept, layers).fitted())
        });
        let rendered = RenderedStep::answer()
            .showing(picture)
            .with_json("basis", self.notation.renamed(kept).texts(&found.result));
        self.record_scene(rendered, &|n| {
            let meaning = match &found.result[..] {
                _ if found.is_whole_ring() => prose!("The equations imply {}: they have no solutions.", math!("1 = 0")),
                [] if kept.is_empty() => prose!("The ideal holds no nonzero constant, so the equations have a solution {}.", prose!("over {}", self.setup.algebraic_closure())),
                [] => prose!("The equations set no condition on the other variables: almost all their values extend to a solution {}.", prose!("over {}", self.setup.algebraic_closure())),
                _ => prose!(
                    "These equations hold at every solution. They describe the closure of the solutions’ shadow on the other variables, {}. Some points of that closure may not extend to a solution.",
                    prose!("over {}", self.setup.algebraic_closure())
                ),
            };
            let title = prose!("What follows without {}", variables(n, drop.iter().copied()));
            Scene::new(title, "The polynomials of the ideal in the other variables form the elimination ideal.")
                .part("The elimination ideal", "Its reduced basis.", list(&n.renamed(kept), &found.result, Naming::EQUATIONS))
                .part("What it means", "", vec![Block::callout(meaning)])
        })
    }
}
