//! What F4 and the run with signatures share.

use algebra::Polynomial;
use document::{DisplayPolynomial, Scene};

use crate::context::DynContext;
use crate::names;
use crate::shared::rendering::StepResult;
use crate::shared::writing::{Naming, items, list, text, texts};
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
        self.tell(rendered.with("basis", texts(&self.notation, &reduced)).with("elements", texts(&self.notation, elements)), &|n| {
            let line = |place: usize| {
                let number = leads.iter().position(|lead| lead == reduced[place].leading_monomial()).unwrap_or(place);
                Naming::Elements.item(n, number, &reduced[place])
            };
            let basis = if reduced.is_empty() { list(n, &reduced, Naming::Elements) } else { items(n, reduced.len(), &line) };
            let compare = crate::narration::offer("Compare their work", names::COMPARE, self.setup).aside("Every method ends at this basis.");
            let lead = "No pair is left, so the elements are a Gröbner basis. Dropping the redundant ones and reducing the tails gives the reduced one.";
            Scene::new("The reduced Gröbner basis", lead).part("The basis", "", basis).part("The work", "", vec![text(work), compare])
        })
    }
}
