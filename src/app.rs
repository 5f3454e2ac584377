//! The root component: the address, and the page that it names.

use problem::link::Page;
use problem::{Key, Mode};
use tools::CATALOG;
use yew::prelude::*;

use crate::address::{Address, Go, Navigator};
use crate::browser::document;
use crate::components::FileDrop;
use crate::exercises::{HandInsPage, PracticePage, TurnPage, WorksheetEditor, WorksheetPage};
use crate::hooks::use_listener;
use crate::pages::{ExamplesPage, PlaylistPage, ProblemPage};

#[component]
pub fn App() -> Html {
    let address = use_reducer(Address::from_browser);
    let navigator = address.dispatcher();
    let on_hash_change = Callback::from(move |_: Event| navigator.dispatch(Go::Arrive));
    use_listener("hashchange", on_hash_change);
    use_effect_with(title(&address), |title| document().set_title(title));
    html! {
        <ContextProvider<Navigator> context={address.dispatcher()}>
            <div class="page">{ page(Address::clone(&address)) }</div>
            if address.page != Some(Page::HandIns) {
                <FileDrop />
            }
        </ContextProvider<Navigator>>
    }
}

fn title(address: &Address) -> String {
    let title = match address.page {
        Some(page) => page.title(),
        None => address.problem.get(Key::Title),
    };
    if title.is_empty() {
        "Staircase: Gröbner bases, step by step".to_owned()
    } else {
        format!("{title} · Staircase")
    }
}

fn page(address: Address) -> Html {
    // A page with this key starts afresh whenever something is opened.
    let key = address.visit;
    match address.page {
        None if Mode::of(&address.problem, CATALOG) == Mode::Turn => {
            html! { <TurnPage {address} /> }
        }
        None => html! { <ProblemPage {address} /> },
        Some(Page::Examples) => html! { <ExamplesPage problem={address.problem} /> },
        Some(Page::Playlist) => html! { <PlaylistPage {key} {address} /> },
        Some(Page::Practice) => html! { <PracticePage {address} /> },
        Some(Page::Worksheet) => html! { <WorksheetPage {key} {address} /> },
        Some(Page::WorksheetEditor) => html! { <WorksheetEditor {key} {address} /> },
        Some(Page::HandIns) => html! { <HandInsPage problem={address.problem} /> },
    }
}
