//! What a tool works with while it runs.

use std::rc::Rc;

use algebra::{Interrupt, Meter, Poly, Ring};
use document::{Detail, DisplayPolynomial, Formula, ListedPolynomial, Notation};

use crate::budget::OPTIONAL_WORK;
use crate::field::{DisplayField, DynField};
use crate::setup::Setup;
use crate::trace::{DivisionTable, Element, Event, Step, Update};

pub struct ToolContext<'a, F> {
    pub ring: &'a Ring<F>,
    /// All work is charged to it.
    pub meter: &'a Meter<'a>,
    pub setup: &'a Setup,
    /// It leaves nothing out.
    pub notation: Notation,
    send: &'a dyn Fn(Update),
}

/// The context of most tools, whose polynomials are ready to be shown.
pub type DynContext<'a> = ToolContext<'a, DynField>;

impl<'a, F: DisplayField> ToolContext<'a, F> {
    pub(crate) fn new(
        ring: &'a Ring<F>,
        meter: &'a Meter<'a>,
        setup: &'a Setup,
        send: &'a dyn Fn(Update),
    ) -> Self {
        Self {
            ring,
            meter,
            setup,
            notation: setup.notation(Detail::WHOLE),
            send,
        }
    }

    /// The generators, over the field of this run.
    pub fn generators(&self) -> Vec<Poly<F>> {
        let generators = self.setup.generators.iter();
        generators
            .map(|f| self.ring.field().polynomial(f))
            .collect()
    }

    /// The polynomial f, or zero for a tool that has none.
    pub fn f(&self) -> Poly<F> {
        match &self.setup.f {
            Some(f) => self.ring.field().polynomial(f),
            None => Poly::<F>::zero(),
        }
    }

    pub fn show(&self, polynomial: &Poly<F>) -> DisplayPolynomial {
        self.ring.field().show_polynomial(polynomial)
    }

    /// A polynomial for the page to keep, so it counts against the budget.
    pub fn list(&self, polynomial: &Poly<F>) -> Result<ListedPolynomial, Interrupt> {
        self.meter.keep(2 * self.ring.bytes(polynomial))?;
        let polynomial = self.show(polynomial);
        Ok(ListedPolynomial {
            text: self.notation.text(&polynomial),
            polynomial,
            signature: None,
        })
    }

    /// With parameters, makes it a condition that the leading term stays what it is.
    pub fn assume_lead(&self, polynomial: &Poly<F>) {
        if let Some(lead) = polynomial.terms().first() {
            self.ring.field().assume_nonzero(&lead.coefficient);
        }
    }

    /// Does work that the answer can do without, and gives up when a small budget runs out.
    pub fn optional<T>(&self, work: impl FnOnce(&Meter) -> Result<T, Interrupt>) -> Option<T> {
        // Reports let the steps so far reach the page.
        let report = |_| (self.send)(Update::Progress(0));
        work(&Meter::new(OPTIONAL_WORK, &report)).ok()
    }

    /// Puts an element in the list beside the steps, from the next step on.
    pub fn add_element(&self, element: &Poly<F>, sugar: u64) -> Result<(), Interrupt> {
        self.send_element(element, sugar, None)
    }

    pub fn add_signed_element(
        &self,
        element: &Poly<F>,
        signature: Formula,
    ) -> Result<(), Interrupt> {
        self.send_element(element, 0, Some(signature))
    }

    fn send_element(
        &self,
        element: &Poly<F>,
        sugar: u64,
        signature: Option<Formula>,
    ) -> Result<(), Interrupt> {
        self.assume_lead(element);
        let listed = Rc::new(ListedPolynomial {
            signature,
            ..self.list(element)?
        });
        (self.send)(Update::Element(Element { listed, sugar }));
        Ok(())
    }

    /// Adds a step to the trace, with the conditions that have come up since the last one.
    pub fn record(&self, event: Event, tables: &[DivisionTable]) -> Result<(), Interrupt> {
        let step = Step::new(event, tables, self.ring.field().conditions(self.meter)?);
        self.meter.keep(step.bytes())?;
        (self.send)(Update::Step(step));
        Ok(())
    }
}
