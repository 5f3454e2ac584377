//! LaTeX commands.

use document::greek;
use num_bigint::BigInt;

use super::state::{Lexer, NOTHING};
use crate::feedback::{Error, quote};
use crate::token::{Bracket, Kind, Word};
use crate::vocabulary;

/// Commands that only change sizes and spacing.
const IGNORED: &[&str] = &[
    "left",
    "right",
    "big",
    "Big",
    "bigg",
    "Bigg",
    "bigl",
    "bigr",
    "Bigl",
    "Bigr",
    "biggl",
    "biggr",
    "displaystyle",
    "textstyle",
    "nonumber",
    "notag",
    "thinspace",
];

const FONTS: &[&str] = &[
    "mathrm",
    "mathit",
    "mathbf",
    "mathbb",
    "mathsf",
    "boldsymbol",
    "text",
    "textit",
    "mbox",
    "operatorname",
];

/// Environments whose second argument describes their columns.
const TABLES: &[&str] = &["array", "alignat", "alignat*", "alignedat"];

/// What authors define for the usual fields.
const FIELD_MACROS: &[&str] = &[
    "Q", "QQ", "Z", "ZZ", "R", "RR", "C", "CC", "F", "FF", "K", "k", "kk", "GF",
];

/// They are read as `([a, b; c, d])`.
const MATRICES: &[&str] = &["pmatrix", "bmatrix", "vmatrix"];

const UNITS: &[&str] = &["pt", "mm", "cm", "em", "ex"];

