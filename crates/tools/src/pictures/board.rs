//! A staircase that a student is building, with no trace behind it.

use algebra::Monomial;
use document::figure::{Corner, Figure, Lattice, Slice, View};
use document::{Detail, Formula, formula, sentence};
use serde::{Deserialize, Serialize};

use crate::setup::Setup;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Board {
    /// Each element's leading monomial.
    pub leads: Vec<Monomial>,
    /// Whether the last has just been added.
    pub has_new: bool,
    pub lcm: Option<Monomial>,
    /// The lattice reaches at least this far.
    pub far: Monomial,
}

impl Board {
    pub fn empty(far: Monomial) -> Self {
        Self {
            leads: Vec::new(),
            has_new: false,
            lcm: None,
            far,
        }
    }

    pub fn figure(&self, setup: &Setup, view: &View) -> Figure {
        let notation = setup.notation(Detail::PAGE);
        let description = if self.leads.is_empty() {
            sentence!("The lattice of monomials.")
        } else {
            let leads = self.leads.iter().map(|lead| notation.monomial(lead));
            let ideal = formula!("⟨{leads}⟩", leads = Formula::join(leads, &formula!(", ")));
            sentence!("The staircase of {ideal}.", ideal)
        };
        let lattice = self.lattice(setup, view);
        Figure::of_lattice(&lattice, &notation, view).described(description.text())
    }

    fn lattice(&self, setup: &Setup, view: &View) -> Lattice {
        let one = Monomial::one(setup.variables.len());
        let newest = if self.has_new {
            self.leads.last()
        } else {
            None
        };
        let focus = newest.or(self.lcm.as_ref()).unwrap_or(&one);
        let base = view.slice.as_deref().unwrap_or(focus.exponents());
        let slice = Slice::through(&view.axes, base);

        let leads: Vec<_> = self.leads.iter().cloned().enumerate().collect();
        let corners = Corner::all(&slice, &leads);
        let is_new = |corner: &Corner| {
            self.has_new && corner.is_minimal && corner.element + 1 == self.leads.len()
        };
        let mut far = self.far.clone();
        for monomial in self.leads.iter().chain(&self.lcm) {
            far = far.lcm(monomial);
        }
        let lcm = self.lcm.as_ref().and_then(|lcm| slice.point_of(lcm));
        Lattice {
            new: corners.iter().copied().find(is_new),
            extent: slice.project(&far),
            has_ideal: true,
            shows_inputs: setup.f.is_some(),
            corners,
            ..Lattice::without_ideal(slice, Vec::new(), lcm, Vec::new())
        }
    }
}
