//! Where a problem stands in its playlist.

use std::rc::Rc;

use problem::{Key, Playlist, Problem};
use tools::CATALOG;
use yew::prelude::*;

use crate::address::{Go, use_navigator};

#[derive(Properties, PartialEq)]
pub struct PlaylistStripProps {
    /// With every setting spelt out.
    pub problem: Rc<Problem>,
    /// As it was opened, perhaps with settings left to their defaults.
    pub opened: Rc<Problem>,
}

#[component]
pub fn PlaylistStrip(PlaylistStripProps { problem, opened }: &PlaylistStripProps) -> Html {
    let (navigator, playlist) = (use_navigator(), Playlist::of(problem, CATALOG));
    let Some(item) = playlist.place_of(problem) else {
        return html! { <span hidden=true /> };
    };
    let button = |label: &'static str, sign: &'static str, to: Option<usize>| {
        let (target, navigator) = (
            to.and_then(|to| playlist.open(to, problem, CATALOG)),
            navigator.clone(),
        );
        let disabled = target.is_none();
        html! { <button class="small" aria-label={label} {disabled} onclick={move |_| target.iter().for_each(|to| navigator.dispatch(Go::Open(to.clone(), Vec::new())))}>{ sign }</button> }
    };
    let arrows = (
        button("Earlier problem", "‹", item.checked_sub(1)),
        button("Later problem", "›", Some(item + 1)),
    );
    let mut updated = playlist.clone();
    updated.problems[item] = problem.alone();
    let content = |problem: &Problem| {
        (
            problem.mathematics(),
            [Key::Title, Key::Note].map(|key| problem.get(key).to_owned()),
        )
    };
    let is_changed = [opened, problem]
        .iter()
        .all(|shown| content(shown) != content(&playlist.problems[item]));
    html! {
        <span class="playlist-strip" role="group" aria-label="Playlist">
            if is_changed {
                <button class="small" onclick={move |_| navigator.dispatch(Go::Adjust(Key::Playlist, updated.write(tools::CATALOG)))}>{ "Keep these changes in the playlist" }</button>
            }
            { arrows.0 }{ format!("{} of {}", item + 1, playlist.problems.len()) }{ arrows.1 }
        </span>
    }
}
