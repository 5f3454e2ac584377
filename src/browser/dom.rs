//! The window, the document and its elements.

use wasm_bindgen::prelude::*;
use web_sys::{
    Document, Element, Event, HtmlElement, MediaQueryList, ScrollIntoViewOptions,
    ScrollLogicalPosition, Window,
};

#[wasm_bindgen]
extern "C" {
    /// The element that the app fills. static/start/screen.js decides when it is shown.
    #[wasm_bindgen(js_name = pageRoot)]
    pub fn page_root() -> Element;
}

pub fn window() -> Window {
    web_sys::window().expect("this runs in the page")
}

pub fn document() -> Document {
    window().document().expect("a page has a document")
}

pub fn media_query(query: &str) -> Option<MediaQueryList> {
    window().match_media(query).ok()?
}

/// Whether giving a text box the focus is a help. On a phone, the keyboard would cover the
/// question.
pub fn has_keyboard() -> bool {
    media_query("(pointer: fine)").is_some_and(|query| query.matches())
}

/// The nearest element, from an event's target outwards, that matches a selector.
pub fn target_within(event: &Event, selector: &str) -> Option<Element> {
    let target: Element = event.target()?.dyn_into().ok()?;
    target.closest(selector).ok()?
}

pub fn select_all(root: &Element, selector: &str) -> Vec<Element> {
    let Ok(nodes) = root.query_selector_all(selector) else {
        return Vec::new();
    };
    (0..nodes.length())
        .filter_map(|index| nodes.item(index))
        .map(JsCast::unchecked_into)
        .collect()
}

/// The value of the input, text area or select that an event came from.
pub fn value_of(event: &Event) -> String {
    let Some(target) = event.target() else {
        return String::new();
    };
    let value = js_sys::Reflect::get(&target, &"value".into()).unwrap_or_default();
    value.as_string().unwrap_or_default()
}

/// Gives the focus to the element with this id, if there is one.
pub fn focus_by_id(id: &str) {
    if let Some(element) = document().get_element_by_id(id) {
        let _ = element.unchecked_into::<HtmlElement>().focus();
    }
}

/// Scrolls whatever is needed, as little as it can.
pub fn scroll_into_view(element: &Element) {
    let options = ScrollIntoViewOptions::new();
    options.set_block(ScrollLogicalPosition::Nearest);
    element.scroll_into_view_with_scroll_into_view_options(&options);
}

/// Scrolls `pane` alone, and as little as it can, to show `part`; of a tall part, its end.
pub fn reveal(pane: &Element, part: &Element) {
    let outer = pane.get_bounding_client_rect();
    let inner = part.get_bounding_client_rect();
    let above = inner.top() - outer.top();
    let below = inner.bottom() - outer.bottom();
    let shift = if below > 0.0 {
        below.ceil()
    } else {
        above.min(0.0).max(below).floor()
    };
    pane.scroll_by_with_x_and_y(0.0, shift);
}

pub fn set_full_screen(is_wanted: bool) {
    let document = document();
    if document.fullscreen_element().is_some() {
        if !is_wanted {
            document.exit_fullscreen();
        }
    } else if is_wanted
        && document.fullscreen_enabled()
        && let Some(page) = document.document_element()
    {
        let _ = page.request_fullscreen();
    }
}

/// Opens the browser's dialog for printing.
pub fn print() {
    let _ = window().print();
}
