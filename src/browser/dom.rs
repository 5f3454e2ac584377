//! The window, the document and its elements.

use wasm_bindgen::JsCast;
use web_sys::{Document, Element, Event, ScrollIntoViewOptions, ScrollLogicalPosition, Window};

pub fn window() -> Window {
    web_sys::window().expect("this runs in the page")
}

pub fn document() -> Document {
    window().document().expect("a page has a document")
}

/// Whether giving a text box the focus is a help. On a phone, the keyboard would cover the question.
pub fn has_keyboard() -> bool {
    window()
        .match_media("(pointer: fine)")
        .ok()
        .flatten()
        .is_some_and(|query| query.matches())
}

/// The nearest element, from an event's target outwards, that matches a selector.
pub fn target_within(event: &Event, selector: &str) -> Option<Element> {
    event
        .target()?
        .dyn_into::<Element>()
        .ok()?
        .closest(selector)
        .ok()?
}

pub fn select_all(root: &Element, selector: &str) -> Vec<Element> {
    let Ok(nodes) = root.query_selector_all(selector) else {
        return Vec::new();
    };
    (0..nodes.length())
        .filter_map(|place| Some(nodes.item(place)?.unchecked_into()))
        .collect()
}

/// The value of the input, text area or select that an event came from.
pub fn value_of(event: &Event) -> String {
    let value = event
        .target()
        .and_then(|target| js_sys::Reflect::get(&target, &"value".into()).ok());
    value
        .and_then(|value| value.as_string())
        .unwrap_or_default()
}

/// Scrolls whatever is needed, as little as it can.
pub fn scroll_into_view(element: &Element) {
    let options = ScrollIntoViewOptions::new();
    options.set_block(ScrollLogicalPosition::Nearest);
    element.scroll_into_view_with_scroll_into_view_options(&options);
}

/// Scrolls `pane` alone, and as little as it can, to show `part`; of a tall part, its end.
pub fn reveal(pane: &Element, part: &Element) {
    let (outer, inner) = (
        pane.get_bounding_client_rect(),
        part.get_bounding_client_rect(),
    );
    let (above, below) = (inner.top() - outer.top(), inner.bottom() - outer.bottom());
    let shift = if below > 0.0 {
        below.ceil()
    } else {
        above.min(0.0).max(below).floor()
    };
    pane.scroll_by_with_x_and_y(0.0, shift);
}

pub fn set_full_screen(is_wanted: bool) {
    match (
        document().fullscreen_element(),
        document().document_element(),
    ) {
        (None, Some(page)) if is_wanted && document().fullscreen_enabled() => {
            drop(page.request_fullscreen())
        }
        (Some(_), _) if !is_wanted => document().exit_fullscreen(),
        _ => {}
    }
}
