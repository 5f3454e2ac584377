//! What is remembered in the browser. Storage may be blocked or full, and then nothing is.

use web_sys::Storage;

#[derive(Clone, Copy)]
pub enum Slot {
    /// `light` or `dark`; static/start.js reads it too.
    Theme,
    /// What was typed in the editor but not started. It lasts as long as the tab.
    Draft,
}

impl Slot {
    fn place(self) -> Option<(Storage, &'static str)> {
        let (storage, key) = match self {
            Self::Theme => (super::window().local_storage(), "staircase.v1.theme"),
            Self::Draft => (super::window().session_storage(), "staircase.v1.draft"),
        };
        Some((storage.ok()??, key))
    }

    pub fn read(self) -> Option<String> {
        self.place().and_then(|(storage, key)| storage.get_item(key).ok()?)
    }

    pub fn write(self, value: &str) {
        self.place().and_then(|(storage, key)| storage.set_item(key, value).ok());
    }
}
