//! Finds the formulas of a passage that marks them as LaTeX does.

use super::words::is_little_word;
use crate::feedback::Span;

const ENVIRONMENTS: &[&str] = &[
    "equation",
    "align",
    "aligned",
    "alignat",
    "eqnarray",
    "gather",
    "multline",
    "displaymath",
    "array",
    "cases",
];

const TEXT_COMMANDS: &[&str] = &["\\text{", "\\textrm{", "\\mbox{"];

pub(super) struct Formula {
    pub inside: Span,
    /// Whether it is set within a line, so that it cannot have lines of its own.
    pub is_inline: bool,
}

/// `None` if a formula is never closed.
pub(super) fn formulas(text: &str) -> Option<Vec<Formula>> {
    let mut formulas = Vec::new();
    let mut at = 0;
    while let Some(distance) = text[at..].find(['$', '\\']) {
        at += distance;
        let Some((opening, closing)) = marks(&text[at..]) else {
            // `\$` and `\\` open nothing.
            at += 1 + usize::from(text[at + 1..].starts_with(['$', '\\']));
            continue;
        };
        let start = at + opening;
        let end = start + text[start..].find(&closing)?;
        let is_environment = closing.starts_with("\\end");
        formulas.push(Formula {
            inside: if is_environment {
                at..end + closing.len()
            } else {
                start..end
            },
            is_inline: ["$", "\\)"].contains(&closing.as_str()),
        });
        at = end + closing.len();
    }
    Some(formulas)
}

/// The length of the mark that opens a formula at the start of `text`, and the mark that closes it.
fn marks(text: &str) -> Option<(usize, String)> {
    for (opening, closing) in [("$$", "$$"), ("$", "$"), ("\\(", "\\)"), ("\\[", "\\]")] {
        if text.starts_with(opening) {
            return Some((opening.len(), closing.to_owned()));
        }
    }
    let rest = text.strip_prefix("\\begin{")?;
    let length = rest.find(|ch: char| !ch.is_ascii_alphabetic() && ch != '*')?;
    let name = &rest[..length];
    let is_formula = ENVIRONMENTS.contains(&name.trim_end_matches('*'));
    is_formula.then(|| ("\\begin{".len(), format!("\\end{{{name}}}")))
}

/// Each `\text{ and }` within `span`.
pub(super) fn words_within(text: &str, span: &Span) -> Vec<Span> {
    let formula = &text[span.clone()];
    let mut found = Vec::new();
    for (start, _) in formula.match_indices('\\') {
        let rest = &formula[start..];
        let Some(command) = TEXT_COMMANDS.iter().find(|name| rest.starts_with(**name)) else {
            continue;
        };
        let inside = &rest[command.len()..];
        if let Some(length) = inside.find(['{', '}'])
            && inside[length..].starts_with('}')
            && is_phrase(&inside[..length])
        {
            let start = span.start + start;
            found.push(start..start + command.len() + length + 1);
        }
    }
    found
}

/// `\text{width}` is a variable, but a word with a space beside it is part of a sentence.
fn is_phrase(text: &str) -> bool {
    let has_letters = text.contains(char::is_alphabetic);

    has_letters && (text.contains(' ') || is_little_word(text))
}
