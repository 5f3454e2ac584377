//! Choosing the divisor for the next subtraction.

use problem::settings::write_places;
use problem::{Key, Problem};

use crate::trace::TraceCursor;

/// In the division tool, the divisors that fit the next term to be cancelled.
pub fn fitting_divisors(cursor: &TraceCursor) -> Vec<usize> {
    let next = cursor
        .division()
        .zip(cursor.subtractions_shown())
        .and_then(|(division, shown)| Some(&division.columns[division.lines.get(shown)?.target()]));
    (0..cursor.element_count())
        .filter(|&divisor| next.is_some_and(|next| cursor.lead(divisor).divides(next)))
        .collect()
}

/// The problem that divides as this one so far and then uses `divisor`, open at that subtraction.
pub fn using(cursor: &TraceCursor, divisor: usize, problem: &Problem) -> Problem {
    let done = cursor
        .division()
        .zip(cursor.subtractions_shown())
        .map_or(&[][..], |(division, shown)| &division.lines[..shown]);
    let uses: Vec<usize> = done
        .iter()
        .map(|line| line.divisor)
        .chain([divisor])
        .collect();
    problem
        .clone()
        .with(Key::Uses, write_places(&uses))
        .with(Key::Step, uses.len().to_string())
}
