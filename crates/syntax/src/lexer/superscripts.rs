//! Raised characters, as in `x²³`.

use super::glyph::{FRACTION_SLASH, Script};
use super::numbers::exact_integer;
use super::state::Lexer;
use super::symbols;
use crate::feedback::Error;
use crate::token::{Bracket, Kind, Token};

impl Lexer<'_> {
    /// `x²³` becomes `x^(23)`; `¹⁄₂` is a fraction.
    pub fn superscript(&mut self) -> Result<(), Error> {
        let start = self.at;
        let length = self.glyphs[start..]
            .iter()
            .take_while(|glyph| glyph.script == Script::Super)
            .count();
        let is_numerator = self.peek(length) == FRACTION_SLASH
            && self.peek_in(Script::Sub, length + 1).is_ascii_digit();
        if is_numerator {
            return self.number();
        }
        self.push(Kind::Caret, start);
        self.push(Kind::Open(Bracket::Invisible), start);
        while self.at < start + length {
            self.raised_token()?;
        }
        let end = self.span_from(start).end;
        self.tokens.push(Token {
            kind: Kind::Close(Bracket::Invisible),
            span: end..end,
        });
        Ok(())
    }

    fn raised_token(&mut self) -> Result<(), Error> {
        let start = self.at;
        let ch = self.glyphs[start].ch;
        let kind = if ch.is_ascii_digit() {
            let digits = self.take_in(Script::Super, |ch| ch.is_ascii_digit());
            Kind::Number(exact_integer(&digits, &self.span_from(start))?.into())
        } else if ch.is_alphabetic() {
            self.at += 1;
            Kind::Stray('ⁿ')
        } else {
            self.at += 1;
            symbols::kind_of(ch)
        };
        self.push(kind, start);
        Ok(())
    }
}
