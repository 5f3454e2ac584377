//! The root component: the address, and the page that it names.

use lesson::problem::link::Page;
use lesson::problem::{Key, Mode};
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
    use_listener(
        "hashchange",
        Callback::from(move |_: Event| navigator.dispatch(Go::Arrive)),
    );
    let title = match (address.page, address.problem.get(Key::Title)) {
        (Some(page), _) => format!("{} · Staircase", page.title()),
        (None, "") => "Staircase: Gröbner bases, step by step".to_owned(),
        (None, title) => format!("{title} · Staircase"),
    };
    use_effect_with(title, |title| document().set_title(title));
    html! {
        <ContextProvider<Navigator> context={address.dispatcher()}>
            <div class="page">
                { match address.page {
                    None if Mode::of(&address.problem) == Mode::Turn => html! { <TurnPage address={Address::clone(&address)} /> },
                    None => html! { <ProblemPage address={Address::clone(&address)} /> },
                    Some(Page::Examples) => html! { <ExamplesPage problem={&address.problem} /> },
                    Some(Page::Playlist) => html! { <PlaylistPage key={address.visit} address={Address::clone(&address)} /> },
                    Some(Page::Practice) => html! { <PracticePage address={Address::clone(&address)} /> },
                    Some(Page::Worksheet) => html! { <WorksheetPage key={address.visit} address={Address::clone(&address)} /> },
                    Some(Page::WorksheetEditor) => html! { <WorksheetEditor key={address.visit} address={Address::clone(&address)} /> },
                    Some(Page::HandIns) => html! { <HandInsPage problem={&address.problem} /> },
                } }
            </div>
            if address.page != Some(Page::HandIns) {
                <FileDrop />
            }
        </ContextProvider<Navigator>>
    }
}
