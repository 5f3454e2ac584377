//! Names, with every way of writing a subscript.

use super::Lexer;
use crate::Error;
use crate::glyph::Script;
use crate::token::{Kind, Word};
use crate::vocabulary;
use document::greek;

pub(super) fn starts_word(ch: char) -> bool {
    ch.is_ascii_alphabetic() || greek::name_of(ch).is_some()
}

impl Lexer<'_> {
    pub(super) fn word(&mut self) -> Result<(), Error> {
        let start = self.at;
        let is_package =
            |prefix: &&str| self.looks_at(prefix) && self.peek(prefix.len()).is_alphabetic();
        if let Some(package) = ["Groebner:-", "PolynomialIdeals:-", "sympy.", "sp."]
            .into_iter()
            .find(is_package)
        {
            self.at += package.len();
            return Ok(());
        }
        if self.eat("Subscript[") {
            return self.mathematica_subscript(start);
        }
        let stem = if self.eat("Groebner[Basis]") {
            "Basis".to_owned()
        } else if self.eat("_") {
            // Singular prints the elements of an ideal as _[1], _[2], …
            "_".to_owned()
        } else if let Some(name) = greek::name_of(self.peek(0)) {
            self.at += 1;
            let stem = name.to_owned() + &self.take(|ch| ch.is_ascii_digit());
            return self.finish_greek(stem, start);
        } else {
            self.take(|ch| ch.is_ascii_alphanumeric())
        };
        self.finish_word(stem, start)
    }

    /// Reads the subscripts after `stem`, and pushes the whole.
    pub(super) fn finish_word(&mut self, stem: String, start: usize) -> Result<(), Error> {
        let word = self.with_subscripts(Word {
            stem: stem.len(),
            name: stem,
            is_greek: false,
        })?;
        let is_between_words = self
            .tokens
            .last()
            .is_some_and(|last| !last.is_operator() && !last.is_separator())
            && self.peek(0) == ' ';
        let kind = match word.name.as_str() {
            _ if self.declared.contains(&word.name) => Kind::Word(word),
            "and" => Kind::Comma,
            "in" if is_between_words && (self.peek(1).is_alphabetic() || self.peek(1) == '\\') => {
                Kind::Inside
            }
            _ => Kind::Word(word),
        };
        self.push(kind, start);
        Ok(())
    }

    pub(super) fn finish_greek(&mut self, stem: String, start: usize) -> Result<(), Error> {
        let word = self.with_subscripts(Word {
            stem: stem.len(),
            name: stem,
            is_greek: true,
        })?;
        self.push(Kind::Word(word), start);
        Ok(())
    }

    fn with_subscripts(&mut self, mut word: Word) -> Result<Word, Error> {
        while let Some(subscript) = self.subscript(&word)? {
            word.add_subscript(&subscript);
        }
        Ok(word)
    }

    /// The subscript of `x^2_1` or `x²₁`. Returns false if no such power has just been read.
    pub(super) fn late_subscript(&mut self) -> Result<bool, Error> {
        let kinds: Vec<&Kind> = self
            .tokens
            .iter()
            .rev()
            .take(5)
            .map(|token| &token.kind)
            .collect();
        let (word, back) = match kinds[..] {
            [Kind::Number(_), Kind::Caret, Kind::Word(word), ..] => (word.clone(), 3),
            [
                Kind::Close(_),
                Kind::Number(_),
                Kind::Open(_),
                Kind::Caret,
                Kind::Word(word),
            ] => (word.clone(), 5),
            _ => return Ok(false),
        };
        let (start, place) = (self.at, self.tokens.len() - back);
        self.tokens[place].kind = Kind::Word(self.with_subscripts(word)?);
        Ok(self.at > start)
    }

    /// What follows `Subscript[`, as in `x, 1]`.
    fn mathematica_subscript(&mut self, start: usize) -> Result<(), Error> {
        let inside = self.take(|ch| ch.is_ascii_alphanumeric() || ch == ',' || ch == ' ');
        let parts: Vec<&str> = inside.split(',').map(str::trim).collect();
        if !self.eat("]")
            || !inside.starts_with(char::is_alphabetic)
            || parts
                .iter()
                .any(|part| part.is_empty() || part.contains(' '))
        {
            return Err(Error::at(
                &self.span_from(start),
                "A subscript must be digits or letters, as in Subscript[x, 1].",
            ));
        }
        let mut word = Word {
            name: parts[0].to_owned(),
            stem: parts[0].len(),
            is_greek: false,
        };
        parts[1..].iter().for_each(|part| word.add_subscript(part));
        self.push(Kind::Word(word), start);
        Ok(())
    }

    fn subscript(&mut self, word: &Word) -> Result<Option<String>, Error> {
        let start = self.at;
        if self.peek_in(Script::Sub, 0).is_ascii_alphanumeric() {
            return Ok(Some(
                self.take_in(Script::Sub, |ch| ch.is_ascii_alphanumeric()),
            ));
        }
        if self.eat("_") || self.eat("\\_") {
            let subscript = self
                .bracketed('{', '}', true)
                .or_else(|| self.bracketed('(', ')', true));
            let subscript = subscript.unwrap_or_else(|| self.bare_subscript(word));
            let error = || {
                Error::at(
                    &self.span_from(start),
                    "A subscript must be digits or letters, as in x_1.",
                )
            };
            return if subscript.is_empty() {
                Err(error())
            } else {
                Ok(Some(subscript))
            };
        }
        if vocabulary::takes_arguments(&word.name)
            && !self
                .declared
                .iter()
                .any(|name| name.starts_with(&word.name))
        {
            // Singular prints the elements of an ideal called gb as gb[1]=….
            let index = self
                .bracketed('[', ']', false)
                .filter(|_| self.peek(0) == '=');
            self.at = if index.is_some() { self.at } else { start };
            return Ok(index);
        }
        if let Some(index) = self.bracketed('[', ']', false) {
            return Ok(Some(index));
        }
        // Singular writes x(1); but with x declared, that is a product.
        let index = self
            .bracketed('(', ')', false)
            .filter(|index| match self.declared {
                [] => word.name.len() == 1,
                declared => declared
                    .iter()
                    .any(|name| *name == format!("{}{index}", word.name)),
            });
        if index.is_none() {
            self.at = start;
        }
        Ok(index)
    }

    fn bare_subscript(&mut self, word: &Word) -> String {
        if self.peek(0).is_ascii_digit() {
            return self.take(|ch| ch.is_ascii_digit());
        }
        // In x_ix_j the second letter begins the next variable.
        if word.name.len() == 1
            && self.peek(0).is_ascii_alphabetic()
            && self.peek(1).is_alphabetic()
            && self.peek(2) == '_'
        {
            self.at += 1;
            return self.glyphs[self.at - 1].ch.to_string();
        }
        self.take(|ch| ch.is_ascii_alphanumeric())
    }

    /// `{1}` or `{1, 2}`, as `1` or `1_2`.
    fn bracketed(&mut self, open: char, close: char, allows_letters: bool) -> Option<String> {
        let start = self.at;
        if self.peek(0) != open {
            return None;
        }
        self.at += 1;
        let inside = self.take(|ch| {
            ch.is_ascii_digit()
                || ch == ','
                || ch == ' '
                || (allows_letters && ch.is_ascii_alphabetic())
        });
        let parts: Vec<&str> = inside.split(',').map(str::trim).collect();
        if self.peek(0) == close
            && parts
                .iter()
                .all(|part| !part.is_empty() && !part.contains(' '))
        {
            self.at += 1;
            return Some(parts.join("_"));
        }
        self.at = start;
        None
    }
}
