//! Hooks on the DOM.

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::prelude::*;
use web_sys::{Element, HtmlElement, ResizeObserver};
use yew::prelude::*;

use crate::browser::window;

/// Listens on the window, always with the handler of the latest render.
#[hook]
pub fn use_listener<E: JsCast + Clone + 'static>(name: &'static str, handler: Callback<E>) {
    let latest = use_mut_ref(Callback::noop);
    use_effect({
        let latest = latest.clone();
        move || *latest.borrow_mut() = handler
    });
    use_effect_with(name, move |name| {
        let options = EventListenerOptions::enable_prevent_default();
        let listener = EventListener::new_with_options(&window(), *name, options, move |event| {
            let handler = latest.borrow().clone();
            handler.emit(event.unchecked_ref::<E>().clone());
        });
        move || drop(listener)
    });
}

/// An element's inner width and height in pixels; zero until it is laid out.
#[hook]
pub fn use_size(node: &NodeRef) -> (i32, i32) {
    let size = use_state_eq(|| (0, 0));
    let setter = size.setter();
    use_effect_with(node.clone(), move |node| {
        let watch = node.cast::<Element>().and_then(|element| {
            let measured = element.clone();
            let measure = move || setter.set((measured.client_width(), measured.client_height()));
            measure();
            let listener = Closure::<dyn Fn()>::new(measure);
            let observer = ResizeObserver::new(listener.as_ref().unchecked_ref()).ok()?;
            observer.observe(&element);
            Some((observer, listener))
        });
        move || watch.iter().for_each(|(observer, _)| observer.disconnect())
    });
    *size
}

/// Sets a CSS property from code, since the content security policy forbids `style` attributes.
#[hook]
pub fn use_style(node: &NodeRef, property: &'static str, value: String) {
    use_effect_with((node.clone(), value), move |(node, value)| {
        node.cast::<HtmlElement>()
            .and_then(|element| element.style().set_property(property, value).ok());
    });
}
