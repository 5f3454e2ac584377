//! What stands on the lattice, before it is drawn flat or solid.

use algebra::Monomial;

use super::slice::{LatticePoint, Slice, divides, lcm};
use crate::{Label, Letter, Name, Notation};

pub struct Lattice {
    pub slice: Slice,
    /// Minimal ones first.
    pub corners: Vec<Corner>,
    /// The element just added, if it covers anything in the slice.
    pub new: Option<Corner>,
    pub lcms: Vec<LatticePoint>,
    pub terms: Vec<LatticeTerm>,
    pub cancelled: Option<LatticePoint>,
    /// The largest exponents in this whole step, so that the scale holds still during it.
    pub extent: LatticePoint,
    /// For a figure of an order, the points that it passes through.
    pub path: Vec<LatticePoint>,
    /// False for a picture of monomials alone.
    pub has_ideal: bool,
    /// Whether the corners are named as inputs, and not as elements of the basis.
    pub shows_inputs: bool,
    /// For corners that belong to no list on show, and so have no names.
    pub labels_by_monomial: bool,
    /// The standard monomials are counted up to this sum of the slice's exponents.
    pub sweep: Option<i64>,
}

#[derive(Clone, Copy)]
pub struct Corner {
    pub element: usize,
    pub at: LatticePoint,
    pub is_minimal: bool,
}

impl Corner {
    /// Where the elements' leading monomials begin in a slice, minimal ones first.
    pub fn all(slice: &Slice, leads: &[(usize, Monomial)]) -> Vec<Self> {
        let mut corners = Vec::new();
        for (element, lead) in leads {
            if let Some(at) = slice.least_multiple(lead) {
                corners.push(Self {
                    element: *element,
                    at,
                    is_minimal: true,
                });
            }
        }
        for i in 0..corners.len() {
            corners[i].is_minimal = !corners.iter().any(|other| other.covers(&corners[i]));
        }
        corners.sort_by_key(|corner| !corner.is_minimal);
        corners
    }

    /// Whether it makes the other redundant. Of two at the same point, the older one stays.
    fn covers(&self, other: &Self) -> bool {
        if self.at == other.at {
            self.element < other.element
        } else {
            divides(self.at, other.at)
        }
    }
}

pub struct LatticeTerm {
    pub at: LatticePoint,
    pub is_divisible: bool,
    /// Whether the latest subtraction brought or changed it.
    pub is_fresh: bool,
}

impl Lattice {
    /// Points on an empty lattice. `largest` gets the mark of an lcm.
    pub fn without_ideal(
        slice: Slice,
        terms: Vec<LatticeTerm>,
        largest: Option<LatticePoint>,
        path: Vec<LatticePoint>,
    ) -> Self {
        let mut extent = [0; 3];
        for at in terms.iter().map(|term| &term.at).chain(&path) {
            extent = lcm(extent, *at);
        }
        Self {
            slice,
            corners: Vec::new(),
            new: None,
            lcms: Vec::from_iter(largest),
            terms,
            cancelled: None,
            extent,
            path,
            has_ideal: false,
            shows_inputs: false,
            labels_by_monomial: false,
            sweep: None,
        }
    }

    pub fn name(&self, corner: &Corner, notation: &Notation) -> Name {
        if self.shows_inputs {
            notation.indexed_name(Letter::INPUT, corner.element)
        } else {
            notation.indexed_name(Letter::ELEMENT, corner.element)
        }
    }

    pub(super) fn monomial_label(&self, at: LatticePoint, notation: &Notation) -> Label {
        Label::Formula(notation.monomial(&self.slice.monomial(at)))
    }

    /// Whether it is a standard monomial that the Hilbert function has counted.
    pub fn is_counted(&self, at: LatticePoint) -> bool {
        let Some(sweep) = self.sweep else {
            return false;
        };
        let degree: i64 = at.into_iter().map(i64::from).sum();
        degree <= sweep && !self.contains(at)
    }

    /// Whether the ideal contains it.
    pub fn contains(&self, at: LatticePoint) -> bool {
        let mut minimal = self.corners.iter().take_while(|corner| corner.is_minimal);
        minimal.any(|corner| divides(corner.at, at))
    }

    /// The corners as they were before the newest.
    pub fn older(&self) -> impl Iterator<Item = &Corner> {
        self.corners
            .iter()
            .filter(|corner| self.new.is_none_or(|new| new.element != corner.element))
    }
}
