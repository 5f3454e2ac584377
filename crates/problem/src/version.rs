//! The version of links and files.

use crate::feedback::Note;

/// The version that this release writes.
pub const FORMAT_VERSION: u32 = 1;

/// A note for a link or file whose stated version is not one that this release knows.
pub(crate) fn check_version(stated: &str) -> Option<Note> {
    match stated.trim().parse::<u32>() {
        Ok(version) if version <= FORMAT_VERSION => None,
        _ => Some(Note::new(
            "This was made by a newer Staircase, so it may not open as its author saw it.",
        )),
    }
}
