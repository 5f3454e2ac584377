//! The root component: the address, and the page that it names.

use problem::link::Page;
use problem::{Key, Mode};
use tools::CATALOG;
use yew::prelude::*;

use crate::address::{Address, Go, Navigator};
use crate::browser::{document, frame, pause, target_within};
use crate::components::FileDrop;
use crate::hooks::use_listener;
use crate::pages::{OnDemand, ProblemPage};

#[component]
pub fn App() -> Html {
    let address = use_reducer(Address::from_browser);
    let navigator = address.dispatcher();
    let on_hash_change = Callback::from(move |_: Event| navigator.dispatch(Go::Arrive));
    use_listener("hashchange", on_hash_change);
    use_end_of_stepping();
    use_effect_with(is_embedded_tool(&address), |&is_embedded| {
        if is_embedded {
            frame::tell_height(stage_height());
        }
    });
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

/// Following a link, reloading and copying must find the address and the formulas up to date.
#[hook]
fn use_end_of_stepping() {
    let on_click = |event: Event| {
        if target_within(&event, "a").is_some() {
            pause::end_stepping();
        }
    };
    let on_key = |event: KeyboardEvent| {
        if event.ctrl_key() || event.meta_key() || event.alt_key() || event.key() == "F5" {
            pause::end_stepping();
        }
    };
    use_listener("click", on_click.into());
    use_listener("keydown", on_key.into());
}

fn is_embedded_tool(address: &Address) -> bool {
    address.page.is_none() && Mode::of(&address.problem, CATALOG) == Mode::Embed
}

/// A stage fits itself to its frame, so it asks only for more than it has, if that is too little.
fn stage_height() -> i32 {
    const LEAST: i32 = 500;
    let height = document()
        .document_element()
        .map(|root| root.client_height());
    height.unwrap_or(0).max(LEAST)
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
    if address.page.is_some() || Mode::of(&address.problem, CATALOG) == Mode::Turn {
        html! { <OnDemand {address} /> }
    } else {
        html! { <ProblemPage {address} /> }
    }
}
