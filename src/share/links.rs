//! The links that are given to others.

use lesson::problem::{Key, Problem, link};
use lesson::trace::TraceCursor;

use crate::browser::storage::Slot;
use crate::browser::window;

/// Whether this copy is one that others cannot reach.
pub fn is_private_copy() -> bool {
    let location = window().location();
    location.protocol().is_ok_and(|scheme| scheme == "file:")
        || location
            .hostname()
            .is_ok_and(|host| ["localhost", "127.0.0.1", "[::1]"].contains(&host.as_str()))
}

/// The address that shared links begin with: this page's, or for a private copy the one that was entered.
pub fn site() -> String {
    let entered = Slot::Site
        .read()
        .filter(|site| is_private_copy() && !site.trim().is_empty());
    let address = entered.unwrap_or_else(|| window().location().href().unwrap_or_default());
    address
        .split('#')
        .next()
        .unwrap_or_default()
        .trim()
        .to_owned()
}

/// The problem alone, at a moment or from the start.
pub fn public_problem(problem: &Problem, cursor: Option<&TraceCursor>) -> Problem {
    let problem = if cursor.is_some() {
        problem.alone()
    } else {
        problem.alone().with(Key::Weight, "")
    };
    problem.with(
        Key::Step,
        cursor
            .map(|cursor| cursor.trace.position(cursor.place).to_string())
            .unwrap_or_default(),
    )
}

pub fn public_link(problem: &Problem, cursor: Option<&TraceCursor>) -> String {
    site() + &link::write(&public_problem(problem, cursor))
}

/// Without title and note, since a shorter link makes a code that scans from further away.
pub fn link_to_scan(problem: &Problem, cursor: Option<&TraceCursor>) -> String {
    public_link(
        &problem.clone().with(Key::Title, "").with(Key::Note, ""),
        cursor,
    )
}
