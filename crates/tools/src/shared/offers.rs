//! Buttons that take a list of polynomials to another tool.

use algebra::Ring;
use document::{Block, DisplayPolynomial, Offer};
use problem::Key;
use syntax::order_name;

use crate::context::DynContext;
use crate::field::DynField;
use crate::names;
use crate::narration::offer;

/// A ring that a tool has made, with the names of its variables.
#[derive(Clone, Copy)]
pub struct NamedRing<'a> {
    pub ring: &'a Ring<DynField>,
    pub names: &'a [String],
}

/// These belong to the problem that an offer comes from.
const STALE: [Key; 9] = [
    Key::Dialect,
    Key::Title,
    Key::Note,
    Key::Map,
    Key::To,
    Key::Drop,
    Key::Other,
    Key::Window,
    Key::At,
];

impl DynContext<'_> {
    pub fn own_ring(&self) -> NamedRing<'_> {
        NamedRing {
            ring: self.ring,
            names: &self.setup.variables,
        }
    }

    /// Opens `tool` on the ideal of `list`.
    pub fn offer_on(
        &self,
        label: &str,
        tool: &str,
        ring: NamedRing,
        list: &[DisplayPolynomial],
    ) -> Offer {
        let mut offer = offer(label, tool, self.setup)
            .with(Key::Vars, ring.names.join(","))
            .with(Key::Order, order_name(ring.ring.order()))
            .with(Key::Ideal, self.as_setting(ring, list));
        for key in STALE {
            offer = offer.with(key, "");
        }
        offer
    }

    /// "See the steps" of an operation on two ideals, named as the setting `op` names it.
    pub fn offer_operation(
        &self,
        operation: &str,
        ring: NamedRing,
        first: &[DisplayPolynomial],
        second: &[DisplayPolynomial],
    ) -> Offer {
        self.offer_on("See the steps", names::IDEALS, ring, first)
            .with(Key::Op, operation)
            .with(Key::Other, self.as_setting(ring, second))
    }

    fn as_setting(&self, ring: NamedRing, list: &[DisplayPolynomial]) -> String {
        match list {
            [] => "0".to_owned(),
            _ => self.notation.renamed(ring.names).texts(list).join("\n"),
        }
    }

    /// "See the steps" from the problem's own generators to this basis.
    pub fn offer_own_steps(&self, basis: &[DisplayPolynomial]) -> Block {
        let offer = offer("See the steps", names::STEPS, self.setup);
        steps_block(offer.with(Key::Order, order_name(self.ring.order())), basis)
    }

    /// "See the steps" from a list that the tool has made to this basis.
    pub fn offer_steps(
        &self,
        ring: NamedRing,
        generators: &[DisplayPolynomial],
        basis: &[DisplayPolynomial],
    ) -> Block {
        let offer = self.offer_on("See the steps", names::STEPS, ring, generators);
        steps_block(offer, basis)
    }
}

fn steps_block(mut offer: Offer, basis: &[DisplayPolynomial]) -> Block {
    // With no criteria, the run for a basis of this size has hundreds of pairs.
    let terms: usize = basis.iter().map(|g| g.terms().len()).sum();
    if basis.len() > 6 || terms > 30 {
        offer = offer.with(Key::Strategy, "sugar").with(Key::Criteria, "gm");
    }
    offer.aside("Buchberger’s algorithm finds this basis.")
}
