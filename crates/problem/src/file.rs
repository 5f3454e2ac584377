//! Opens any file: one problem, a playlist, a worksheet or a lesson.

use syntax::limits;

pub use crate::encoding::decode;
pub use crate::lines::one_line;
pub use crate::problem_file::{ProblemFile, key_named, parse, setting_named, write};

use crate::catalog::Catalog;
use crate::feedback::{InputError, Note};
use crate::key::Key;
use crate::playlist::Playlist;
use crate::problem::{DEFAULT_TOOL, Problem};
use crate::problem_file::parse_for;
use crate::worksheet::Worksheet;

/// Files larger than this cannot hold a problem within the limits, even in UTF-16.
pub const LARGEST_FILE: usize = 4 * limits::TEXT_BYTES;

/// A playlist, a worksheet or a lesson gives a problem with no other setting than `playlist`,
/// `sheet` or `markdown`.
pub fn read(bytes: &[u8], tools: Catalog) -> Result<ProblemFile, InputError> {
    read_for(bytes, DEFAULT_TOOL, tools)
}

/// The same, where the tool is already known and the file need not name it.
pub fn read_for(bytes: &[u8], tool: &str, tools: Catalog) -> Result<ProblemFile, InputError> {
    if bytes.len() > LARGEST_FILE {
        return Err(limits::too_much_text().into());
    }
    let text = decode(bytes);
    refuse_other_formats(&text)?;
    if is_lesson(&text) {
        let text = read_lesson(bytes)?.get(Key::Markdown).to_owned();
        return Ok(with_one_setting(Key::Markdown, text, Vec::new()));
    }
    if let Some((playlist, notes)) = Playlist::parse(&text, tools) {
        return Ok(with_one_setting(
            Key::Playlist,
            playlist.write(tools),
            notes,
        ));
    }
    if let Some(mistake) = Playlist::mistake(&text, tools) {
        return Err(InputError::of(Key::Ideal, mistake));
    }
    if let Some((sheet, notes)) = Worksheet::parse(&text, tools) {
        return Ok(with_one_setting(Key::Sheet, sheet.write(tools), notes));
    }
    Ok(parse_for(&text, tool, tools))
}

/// Any text can be a lesson, even with no figure or question.
pub fn read_lesson(bytes: &[u8]) -> Result<Problem, InputError> {
    let text = decode(bytes);
    if text.len() > limits::TEXT_BYTES / 4 {
        return Err(InputError::of(
            Key::Markdown,
            "It is too long for a lesson.",
        ));
    }
    refuse_other_formats(&text)?;
    if text.trim().is_empty() {
        return Err(InputError::of(Key::Markdown, "It is empty."));
    }
    Ok(Problem::default().with(Key::Markdown, text))
}

fn is_lesson(text: &str) -> bool {
    let is_own_block = |line: &str| {
        let kind = line
            .strip_prefix("```")
            .and_then(|rest| rest.split_whitespace().next());
        matches!(kind, Some("task" | "show" | "play"))
    };
    text.lines().any(is_own_block)
}

fn refuse_other_formats(text: &str) -> Result<(), InputError> {
    if text.contains('\0') || text.starts_with("%PDF") || text.starts_with("{\\rtf") {
        let message = "This is not a plain text file. Save it as text, or paste from it.";
        return Err(InputError::of(Key::Ideal, message));
    }
    if text.trim_start().starts_with('{') && text.contains("\"staircase\":") {
        let message = "A hand-in is marked under Teach, then Hand-ins. \
            Saved progress is opened under Practice.";
        return Err(InputError::of(Key::Ideal, message));
    }
    Ok(())
}

fn with_one_setting(key: Key, value: String, notes: Vec<Note>) -> ProblemFile {
    ProblemFile {
        problem: Problem::default().with(key, value),
        notes,
        lines: Vec::new(),
    }
}
