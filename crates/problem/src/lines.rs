//! Line breaks, which every system writes in its own way.

use itertools::Itertools;

/// With `\n` for every kind of line break.
pub(crate) fn unix_lines(text: &str) -> String {
    text.replace("\r\n", "\n")
        .replace(['\r', '\u{85}', '\u{2028}'], "\n")
}

/// With a single space for every run of spaces, line breaks and control characters.
pub fn one_line(text: &str) -> String {
    let mut words = text.split(is_separator).filter(|word| !word.is_empty());
    words.join(" ")
}

fn is_separator(character: char) -> bool {
    character.is_control()
        || matches!(
            character,
            ' ' | '\u{2028}' | '\u{2029}' | '\u{fffe}' | '\u{ffff}'
        )
}

pub(crate) fn is_blank(line: &str) -> bool {
    line.trim().is_empty()
}
