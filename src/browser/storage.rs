//! What is remembered in the browser. Storage may be blocked or full, and then it lasts until
//! a reload.

use std::cell::RefCell;
use std::collections::BTreeMap;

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
    /// The playlists that were last changed.
    Playlists,
    /// The worksheet that is being made.
    Sheet,
    /// The name that was last entered on a worksheet.
    Student,
    /// The name that was confirmed in this tab, since the last one may be somebody else's.
    StudentHere,
    /// The names that each get a copy of a worksheet on paper.
    Class,
    /// The text of the class list that hand-ins are matched with.
    Roster,
    /// The marked hand-ins.
    Marks,
}

thread_local! {
    /// What was written since the page loaded, by key.
    static WRITTEN: RefCell<BTreeMap<&'static str, String>> = RefCell::default();
}

impl Slot {
    fn key(self) -> &'static str {
        match self {
            Self::Theme => "staircase.v1.theme",
            Self::Draft => "staircase.v1.draft",
            Self::Tour => "staircase.v1.tour",
            Self::Site => "staircase.v1.site",
            Self::Playlists => "staircase.v1.playlists",
            Self::Sheet => "staircase.v1.sheet",
            Self::Student => "staircase.v1.student",
            Self::StudentHere => "staircase.v1.student-here",
            Self::Class => "staircase.v1.class",
            Self::Roster => "staircase.v1.roster",
            Self::Marks => "staircase.v1.marks",
        }
    }

    fn storage(self) -> Option<Storage> {
        let storage = match self {
            Self::Draft | Self::StudentHere => super::window().session_storage(),
            _ => super::window().local_storage(),
        };
        storage.ok()?
    }

    pub fn read(self) -> Option<String> {
        let written = WRITTEN.with_borrow(|written| written.get(self.key()).cloned());
        if written.is_some() {
            return written;
        }
        self.storage()?.get_item(self.key()).ok()?
    }

    pub fn write(self, value: &str) {
        self.try_write(value);
    }

    /// Whether the browser has kept it.
    pub fn try_write(self, value: &str) -> bool {
        WRITTEN.with_borrow_mut(|written| written.insert(self.key(), value.to_owned()));
        self.storage()
            .is_some_and(|storage| storage.set_item(self.key(), value).is_ok())
    }
}

/// Asks the browser not to clear what is stored when it is short of room. It may refuse.
pub fn ask_to_keep() {
    // Only a secure page has this.
    let manager = super::window().navigator().storage();
    if !manager.is_undefined() {
        let _ = manager.persist();
    }
}
