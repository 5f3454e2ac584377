//! Cuts code into tokens. Unlike in typed polynomials, a name is never cut in two here.

use document::greek;

use super::system::System;
use super::token::{Kind, Token};
use crate::dialect::Dialect;
use crate::feedback::{Error, Span, quote};
use crate::lexer::{Glyph, Script, exact_decimal, glyphs};
use crate::remarks::{Remarks, Topic};

/// Longest first, where one begins another. `>=` is two signs, as in `R.<x>=QQ[]`.
const SIGNS: &[&str] = &[
    "::=", ":=", ":-", "==", "=>", "->", "..", "**", "//", "&&", "&*", "+=", "<=", "!=", "<>", "+",
    "-", "*", "/", "^", "=", ",", ";", ":", ".", "(", ")", "[", "]", "{", "}", "<", ">", "|", "_",
    "#", "$", "@", "'", "⟨", "⟩",
];

/// `hidden` is in the order of the text.
pub(super) fn tokens(
    text: &str,
    hidden: &[Span],
    system: &System,
    remarks: &mut Remarks,
) -> Result<Vec<Token>, Error> {
    let mut glyphs = glyphs(text);
    glyphs.retain(|glyph| {
        let nearest = hidden.partition_point(|span| span.end <= glyph.span.start);
        hidden
            .get(nearest)
            .is_none_or(|span| !span.contains(&glyph.span.start))
    });
    let mut lexer = Lexer {
        text,
        system,
        remarks,
        glyphs,
        at: 0,
        tokens: Vec::new(),
        follows_space: true,
        starts_line: true,
        is_in_quoted_ideal: false,
    };
    while lexer.at < lexer.glyphs.len() {
        lexer.next()?;
    }
    Ok(lexer.tokens)
}

struct Lexer<'a> {
    text: &'a str,
    system: &'a System,
    remarks: &'a mut Remarks,
    glyphs: Vec<Glyph>,
    at: usize,
    tokens: Vec<Token>,
    follows_space: bool,
    starts_line: bool,
    /// Within Macaulay2's `ideal"x2,xy"`.
    is_in_quoted_ideal: bool,
}

