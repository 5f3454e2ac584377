//! What a step puts on the lattice.

use algebra::Monomial;
use document::EntryState;
use document::figure::{Corner, Lattice, LatticePoint, LatticeTerm, Slice, View, divides};

use crate::info::ListRole;
use crate::trace::{Event, PairOutcome, TraceCursor};

/// More terms than this would only hide the staircase.
const MOST_TERMS: usize = 200;

pub(super) fn lattice_of(cursor: &TraceCursor, view: &View) -> Lattice {
    let stairs = cursor.stairs();
    let lcm = cursor
        .pair()
        .map(|pair| cursor.lcm(pair))
        .or_else(|| Some(stairs?.diamond.clone()?.0));
    let division = cursor
        .division()
        .zip(cursor.subtractions_shown())
        .filter(|_| !cursor.is_finished() || cursor.tool().list_role == ListRole::Divisors);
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
        Some(LatticeTerm {
            at: slice.point_of(monomial)?,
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
        .filter_map(|monomial| slice.point_of(monomial));
    let squares = squares
        .take(MOST_TERMS)
        .map(|at| LatticeTerm {
            at,
            is_divisible: true,
            is_fresh: false,
        })
        .collect();
    let terms: Vec<LatticeTerm> = division.map_or(squares, |(division, shown)| {
        division
            .after(shown)
            .into_keys()
            .filter_map(|column| term(column, &division.columns[column]))
            .take(MOST_TERMS)
            .collect()
    });

    let coming = match cursor.event() {
        Event::Pair {
            outcome: PairOutcome::Added(element),
            ..
        } => Some(cursor.lead(*element)),
        _ => None,
    };
    let members = cursor.entries();
    let dropped = members
        .iter()
        .filter(|m| m.state == EntryState::Dropped)
        .filter_map(|m| m.listed.polynomial.terms().first());
    let columns = cursor
        .division()
        .into_iter()
        .flat_map(|division| &division.columns)
        .filter_map(|column| slice.point_of(column));
    let others = coming
        .into_iter()
        .chain(&lcm)
        .chain(dropped.map(|term| &term.monomial))
        .filter_map(|monomial| slice.least_multiple(monomial));
    let sweep = stairs
        .filter(|stairs| !stairs.sweep.is_empty())
        .map(|_| i64::from(view.sweep) - slice.base.degree() as i64);
    let swept = (0..view.axes.len()).filter_map(|axis| {
        let end: LatticePoint = std::array::from_fn(|k| if k == axis { view.sweep } else { 0 });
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
    Lattice {
        new: corners
            .iter()
            .copied()
            .find(|corner| corner.is_minimal && Some(corner.element) == cursor.added()),
        lcm: lcm.as_ref().and_then(|lcm| slice.point_of(lcm)),
        cancelled: cancelled.and_then(|cancelled| slice.point_of(cancelled)),
        extent: spots.fold([0; 3], |reach, at| {
            std::array::from_fn(|axis| reach[axis].max(at[axis]))
        }),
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
