//! The pieces that text is cut into.

use num_rational::BigRational;

use crate::Span;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Bracket {
    Round,
    Square,
    Curly,
    Angle,
    /// LaTeX's `\left.` and `\right.`, which match any other.
    Invisible,
}

/// Letters and digits written together, with the subscript that closes them.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Word {
    /// The plain spelling, in which `x_1`, `x[1]` and `x₁` are all `x1`.
    pub name: String,
    /// How much of the name comes before the subscript. Only digits there can be exponents.
    pub stem: usize,
    /// Whether it was written with a Greek letter, so that `μ` is never m times u.
    pub is_greek: bool,
}

impl Word {
    pub fn add_subscript(&mut self, subscript: &str) {
        let joins_directly = self.name.ends_with(char::is_alphabetic)
            && subscript.starts_with(|ch: char| ch.is_ascii_digit());
        self.name
            .extend([if joins_directly { "" } else { "_" }, subscript]);
    }

    pub fn has_subscript(&self) -> bool {
        self.stem < self.name.len()
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Kind {
    Number(Box<BigRational>),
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
    /// Brackets and what they hold, once they are matched.
    Group(Bracket, Vec<Token>),
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Token {
    pub kind: Kind,
    pub span: Span,
}

impl Token {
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

    pub fn contents(&self) -> Option<&[Token]> {
        if let Kind::Group(_, contents) = &self.kind {
            Some(contents)
        } else {
            None
        }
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
            Kind::Number(_) | Kind::Word(_) | Kind::Group(..) | Kind::Frac
        )
    }

    /// Whether `next` follows with no space between.
    pub fn touches(&self, next: &Token) -> bool {
        self.span.end == next.span.start
    }
}

pub(super) fn span_of(tokens: &[Token]) -> Span {
    tokens.first().map_or(0, |first| first.span.start)
        ..tokens.last().map_or(0, |last| last.span.end)
}

/// Calls `visit` on these tokens and on those of every group within them.
pub(super) fn visit_levels<'a>(tokens: &'a [Token], visit: &mut impl FnMut(&'a [Token])) {
    visit(tokens);
    for contents in tokens.iter().filter_map(Token::contents) {
        visit_levels(contents, visit);
    }
}
