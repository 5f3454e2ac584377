//! The root component: the address, and the page that it names.

use lesson::problem::Key;
use lesson::problem::link::Page;
use yew::prelude::*;

use crate::address::{Address, Go, Navigator};
use crate::browser::document;
use crate::components::FileDrop;
use crate::hooks::use_listener;
use crate::pages::{ExamplesPage, PlaylistPage};
use crate::stepper::ProblemPage;

#[component]
pub fn App() -> Html {
    let address = use_reducer(Address::from_browser);
    let navigator = address.dispatcher();
    use_listener("hashchange", Callback::from(move |_: Event| navigator.dispatch(Go::Arrive)));
    let title = match (address.page, address.problem.get(Key::Title)) {
        (Some(Page::Examples), _) => "Examples · Staircase".to_owned(),
        (Some(Page::Playlist), _) => "Playlist · Staircase".to_owned(),
        (None, "") => "Staircase: Gröbner bases, step by step".to_owned(),
        (None, title) => format!("{title} · Staircase"),
    };
    use_effect_with(title, |title| document().set_title(title));
    html! {
        <ContextProvider<Navigator> context={address.dispatcher()}>
            <div class="page">
                { match address.page {
                    None => html! { <ProblemPage address={Address::clone(&address)} /> },
                    Some(Page::Examples) => html! { <ExamplesPage problem={&address.problem} /> },
                    Some(Page::Playlist) => html! { <PlaylistPage key={address.visit} address={Address::clone(&address)} /> },
                } }
            </div>
            <FileDrop />
        </ContextProvider<Navigator>>
    }
}
