//! What stands on the lattice, before it is drawn flat or solid.

use algebra::Monomial;

use super::view::{LatticePoint, Slice, divides};
use crate::{Letter, Name, Notation};

pub struct Lattice {
    pub slice: Slice,
    /// Minimal ones first.
    pub corners: Vec<Corner>,
    /// The element just added, if it covers anything in the slice.
    pub new: Option<Corner>,
    pub lcm: Option<LatticePoint>,
    pub terms: Vec<LatticeTerm>,
    pub cancelled: Option<LatticePoint>,
    /// The largest exponents in this whole step, so that the scale holds still during it.
    pub reach: LatticePoint,
    /// For a figure of an order, the points that it passes through.
    pub path: Vec<LatticePoint>,
    /// Whether there is no ideal in it at all.
    pub is_bare: bool,
    pub shows_inputs: bool,
    /// Whether the corners belong to no list on show, and so go by their monomials.
    pub is_nameless: bool,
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
        let shadows: Vec<(usize, LatticePoint)> = leads
            .iter()
            .filter_map(|(element, lead)| Some((*element, slice.shadow(lead)?)))
            .collect();
        let is_below = |other: &(usize, LatticePoint), own: &(usize, LatticePoint)| {
            divides(other.1, own.1) && (other.1 != own.1 || other.0 < own.0)
        };
        let corner = |own: &(usize, LatticePoint)| Self {
            element: own.0,
            at: own.1,
            is_minimal: !shadows.iter().any(|other| is_below(other, own)),
        };
        let mut corners: Vec<Self> = shadows.iter().map(corner).collect();
        corners.sort_by_key(|corner| !corner.is_minimal);
        corners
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
    pub fn bare(
        slice: Slice,
        terms: Vec<LatticeTerm>,
        largest: Option<LatticePoint>,
        path: Vec<LatticePoint>,
    ) -> Self {
        let spots = || terms.iter().map(|term| term.at).chain(path.iter().copied());
        let reach = std::array::from_fn(|axis| spots().map(|at| at[axis]).max().unwrap_or(0));
        Self {
            slice,
            corners: Vec::new(),
            new: None,
            lcm: largest,
            terms,
            cancelled: None,
            reach,
            path,
            is_bare: true,
            shows_inputs: false,
            is_nameless: false,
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

    pub fn is_counted(&self, spot: LatticePoint) -> bool {
        self.sweep
            .is_some_and(|sweep| spot.into_iter().map(i64::from).sum::<i64>() <= sweep)
            && !self.contains(spot)
    }

    pub fn contains(&self, spot: LatticePoint) -> bool {
        self.corners
            .iter()
            .take_while(|corner| corner.is_minimal)
            .any(|corner| divides(corner.at, spot))
    }

    /// The corners as they were before the newest.
    pub fn older(&self) -> impl Iterator<Item = &Corner> {
        self.corners
            .iter()
            .filter(|corner| self.new.is_none_or(|new| new.element != corner.element))
    }
}
