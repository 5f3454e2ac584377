//! One problem in the playlist.

use std::rc::Rc;

use lesson::problem::{Key, Playlist, Problem, link};
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::thumbnail::{Glance, Summary, Thumbnail};
use crate::browser::{document, value_of};

#[derive(PartialEq)]
pub enum Edit {
    Set(Key, String),
    SwapWith(usize),
    Remove,
}

#[derive(Properties, PartialEq)]
pub struct ItemProps {
    pub playlist: Rc<Playlist>,
    pub item: usize,
    pub glance: Option<Glance>,
    /// The problem in the address, whose manner of showing is kept.
    pub from: Rc<Problem>,
    pub edit: Callback<Edit>,
}

#[component]
pub fn Item(
    ItemProps {
        playlist,
        item,
        glance,
        from,
        edit,
    }: &ItemProps,
) -> Html {
    let (Some(problem), number) = (playlist.problems.get(*item), item + 1) else {
        return html! { <li /> };
    };
    let typed = |key: Key| edit.reform(move |event: InputEvent| Edit::Set(key, value_of(&event)));
    let mover = |way: &'static str, sign: &'static str, to: Option<usize>| {
        let to = to.filter(|&to| to < playlist.problems.len());
        let onclick = to.map(|to| {
            edit.reform(move |_| {
                // The focus goes with the problem, so that pressing again moves it further.
                let button = document().get_element_by_id(&format!("{way}-{to}"));
                button.and_then(|button| button.unchecked_into::<HtmlElement>().focus().ok());
                Edit::SwapWith(to)
            })
        });
        html! {
            <button id={format!("{way}-{item}")} class="icon quiet" aria-label={format!("Move problem {number} {way}")}
                aria-disabled={to.is_none().then_some("true")} {onclick}>{ sign }</button>
        }
    };
    html! {
        <li class="card example">
            <Thumbnail glance={glance.clone()} axes={problem.get(Key::Axes).to_owned()} />
            <div>
                <input class="title" aria-label={format!("Title of problem {number}")} placeholder="Title" value={problem.get(Key::Title).to_owned()} oninput={typed(Key::Title)} />
                <Summary glance={glance.clone()} />
                <textarea rows="3" aria-label={format!("Note on problem {number}")} placeholder="Note" value={problem.get(Key::Note).to_owned()} oninput={typed(Key::Note)} />
            </div>
            <div class="item-buttons">
                <a class="button" aria-label={format!("Open problem {number}")} href={playlist.open(*item, from).map(|opened| link::write(&opened))}>{ "Open" }</a>
                { mover("up", "↑", item.checked_sub(1)) }
                { mover("down", "↓", Some(item + 1)) }
                <button class="icon quiet" aria-label={format!("Remove problem {number}")} onclick={edit.reform(|_| Edit::Remove)}>{ "×" }</button>
            </div>
        </li>
    }
}
