//! The basis so far.

use document::{Detail, EntryState, counted};
use problem::Stage;
use tools::{ListRole, TraceCursor};
use web_sys::Element;
use yew::prelude::*;

use crate::browser::{reveal, select_all};
use crate::components::PolynomialList;
use crate::hooks::use_after_layout;

#[derive(Properties, PartialEq)]
pub struct BasisPaneProps {
    pub cursor: TraceCursor,
}

#[component]
pub fn BasisPane(BasisPaneProps { cursor }: &BasisPaneProps) -> Html {
    let node = use_node_ref();
    use_after_layout(&node, cursor.place, reveal_current);
    let entries = cursor.entries();
    let count = entries
        .iter()
        .filter(|entry| entry.state != EntryState::Dropped)
        .count();
    html! {
        <section class="card basis" aria-label="Basis">
            <header>
                <h2 class="pane-title">{ title(cursor) }</h2>
                <span class="aside">{ counted(count, "polynomial") }</span>
            </header>
            <div class="scrolls" ref={node} tabindex="0">
                <PolynomialList
                    setup={&cursor.trace.setup}
                    {entries}
                    detail={Detail::BRIEF}
                    are_inputs={cursor.shows_inputs()}
                />
            </div>
        </section>
    }
}

/// Scrolls to the newest element or, if none is new, to the last that is in use.
fn reveal_current(pane: &Element) {
    if pane.scroll_height() <= pane.client_height() {
        return;
    }
    for selector in [".fresh", ".in-use"] {
        if let Some(item) = select_all(pane, selector).pop() {
            reveal(pane, &item);
            return;
        }
    }
}

fn title(cursor: &TraceCursor) -> &'static str {
    if cursor.tool().list_role == ListRole::Tested {
        return "The list";
    }
    if cursor.shows_inputs() {
        return "Inputs";
    }
    if cursor.tool().starts_from_basis {
        return "Reduced basis";
    }
    if cursor.rendered().is_some_and(|rendered| rendered.is_last) {
        return "Gröbner basis";
    }
    match cursor.stage() {
        Stage::End => "Reduced basis",
        Stage::After(_) => "Gröbner basis",
        _ => "Basis so far",
    }
}
