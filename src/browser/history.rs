//! Writes the address bar.

use std::cell::{Cell, RefCell};

use gloo_timers::callback::Timeout;
use js_sys::Date;
use wasm_bindgen::JsValue;

use super::window;

/// Browsers drop or refuse changes past about a hundred in ten seconds, which a held key reaches.
/// So after a burst, changes are spaced out, and only the latest is written.
const BURST: f64 = 50.0;
const SPACING: f64 = 250.0;

thread_local! {
    /// When the changes so far would have ended, had they all been spaced out.
    static PAID_UNTIL: Cell<f64> = const { Cell::new(0.0) };
    static WAITING: RefCell<Option<(String, Timeout)>> = const { RefCell::new(None) };
}

pub fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

/// Makes a new entry, which the browser's Back leaves.
pub fn push(fragment: &str) {
    flush();
    window()
        .history()
        .and_then(|history| history.push_state_with_url(&JsValue::NULL, "", Some(fragment)))
        .ok();
}

pub fn replace(fragment: String) {
    let waiting = WAITING.take();
    if waiting.is_some() || PAID_UNTIL.get() - Date::now() > BURST * SPACING {
        let timer = waiting.map_or_else(|| Timeout::new(SPACING as u32, flush), |(_, timer)| timer);
        WAITING.set(Some((fragment, timer)));
    } else {
        write(&fragment);
    }
}

/// Forgets a change that still waits, since it belongs to an entry that has been left.
pub fn abandon() {
    WAITING.take();
}

fn flush() {
    if let Some((fragment, _)) = WAITING.take() {
        write(&fragment);
    }
}

fn write(fragment: &str) {
    PAID_UNTIL.set(PAID_UNTIL.get().max(Date::now()) + SPACING);
    window()
        .history()
        .and_then(|history| history.replace_state_with_url(&JsValue::NULL, "", Some(fragment)))
        .ok();
}
