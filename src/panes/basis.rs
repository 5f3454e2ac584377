//! The basis so far.

use document::{Detail, EntryState, counted};
use problem::Stage;
use tools::{ListRole, TraceCursor};
use web_sys::Element;
use yew::prelude::*;

use crate::browser::{reveal, select_all};
use crate::components::PolynomialList;

#[derive(Properties, PartialEq)]
pub struct BasisPaneProps {
    pub cursor: TraceCursor,
}

#[component]
pub fn BasisPane(BasisPaneProps { cursor }: &BasisPaneProps) -> Html {
    let node = use_node_ref();
    use_effect_with((node.clone(), cursor.place), |(node, _)| {
        let Some(pane) = node
            .cast::<Element>()
            .filter(|pane| pane.scroll_height() > pane.client_height())
        else {
            return;
        };
        if let Some(item) = select_all(&pane, ".fresh")
            .pop()
            .or_else(|| select_all(&pane, ".in-use").pop())
        {
            reveal(&pane, &item);
        }
    });
    let entries = cursor.entries();
    let count = entries
        .iter()
        .filter(|entry| entry.state != EntryState::Dropped)
        .count();
    let title = match cursor.stage() {
        _ if cursor.tool().list_role == ListRole::Tested => "The list",
        _ if cursor.shows_inputs() => "Inputs",
        _ if cursor.tool().is_application() => "Reduced basis",
        _ if cursor.rendered().is_some_and(|rendered| rendered.is_last) => "Gröbner basis",
        Stage::End => "Reduced basis",
        Stage::After(_) => "Gröbner basis",
        _ => "Basis so far",
    };
    html! {
        <section class="card basis" aria-label="Basis">
            <header><h2 class="pane-title">{ title }</h2><span class="aside">{ counted(count, "polynomial") }</span></header>
            <div class="scrolls" ref={node} tabindex="0">
                <PolynomialList setup={&cursor.trace.setup} {entries} detail={Detail::BRIEF} are_inputs={cursor.shows_inputs()} />
            </div>
        </section>
    }
}
