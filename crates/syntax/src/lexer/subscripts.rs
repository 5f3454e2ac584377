//! Every way of writing a subscript: `x₁`, `x_1`, `x_{1,2}`, `x[1]` and `x(1)`.

use super::glyph::Script;
use super::state::Lexer;
use crate::feedback::Error;
use crate::token::{Kind, Word};
use crate::vocabulary;

impl Lexer<'_> {
    /// Adds the subscripts that come next to `word`.
    pub fn with_subscripts(&mut self, mut word: Word) -> Result<Word, Error> {
        while let Some(subscript) = self.subscript(&word)? {
            word.add_subscript(&subscript);
        }
        Ok(word)
    }

    /// Reads the subscript of `x^2_1` or `x²₁`. Returns false if this is no such subscript.
    pub fn subscript_after_power(&mut self) -> Result<bool, Error> {
        let Some(base) = self.base_of_last_power() else {
            return Ok(false);
        };
        let Some(word) = self.tokens[base].word().cloned() else {
            return Ok(false);
        };
        let start = self.at;
        self.tokens[base].kind = Kind::Word(self.with_subscripts(word)?);
        Ok(self.at > start)
    }

    /// The place of `x`, if the tokens end in `x^2` or `x^(2)`.
    fn base_of_last_power(&self) -> Option<usize> {
        let count = self.tokens.len();
        match &self.tokens[..] {
            [.., _base, caret, exponent] if caret.kind == Kind::Caret && exponent.is_number() => {
                Some(count - 3)
            }
            [.., _base, caret, open, exponent, close]
                if caret.kind == Kind::Caret
                    && matches!(open.kind, Kind::Open(_))
                    && exponent.is_number()
                    && matches!(close.kind, Kind::Close(_)) =>
            {
                Some(count - 5)
            }
            _ => None,
        }
    }

    fn subscript(&mut self, word: &Word) -> Result<Option<String>, Error> {
        let start = self.at;
        let lowered = self.take_in(Script::Sub, |ch| ch.is_ascii_alphanumeric());
        if !lowered.is_empty() {
            return Ok(Some(lowered));
        }
        if self.eat("_") || self.eat("\\_") {
            let subscript = self.after_underscore(word);
            if subscript.is_empty() {
                let message = "A subscript must be digits or letters, as in x_1.";
                return Err(Error::at(&self.span_from(start), message));
            }
            return Ok(Some(subscript));
        }
        let index = self.index(word);
        if index.is_none() {
            self.at = start;
        }
        Ok(index)
    }

    fn after_underscore(&mut self, word: &Word) -> String {
        if let Some(subscript) = self.bracketed('{', '}', char::is_ascii_alphanumeric) {
            return subscript;
        }
        if let Some(subscript) = self.bracketed('(', ')', char::is_ascii_alphanumeric) {
            return subscript;
        }
        let first = self.peek(0);
        if first.is_ascii_digit() {
            return self.take_digits();
        }
        // In x_ix_j the second letter begins the next variable.
        let precedes_variable = self.peek(1).is_alphabetic() && self.peek(2) == '_';
        if word.name.len() == 1 && first.is_ascii_alphabetic() && precedes_variable {
            self.at += 1;
            return first.to_string();
        }
        self.take(|ch| ch.is_ascii_alphanumeric())
    }

    /// The index of `x[1]` or `x(1)`. If there is none, the caller must move back.
    fn index(&mut self, word: &Word) -> Option<String> {
        let is_command = vocabulary::takes_arguments(&word.name)
            && !self
                .variables
                .iter()
                .any(|name| name.starts_with(&word.name));
        if let Some(index) = self.bracketed('[', ']', char::is_ascii_digit) {
            // Singular prints the elements of an ideal called gb as gb[1]=….
            let is_argument = is_command && self.peek(0) != '=';
            return if is_argument { None } else { Some(index) };
        }
        if is_command {
            return None;
        }
        // Singular writes x(1); but with x declared, that is a product.
        let index = self.bracketed('(', ')', char::is_ascii_digit)?;
        let is_variable = if self.variables.is_empty() {
            word.name.len() == 1
        } else {
            self.variables.contains(&format!("{}{index}", word.name))
        };
        is_variable.then_some(index)
    }

    /// Reads `{1}` or `{1, 2}`, as `1` or `1_2`. Anything else is left unread.
    fn bracketed(
        &mut self,
        open: char,
        close: char,
        is_allowed: fn(&char) -> bool,
    ) -> Option<String> {
        if self.peek(0) != open {
            return None;
        }
        let start = self.at;
        self.at += 1;
        let inside = self.take(|ch| is_allowed(&ch) || ch == ',' || ch == ' ');
        if self.peek(0) == close
            && let Some(indices) = split_indices(&inside)
        {
            self.at += 1;
            return Some(indices.join("_"));
        }
        self.at = start;
        None
    }
}

/// The parts between commas, if each is a single word or number.
pub(super) fn split_indices(text: &str) -> Option<Vec<&str>> {
    let parts: Vec<&str> = text.split(',').map(str::trim).collect();
    if parts
        .iter()
        .any(|part| part.is_empty() || part.contains(' '))
    {
        return None;
    }
    Some(parts)
}
