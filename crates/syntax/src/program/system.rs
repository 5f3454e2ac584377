//! What sets one system's language apart.

use super::function::{self, Function};
use crate::dialect::Dialect;

pub(super) struct System {
    pub dialect: Dialect,
    pub line_comments: &'static [&'static str],
    pub block_comments: &'static [(&'static str, &'static str)],
    /// What a line of input begins with in a session. `#` stands for any number.
    pub prompts: &'static [&'static str],
    pub terminators: &'static [&'static str],
    /// If not, a statement goes on until its terminator.
    pub lines_end_statements: bool,
    pub assignments: &'static [&'static str],
    /// The index of the first entry of a list.
    pub first_index: i64,
    pub lists: ListArithmetic,
    /// That of a ring, or of a Gröbner basis with no ring, for which none is named.
    pub default_order: Option<&'static str>,
    /// Its names for the square root of −1.
    pub imaginary_units: &'static [&'static str],
    /// Its own names. They come before those that all systems share.
    pub functions: &'static [(&'static str, Function)],
}

/// What `+` and `*` do to lists.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum ListArithmetic {
    /// `+` joins them.
    Joining,
    EntryByEntry,
    /// A list stands for its ideal.
    OfIdeals,
}

impl System {
    /// What most have in common.
    pub const USUAL: Self = Self {
        dialect: Dialect::Typed,
        line_comments: &["#"],
        block_comments: &[],
        prompts: &[],
        terminators: &[";"],
        lines_end_statements: true,
        assignments: &["=", ":="],
        first_index: 1,
        lists: ListArithmetic::EntryByEntry,
        default_order: None,
        imaginary_units: &[],
        functions: &[],
    };

    pub fn is(&self, dialect: Dialect) -> bool {
        self.dialect == dialect
    }

    pub fn function(&self, name: &str) -> Option<Function> {
        match self.functions.iter().find(|(known, _)| *known == name) {
            Some((_, function)) => Some(*function),
            None => function::shared(name),
        }
    }

    /// As in `[x y; z w]`. These systems also write a range as `1:3`, and a transpose as `M'`.
    pub fn has_matrix_literals(&self) -> bool {
        matches!(self.dialect, Dialect::Matlab | Dialect::Oscar)
    }

    /// Whether `x y` is a product even across a line break.
    pub fn multiplies_by_spaces(&self) -> bool {
        matches!(self.dialect, Dialect::Mathematica | Dialect::Typed)
    }
}
