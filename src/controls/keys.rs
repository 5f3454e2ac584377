//! The keys that move through a trace.

use yew::KeyboardEvent;

use crate::browser::document;
use crate::hooks::Move;

pub const KEYS: &[(&str, &str)] = &[
    ("→ ←", "Next and back, by sub-step"),
    (
        "↓ ↑",
        "A whole pair forward or back; also Shift with → or ←",
    ),
    ("Space", "Play or pause"),
    ("Home End", "The start, or the result"),
    ("P", "Present"),
    ("Ctrl+Enter", "In the editor: start"),
];

pub fn movement(event: &KeyboardEvent) -> Option<Move> {
    Some(match event.key().as_str() {
        "ArrowRight" if event.shift_key() => Move::NextStep,
        "ArrowLeft" if event.shift_key() => Move::PreviousStep,
        "ArrowRight" => Move::Next,
        "ArrowLeft" => Move::Back,
        "ArrowDown" if !page_scrolls() => Move::NextStep,
        "ArrowUp" if !page_scrolls() => Move::PreviousStep,
        "PageDown" if !page_scrolls() => Move::Next,
        "PageUp" if !page_scrolls() => Move::Back,
        "Home" => Move::Start,
        "End" => Move::End,
        _ => return None,
    })
}

fn page_scrolls() -> bool {
    let page = document().document_element();
    page.is_some_and(|page| page.scroll_height() > page.client_height())
}
