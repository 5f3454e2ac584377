//! Names, with every way of writing a subscript.

use super::Lexer;
use crate::InputError;
use crate::notation::greek;
use crate::read::glyph::Script;
use crate::read::token::{Kind, Word};
use crate::read::vocabulary;

pub(super) fn starts_word(ch: char) -> bool {
    ch.is_ascii_alphabetic() || greek::name_of(ch).is_some()
}

impl Lexer<'_> {
    pub(super) fn word(&mut self) -> Result<(), InputError> {
        let start = self.at;
        if self.eat("Groebner:-") || self.eat("PolynomialIdeals:-") {
            return Ok(());
        }
        let stem = if self.eat("Groebner[Basis]") {
            "Basis".to_owned()
        } else if self.eat("_") {
            // Singular prints the elements of an ideal as _[1], _[2], …
            "_".to_owned()
        } else if let Some(name) = greek::name_of(self.peek(0)) {
            self.at += 1;
            name.to_owned() + &self.take(|ch| ch.is_ascii_digit())
        } else {
            self.take(|ch| ch.is_ascii_alphanumeric())
        };
        self.finish_word(stem, start)
    }

    /// Reads the subscripts after `stem`, and pushes the whole.
    pub(super) fn finish_word(&mut self, stem: String, start: usize) -> Result<(), InputError> {
        let mut word = Word { stem: stem.len(), name: stem };
        while let Some(subscript) = self.subscript(&word)? {
            let joins_directly =
                word.name.ends_with(char::is_alphabetic) && subscript.starts_with(|ch: char| ch.is_ascii_digit());
            word.name += if joins_directly { "" } else { "_" };
            word.name += &subscript;
        }
        let is_conjunction = word.name == "and" && !self.declared.contains(&word.name);
        self.push(if is_conjunction { Kind::Comma } else { Kind::Word(word) }, start);
        Ok(())
    }

    fn subscript(&mut self, word: &Word) -> Result<Option<String>, InputError> {
        let start = self.at;
        if self.peek_in(Script::Sub, 0).is_ascii_alphanumeric() {
            return Ok(Some(self.take_in(Script::Sub, |ch| ch.is_ascii_alphanumeric())));
        }
        if self.eat("_") || self.eat("\\_") {
            let subscript = self.bracketed('{', '}', true).or_else(|| self.bracketed('(', ')', true));
            let subscript = subscript.unwrap_or_else(|| self.bare_subscript(word));
            let error = || InputError::at(&self.span_from(start), "A subscript must be digits or letters, as in x_1.");
            return if subscript.is_empty() { Err(error()) } else { Ok(Some(subscript)) };
        }
        if vocabulary::takes_arguments(&word.name) && !self.declared.iter().any(|name| name.starts_with(&word.name)) {
            return Ok(None);
        }
        if let Some(index) = self.bracketed('[', ']', false) {
            return Ok(Some(index));
        }
        // Singular writes x(1); but with x declared, that is a product.
        let index = self.bracketed('(', ')', false).filter(|index| match self.declared {
            [] => word.name.len() == 1,
            declared => declared.iter().any(|name| *name == format!("{}{index}", word.name)),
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
        let inside = self
            .take(|ch| ch.is_ascii_digit() || ch == ',' || ch == ' ' || (allows_letters && ch.is_ascii_alphabetic()));
        let parts: Vec<&str> = inside.split(',').map(str::trim).collect();
        if self.peek(0) == close && parts.iter().all(|part| !part.is_empty() && !part.contains(' ')) {
            self.at += 1;
            return Some(parts.join("_"));
        }
        self.at = start;
        None
    }
}
