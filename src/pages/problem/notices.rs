//! The notes on a problem, less those that have been seen.

use std::rc::Rc;

use problem::{Fix, Key, Note, Problem};
use tools::Setup;
use yew::prelude::*;

use crate::address::{Address, Go, Navigator, use_navigator};
use crate::components::Notes;

#[derive(Clone, PartialEq)]
pub struct Notices {
    /// On the link or file that the problem came from.
    pub on_link: Html,
    /// On how its text was read.
    pub on_reading: Html,
    /// Takes a text, and notes on it that need not show again.
    pub mark_seen: Callback<(String, Vec<Note>)>,
}

/// Notes that need not show again, for as long as the ideal has this text.
#[derive(Default)]
struct Seen {
    text: String,
    notes: Vec<Note>,
}

#[hook]
pub fn use_notices(address: &Address, setup: Option<&Setup>) -> Notices {
    let navigator = use_navigator();
    let seen = use_state(Seen::default);
    let mark_seen = use_callback(seen.setter(), |(text, notes), seen| {
        seen.set(Seen { text, notes })
    });
    let seen: &[Note] = if seen.text == address.problem.get(Key::Ideal) {
        &seen.notes
    } else {
        &[]
    };
    let list = |notes| unseen_notes(notes, seen, &address.problem, &navigator, &mark_seen);
    Notices {
        on_link: list(&address.notes),
        on_reading: list(setup.map_or(&[], |setup| &setup.notes)),
        mark_seen,
    }
}

fn unseen_notes(
    notes: &[Note],
    seen: &[Note],
    problem: &Rc<Problem>,
    navigator: &Navigator,
    mark_seen: &Callback<(String, Vec<Note>)>,
) -> Html {
    let mut notes = notes.to_vec();
    notes.retain(|note| !seen.contains(note));
    let on_fix = {
        let problem = problem.clone();
        let navigator = navigator.clone();
        move |fix: Fix| {
            let fixed = Problem::clone(&problem).with(Key::Step, "").fixed(&fix);
            navigator.dispatch(Go::Open(fixed, Vec::new()));
        }
    };
    let problem = problem.clone();
    let seen = seen.to_vec();
    let on_dismiss = mark_seen.reform(move |note| {
        let mut seen = seen.clone();
        seen.push(note);
        (problem.get(Key::Ideal).to_owned(), seen)
    });
    html! { <Notes {notes} {on_fix} {on_dismiss} /> }
}
