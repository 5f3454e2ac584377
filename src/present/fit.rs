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

pub fn each(frame: &Element, selector: &str) -> Vec<Vec<Element>> {
    select_all(frame, selector)
        .into_iter()
        .map(|element| vec![element])
        .collect()
}

/// Fits after every render, and again when the pane's size or a font changes. Gives the size.
#[hook]
pub fn use_fit(frame: &NodeRef, optional_parts: OptionalParts) -> Size {
    let (size, redraw, frame) = (use_size(frame), use_force_update(), frame.clone());
    use_effect_with((), move |()| {
        let fonts = Reflect::get(&document(), &"fonts".into())
            .ok()
            .map(EventTarget::unchecked_from_js);
        let listener = fonts
            .map(|fonts| EventListener::new(&fonts, "loadingdone", move |_| redraw.force_update()));
        move || drop(listener)
    });
    use_effect(move || {
        frame
            .cast::<Element>()
            .iter()
            .for_each(|frame| fit(frame, optional_parts))
    });
    size
}

fn fit(frame: &Element, optional_parts: OptionalParts) {
    select_all(frame, "[data-spared]")
        .iter()
        .for_each(|element| drop(element.remove_attribute("data-spared")));
    squeeze(frame, 1.0);
    // Widths are only estimated when a tableau is laid out.
    for wide in select_all(frame, ".tableau, .display, .table-frame") {
        squeeze(&wide, 1.0);
        if wide.scroll_width() > wide.client_width() + 1 {
            squeeze(
                &wide,
                0.98 * f64::from(wide.client_width()) / f64::from(wide.scroll_width()),
            );
        }
    }
    let overflows = || {
        frame.scroll_height() > frame.client_height() || frame.scroll_width() > frame.client_width()
    };
    for group in optional_parts(frame)
        .into_iter()
        .take_while(|_| overflows())
    {
        group
            .iter()
            .for_each(|element| drop(element.set_attribute("data-spared", "")));
    }
    (1..15)
        .take_while(|_| overflows())
        .for_each(|times| squeeze(frame, 0.93f64.powi(times)));
}

fn squeeze(element: &Element, factor: f64) {
    element
        .unchecked_ref::<HtmlElement>()
        .style()
        .set_property("--squeeze", &factor.to_string())
        .ok();
}
