//! The keys that move through a trace.

use yew::{KeyboardEvent, MouseEvent};

use super::walk::Move;
use crate::browser::{document, target_within};

/// False if the key belongs to the browser, or to whatever has the focus.
pub fn is_ours(event: &KeyboardEvent) -> bool {
    let owners = match event.key().as_str() {
        " " | "Enter" => {
            "input:not([type=range]), textarea, select, dialog, .menu-panel, button, summary, a"
        }
        "ArrowUp" | "ArrowDown" => {
            "input, textarea, select, dialog, .menu-panel, .side .scrolls, .staircase .scrolls"
        }
        "ArrowLeft" | "ArrowRight" => "input, textarea, select:not(.player *), dialog, .menu-panel",
        _ => "input:not([type=range]), textarea, select, dialog, .menu-panel",
    };
    let is_shortcut = event.ctrl_key() || event.meta_key() || event.alt_key();
    !is_shortcut && !event.default_prevented() && target_within(event, owners).is_none()
}

/// For `mousedown` on a row of buttons: a click leaves the focus where it is, so Space stays ours.
pub fn keep_focus(event: MouseEvent) {
    if target_within(&event, "button").is_some() {
        event.prevent_default();
    }
}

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
    let page_scrolls = || {
        document()
            .document_element()
            .is_some_and(|page| page.scroll_height() > page.client_height())
    };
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
