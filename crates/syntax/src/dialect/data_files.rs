//! The first lines of the files that solvers read.

use crate::feedback::Span;

/// The lines that are not blank, each without the space around it.
fn filled_lines(text: &str) -> impl Iterator<Item = Span> {
    let mut offset = 0;
    text.split_inclusive(['\n', '\r']).filter_map(move |line| {
        let start = offset + line.len() - line.trim_start_matches(is_space).len();
        offset += line.len();
        let length = line.trim_matches(is_space).len();
        (length > 0).then_some(start..start + length)
    })
}

fn is_space(ch: char) -> bool {
    ch.is_whitespace() || ch == '\u{FEFF}'
}

/// The line of variables and the line of the characteristic, if the text begins with those.
pub(crate) fn msolve_head(text: &str) -> Option<[Span; 2]> {
    let mut lines = filled_lines(text).filter(|line| !text[line.clone()].starts_with('#'));
    let head = [lines.next()?, lines.next()?];
    lines.next()?;
    let characteristic: u64 = text[head[1].clone()].parse().ok()?;
    let mut names = text[head[0].clone()].trim_end_matches(',').split(',');
    (characteristic != 1 && names.all(|name| is_name(name.trim()))).then_some(head)
}

fn is_name(text: &str) -> bool {
    text.starts_with(char::is_alphabetic)
        && text.chars().all(|ch| ch.is_alphanumeric() || ch == '_')
}

/// The first line, and the number of polynomials that it announces. The number of unknowns may
/// follow it.
pub(crate) fn phcpack_head(text: &str) -> Option<(Span, usize)> {
    let line = filled_lines(text).next()?;
    let numbers = text[line.clone()].split_whitespace().map(str::parse);
    match numbers.collect::<Result<Vec<usize>, _>>().ok()?[..] {
        [count] | [count, _] if count > 0 => Some((line, count)),
        _ => None,
    }
}
