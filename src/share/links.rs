//! The links that are given to others.

use problem::{Key, Problem, link};
use tools::{CATALOG, TraceCursor};

use crate::browser::storage::Slot;
use crate::browser::window;

const LOCAL_HOSTS: [&str; 3] = ["localhost", "127.0.0.1", "[::1]"];

/// Whether this copy is one that others cannot reach.
pub fn is_private_copy() -> bool {
    let location = window().location();
    let scheme = location.protocol().unwrap_or_default();
    let host = location.hostname().unwrap_or_default();
    scheme == "file:" || LOCAL_HOSTS.contains(&host.as_str())
}

/// The address that shared links begin with: this page's, or for a private copy the one that was
/// entered.
pub fn site() -> String {
    let address = match Slot::Site.read() {
        Some(entered) if is_private_copy() && !entered.trim().is_empty() => entered,
        _ => window().location().href().unwrap_or_default(),
    };
    let before_fragment = address.split('#').next().unwrap_or_default();
    before_fragment.trim().to_owned()
}

/// The problem alone, at the cursor or from the start.
pub fn public_problem(problem: &Problem, cursor: Option<&TraceCursor>) -> Problem {
    match cursor {
        Some(cursor) => {
            let position = cursor.trace.position(cursor.place);
            problem.alone().with(Key::Step, position.to_string())
        }
        None => problem.alone().with(Key::Weight, "").with(Key::Step, "0"),
    }
}

pub fn public_link(problem: &Problem, cursor: Option<&TraceCursor>) -> String {
    site() + &link::write(&public_problem(problem, cursor), CATALOG)
}

/// Without title and note, since a shorter link makes a code that scans from further away.
pub fn link_to_scan(problem: &Problem, cursor: Option<&TraceCursor>) -> String {
    let bare = problem.clone().with(Key::Title, "").with(Key::Note, "");
    public_link(&bare, cursor)
}