impl Lexer<'_> {
    /// Reads the backslash that comes next, and its command.
    pub fn latex_command(&mut self) -> Result<(), Error> {
        let start = self.at;
        self.at += 1;
        let name = self.take(|ch| ch.is_ascii_alphabetic());
        if let Some(kind) = self.named_symbol(&name) {
            self.push(kind, start);
            return Ok(());
        }
        match name.as_str() {
            "" => self.control_symbol(start),
            "frac" | "dfrac" | "tfrac" | "cfrac" => self.frac(start),
            "pmod" | "bmod" => self.finish_word("mod".to_owned(), start),
            "label" | "tag" => {
                self.argument();
                let span = self.span_from(start);
                self.remarks.pass_over(span);
                Ok(())
            }
            "hspace" | "phantom" => {
                self.argument();
                Ok(())
            }
            "end" => {
                if MATRICES.contains(&self.argument().as_str()) {
                    self.is_in_matrix = false;
                    self.push(Kind::Close(Bracket::Square), start);
                    self.push(Kind::Close(Bracket::Round), start);
                }
                Ok(())
            }
            "begin" => {
                self.begin_environment(start);
                Ok(())
            }
            name if IGNORED.contains(&name) => Ok(()),
            name if FONTS.contains(&name) => self.change_of_font(start),
            _ => self.letter_or_function(name, start),
        }
    }

    fn begin_environment(&mut self, start: usize) {
        let name = self.argument();
        if TABLES.contains(&name.as_str()) {
            self.argument();
        } else if MATRICES.contains(&name.as_str()) {
            if name == "vmatrix" {
                self.push(Kind::Word(Word::latin("det".to_owned())), start);
            }
            self.push(Kind::Open(Bracket::Round), start);
            self.push(Kind::Open(Bracket::Square), start);
            self.is_in_matrix = true;
        }
    }

    /// The token for a command that stands for a symbol, such as `\cdot` or `\left<`.
    fn named_symbol(&mut self, name: &str) -> Option<Kind> {
        Some(match name {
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
            "left" if self.eat("\\<") => Kind::Open(Bracket::Angle),
            "right" if self.eat("\\>") => Kind::Close(Bracket::Angle),
            "" if self.eat("<") => Kind::Open(Bracket::Angle),
            "" if self.eat(">") => Kind::Close(Bracket::Angle),
            "cap" => Kind::Stray('∩'),
            "nabla" => Kind::Stray('∇'),
            "partial" => Kind::Stray('∂'),
            "succ" => Kind::Stray('≻'),
            "prec" => Kind::Stray('≺'),
            "lt" => Kind::Less,
            "gt" => Kind::Greater,
            "quad" | "qquad" => Kind::Break { indent: 1 },
            "newline" | "item" | "cr" => Kind::Break { indent: 0 },
            "coloneqq" => Kind::Define,
            "land" | "wedge" => Kind::Comma,
            "subset" | "subseteq" | "in" | "unlhd" | "lhd" | "trianglelefteq" | "triangleleft" => {
                Kind::Inside
            }
            "le" | "leq" | "leqslant" | "ge" | "geq" | "geqslant" => Kind::Stray('≤'),
            "ne" | "neq" => Kind::Stray('≠'),
            "pm" | "mp" => Kind::Stray('±'),
            "dots" | "ldots" | "cdots" | "vdots" => Kind::Stray('…'),
            _ => return None,
        })
    }

    fn letter_or_function(&mut self, name: String, start: usize) -> Result<(), Error> {
        let letter = name.strip_prefix("var").unwrap_or(&name);
        if greek::letter_of(letter).is_some() {
            return self.finish_greek(letter.to_owned(), start);
        }
        if vocabulary::is_function(&name) || name == "det" || FIELD_MACROS.contains(&name.as_str())
        {
            return self.finish_word(name, start);
        }
        let span = self.span_from(start);
        let message = format!(
            "The LaTeX command {} has no place in a polynomial.",
            quote(&self.text[span.clone()])
        );
        Err(Error::at(&span, message))
    }

    /// A backslash before something other than a letter.
    fn control_symbol(&mut self, start: usize) -> Result<(), Error> {
        if let Some(name) = self.mathematica_letter() {
            return self.finish_greek(name, start);
        }
        let ch = self.peek(0);
        if ch == NOTHING {
            return Ok(());
        }
        self.at += 1;
        let kind = match ch {
            // A backslash at the end of a line continues it.
            ',' | ';' | ':' | '!' | ' ' | '\n' => return Ok(()),
            '{' => Kind::Open(Bracket::Curly),
            '}' => Kind::Close(Bracket::Curly),
            '[' | ']' | '(' | ')' => Kind::Break { indent: 0 },
            '\\' if self.is_in_matrix => Kind::Semicolon,
            '\\' => {
                self.skip_row_spacing();
                Kind::Break { indent: 0 }
            }
            _ => Kind::Stray('\\'),
        };
        self.push(kind, start);
        Ok(())
    }

    /// The `[Alpha]` of Mathematica's `\[Alpha]`.
    fn mathematica_letter(&mut self) -> Option<String> {
        let start = self.at;
        if self.eat("[") {
            let name = self
                .take(|ch| ch.is_ascii_alphabetic())
                .to_ascii_lowercase();
            if greek::letter_of(&name).is_some() && self.eat("]") {
                return Some(name);
            }
        }
        self.at = start;
        None
    }

    /// The `[2pt]` of `\\[2pt]`.
    fn skip_row_spacing(&mut self) {
        if self.peek(0) != '[' {
            return;
        }
        let start = self.at;
        let length = self.take(|ch| ch.is_ascii_alphanumeric() || "[.-".contains(ch));
        let has_unit = UNITS.iter().any(|unit| length.ends_with(unit));
        if !(has_unit && self.eat("]")) {
            self.at = start;
        }
    }

    /// An argument without braces is one character: `\frac12x` is x/2.
    fn frac(&mut self, start: usize) -> Result<(), Error> {
        self.push(Kind::Frac, start);
        for _ in 0..2 {
            self.take(|ch| ch == ' ');
            let argument_start = self.at;
            let ch = self.peek(0);
            if !ch.is_ascii_alphanumeric() {
                break;
            }
            self.at += 1;
            if let Some(digit) = ch.to_digit(10) {
                let value = Box::new(BigInt::from(digit).into());
                self.push(Kind::Number(value), argument_start);
            } else {
                self.finish_word(ch.into(), argument_start)?;
            }
        }
        Ok(())
    }

    /// A change of font around one name or a comma is dropped; around more, its braces group.
    fn change_of_font(&mut self, start: usize) -> Result<(), Error> {
        let brace = self.at;
        match self.argument().trim() {
            "" => {}
            "," => self.push(Kind::Comma, start),
            name if is_name(name) => self.finish_word(name.to_owned(), start)?,
            _ => self.at = brace,
        }
        Ok(())
    }

    /// Reads a `{…}` with no braces inside it. Anything else is left unread.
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

fn is_name(text: &str) -> bool {
    text.starts_with(char::is_alphabetic) && text.chars().all(|ch| ch.is_ascii_alphanumeric())
}
