//! Names, in Latin or Greek letters.

use document::greek;

use super::state::Lexer;
use super::subscripts::split_indices;
use crate::feedback::Error;
use crate::token::{Kind, Word};

pub(super) fn starts_word(ch: char) -> bool {
    ch.is_ascii_alphabetic() || greek::name_of(ch).is_some()
}

impl Lexer<'_> {
    pub fn word(&mut self) -> Result<(), Error> {
        let start = self.at;
        if self.eat("Subscript[") {
            return self.mathematica_subscript(start);
        }
        if let Some(letter) = greek::name_of(self.peek(0)) {
            self.at += 1;
            let digits = self.take_digits();
            return self.finish_greek(format!("{letter}{digits}"), start);
        }
        let stem = if self.eat("_") {
            // Singular prints the elements of an ideal as _[1], _[2], …
            "_".to_owned()
        } else {
            self.stem()
        };
        self.finish_word(stem, start)
    }

    /// Letters and digits, up to a root as in `xsqrt(2)`.
    fn stem(&mut self) -> String {
        let mut stem = String::new();
        while self.peek(0).is_ascii_alphanumeric() {
            let starts_root = self.peek(0) == 's' && !stem.is_empty() && self.looks_at_root();
            if starts_root && !self.variables.iter().any(|name| name.contains("sqrt")) {
                break;
            }
            stem.push(self.peek(0));
            self.at += 1;
        }
        stem
    }

    /// Reads the subscripts after `stem`, and pushes the whole.
    pub fn finish_word(&mut self, stem: String, start: usize) -> Result<(), Error> {
        let word = self.with_marks(Word::latin(stem))?;
        let kind = match word.name.as_str() {
            _ if self.variables.contains(&word.name) => Kind::Word(word),
            "and" => Kind::Comma,
            "in" if self.is_between_words() => Kind::Inside,
            _ => Kind::Word(word),
        };
        self.push(kind, start);
        Ok(())
    }

    /// The same for a stem that spells out a Greek letter.
    pub fn finish_greek(&mut self, stem: String, start: usize) -> Result<(), Error> {
        let word = self.with_marks(Word::greek(stem))?;
        self.push(Kind::Word(word), start);
        Ok(())
    }

    /// Adds the subscripts and primes that come next, which may be in either order.
    fn with_marks(&mut self, word: Word) -> Result<Word, Error> {
        let mut primes = self.primes();
        let mut word = self.with_subscripts(word)?;
        primes += &self.primes();
        word.name += &primes;
        Ok(word)
    }

    fn primes(&mut self) -> String {
        let mut primes = String::new();
        while self.eat("'") || self.eat("^\\prime") || self.eat("^{\\prime}") {
            primes.push('\'');
        }
        primes
    }

    /// Whether the word that was just read stands as `in` does in `f in R`.
    fn is_between_words(&self) -> bool {
        let follows_operand = self
            .tokens
            .last()
            .is_some_and(|last| !last.is_operator() && !last.is_separator());
        let next = self.peek(1);
        follows_operand && self.peek(0) == ' ' && (next.is_alphabetic() || next == '\\')
    }

    /// What follows `Subscript[`, as in `x, 1]`.
    fn mathematica_subscript(&mut self, start: usize) -> Result<(), Error> {
        let inside = self.take(|ch| ch.is_ascii_alphanumeric() || ch == ',' || ch == ' ');
        let is_closed = self.eat("]");
        match split_indices(&inside).as_deref() {
            Some([stem, subscripts @ ..])
                if is_closed && inside.starts_with(char::is_alphabetic) =>
            {
                let mut word = Word::latin(stem.to_string());
                for subscript in subscripts {
                    word.add_subscript(subscript);
                }
                self.push(Kind::Word(word), start);
                Ok(())
            }
            _ => Err(Error::at(
                &self.span_from(start),
                "A subscript must be digits or letters, as in Subscript[x, 1].",
            )),
        }
    }
}
