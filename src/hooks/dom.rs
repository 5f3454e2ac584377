//! Hooks on the DOM.

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::prelude::*;
use web_sys::{Element, HtmlElement, ResizeObserver};
use yew::platform::spawn_local;
use yew::prelude::*;

use crate::browser::window;

/// A callback that stays the same from render to render, and calls the handler of the latest.
#[hook]
pub fn use_latest<T: 'static>(handler: Callback<T>) -> Callback<T> {
    let latest = use_mut_ref(Callback::noop);
    use_effect({
        let latest = latest.clone();
        move || *latest.borrow_mut() = handler
    });
    use_callback((), move |value, ()| {
        let handler = latest.borrow().clone();
        handler.emit(value);
    })
}

/// Listens on the window, always with the handler of the latest render.
#[hook]
pub fn use_listener<E: JsCast + Clone + 'static>(name: &'static str, handler: Callback<E>) {
    let handler = use_latest(handler);
    use_effect_with(name, move |name| {
        let options = EventListenerOptions::enable_prevent_default();
        let listener = EventListener::new_with_options(&window(), *name, options, move |event| {
            handler.emit(event.unchecked_ref::<E>().clone());
        });
        move || drop(listener)
    });
}

/// In pixels.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Size {
    pub width: i32,
    pub height: i32,
}

/// An element's inner size; zero until it is laid out.
#[hook]
pub fn use_size(node: &NodeRef) -> Size {
    let size = use_state_eq(Size::default);
    let setter = size.setter();
    use_effect_with(node.clone(), move |node| {
        let watch = SizeWatch::start(node, setter);
        move || drop(watch)
    });
    *size
}

/// Reports an element's size at once, and then at each change until it is dropped.
struct SizeWatch {
    observer: ResizeObserver,
    _listener: Closure<dyn Fn()>,
}

impl SizeWatch {
    fn start(node: &NodeRef, size: UseStateSetter<Size>) -> Option<Self> {
        let element: Element = node.cast()?;
        let measured = element.clone();
        let measure = move || {
            size.set(Size {
                width: measured.client_width(),
                height: measured.client_height(),
            });
        };
        measure();
        let listener = Closure::<dyn Fn()>::new(measure);
        let observer = ResizeObserver::new(listener.as_ref().unchecked_ref()).ok()?;
        observer.observe(&element);
        Some(Self {
            observer,
            _listener: listener,
        })
    }
}

impl Drop for SizeWatch {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

/// Sets a CSS property from code, since the content security policy forbids `style` attributes.
#[hook]
pub fn use_style(node: &NodeRef, property: &'static str, value: String) {
    use_effect_with((node.clone(), value), move |(node, value)| {
        if let Some(element) = node.cast::<HtmlElement>() {
            let _ = element.style().set_property(property, value);
        }
    });
}

/// An effect that measures or scrolls an element. It waits for every other effect of the same
/// render, so that the browser lays the page out once, and it is still in time for the paint.
#[hook]
pub fn use_after_layout<D: PartialEq + 'static, F: FnOnce(&Element) + 'static>(
    node: &NodeRef,
    dependencies: D,
    effect: F,
) {
    use_effect_with((node.clone(), dependencies), |(node, _)| {
        let node = node.clone();
        spawn_local(async move {
            if let Some(element) = node.cast::<Element>() {
                effect(&element);
            }
        });
    });
}
