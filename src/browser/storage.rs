//! What is remembered in the browser. Storage may be blocked or full, and then it lasts until a reload.

use std::cell::RefCell;

use web_sys::Storage;

#[derive(Clone, Copy)]
pub enum Slot {
    /// `light` or `dark`; static/start.js reads it too.
    Theme,
    /// What was typed in the editor but not started. It lasts as long as the tab.
    Draft,
    /// Set once the tour has been taken or declined.
    Tour,
    /// The address of a hosted copy, for links shared from a private one.
    Site,
    /// The worksheet that is being made.
    Sheet,
    /// The name on hand-ins.
    Student,
}

thread_local! {
    /// What was written since the page loaded, by slot.
    static WRITTEN: RefCell<[Option<String>; 6]> = RefCell::default();
}

impl Slot {
    fn place(self) -> Option<(Storage, &'static str)> {
        let (storage, key) = match self {
            Self::Theme => (super::window().local_storage(), "staircase.v1.theme"),
            Self::Draft => (super::window().session_storage(), "staircase.v1.draft"),
            Self::Tour => (super::window().local_storage(), "staircase.v1.tour"),
            Self::Site => (super::window().local_storage(), "staircase.v1.site"),
            Self::Sheet => (super::window().local_storage(), "staircase.v1.sheet"),
            Self::Student => (super::window().local_storage(), "staircase.v1.student"),
        };
        Some((storage.ok()??, key))
    }

    pub fn read(self) -> Option<String> {
        let stored = || {
            self.place()
                .and_then(|(storage, key)| storage.get_item(key).ok()?)
        };
        WRITTEN
            .with_borrow(|written| written[self as usize].clone())
            .or_else(stored)
    }

    pub fn write(self, value: &str) {
        WRITTEN.with_borrow_mut(|written| written[self as usize] = Some(value.to_owned()));
        self.place()
            .and_then(|(storage, key)| storage.set_item(key, value).ok());
    }
}
