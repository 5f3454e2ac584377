//! What a moment puts on the lattice, before it is drawn flat or solid.

use algebra::Monomial;

use super::view::{Slice, Spot, View, divides};
use crate::notation::{Name, Notation};
use crate::problem::Tool;
use crate::trace::{Event, Outcome, Standing, TraceCursor};

/// More terms than this would only hide the staircase.
const MOST_TERMS: usize = 200;

pub(super) struct Subject {
    pub slice: Slice,
    /// Minimal ones first.
    pub corners: Vec<Corner>,
    /// The element just added, if it covers anything in the slice.
    pub new: Option<Corner>,
    pub lcm: Option<Spot>,
    pub terms: Vec<TermSpot>,
    pub cancelled: Option<Spot>,
    /// The largest exponents in this whole step, so that the scale holds still during it.
    pub reach: Spot,
    /// For a figure of an order, the points that it passes through.
    pub path: Vec<Spot>,
    /// Whether there is no ideal in it at all.
    pub is_bare: bool,
    pub shows_inputs: bool,
    /// Whether the corners belong to no list on show, and so go by their monomials.
    pub is_nameless: bool,
    /// The standard monomials are counted up to this sum of the slice's exponents.
    pub sweep: Option<i64>,
}

#[derive(Clone, Copy)]
pub(super) struct Corner {
    pub element: usize,
    pub at: Spot,
    pub is_minimal: bool,
}

impl Corner {
    /// Where the elements' leading monomials begin in a slice, minimal ones first.
    pub fn all(slice: &Slice, leads: &[(usize, Monomial)]) -> Vec<Self> {
        let shadows: Vec<(usize, Spot)> = leads
            .iter()
            .filter_map(|(element, lead)| Some((*element, slice.shadow(lead)?)))
            .collect();
        let is_below = |other: &(usize, Spot), own: &(usize, Spot)| {
            divides(other.1, own.1) && (other.1 != own.1 || other.0 < own.0)
        };
        let corner = |own: &(usize, Spot)| Self {
            element: own.0,
            at: own.1,
            is_minimal: !shadows.iter().any(|other| is_below(other, own)),
        };
        let mut corners: Vec<Self> = shadows.iter().map(corner).collect();
        corners.sort_by_key(|corner| !corner.is_minimal);
        corners
    }
}

pub(super) struct TermSpot {
    pub at: Spot,
    pub is_divisible: bool,
    /// Whether the latest subtraction brought or changed it.
    pub is_fresh: bool,
}

impl Subject {
    pub fn of(cursor: &TraceCursor, view: &View) -> Self {
        let stairs = cursor.stairs();
        let lcm = cursor
            .pair()
            .map(|pair| cursor.lcm(pair))
            .or_else(|| Some(stairs?.diamond.clone()?.0));
        let division = cursor
            .division()
            .zip(cursor.subtractions_shown())
            .filter(|_| !cursor.is_finished() || cursor.setup().tool == Tool::Divide);
        let line = division
            .filter(|_| cursor.is_subtracting())
            .map(|(division, shown)| &division.lines[shown - 1]);
        let cancelled = division
            .zip(line)
            .map(|((division, _), line)| &division.columns[line.target()]);

        let one = Monomial::one(cursor.setup().variables.len());
        let focus = cursor
            .added()
            .map(|added| cursor.lead(added))
            .or(cancelled)
            .or(lcm.as_ref())
            .unwrap_or(&one);
        let slice = Slice::through(
            &view.axes,
            view.slice.as_deref().unwrap_or(focus.exponents()),
        );

        let leads = cursor.corners();
        let corners = Corner::all(&slice, &leads);

        // A member that is being reduced is no divisor of itself.
        let dividend = cursor.dividend();
        let term = |column: usize, monomial: &Monomial| {
            Some(TermSpot {
                at: slice.spot(monomial)?,
                is_divisible: leads
                    .iter()
                    .any(|(member, lead)| Some(*member) != dividend && lead.divides(monomial)),
                is_fresh: line.is_some_and(|line| {
                    line.changes
                        .binary_search_by_key(&column, |change| change.column)
                        .is_ok()
                }),
            })
        };
        let squares = stairs
            .iter()
            .flat_map(|stairs| &stairs.squares.0)
            .filter_map(|monomial| slice.spot(monomial));
        let squares = squares
            .take(MOST_TERMS)
            .map(|at| TermSpot {
                at,
                is_divisible: true,
                is_fresh: false,
            })
            .collect();
        let terms: Vec<TermSpot> = division.map_or(squares, |(division, shown)| {
            division
                .after(shown)
                .into_keys()
                .filter_map(|column| term(column, &division.columns[column]))
                .take(MOST_TERMS)
                .collect()
        });

        let coming = match cursor.event() {
            Event::Pair {
                outcome: Outcome::Added(element),
                ..
            } => Some(cursor.lead(*element)),
            _ => None,
        };
        let members = cursor.members();
        let dropped = members
            .iter()
            .filter(|m| m.standing == Standing::Dropped)
            .filter_map(|m| m.listed.polynomial.terms().first());
        let columns = cursor
            .division()
            .into_iter()
            .flat_map(|division| &division.columns)
            .filter_map(|column| slice.spot(column));
        let others = coming
            .into_iter()
            .chain(&lcm)
            .chain(dropped.map(|term| &term.monomial))
            .filter_map(|monomial| slice.shadow(monomial));
        let sweep = stairs
            .filter(|stairs| !stairs.sweep.is_empty())
            .map(|_| i64::from(view.sweep) - slice.base.degree() as i64);
        let swept = (0..view.axes.len()).filter_map(|axis| {
            let end: Spot = std::array::from_fn(|k| if k == axis { view.sweep } else { 0 });
            sweep
                .filter(|_| !corners.iter().any(|corner| divides(corner.at, end)))
                .map(|_| end)
        });
        let marked = terms.iter().map(|term| term.at);
        let spots = corners
            .iter()
            .map(|corner| corner.at)
            .chain(others)
            .chain(columns)
            .chain(marked)
            .chain(swept);
        Self {
            new: corners
                .iter()
                .copied()
                .find(|corner| corner.is_minimal && Some(corner.element) == cursor.added()),
            lcm: lcm.as_ref().and_then(|lcm| slice.spot(lcm)),
            cancelled: cancelled.and_then(|cancelled| slice.spot(cancelled)),
            reach: spots.fold([0; 3], |reach, at| {
                std::array::from_fn(|axis| reach[axis].max(at[axis]))
            }),
            path: Vec::new(),
            is_bare: false,
            shows_inputs: cursor.shows_inputs(),
            is_nameless: stairs.is_some_and(|stairs| stairs.heading.is_some()),
            sweep,
            slice,
            corners,
            terms,
        }
    }

    /// Points on an empty lattice. `largest` gets the mark of an lcm.
    pub fn bare(
        slice: Slice,
        terms: Vec<TermSpot>,
        largest: Option<Spot>,
        path: Vec<Spot>,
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
            notation.input_name(corner.element)
        } else {
            notation.element_name(corner.element)
        }
    }

    pub fn is_counted(&self, spot: Spot) -> bool {
        self.sweep
            .is_some_and(|sweep| spot.into_iter().map(i64::from).sum::<i64>() <= sweep)
            && !self.contains(spot)
    }

    pub fn contains(&self, spot: Spot) -> bool {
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
