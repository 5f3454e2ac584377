//! How a word falls into letters and numbers.

use document::greek;

use crate::token::Word;

/// A run of letters, and the digits or subscript after it.
pub(super) struct Piece<'a> {
    pub letters: &'a str,
    pub suffix: &'a str,
}

/// `x2yz_1` has the pieces `x2` and `yz1`.
pub(super) fn pieces(word: &Word) -> Vec<Piece<'_>> {
    let stem = &word.name[..word.stem_length];
    let mut pieces = Vec::new();
    let mut start = 0;
    while start < stem.len() {
        let letters_end = match stem[start..].find(|ch: char| ch.is_ascii_digit()) {
            Some(length) => start + length,
            None => stem.len(),
        };
        // The last piece takes the subscript.
        let end = match stem[letters_end..].find(|ch: char| !ch.is_ascii_digit()) {
            Some(length) => letters_end + length,
            None => word.name.len(),
        };
        pieces.push(Piece {
            letters: &word.name[start..letters_end],
            suffix: &word.name[letters_end..end],
        });
        start = end;
    }
    pieces
}

/// Single letters, but Greek names of four letters or more stay whole.
pub(super) fn split_letters(mut letters: &str) -> Vec<&str> {
    let mut parts = Vec::new();
    while let Some((first, rest)) = letters.split_at_checked(first_name_length(letters)) {
        parts.push(first);
        letters = rest;
    }
    parts
}

fn first_name_length(letters: &str) -> usize {
    for length in (4..="epsilon".len()).rev() {
        if letters.get(..length).and_then(greek::letter_of).is_some() {
            return length;
        }
    }
    1
}

/// Letters close together in the alphabet and in order, as in `abd`, or any of w, x, y and z.
pub(super) fn is_usual_product(letters: &str) -> bool {
    let is_run = letters
        .as_bytes()
        .windows(2)
        .all(|pair| pair[0] <= pair[1] && pair[1] - pair[0] <= 3);
    is_run || letters.chars().all(|letter| "wxyz".contains(letter))
}
