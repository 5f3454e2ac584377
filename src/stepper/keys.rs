//! The keys that move through a trace.

use yew::KeyboardEvent;

use super::walk::Move;
use crate::browser::{document, target_within};

/// False if the key belongs to the browser, or to whatever has the focus.
pub fn is_ours(event: &KeyboardEvent) -> bool {
    let owners = match event.key().as_str() {
        " " | "Enter" => "input:not([type=range]), textarea, select, dialog, .menu-panel, button, summary, a",
        "ArrowUp" | "ArrowDown" => "input, textarea, select, dialog, .menu-panel, .scrolls",
        "ArrowLeft" | "ArrowRight" => "input, textarea, select, dialog, .menu-panel",
        _ => "input:not([type=range]), textarea, select, dialog, .menu-panel",
    };
    let is_shortcut = event.ctrl_key() || event.meta_key() || event.alt_key();
    !is_shortcut && !event.default_prevented() && target_within(event, owners).is_none()
}

pub fn movement(event: &KeyboardEvent) -> Option<Move> {
    let page_scrolls = || document().document_element().is_some_and(|page| page.scroll_height() > page.client_height());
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
