//! Tells what was typed in a session from what the system printed.

use super::system::System;
use crate::dialect::Dialect;
use crate::feedback::Span;
use crate::remarks::Remarks;

/// The prompts and the printed lines, in order. The printed lines are noted as passed over.
pub(super) fn not_typed(text: &str, system: &System, remarks: &mut Remarks) -> Vec<Span> {
    let mut hidden = Vec::new();
    let mut start = 0;
    let mut has_begun = false;
    let mut input = Input::default();
    for line in text.split_inclusive(['\n', '\r']) {
        let content = line.trim_end();
        if let Some(length) = prompt_length(content, system) {
            hidden.push(start..start + length);
            has_begun = true;
            input.add(&content[length..]);
        } else if is_output(content, system) || (has_begun && !input.goes_on_in(content, system)) {
            if !content.is_empty() {
                hidden.push(start..start + content.len());
                remarks.pass_over(start..start + line.len());
            }
            // The second half of a Windows line end is no blank line.
            if line != "\n" || !text[..start].ends_with('\r') {
                input = Input::default();
            }
        } else if !content.is_empty() {
            input.add(content);
        }
        start += line.len();
    }
    hidden
}

/// The lines that have been typed since the system last printed.
#[derive(Default)]
struct Input {
    open_brackets: i64,
    last_character: Option<char>,
}

impl Input {
    fn add(&mut self, line: &str) {
        let count = |brackets: [char; 3]| line.matches(brackets).count() as i64;
        self.open_brackets += count(['(', '[', '{']) - count([')', ']', '}']);
        self.last_character = line.chars().last();
    }

    /// Whether a line with no prompt was typed too.
    fn goes_on_in(&self, line: &str, system: &System) -> bool {
        let Some(last) = self.last_character else {
            return !system.lines_end_statements && line.ends_with(';');
        };
        let is_unfinished = self.open_brackets > 0 || "+-*/^,=\\".contains(last);
        // A cell of a notebook has one prompt for all its lines.
        let is_cell = system.is(Dialect::Mathematica) && !line.is_empty();
        let awaits_terminator =
            !system.lines_end_statements && (line.ends_with(';') || !";:$".contains(last));
        is_unfinished || is_cell || awaits_terminator
    }
}

fn prompt_length(line: &str, system: &System) -> Option<usize> {
    let content = line.trim_start_matches(|ch: char| ch.is_whitespace() || ch == '\u{FEFF}');
    let rest = system
        .prompts
        .iter()
        .find_map(|prompt| after(content, prompt))?;
    Some(line.len() - rest.len())
}

fn is_output(line: &str, system: &System) -> bool {
    let marks: &[&str] = match system.dialect {
        Dialect::Macaulay2 => &["o# =", "o# :"],
        Dialect::Singular => &["_[#]=", "_[#,"],
        Dialect::Maxima => &["(%o#)"],
        _ => &["Out[#]"],
    };
    marks
        .iter()
        .any(|mark| after(line.trim_start(), mark).is_some())
}

/// What follows `pattern`, in which `#` stands for a number.
fn after<'a>(line: &'a str, pattern: &str) -> Option<&'a str> {
    let Some((opening, closing)) = pattern.split_once('#') else {
        return line.strip_prefix(pattern);
    };
    let numbered = line.strip_prefix(opening)?;
    let rest = numbered.trim_start_matches(|ch: char| ch.is_ascii_digit());
    if rest.len() == numbered.len() {
        return None;
    }
    rest.strip_prefix(closing)
}
