//! The technical terms of the narration, each with a definition and an example.

mod entries;
mod entry;

use std::ops::Range;

pub use entries::ENTRIES;
pub use entry::Entry;

/// The terms in some words, in order. Of those that begin at the same word, the longest counts.
pub fn find(words: &str) -> Vec<(Range<usize>, &'static Entry)> {
    let mut found = Vec::new();
    let mut end_of_last = 0;
    for (start, _) in words.char_indices() {
        if start < end_of_last || words[..start].ends_with(is_part_of_word) {
            continue;
        }
        if let Some((length, entry)) = longest_term_at_start(&words[start..]) {
            end_of_last = start + length;
            found.push((start..end_of_last, entry));
        }
    }
    found
}

fn longest_term_at_start(text: &str) -> Option<(usize, &'static Entry)> {
    let mut matches = Vec::new();
    for entry in ENTRIES {
        for phrase in entry.phrases {
            if let Some(length) = matched_length(text, phrase) {
                matches.push((length, entry));
            }
        }
    }
    matches.into_iter().max_by_key(|(length, _)| *length)
}

/// The length of the phrase or its plural, if the text begins with that as whole words.
fn matched_length(text: &str, phrase: &str) -> Option<usize> {
    let (start, rest) = text.split_at_checked(phrase.len())?;
    if !start.eq_ignore_ascii_case(phrase) {
        return None;
    }
    let rest = rest.strip_prefix('s').unwrap_or(rest);
    if rest.starts_with(is_part_of_word) {
        return None;
    }
    Some(text.len() - rest.len())
}

fn is_part_of_word(character: char) -> bool {
    character.is_alphanumeric() || character == '-'
}
