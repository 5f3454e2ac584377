//! A staircase that a student is building, with no trace behind it.

use algebra::Monomial;
use document::figure::{Corner, Figure, Lattice, Slice, View};
use document::{Detail, Formula, formula, math, prose};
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
        let (notation, one) = (
            setup.notation(Detail::PAGE),
            Monomial::one(setup.variables.len()),
        );
        let focus = self
            .leads
            .last()
            .filter(|_| self.has_new)
            .or(self.lcm.as_ref())
            .unwrap_or(&one);
        let slice = Slice::through(
            &view.axes,
            view.slice.as_deref().unwrap_or(focus.exponents()),
        );
        let corners = Corner::all(
            &slice,
            &self.leads.iter().cloned().enumerate().collect::<Vec<_>>(),
        );
        let far = self
            .leads
            .iter()
            .chain(&self.lcm)
            .fold(self.far.clone(), |far, monomial| far.lcm(monomial));
        let is_new = |corner: &Corner| {
            self.has_new && corner.is_minimal && corner.element + 1 == self.leads.len()
        };
        let subject = Lattice {
            new: corners.iter().copied().find(is_new),
            extent: slice.project(&far),
            has_ideal: true,
            shows_inputs: setup.f.is_some(),
            corners,
            ..Lattice::without_ideal(
                slice.clone(),
                Vec::new(),
                self.lcm.as_ref().and_then(|lcm| slice.point_of(lcm)),
                Vec::new(),
            )
        };
        let leads = Formula::join(
            self.leads.iter().map(|lead| notation.monomial(lead)),
            &formula!(", "),
        );
        let description = match self.leads.is_empty() {
            true => prose!("The lattice of monomials."),
            false => prose!("The staircase of {}.", math!("⟨{}⟩", leads)),
        };
        Figure::of_lattice(&subject, &notation, view).described(description.text())
    }
}
