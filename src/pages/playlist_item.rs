//! One problem in the playlist.

use std::rc::Rc;

use problem::{Key, Playlist, Problem, link};
use tools::CATALOG;
use yew::prelude::*;

use super::quick_result::QuickResult;
use super::thumbnail::{Summary, Thumbnail};
use crate::browser::{focus_by_id, value_of};

#[derive(PartialEq)]
pub enum Edit {
    Set(Key, String),
    SwapWith(usize),
    Remove,
}

#[derive(Properties, PartialEq)]
pub struct ItemProps {
    pub playlist: Rc<Playlist>,
    pub index: usize,
    pub result: QuickResult,
    /// The problem in the address, whose manner of showing is kept.
    pub from: Rc<Problem>,
    pub edit: Callback<Edit>,
}

#[component]
pub fn Item(props: &ItemProps) -> Html {
    let Some(problem) = props.playlist.problems.get(props.index) else {
        return html! { <li /> };
    };
    let number = props.index + 1;
    let opened = props.playlist.open(props.index, &props.from, CATALOG);
    html! {
        <li class="card example">
            <Thumbnail
                result={props.result.clone()}
                axes={problem.get(Key::Axes).to_owned()}
                picture={problem.get(Key::Picture).to_owned()}
            />
            <div>
                <input
                    class="title"
                    aria-label={format!("Title of problem {number}")}
                    placeholder="Title"
                    value={problem.get(Key::Title).to_owned()}
                    oninput={props.on_input(Key::Title)}
                />
                <Summary result={props.result.clone()} />
                <textarea
                    rows="3"
                    aria-label={format!("Note on problem {number}")}
                    placeholder="Note"
                    value={problem.get(Key::Note).to_owned()}
                    oninput={props.on_input(Key::Note)}
                />
            </div>
            <div class="item-buttons">
                <a
                    class="button"
                    aria-label={format!("Open problem {number}")}
                    href={opened.as_ref().map(|problem| link::write(problem, CATALOG))}
                >
                    { "Open" }
                </a>
                { props.move_button("up", "↑", props.index.checked_sub(1)) }
                { props.move_button("down", "↓", Some(props.index + 1)) }
                <button
                    class="icon quiet"
                    aria-label={format!("Remove problem {number}")}
                    onclick={props.edit.reform(|_| Edit::Remove)}
                >
                    { "×" }
                </button>
            </div>
        </li>
    }
}

impl ItemProps {
    fn on_input(&self, key: Key) -> Callback<InputEvent> {
        self.edit
            .reform(move |event: InputEvent| Edit::Set(key, value_of(&event)))
    }

    fn move_button(&self, direction: &'static str, arrow: &'static str, to: Option<usize>) -> Html {
        let onclick = match to {
            Some(to) if to < self.playlist.problems.len() => Some(self.edit.reform(move |_| {
                // The focus goes with the problem, so that pressing again moves it further.
                focus_by_id(&format!("{direction}-{to}"));
                Edit::SwapWith(to)
            })),
            _ => None,
        };
        html! {
            <button
                id={format!("{direction}-{}", self.index)}
                class="icon quiet"
                aria-label={format!("Move problem {} {direction}", self.index + 1)}
                aria-disabled={onclick.is_none().then_some("true")}
                {onclick}
            >
                { arrow }
            </button>
        }
    }
}
