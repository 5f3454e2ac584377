//! Writes the address bar.

use std::cell::{Cell, RefCell};

use gloo_timers::callback::Timeout;
use js_sys::Date;
use wasm_bindgen::JsValue;

use super::{pause, window};

/// Browsers drop or refuse changes past about a hundred in ten seconds, which dragging reaches.
/// So after a burst of this many, changes are spaced out, and only the latest is written.
const BURST: f64 = 50.0;
/// In milliseconds.
const SPACING: f64 = 250.0;
/// WebKit may still refuse, as some versions allow only a hundred in thirty seconds. The latest
/// change is then tried again after this many milliseconds.
const RETRY: u32 = 1000;

thread_local! {
    /// When the changes so far would have ended, had they all been spaced out.
    static BUSY_UNTIL: Cell<f64> = const { Cell::new(0.0) };
    /// The latest change, if it has not been written yet.
    static UNWRITTEN: RefCell<Option<String>> = const { RefCell::new(None) };
    /// Whether that change is to make a new entry.
    static IS_NEW_ENTRY: Cell<bool> = const { Cell::new(false) };
}

pub fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

/// Makes a new entry, which the browser's Back leaves.
pub fn push(fragment: &str) {
    flush();
    UNWRITTEN.set(Some(fragment.to_owned()));
    IS_NEW_ENTRY.set(true);
    flush();
}

pub fn replace(fragment: String) {
    let is_already_waiting = UNWRITTEN.replace(Some(fragment)).is_some();
    if is_already_waiting {
        return;
    }
    if pause::is_stepping() {
        pause::at_pause(flush_when_allowed);
    } else {
        flush_when_allowed();
    }
}

/// Forgets a change that still waits, since it belongs to an entry that has been left.
pub fn abandon() {
    UNWRITTEN.take();
    IS_NEW_ENTRY.set(false);
}

fn flush_when_allowed() {
    if BUSY_UNTIL.get() - Date::now() > BURST * SPACING {
        Timeout::new(SPACING as u32, flush).forget();
    } else {
        flush();
    }
}

fn flush() {
    let Some(fragment) = UNWRITTEN.take() else {
        return;
    };
    if write(&fragment).is_ok() {
        IS_NEW_ENTRY.set(false);
        BUSY_UNTIL.set(BUSY_UNTIL.get().max(Date::now()) + SPACING);
    } else {
        UNWRITTEN.set(Some(fragment));
        Timeout::new(RETRY, flush).forget();
    }
}

fn write(fragment: &str) -> Result<(), JsValue> {
    let history = window().history()?;
    if IS_NEW_ENTRY.get() {
        history.push_state_with_url(&JsValue::NULL, "", Some(fragment))
    } else {
        history.replace_state_with_url(&JsValue::NULL, "", Some(fragment))
    }
}
