//! The notes on a problem, less those that have been seen.

use problem::{Fix, Key, Note, Problem};
use tools::Setup;
use yew::prelude::*;

use crate::address::{Address, Go, use_navigator};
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

#[hook]
pub fn use_notices(address: &Address, setup: Option<&Setup>) -> Notices {
    let (navigator, seen) = (use_navigator(), use_state(<(String, Vec<Note>)>::default));
    let mark_seen = use_callback(seen.setter(), |now, seen| seen.set(now));
    let seen = if seen.0 == address.problem.get(Key::Ideal) {
        seen.1.clone()
    } else {
        Vec::new()
    };
    let list = |notes: &[Note]| {
        let notes: Vec<Note> = notes
            .iter()
            .filter(|note| !seen.contains(note))
            .cloned()
            .collect();
        let (problem, navigator) = (address.problem.clone(), navigator.clone());
        let on_fix = move |fix: Fix| {
            navigator.dispatch(Go::Open(
                Problem::clone(&problem).with(Key::Step, "").fixed(&fix),
                Vec::new(),
            ))
        };
        let (problem, seen) = (address.problem.clone(), seen.clone());
        let on_dismiss = mark_seen.reform(move |note| {
            (
                problem.get(Key::Ideal).to_owned(),
                [seen.clone(), vec![note]].concat(),
            )
        });
        html! { <Notes {notes} {on_fix} {on_dismiss} /> }
    };
    Notices {
        on_link: list(&address.notes),
        on_reading: list(setup.map_or(&[], |setup| &setup.notes)),
        mark_seen,
    }
}
