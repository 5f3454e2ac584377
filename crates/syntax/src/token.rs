//! The pieces that text is cut into.

use num_rational::BigRational;
use num_traits::ToPrimitive;

use crate::feedback::{Span, quote};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Bracket {
    Round,
    Square,
    Curly,
    Angle,
    /// LaTeX's `\left.` and `\right.`, which match any other.
    Invisible,
}

impl Bracket {
    pub fn matches(self, other: Self) -> bool {
        self == other || self == Self::Invisible || other == Self::Invisible
    }
}

/// Letters and digits written together, with the subscript that closes them.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Word {
    /// The plain spelling, in which `x_1`, `x[1]` and `x₁` are all `x1`.
    pub name: String,
    /// How much of the name comes before the subscript. Only digits there can be exponents.
    pub stem_length: usize,
    /// Whether it was written with a Greek letter, so that `μ` is never m times u.
    pub is_greek: bool,
}

impl Word {
    pub fn latin(stem: String) -> Self {
        Self {
            stem_length: stem.len(),
            name: stem,
            is_greek: false,
        }
    }

    pub fn greek(stem: String) -> Self {
        Self {
            is_greek: true,
            ..Self::latin(stem)
        }
    }

    pub fn add_subscript(&mut self, subscript: &str) {
        let joins_directly = self.name.ends_with(char::is_alphabetic)
            && subscript.starts_with(|ch: char| ch.is_ascii_digit());
        if !joins_directly {
            self.name.push('_');
        }
        self.name.push_str(subscript);
    }

    pub fn has_subscript(&self) -> bool {
        self.stem_length < self.name.len()
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Kind {
    Number(Box<BigRational>),
    /// The square root of a number.
    Root(Box<BigRational>),
    Word(Word),
    /// Text in quotation marks.
    Quoted(String),
    Plus,
    Minus,
    Star,
    Slash,
    Caret,
    /// LaTeX's `\frac`.
    Frac,
    Equals,
    /// `:=`
    Define,
    /// `=>` or `->`, in options.
    Arrow,
    Colon,
    Comma,
    Semicolon,
    Dot,
    /// `..`
    Range,
    /// `⊂`, before the ring that an ideal lies in.
    Inside,
    Less,
    Greater,
    Open(Bracket),
    Close(Bracket),
    /// The end of a line, or what acts like one, with the indent of what follows.
    Break {
        indent: usize,
    },
    /// LaTeX's `&`, which separates only what would otherwise be multiplied.
    Gap,
    /// No part of a polynomial; harmless in a line that is passed over.
    Stray(char),
    /// Brackets and their contents, once they are matched.
    Group(Bracket, Vec<Token>),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Token {
    pub kind: Kind,
    pub span: Span,
}

impl Token {
    /// The token as it was typed in `text`.
    pub fn written<'a>(&self, text: &'a str) -> &'a str {
        &text[self.span.clone()]
    }

    /// The same, for a message.
    pub fn quoted(&self, text: &str) -> String {
        quote(self.written(text))
    }

    pub fn word(&self) -> Option<&Word> {
        if let Kind::Word(word) = &self.kind {
            Some(word)
        } else {
            None
        }
    }

    pub fn name(&self) -> Option<&str> {
        self.word().map(|word| word.name.as_str())
    }

    pub fn is_named(&self, name: &str) -> bool {
        self.name() == Some(name)
    }

    pub fn is_one_of(&self, names: &[&str]) -> bool {
        self.name().is_some_and(|name| names.contains(&name))
    }

    pub fn number(&self) -> Option<&BigRational> {
        if let Kind::Number(number) = &self.kind {
            Some(number)
        } else {
            None
        }
    }

    /// The number, as an index or a count.
    pub fn index(&self) -> Option<usize> {
        self.number()?.to_usize()
    }

    pub fn contents(&self) -> Option<&[Token]> {
        if let Kind::Group(_, contents) = &self.kind {
            Some(contents)
        } else {
            None
        }
    }

    pub fn is_word(&self) -> bool {
        matches!(self.kind, Kind::Word(_))
    }

    pub fn is_number(&self) -> bool {
        matches!(self.kind, Kind::Number(_))
    }

    pub fn is_group(&self) -> bool {
        matches!(self.kind, Kind::Group(..))
    }

    pub fn is_comma(&self) -> bool {
        self.kind == Kind::Comma
    }

    /// Whether it is a pair of brackets with a comma directly inside.
    pub fn is_list(&self) -> bool {
        self.contents()
            .is_some_and(|inside| inside.iter().any(Self::is_comma))
    }

    pub fn is_break(&self) -> bool {
        matches!(self.kind, Kind::Break { .. })
    }

    pub fn is_separator(&self) -> bool {
        self.is_break() || matches!(self.kind, Kind::Comma | Kind::Semicolon)
    }

    pub fn is_operator(&self) -> bool {
        matches!(
            self.kind,
            Kind::Plus | Kind::Minus | Kind::Star | Kind::Slash | Kind::Caret
        )
    }

    pub fn is_operand(&self) -> bool {
        matches!(
            self.kind,
            Kind::Number(_) | Kind::Root(_) | Kind::Word(_) | Kind::Group(..) | Kind::Frac
        )
    }

    /// Whether `next` follows with no space between.
    pub fn touches(&self, next: &Token) -> bool {
        self.span.end == next.span.start
    }
}

pub(crate) fn span_of(tokens: &[Token]) -> Span {
    match (tokens.first(), tokens.last()) {
        (Some(first), Some(last)) => first.span.start..last.span.end,
        _ => 0..0,
    }
}

/// The tokens as they were typed in `text`.
pub(crate) fn written<'a>(tokens: &[Token], text: &'a str) -> &'a str {
    &text[span_of(tokens)]
}
