//! LaTeX commands.

use super::Lexer;
use crate::Error;
use crate::feedback::quote;
use crate::token::{Bracket, Kind};
use crate::vocabulary;
use document::greek;

impl Lexer<'_> {
    /// Reads what follows the backslash at `start`.
    pub(super) fn command(&mut self, start: usize) -> Result<(), Error> {
        let name = self.take(|ch| ch.is_ascii_alphabetic());
        let kind = match name.as_str() {
            "" => return self.control_symbol(start),
            "frac" | "dfrac" | "tfrac" | "cfrac" => return self.fraction(start),
            "cdot" | "times" | "ast" => Kind::Star,
            "div" => Kind::Slash,
            "langle" => Kind::Open(Bracket::Angle),
            "rangle" => Kind::Close(Bracket::Angle),
            "lbrace" => Kind::Open(Bracket::Curly),
            "rbrace" => Kind::Close(Bracket::Curly),
            "left" if self.eat(".") => Kind::Open(Bracket::Invisible),
            "right" if self.eat(".") => Kind::Close(Bracket::Invisible),
            "left" if self.eat("<") => Kind::Open(Bracket::Angle),
            "right" if self.eat(">") => Kind::Close(Bracket::Angle),
            "quad" | "qquad" => Kind::Break { indent: 1 },
            "newline" | "item" => Kind::Break { indent: 0 },
            "coloneqq" => Kind::Define,
            "land" | "wedge" => Kind::Comma,
            "subset" | "subseteq" | "in" => Kind::Inside,
            "le" | "leq" | "leqslant" | "lt" | "ge" | "geq" | "geqslant" | "gt" => Kind::Stray('≤'),
            "ne" | "neq" => Kind::Stray('≠'),
            "pm" | "mp" => Kind::Stray('±'),
            "dots" | "ldots" | "cdots" | "vdots" => Kind::Stray('…'),
            "left" | "right" | "big" | "Big" | "bigg" | "Bigg" | "bigl" | "bigr" | "Bigl"
            | "Bigr" | "biggl" | "biggr" | "displaystyle" | "textstyle" | "nonumber" | "notag"
            | "thinspace" => return Ok(()),
            "label" | "tag" | "hspace" | "phantom" | "end" | "begin" => {
                let environment = self.argument();
                if name == "begin"
                    && ["array", "alignat", "alignat*", "alignedat"].contains(&environment.as_str())
                {
                    self.argument();
                }
                return Ok(());
            }
            "mathrm" | "mathit" | "mathbf" | "mathbb" | "mathsf" | "boldsymbol" | "text"
            | "textit" | "mbox" | "operatorname" => return self.styled(start),
            _ => {
                let letter = name.strip_prefix("var").unwrap_or(&name);
                if greek::letter_of(letter).is_some() {
                    return self.finish_greek(letter.to_owned(), start);
                }
                if vocabulary::is_function(&name) {
                    return self.finish_word(name, start);
                }
                let span = self.span_from(start);
                let message = format!(
                    "The LaTeX command {} has no place in a polynomial.",
                    quote(&self.text[span.clone()])
                );
                return Err(Error::at(&span, message));
            }
        };
        self.push(kind, start);
        Ok(())
    }

    fn control_symbol(&mut self, start: usize) -> Result<(), Error> {
        // Mathematica's \[Alpha].
        if self.eat("[") {
            let name = self
                .take(|ch| ch.is_ascii_alphabetic())
                .to_ascii_lowercase();
            if greek::letter_of(&name).is_some() && self.eat("]") {
                return self.finish_greek(name, start);
            }
            self.at = start + 1;
        }
        let ch = self.peek(0);
        self.at += usize::from(ch != '\0');
        let kind = match ch {
            // A backslash at the end of a line continues it.
            ',' | ';' | ':' | '!' | ' ' | '\n' | '\0' => return Ok(()),
            '{' => Kind::Open(Bracket::Curly),
            '}' => Kind::Close(Bracket::Curly),
            '\\' | '[' | ']' | '(' | ')' => Kind::Break { indent: 0 },
            _ => Kind::Stray('\\'),
        };
        if ch == '\\' && self.peek(0) == '[' {
            let bracket = self.at;
            let extra_space = self.take(|ch| ch.is_ascii_alphanumeric() || "[.-".contains(ch));
            if !(["pt", "mm", "cm", "em", "ex"]
                .iter()
                .any(|unit| extra_space.ends_with(unit))
                && self.eat("]"))
            {
                self.at = bracket;
            }
        }
        self.push(kind, start);
        Ok(())
    }

    /// An argument without braces is one character: `\frac12x` is x/2.
    fn fraction(&mut self, start: usize) -> Result<(), Error> {
        self.push(Kind::Frac, start);
        for _ in 0..2 {
            self.take(|ch| ch == ' ');
            let (piece, ch) = (self.at, self.peek(0));
            if !ch.is_ascii_alphanumeric() {
                break;
            }
            self.at += 1;
            match ch.to_digit(10) {
                Some(digit) => self.push(
                    Kind::Number(Box::new(num_bigint::BigInt::from(digit).into())),
                    piece,
                ),
                None => self.finish_word(ch.into(), piece)?,
            }
        }
        Ok(())
    }

    /// A change of font around one name or a comma is dropped; around more, its braces group.
    fn styled(&mut self, start: usize) -> Result<(), Error> {
        let brace = self.at;
        match self.argument().trim() {
            "" if self.at > brace => {}
            "," => self.push(Kind::Comma, start),
            name if name.starts_with(char::is_alphabetic)
                && name.chars().all(|ch| ch.is_ascii_alphanumeric()) =>
            {
                return self.finish_word(name.to_owned(), start);
            }
            _ => self.at = brace,
        }
        Ok(())
    }

    /// A `{…}` with no braces inside it.
    fn argument(&mut self) -> String {
        let start = self.at;
        if self.eat("{") {
            let inside = self.take(|ch| ch != '{' && ch != '}');
            if self.eat("}") {
                return inside;
            }
        }
        self.at = start;
        String::new()
    }
}
