//! The pieces that code is cut into.

use num_rational::BigRational;

use crate::feedback::Span;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Kind {
    Number(Box<BigRational>),
    Name(String),
    /// What stands between quotation marks.
    Text(String),
    /// An operator or a bracket.
    Sign(&'static str),
    /// A character with no meaning. It is harmless in a statement that is passed over.
    Stray(char),
}

#[derive(Clone, Debug)]
pub(super) struct Token {
    pub kind: Kind,
    pub span: Span,
    pub follows_space: bool,
    pub starts_line: bool,
}

impl Token {
    pub fn sign(&self) -> &'static str {
        match self.kind {
            Kind::Sign(sign) => sign,
            _ => "",
        }
    }

    pub fn name(&self) -> &str {
        match &self.kind {
            Kind::Name(name) => name,
            _ => "",
        }
    }

    pub fn opens(&self) -> bool {
        matches!(self.sign(), "(" | "[" | "{" | "⟨")
    }

    pub fn closes(&self) -> bool {
        matches!(self.sign(), ")" | "]" | "}" | "⟩")
    }

    /// Whether something must follow it.
    pub fn awaits_more(&self) -> bool {
        !self.closes() && !["", ">", "'", ":", ";"].contains(&self.sign())
    }
}

pub(super) fn span_of(tokens: &[Token]) -> Span {
    match (tokens.first(), tokens.last()) {
        (Some(first), Some(last)) => first.span.start..last.span.end,
        _ => 0..0,
    }
}

/// The place of the first token outside all brackets that is wanted.
pub(super) fn find_outside_brackets(
    tokens: &[Token],
    is_wanted: impl Fn(&Token) -> bool,
) -> Option<usize> {
    let mut depth = 0;
    tokens.iter().position(|token| {
        depth += i32::from(token.opens()) - i32::from(token.closes());
        depth == 0 && is_wanted(token)
    })
}
