//! What Macaulay2 and SymPy print, with exponents on a line of their own.

use crate::feedback::{Error, Span};

/// In a Macaulay2 session, the lines that were not typed, in order. The typed ones say everything.
pub(super) fn printed_lines(text: &str) -> Vec<Span> {
    let is_session = text.lines().any(is_input_line) && text.lines().any(is_output_line);
    if !is_session {
        return Vec::new();
    }
    let mut printed = Vec::new();
    let mut offset = 0;
    let mut is_typed = true;
    for line in text.split_inclusive('\n') {
        if is_input_line(line) {
            is_typed = true;
        } else if is_output_line(line) || line.trim().is_empty() {
            is_typed = false;
        }
        if !is_typed {
            printed.push(offset..offset + line.trim_end().len());
        }
        offset += line.len();
    }
    printed
}

/// `i12 :`
fn is_input_line(line: &str) -> bool {
    after_prompt(line, 'i').is_some_and(|rest| rest.starts_with(" :"))
}

/// `o12 :` or `o12 =`
fn is_output_line(line: &str) -> bool {
    after_prompt(line, 'o').is_some_and(|rest| rest.starts_with(" :") || rest.starts_with(" ="))
}

/// The rest of a line that starts with `letter` and a number.
fn after_prompt(line: &str, letter: char) -> Option<&str> {
    let numbered = line.strip_prefix(letter)?;
    let rest = numbered.trim_start_matches(|ch: char| ch.is_ascii_digit());
    (rest.len() < numbered.len()).then_some(rest)
}

/// Outside a session, raised exponents would read as constants.
pub(crate) fn refuse_raised_exponents(text: &str) -> Result<(), Error> {
    if !printed_lines(text).is_empty() {
        return Ok(());
    }
    let mut offset = 0;
    let mut lines = text.split_inclusive('\n').peekable();
    while let Some(line) = lines.next()
        && let Some(below) = lines.peek()
    {
        if let Some(column) = first_raised_exponent(line, below.as_bytes()) {
            return Err(Error::at(
                &(offset + column..offset + line.trim_end().len()),
                "These look like exponents printed above the next line. Paste the one-line form \
                 instead: toString gives it in Macaulay2, and print in SymPy.",
            ));
        }
        offset += line.len();
    }
    Ok(())
}

/// The column of the first digit, if `line` has only digits that stand over gaps in the next.
fn first_raised_exponent(line: &str, below: &[u8]) -> Option<usize> {
    let first = line.find(|ch: char| ch.is_ascii_digit())?;
    let base = below.get(first.checked_sub(1)?)?;
    if !base.is_ascii_alphabetic() {
        return None;
    }
    for (column, byte) in line.bytes().enumerate() {
        let is_over_gap = below.get(column).is_none_or(u8::is_ascii_whitespace);
        let is_raised = byte.is_ascii_digit() && is_over_gap;
        if !is_raised && !byte.is_ascii_whitespace() {
            return None;
        }
    }
    Some(first)
}
