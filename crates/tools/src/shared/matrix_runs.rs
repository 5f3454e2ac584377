//! What F4 and the run with signatures share.

use algebra::monomial_ideal::minimal_generators;
use algebra::reduction::Interreduction;
use algebra::{Interrupt, Polynomial};
use document::{Block, DisplayPolynomial, Scene};

use crate::context::DynContext;
use crate::names;
use crate::shared::rendering::StepResult;
use crate::shared::writing::{Naming, items, list};
use crate::trace::RenderedStep;

/// How many of the waiting pairs are listed.
pub const QUEUE: usize = 12;

impl DynContext<'_> {
    /// The last step of F4 and of a run with signatures.
    pub fn finish_run(
        &self,
        elements: &[DisplayPolynomial],
        work: &str,
        rendered: RenderedStep,
    ) -> StepResult {
        let reduced = self.tidied(elements)?;
        let leads = Polynomial::leading_monomials(elements);
        self.record_scene(rendered.with_json("basis", self.notation.texts(&reduced)).with_json("elements", self.notation.texts(elements)), &|n| {
            let line = |place: usize| {
                let number = leads.iter().position(|lead| lead == reduced[place].leading_monomial()).unwrap_or(place);
                Naming::Elements.item(n, number, &reduced[place])
            };
            let basis = if reduced.is_empty() { list(n, &reduced, Naming::Elements) } else { items(n, reduced.len(), &line) };
            let compare = crate::narration::offer("Compare their work", names::COMPARE, self.setup).aside("Every method ends at this basis.");
            let lead = "No pair is left, so the elements are a Gröbner basis. Dropping the redundant ones and reducing the tails gives the reduced one.";
            Scene::new("The reduced Gröbner basis", lead).part("The basis", "", basis).part("The work", "", vec![Block::text(work), compare])
        })
    }
}

impl DynContext<'_> {
    /// The reduced basis from any Gröbner basis.
    pub fn tidied(&self, basis: &[DisplayPolynomial]) -> Result<Vec<DisplayPolynomial>, Interrupt> {
        let minimal = minimal_generators(&Polynomial::leading_monomials(basis)).into_iter();
        let monic = minimal
            .map(|place| self.ring.monic(&basis[place], self.meter))
            .collect::<Result<_, _>>()?;
        let mut reduced = Interreduction::new(self.ring, monic).finish(self.meter)?;
        self.ring.sort_by_lead(&mut reduced);
        reduced.reverse();
        Ok(reduced)
    }
}
