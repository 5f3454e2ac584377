//! The versions of links and files.
//!
//! In version 2, a note has formulas between dollar signs, and a worksheet has rules. Whatever
//! needs neither is still written as version 1.

use crate::feedback::Note;
use crate::key::Key;
use crate::problem::Problem;

/// The latest version that this release reads and writes.
pub const FORMAT_VERSION: u32 = 2;

/// The settings that contain the whole text of a file.
const FILES_WITHIN: [Key; 2] = [Key::Sheet, Key::Playlist];
const FIRST_LINE_OF_VERSION_1: &str = "version: 1\n";

/// Reads a stated version, with a note if it is not one that this release knows.
pub(crate) fn read_version(stated: &str, notes: &mut Vec<Note>) -> u32 {
    match stated.trim().parse::<u32>() {
        Ok(version) if version <= FORMAT_VERSION => version.max(1),
        _ => {
            notes.push(Note::new(
                "This was made by a newer Staircase, so it may not open as its author saw it.",
            ));
            FORMAT_VERSION
        }
    }
}

/// A note of version 1, as one that shows the same text now.
pub(crate) fn note_from_version_1(note: &str) -> String {
    note.replace('$', r"\$")
}

/// The reverse, unless the note may have a formula.
pub(crate) fn note_as_version_1(note: &str) -> Option<String> {
    let are_all_escaped = note.matches('$').count() == note.matches(r"\$").count();
    are_all_escaped.then(|| note.replace(r"\$", "$"))
}

/// Keeps the notes of a problem plain.
pub(crate) fn from_version_1(problem: &mut Problem) {
    problem.set(Key::Note, note_from_version_1(problem.get(Key::Note)));
    for key in FILES_WITHIN {
        let text = problem.get(key);
        if text.contains('$') && !text.to_lowercase().contains("version:") {
            problem.set(key, format!("{FIRST_LINE_OF_VERSION_1}{text}"));
        }
    }
}

/// The lowest version that can say the same, and the problem as that version spells it.
pub(crate) fn in_lowest_version(problem: &Problem) -> (u32, Problem) {
    let has_newer_file = FILES_WITHIN.iter().any(|&key| {
        let text = problem.get(key);
        text.contains("version: 2")
            || text.contains('$') && !text.starts_with(FIRST_LINE_OF_VERSION_1)
    });
    let has_newer_setting = [
        Key::Then,
        Key::Reason,
        Key::Points,
        Key::Lesson,
        Key::Markdown,
    ]
    .iter()
    .any(|&key| problem.has(key));
    match note_as_version_1(problem.get(Key::Note)) {
        Some(note) if !has_newer_file && !has_newer_setting => {
            (1, problem.clone().with(Key::Note, note))
        }
        _ => (FORMAT_VERSION, problem.clone()),
    }
}
