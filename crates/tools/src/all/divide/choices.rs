//! Choosing the divisor for the next subtraction.

use algebra::Monomial;
use problem::settings::write_places;
use problem::{Key, Problem};

use crate::trace::TraceCursor;

/// The divisors that fit the next term to be cancelled.
pub fn fitting_divisors(cursor: &TraceCursor) -> Vec<usize> {
    let Some(monomial) = next_to_cancel(cursor) else {
        return Vec::new();
    };
    (0..cursor.element_count())
        .filter(|&divisor| cursor.lead(divisor).divides(monomial))
        .collect()
}

fn next_to_cancel(cursor: &TraceCursor) -> Option<&Monomial> {
    let table = cursor.division()?;
    let line = table.lines.get(cursor.subtractions_shown()?)?;
    Some(&table.columns[line.target()])
}

/// The problem that divides as this one so far and then uses `divisor`, open at that subtraction.
pub fn using(cursor: &TraceCursor, divisor: usize, problem: &Problem) -> Problem {
    let mut uses = Vec::new();
    if let Some(table) = cursor.division()
        && let Some(shown) = cursor.subtractions_shown()
    {
        uses.extend(table.lines[..shown].iter().map(|line| line.divisor));
    }
    uses.push(divisor);
    problem
        .clone()
        .with(Key::Uses, write_places(&uses))
        .with(Key::Step, uses.len().to_string())
}