impl Lexer<'_> {
    fn next(&mut self) -> Result<(), Error> {
        let start = self.at;
        let Glyph { ch, script, .. } = self.glyphs[start];
        if self.skip_space() || self.skip_comment()? {
            self.follows_space = true;
            return Ok(());
        }
        let kind = if script == Script::Super && ch.is_ascii_digit() {
            self.push(Kind::Sign("^"), start);
            let digits =
                self.take(|glyph| glyph.script == Script::Super && glyph.ch.is_ascii_digit());
            Kind::Number(exact_decimal(&digits, "", 0, &self.span_from(start))?.into())
        } else if script != Script::Plain {
            self.at += 1;
            Kind::Stray(ch)
        } else if ch.is_ascii_digit() || self.looks_at_decimals() {
            self.number()?
        } else if let Some(name) = self.name() {
            Kind::Name(name)
        } else if ch == '"' || (ch == '\'' && !self.follows_operand()) {
            self.quotation(ch)
        } else if let Some(sign) = SIGNS
            .iter()
            .find(|sign| self.looks_at(sign) && self.has_sign(sign))
        {
            self.at += sign.chars().count();
            Kind::Sign(sign)
        } else {
            self.at += 1;
            Kind::Stray(ch)
        };
        self.push(kind, start);
        Ok(())
    }

    /// In Maxima, `f:-x` is an assignment.
    fn has_sign(&self, sign: &str) -> bool {
        sign != ":-" || (self.system.is(Dialect::Maple) && self.peek(2).is_alphabetic())
    }

    fn skip_space(&mut self) -> bool {
        let continues_line =
            self.eat("\\\n") || (self.system.is(Dialect::Matlab) && self.eat("...\n"));
        let space = self.take(|glyph| glyph.ch.is_whitespace() || glyph.ch == '`');
        self.starts_line |= !continues_line && space.contains('\n');
        continues_line || !space.is_empty()
    }

    fn skip_comment(&mut self) -> Result<bool, Error> {
        let start = self.at;
        if let Some((opening, closing)) = self
            .system
            .block_comments
            .iter()
            .find(|(opening, _)| self.looks_at(opening))
        {
            self.eat(opening);
            let opening = self.span_from(start);
            while !self.eat(closing) {
                if self.at == self.glyphs.len() {
                    return Err(Error::at(
                        &opening,
                        format!("This comment is never closed with “{closing}”."),
                    ));
                }
                self.at += 1;
            }
        } else if self
            .system
            .line_comments
            .iter()
            .any(|mark| self.looks_at(mark))
        {
            self.take(|glyph| glyph.ch != '\n');
        } else {
            return Ok(false);
        }
        let span = self.span_from(start);
        self.remarks.pass_over(span);
        Ok(true)
    }

    fn looks_at_decimals(&self) -> bool {
        self.peek(0) == '.' && self.peek(1).is_ascii_digit() && !self.follows_operand()
    }

    fn number(&mut self) -> Result<Kind, Error> {
        let start = self.at;
        let whole = self.take_digits();
        let after_point = self.peek(1);
        let is_power = matches!(after_point, 'e' | 'E') && !self.peek(2).is_alphabetic();
        let has_point =
            self.peek(0) == '.' && after_point != '.' && (is_power || !after_point.is_alphabetic());
        self.at += usize::from(has_point);
        let decimals = self.take_digits();
        // Where a number may touch a variable, `2e-3` can be 2·e − 3.
        let writes_products_so = matches!(
            self.system.dialect,
            Dialect::Singular | Dialect::Mathematica
        );
        let power = if has_point || !writes_products_so {
            self.power_of_ten()
        } else {
            0
        };
        let span = self.span_from(start);
        let value = exact_decimal(&whole, &decimals, power, &span)?;
        if !value.is_integer() {
            self.remarks.say(Topic::Decimal, || {
                format!(
                    "{} is read exactly: decimals are never rounded.",
                    quote(&self.text[span])
                )
            });
        }
        Ok(Kind::Number(value.into()))
    }

    fn power_of_ten(&mut self) -> i64 {
        let sign = self.peek(1);
        let first_digit = if matches!(sign, '+' | '-') { 2 } else { 1 };
        if !matches!(self.peek(0), 'e' | 'E') || !self.peek(first_digit).is_ascii_digit() {
            return 0;
        }
        self.at += first_digit;
        let size = self.take_digits().parse().unwrap_or(i64::MAX);
        if sign == '-' { -size } else { size }
    }

    fn name(&mut self) -> Option<String> {
        let is_macaulay2 = self.system.is(Dialect::Macaulay2);
        let mut name = String::new();
        if self.system.is(Dialect::Maxima) && self.eat("%") {
            name.push('%');
        }
        loop {
            let ch = self.peek(0);
            let is_lowered = self
                .glyphs
                .get(self.at)
                .is_some_and(|glyph| glyph.script == Script::Sub);
            let goes_on = !name.is_empty()
                && (ch.is_ascii_digit()
                    || (ch == '\'' && is_macaulay2)
                    || (ch == '_' && !is_macaulay2));
            if let Some(letter) = greek::name_of(ch) {
                name += letter;
            } else if let Some(letter) = self.mathematica_letter() {
                name += &letter;
                continue;
            } else if ch.is_ascii_alphabetic() || goes_on || (is_lowered && !name.is_empty()) {
                name.push(self.glyphs[self.at].ch);
            } else {
                break;
            }
            self.at += 1;
        }
        if self.system.is(Dialect::Oscar) && !name.is_empty() && self.looks_at("!(") {
            self.at += 1;
            name.push('!');
        }
        // Mathematica's `x_` is the pattern for an argument x.
        let name = name.trim_end_matches('_');
        (!name.is_empty()).then(|| name.to_owned())
    }

    /// `\[Alpha]`
    fn mathematica_letter(&mut self) -> Option<String> {
        let start = self.at;
        if self.eat("\\[") {
            let name = self
                .take(|glyph| glyph.ch.is_ascii_alphabetic())
                .to_ascii_lowercase();
            if greek::letter_of(&name).is_some() && self.eat("]") {
                return Some(name);
            }
        }
        self.at = start;
        None
    }

    fn quotation(&mut self, mark: char) -> Kind {
        self.at += 1;
        let follows_ideal = self
            .tokens
            .last()
            .is_some_and(|last| last.name() == "ideal");
        if self.is_in_quoted_ideal || follows_ideal {
            self.is_in_quoted_ideal = !self.is_in_quoted_ideal;
            return Kind::Sign(if self.is_in_quoted_ideal { "(" } else { ")" });
        }
        let inside = self.take(|glyph| glyph.ch != mark && glyph.ch != '\n');
        if self.peek(0) != mark {
            return Kind::Stray(mark);
        }
        self.at += 1;
        Kind::Text(inside)
    }

    fn follows_operand(&self) -> bool {
        let last = self.tokens.last();
        !self.follows_space && last.is_some_and(|last| last.closes() || last.sign().is_empty())
    }

    fn peek(&self, ahead: usize) -> char {
        match self.glyphs.get(self.at + ahead) {
            Some(glyph) if glyph.script == Script::Plain => glyph.ch,
            _ => '\0',
        }
    }

    fn looks_at(&self, expected: &str) -> bool {
        expected
            .chars()
            .enumerate()
            .all(|(ahead, ch)| self.peek(ahead) == ch)
    }

    fn eat(&mut self, expected: &str) -> bool {
        let is_found = self.looks_at(expected);
        if is_found {
            self.at += expected.chars().count();
        }
        is_found
    }

    fn take(&mut self, is_wanted: impl Fn(&Glyph) -> bool) -> String {
        let wanted = self.glyphs[self.at..]
            .iter()
            .take_while(|glyph| is_wanted(glyph));
        let taken: String = wanted.map(|glyph| glyph.ch).collect();
        self.at += taken.chars().count();
        taken
    }

    fn take_digits(&mut self) -> String {
        self.take(|glyph| glyph.script == Script::Plain && glyph.ch.is_ascii_digit())
    }

    fn span_from(&self, start: usize) -> Span {
        let last = self.at.max(start + 1) - 1;
        self.glyphs[start].span.start..self.glyphs[last].span.end
    }

    fn push(&mut self, kind: Kind, start: usize) {
        self.tokens.push(Token {
            kind,
            span: self.span_from(start),
            follows_space: self.follows_space,
            starts_line: self.starts_line,
        });
        self.follows_space = false;
        self.starts_line = false;
    }
}
