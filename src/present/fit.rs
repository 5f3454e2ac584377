//! Makes a pane's contents fit it, by leaving out what matters least.

use gloo_events::EventListener;
use js_sys::Reflect;
use wasm_bindgen::JsCast;
use web_sys::{Element, EventTarget, HtmlElement};
use yew::prelude::*;

use crate::browser::{document, select_all};
use crate::hooks::{Size, use_size};

/// Groups of elements, in the order in which they may be left out.
pub type OptionalParts = fn(&Element) -> Vec<Vec<Element>>;

/// A group for each element that matches.
pub fn each(frame: &Element, selector: &str) -> Vec<Vec<Element>> {
    select_all(frame, selector)
        .into_iter()
        .map(|element| vec![element])
        .collect()
}

/// The same, from the last to the first.
pub fn each_from_last(frame: &Element, selector: &str) -> Vec<Vec<Element>> {
    let mut groups = each(frame, selector);
    groups.reverse();
    groups
}

/// Fits after every render, and again when the pane's size or a font changes. Gives the size.
#[hook]
pub fn use_fit(frame: &NodeRef, optional_parts: OptionalParts) -> Size {
    let size = use_size(frame);
    let redraw = use_force_update();
    use_effect_with((), move |()| {
        let listener = on_fonts_loaded(move || redraw.force_update());
        move || drop(listener)
    });
    let frame = frame.clone();
    use_effect(move || {
        if let Some(frame) = frame.cast::<Element>() {
            fit(&frame, optional_parts);
        }
    });
    size
}

fn on_fonts_loaded(action: impl Fn() + 'static) -> Option<EventListener> {
    let fonts = Reflect::get(&document(), &"fonts".into()).ok()?;
    let fonts = EventTarget::unchecked_from_js(fonts);
    Some(EventListener::new(&fonts, "loadingdone", move |_| action()))
}

fn fit(frame: &Element, optional_parts: OptionalParts) {
    for element in select_all(frame, "[data-spared]") {
        let _ = element.remove_attribute("data-spared");
    }
    squeeze(frame, 1.0);
    // Widths are only estimated when a tableau is laid out.
    for wide in select_all(frame, ".tableau, .display, .table-frame") {
        squeeze(&wide, 1.0);
        if wide.scroll_width() > wide.client_width() + 1 {
            let factor = 0.98 * f64::from(wide.client_width()) / f64::from(wide.scroll_width());
            squeeze(&wide, factor);
        }
    }
    for group in optional_parts(frame) {
        if !overflows(frame) {
            return;
        }
        for element in group {
            let _ = element.set_attribute("data-spared", "");
        }
    }
    for times in 1..15 {
        if !overflows(frame) {
            return;
        }
        squeeze(frame, 0.93f64.powi(times));
    }
}

fn overflows(frame: &Element) -> bool {
    frame.scroll_height() > frame.client_height() || frame.scroll_width() > frame.client_width()
}

fn squeeze(element: &Element, factor: f64) {
    let style = element.unchecked_ref::<HtmlElement>().style();
    let _ = style.set_property("--squeeze", &factor.to_string());
}
