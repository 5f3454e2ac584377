//! What a step puts on the lattice.

use algebra::Monomial;
use document::EntryState;
use document::figure::{Corner, Lattice, LatticePoint, LatticeTerm, Slice, View, divides};

use crate::info::ListRole;
use crate::trace::{Event, PairOutcome, TraceCursor};

/// More terms than this would only hide the staircase.
const MOST_TERMS: usize = 200;

pub(super) fn lattice_of(cursor: &TraceCursor, view: &View) -> Lattice {
    let lcms = diamonds(cursor);
    let cancelled = cancelled_monomial(cursor);

    // Unless the reader has chosen a slice, it goes through what this step is about.
    let one = Monomial::one(cursor.setup().variables.len());
    let added = cursor.added().map(|added| cursor.lead(added));
    let focus = added.or(cancelled).or(lcms.first()).unwrap_or(&one);
    let base = view.slice.as_deref().unwrap_or(focus.exponents());
    let slice = Slice::through(&view.axes, base);

    let leads = cursor.corners();
    let corners = Corner::all(&slice, &leads);
    let terms = match terms_of_division(cursor, &slice, &leads) {
        Some(terms) => terms,
        None => squares(cursor, &slice),
    };
    let is_new = |corner: &Corner| corner.is_minimal && Some(corner.element) == cursor.added();
    let stairs = cursor.stairs();
    let is_swept = stairs.is_some_and(|stairs| !stairs.sweep.is_empty());

    let mut in_sight = points_of_whole_step(cursor, &slice, &lcms);
    in_sight.extend(corners.iter().map(|corner| corner.at));
    in_sight.extend(terms.iter().map(|term| term.at));
    let mut sweep = None;
    if is_swept {
        sweep = Some(i64::from(view.sweep) - slice.base.degree() as i64);
        in_sight.extend(ends_of_sweep(view, &corners));
    }

    Lattice {
        new: corners.iter().copied().find(is_new),
        lcms: lcms.iter().filter_map(|lcm| slice.point_of(lcm)).collect(),
        cancelled: cancelled.and_then(|cancelled| slice.point_of(cancelled)),
        extent: largest_exponents(&in_sight),
        path: Vec::new(),
        has_ideal: true,
        shows_inputs: cursor.shows_inputs(),
        labels_by_monomial: stairs.is_some_and(|stairs| stairs.heading.is_some()),
        sweep,
        slice,
        corners,
        terms,
    }
}

/// The lcm of the pair, or whatever else the tool marks with a diamond.
fn diamonds(cursor: &TraceCursor) -> Vec<Monomial> {
    if let Some(pair) = cursor.pair() {
        return vec![cursor.lcm(pair)];
    }
    let Some(stairs) = cursor.stairs() else {
        return Vec::new();
    };
    let (monomials, _) = &stairs.diamonds;
    monomials.iter().take(MOST_TERMS).cloned().collect()
}

/// A finished step shows its new staircase alone, unless dividing is all that the tool does.
fn shows_division(cursor: &TraceCursor) -> bool {
    !cursor.is_finished() || cursor.tool().list_role == ListRole::Divisors
}

fn cancelled_monomial(cursor: &TraceCursor) -> Option<&Monomial> {
    if !shows_division(cursor) {
        return None;
    }
    let column = cursor.latest_subtraction()?.target();
    Some(&cursor.division()?.columns[column])
}

/// The terms that are left of the dividend, if a division is on show.
fn terms_of_division(
    cursor: &TraceCursor,
    slice: &Slice,
    leads: &[(usize, Monomial)],
) -> Option<Vec<LatticeTerm>> {
    if !shows_division(cursor) {
        return None;
    }
    let division = cursor.division()?;
    let changes = cursor.latest_subtraction().map(|line| &line.changes[..]);
    let changes = changes.unwrap_or_default();
    // An element that is being reduced is no divisor of itself.
    let dividend = cursor.dividend();

    let mut terms = Vec::new();
    for column in division.after(cursor.subtractions_shown()?).into_keys() {
        let monomial = &division.columns[column];
        let Some(at) = slice.point_of(monomial) else {
            continue;
        };
        let mut divisors = leads
            .iter()
            .filter(|(element, _)| Some(*element) != dividend);
        let change = changes.binary_search_by_key(&column, |change| change.column);
        terms.push(LatticeTerm {
            at,
            is_divisible: divisors.any(|(_, lead)| lead.divides(monomial)),
            is_fresh: change.is_ok(),
        });
        if terms.len() == MOST_TERMS {
            break;
        }
    }
    Some(terms)
}

/// The monomials that the tool marks with squares.
fn squares(cursor: &TraceCursor, slice: &Slice) -> Vec<LatticeTerm> {
    let Some(stairs) = cursor.stairs() else {
        return Vec::new();
    };
    let (monomials, _) = &stairs.squares;
    let points = monomials.iter().filter_map(|m| slice.point_of(m));
    let square = |at| LatticeTerm {
        at,
        is_divisible: true,
        is_fresh: false,
    };
    points.take(MOST_TERMS).map(square).collect()
}

/// The points that any sub-step of this step shows, so that the scale holds still during it.
fn points_of_whole_step(
    cursor: &TraceCursor,
    slice: &Slice,
    lcms: &[Monomial],
) -> Vec<LatticePoint> {
    let mut points = Vec::new();
    for lcm in lcms {
        points.extend(slice.least_multiple(lcm));
    }
    if let Event::Pair {
        outcome: PairOutcome::Added(element),
        ..
    } = cursor.event()
    {
        points.extend(slice.least_multiple(cursor.lead(*element)));
    }
    for entry in cursor.entries().iter() {
        if entry.state == EntryState::Dropped
            && let Some(lead) = entry.listed.polynomial.terms().first()
        {
            points.extend(slice.least_multiple(&lead.monomial));
        }
    }
    if let Some(division) = cursor.division() {
        points.extend(division.columns.iter().filter_map(|m| slice.point_of(m)));
    }
    points
}

/// Where the line of one degree meets the axes outside the ideal.
fn ends_of_sweep(view: &View, corners: &[Corner]) -> Vec<LatticePoint> {
    let mut ends = Vec::new();
    for axis in 0..view.axes.len() {
        let mut end = [0; 3];
        end[axis] = view.sweep;
        if !corners.iter().any(|corner| divides(corner.at, end)) {
            ends.push(end);
        }
    }
    ends
}

fn largest_exponents(points: &[LatticePoint]) -> LatticePoint {
    let mut largest = [0; 3];
    for point in points {
        for (most, exponent) in largest.iter_mut().zip(point) {
            *most = (*most).max(*exponent);
        }
    }
    largest
}
