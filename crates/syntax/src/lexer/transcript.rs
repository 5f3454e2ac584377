//! What Macaulay2 and SymPy print, with exponents on a line of their own.

use crate::feedback::Error;

/// They would read as constants.
pub(crate) fn refuse_raised_exponents(text: &str) -> Result<(), Error> {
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
