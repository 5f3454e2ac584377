//! What Macaulay2 and SymPy print, with exponents on a line of their own.

use crate::{Error, Span};

/// `i12 :` or `o12 =`
fn has_prompt(line: &str, letter: char) -> bool {
    let Some(numbered) = line.strip_prefix(letter) else {
        return false;
    };
    let rest = numbered.trim_start_matches(|ch: char| ch.is_ascii_digit());
    rest.len() < numbered.len()
        && (rest.starts_with(" :") || (letter == 'o' && rest.starts_with(" =")))
}

/// In a Macaulay2 session, the lines that were not typed, in order. The typed ones say everything.
pub(super) fn printed_lines(text: &str) -> Vec<Span> {
    if !['i', 'o']
        .into_iter()
        .all(|letter| text.lines().any(|line| has_prompt(line, letter)))
    {
        return Vec::new();
    }
    let (mut printed, mut offset, mut is_typed) = (Vec::new(), 0, true);
    for line in text.split_inclusive('\n') {
        is_typed = has_prompt(line, 'i')
            || (is_typed && !line.trim().is_empty() && !has_prompt(line, 'o'));
        printed.extend((!is_typed).then(|| offset..offset + line.trim_end().len()));
        offset += line.len();
    }
    printed
}

/// Outside a session, raised exponents would read as constants.
pub(super) fn refuse_raised_exponents(text: &str) -> Result<(), Error> {
    if !printed_lines(text).is_empty() {
        return Ok(());
    }
    let mut offset = 0;
    let mut lines = text.split_inclusive('\n').peekable();
    while let (Some(line), Some(below)) = (lines.next(), lines.peek()) {
        let is_raised = |(column, byte): (usize, u8)| {
            let under = |column: usize| below.as_bytes().get(column).copied().unwrap_or(b' ');
            byte.is_ascii_whitespace()
                || (byte.is_ascii_digit() && column > 0 && under(column).is_ascii_whitespace())
        };
        let first = line.find(|ch: char| ch.is_ascii_digit()).unwrap_or(0);
        let follows_letter = first > 0
            && below
                .as_bytes()
                .get(first - 1)
                .is_some_and(u8::is_ascii_alphabetic);
        if follows_letter && line.bytes().enumerate().all(is_raised) {
            return Err(Error::at(
                &(offset + first..offset + line.trim_end().len()),
                "These look like exponents printed above the next line. Paste the one-line form instead: \
                 toString gives it in Macaulay2, and print in SymPy.",
            ));
        }
        offset += line.len();
    }
    Ok(())
}
