//! What the statements of a text come to.

use std::collections::BTreeMap;

use super::declarations::Declarations;
use crate::feedback::Span;
use crate::token::{Token, span_of};

#[derive(Default)]
pub(crate) struct Statements<'a> {
    /// Every polynomial written, in order.
    pub entries: Vec<Entry<'a>>,
    /// The entries that generate the ideal.
    pub generators: Vec<usize>,
    /// The entries that each label has stood for, in order.
    pub labels: BTreeMap<&'a str, Vec<usize>>,
    /// The `x, y` of a label that was written `f(x, y)`.
    pub label_arguments: BTreeMap<&'a str, &'a [Token]>,
    pub declarations: Declarations,
    pub guessed_labels: Vec<GuessedLabel<'a>>,
    /// Whether some equation has no label.
    pub has_plain_equations: bool,
    /// Whether some list was named, or handed to a command.
    pub has_named_list: bool,
}

/// `left`, or the equation `left = right`.
pub(crate) struct Entry<'a> {
    pub left: &'a [Token],
    pub right: Option<&'a [Token]>,
}

/// A label that rests on nothing but its name, as in `p = x + y`.
pub(crate) struct GuessedLabel<'a> {
    pub written: &'a str,
    /// The `=` after it.
    pub sign: Span,
}

impl<'a> Entry<'a> {
    pub fn span(&self) -> Span {
        span_of(self.left).start..span_of(self.right.unwrap_or(self.left)).end
    }

    /// The tokens of each side, each followed by those of every group within it.
    pub fn levels(&self) -> Vec<&'a [Token]> {
        let mut levels = Vec::new();
        add_levels(self.left, &mut levels);
        if let Some(right) = self.right {
            add_levels(right, &mut levels);
        }
        levels
    }
}

fn add_levels<'a>(tokens: &'a [Token], levels: &mut Vec<&'a [Token]>) {
    levels.push(tokens);
    for contents in tokens.iter().filter_map(Token::contents) {
        add_levels(contents, levels);
    }
}
