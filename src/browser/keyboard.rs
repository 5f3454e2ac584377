//! Who gets a key press: the page's shortcuts, or whatever has the focus.

use web_sys::{KeyboardEvent, MouseEvent};

use super::target_within;

/// False if the key belongs to the browser, or to whatever has the focus.
pub fn is_for_page(event: &KeyboardEvent) -> bool {
    let owners = match event.key().as_str() {
        " " | "Enter" => {
            "input:not([type=range]), textarea, select, dialog, .menu-panel, button, summary, a"
        }
        "ArrowUp" | "ArrowDown" => {
            "input, textarea, select, dialog, .menu-panel, .side .scrolls, .staircase .scrolls"
        }
        "ArrowLeft" | "ArrowRight" => "input, textarea, select:not(.player *), dialog, .menu-panel",
        _ => "input:not([type=range]), textarea, select, dialog, .menu-panel",
    };
    let is_shortcut = event.ctrl_key() || event.meta_key() || event.alt_key();
    !is_shortcut && !event.default_prevented() && target_within(event, owners).is_none()
}

/// For `mousedown` on a row of buttons: a click leaves the focus where it is, so Space stays the
/// page's.
pub fn keep_focus(event: MouseEvent) {
    if target_within(&event, "button").is_some() {
        event.prevent_default();
    }
}
