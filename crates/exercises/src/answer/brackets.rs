//! Answers that are several lists, each in its own brackets.

use document::{DisplayPolynomial, counted};
use itertools::Itertools;
use problem::InputError;
use syntax::quote;

use super::polynomials::read_row;
use super::words::{blank_answer, is_blank, means_empty_set, unreadable};
use crate::context::TaskContext;

const MOST_LISTS: usize = 100;
const OPENING: [char; 5] = ['(', '[', '{', '<', '⟨'];
const CLOSING: [char; 5] = [')', ']', '}', '>', '⟩'];

/// LaTeX, and what it stands for here.
const SPELLINGS: [(&str, &str); 10] = [
    (r"\left", ""),
    (r"\right", ""),
    (r"\langle", "⟨"),
    (r"\rangle", "⟩"),
    (r"\cap", "∩"),
    (r"\cup", "∪"),
    (r"\{", "{"),
    (r"\}", "}"),
    (r"\,", " "),
    ("$", ""),
];

/// `⟨x⟩, ⟨y, z⟩`, or `(x) ∩ (y, z)`.
pub fn read_ideals(
    context: &TaskContext,
    text: &str,
) -> Result<Vec<Vec<DisplayPolynomial>>, InputError> {
    read_lists(context, text, "(x), (y, z)")
}

/// `(y, −x, 0), (0, z, −y)`, with an entry for each generator.
pub fn read_rows(
    context: &TaskContext,
    text: &str,
) -> Result<Vec<Vec<DisplayPolynomial>>, InputError> {
    let mut text = text.to_owned();
    // With no brackets at all, each line is a row.
    if !text.contains(OPENING) && !is_blank(&text) && !means_empty_set(&text) {
        let lines = text.split([';', '\n']).filter(|line| !is_blank(line));
        text = lines.map(|line| format!("({line})")).join(", ");
    }
    let rows = read_lists(context, &text, "(y, -x, 0), (0, z, -y)")?;
    let width = context.generators.len();
    if let Some(place) = rows.iter().position(|row| row.len() != width) {
        return Err(unreadable(format!(
            "Row {number} has {found}. It needs {width}, one for each generator.",
            number = place + 1,
            found = counted(rows[place].len(), "polynomial"),
        )));
    }
    Ok(rows)
}

fn read_lists(
    context: &TaskContext,
    typed: &str,
    example: &str,
) -> Result<Vec<Vec<DisplayPolynomial>>, InputError> {
    if is_blank(typed) {
        return Err(blank_answer());
    }
    if means_empty_set(typed) {
        return Ok(Vec::new());
    }
    let mut text = typed.to_owned();
    for (spelling, plain) in SPELLINGS {
        text = text.replace(spelling, plain);
    }
    let mut insides = bracketed(&text).map_err(|stray| {
        let stray = quote(stray);
        unreadable(format!(
            "{stray} is not in brackets of its own. Write each list as in {example}."
        ))
    })?;
    // One more pair may stand around them all. In ((x), (y)) it is that of a single list.
    if let [only] = insides[..]
        && let Ok(inner) = bracketed(only)
        && (!text.trim_start().starts_with(['(', '<', '⟨'])
            || inner.iter().any(|list| list.contains(',')))
    {
        insides = inner;
    }
    if insides.len() > MOST_LISTS {
        return Err(unreadable(format!(
            "There are more lists than the limit of {MOST_LISTS}."
        )));
    }
    let mut lists = Vec::new();
    for inside in insides {
        lists.push(read_row(context, inside).map_err(|error| unreadable(error.message))?);
    }
    Ok(lists)
}

/// What is inside each outermost pair of brackets. The error is a piece that is in none.
fn bracketed(text: &str) -> Result<Vec<&str>, &str> {
    let mut insides = Vec::new();
    let mut depth = 0_usize;
    let mut start = 0;
    for (place, character) in text.char_indices() {
        let after = place + character.len_utf8();
        if OPENING.contains(&character) {
            if depth == 0 {
                only_separates(&text[start..place])?;
                start = after;
            }
            depth += 1;
        } else if CLOSING.contains(&character) {
            depth = depth.checked_sub(1).ok_or(&text[start..after])?;
            if depth == 0 {
                insides.push(&text[start..place]);
                start = after;
            }
        }
    }
    if depth > 0 || insides.is_empty() {
        return Err(&text[start..]);
    }
    only_separates(text[start..].trim_end().trim_end_matches('.'))?;
    Ok(insides)
}

/// Punctuation, and labels such as `P1 =` or `ideal`.
fn only_separates(gap: &str) -> Result<(), &str> {
    for piece in gap.split([',', ';', '\n', '∩', '∪']) {
        let piece = piece
            .trim()
            .trim_start_matches("and")
            .trim_start_matches("U ")
            .trim();
        let (label, rest) = piece.split_once('=').unwrap_or(("", piece));
        let is_label = label
            .trim()
            .chars()
            .all(|ch| ch.is_alphanumeric() || ch == '_');
        if !is_label || !["", "ideal", "V"].contains(&rest.trim()) {
            return Err(piece);
        }
    }
    Ok(())
}
