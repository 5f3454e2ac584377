//! Where a problem stands in its playlist.

use std::rc::Rc;

use problem::{Key, Playlist, Problem};
use tools::CATALOG;
use yew::prelude::*;

use crate::address::{Go, Navigator, use_navigator};

#[derive(Properties, PartialEq)]
pub struct PlaylistStripProps {
    /// With every setting spelt out.
    pub problem: Rc<Problem>,
    /// As it was opened, perhaps with settings left to their defaults.
    pub opened: Rc<Problem>,
}

#[component]
pub fn PlaylistStrip(PlaylistStripProps { problem, opened }: &PlaylistStripProps) -> Html {
    let navigator = use_navigator();
    let playlist = Playlist::of(problem, CATALOG);
    let Some(item) = playlist.place_of(problem) else {
        return html! { <span hidden=true /> };
    };
    let earlier = item
        .checked_sub(1)
        .and_then(|item| playlist.open(item, problem, CATALOG));
    let later = playlist.open(item + 1, problem, CATALOG);
    let listed = &playlist.problems[item];
    let is_changed = !has_same_content(opened, listed) && !has_same_content(problem, listed);
    let keep_changes = {
        let navigator = navigator.clone();
        let mut updated = playlist.clone();
        updated.problems[item] = problem.alone();
        move |_| navigator.dispatch(Go::Adjust(Key::Playlist, updated.write(CATALOG)))
    };
    html! {
        <span class="playlist-strip" role="group" aria-label="Playlist">
            if is_changed {
                <button class="small" onclick={keep_changes}>
                    { "Keep these changes in the playlist" }
                </button>
            }
            { arrow("Earlier problem", "‹", earlier, navigator.clone()) }
            { format!("{number} of {count}", number = item + 1, count = playlist.problems.len()) }
            { arrow("Later problem", "›", later, navigator) }
        </span>
    }
}

fn has_same_content(one: &Problem, other: &Problem) -> bool {
    one.mathematics() == other.mathematics()
        && one.get(Key::Title) == other.get(Key::Title)
        && one.get(Key::Note) == other.get(Key::Note)
}

fn arrow(
    label: &'static str,
    sign: &'static str,
    target: Option<Problem>,
    navigator: Navigator,
) -> Html {
    let disabled = target.is_none();
    let onclick = move |_| {
        if let Some(target) = &target {
            navigator.dispatch(Go::Open(target.clone(), Vec::new()));
        }
    };
    html! { <button class="small" aria-label={label} {disabled} {onclick}>{ sign }</button> }
}
