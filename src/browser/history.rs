//! Writes the address bar.

use std::cell::{Cell, RefCell};

use gloo_timers::callback::Timeout;
use js_sys::Date;
use wasm_bindgen::JsValue;

use super::window;

/// Browsers drop or refuse changes past about a hundred in ten seconds, which a held key reaches.
/// So after a burst of this many, changes are spaced out, and only the latest is written.
const BURST: f64 = 50.0;
/// In milliseconds.
const SPACING: f64 = 250.0;

/// A change that is written when its timer fires.
struct Delayed {
    fragment: String,
    timer: Timeout,
}

thread_local! {
    /// When the changes so far would have ended, had they all been spaced out.
    static BUSY_UNTIL: Cell<f64> = const { Cell::new(0.0) };
    static DELAYED: RefCell<Option<Delayed>> = const { RefCell::new(None) };
}

pub fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

/// Makes a new entry, which the browser's Back leaves.
pub fn push(fragment: &str) {
    flush();
    if let Ok(history) = window().history() {
        let _ = history.push_state_with_url(&JsValue::NULL, "", Some(fragment));
    }
}

pub fn replace(fragment: String) {
    if let Some(Delayed { timer, .. }) = DELAYED.take() {
        DELAYED.set(Some(Delayed { fragment, timer }));
    } else if BUSY_UNTIL.get() - Date::now() > BURST * SPACING {
        let timer = Timeout::new(SPACING as u32, flush);
        DELAYED.set(Some(Delayed { fragment, timer }));
    } else {
        write(&fragment);
    }
}

/// Forgets a change that still waits, since it belongs to an entry that has been left.
pub fn abandon() {
    DELAYED.take();
}

fn flush() {
    if let Some(delayed) = DELAYED.take() {
        write(&delayed.fragment);
    }
}

fn write(fragment: &str) {
    BUSY_UNTIL.set(BUSY_UNTIL.get().max(Date::now()) + SPACING);
    if let Ok(history) = window().history() {
        let _ = history.replace_state_with_url(&JsValue::NULL, "", Some(fragment));
    }
}
