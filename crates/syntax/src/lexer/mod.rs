//! Cuts text into tokens, dropping comments and layout.

mod latex;
mod numbers;
mod words;

pub(super) use numbers::exact_decimal;

use super::glyph::{FRACTION_SLASH, Glyph, Script, glyphs};
use super::remarks::Remarks;
use super::token::{Bracket, Kind, Token};
use super::transcript;
use crate::{Error, Fix, Span};

/// `declared` holds the variables, if they are known: they decide `2e-3` and `x(1)`.
pub(super) fn tokens(
    text: &str,
    declared: &[String],
    remarks: &mut Remarks,
) -> Result<Vec<Token>, Error> {
    let (mut glyphs, printed) = (glyphs(text), transcript::printed_lines(text));
    let line_after = |at: usize| printed.get(printed.partition_point(|line| line.end <= at));
    glyphs.retain(|glyph| {
        line_after(glyph.span.start).is_none_or(|line| !line.contains(&glyph.span.start))
    });
    let mut lexer = Lexer {
        text,
        glyphs,
        enclosure: None,
        at: 0,
        tokens: Vec::new(),
        declared,
        remarks,
        has_rows: text.contains("\\\\") && text.contains("\\begin"),
    };
    lexer.start_line(0);
    while lexer.at < lexer.glyphs.len() {
        lexer.next_token()?;
    }
    Ok(lexer.tokens)
}

struct Lexer<'a> {
    text: &'a str,
    glyphs: Vec<Glyph>,
    at: usize,
    tokens: Vec<Token>,
    declared: &'a [String],
    remarks: &'a mut Remarks,
    /// In a LaTeX environment `\\` ends a row, and a line break is only a space.
    has_rows: bool,
    /// The mark that will close Macaulay2's `| x2 xy |` or `ideal"x2,xy"`.
    enclosure: Option<char>,
}

/// Symbols of several characters, longest first where one begins another.
const COMPOUND_SYMBOLS: &[(&str, Kind)] = &[
    ("**", Kind::Caret),
    ("==", Kind::Equals),
    (":=", Kind::Define),
    ("=>", Kind::Arrow),
    ("->", Kind::Arrow),
    ("...", Kind::Stray('…')),
    ("..", Kind::Range),
    ("&&", Kind::Comma),
    ("<=", Kind::Stray('≤')),
    (">=", Kind::Stray('≥')),
    ("!=", Kind::Stray('≠')),
    ("<>", Kind::Stray('≠')),
];

impl Lexer<'_> {
    /// The character so far ahead, if it is in this script; otherwise NUL.
    fn peek_in(&self, script: Script, ahead: usize) -> char {
        self.glyphs
            .get(self.at + ahead)
            .filter(|glyph| glyph.script == script)
            .map_or('\0', |glyph| glyph.ch)
    }

    fn peek(&self, ahead: usize) -> char {
        self.peek_in(Script::Plain, ahead)
    }

    fn looks_at(&self, expected: &str) -> bool {
        expected
            .chars()
            .enumerate()
            .all(|(ahead, ch)| self.peek(ahead) == ch)
    }

    fn eat(&mut self, expected: &str) -> bool {
        let found = self.looks_at(expected);
        self.at += if found { expected.chars().count() } else { 0 };
        found
    }

    fn take_in(&mut self, script: Script, wanted: impl Fn(char) -> bool) -> String {
        let run = self.glyphs[self.at..]
            .iter()
            .take_while(|glyph| glyph.script == script && wanted(glyph.ch));
        let taken: String = run.map(|glyph| glyph.ch).collect();
        self.at += taken.chars().count();
        taken
    }

    fn take(&mut self, wanted: impl Fn(char) -> bool) -> String {
        self.take_in(Script::Plain, wanted)
    }

    /// The text from glyph `start` up to the cursor.
    fn span_from(&self, start: usize) -> Span {
        let offset = self
            .glyphs
            .get(start)
            .map_or(self.text.len(), |glyph| glyph.span.start);
        offset..if self.at > start {
            self.glyphs[self.at - 1].span.end
        } else {
            offset
        }
    }

    fn push(&mut self, kind: Kind, start: usize) {
        self.tokens.push(Token {
            kind,
            span: self.span_from(start),
        });
    }

    fn start_line(&mut self, start: usize) {
        let indent = self.take(|ch| ch == ' ' || ch == '\t').len();
        self.push(Kind::Break { indent }, start);
        // Prompts and bullets come along when a session or a list is copied.
        let _ = [">>> ", "> ", "....: ", ". ", "• ", "◦ ", "▪ "]
            .iter()
            .any(|mark| self.eat(mark));
    }

    fn next_token(&mut self) -> Result<(), Error> {
        let start = self.at;
        let Glyph { ch, script, .. } = self.glyphs[start];
        if (ch == '_' || script == Script::Sub) && self.late_subscript()? {
            return Ok(());
        }
        match script {
            Script::Super => return self.superscript(),
            Script::Fraction => return self.number(),
            Script::Sub => {
                self.take_in(Script::Sub, |_| true);
                return Err(Error::at(
                    &self.span_from(start),
                    "This subscript follows no variable.",
                ));
            }
            Script::Plain => {}
        }
        if self.comment()? {
            return Ok(());
        }
        if ch.is_ascii_digit() || (ch == '.' && self.peek(1).is_ascii_digit()) {
            return self.number();
        }
        if words::starts_word(ch) || self.looks_at("_[") {
            return self.word();
        }
        if let Some((_, kind)) = COMPOUND_SYMBOLS.iter().find(|(symbol, _)| self.eat(symbol)) {
            self.push(kind.clone(), start);
            return Ok(());
        }
        self.at += 1;
        match ch {
            '|' | '"' if self.enclosure == Some(ch) || self.opens_enclosure(ch) => {
                self.enclosure = self.enclosure.xor(Some(ch));
                self.push(
                    if self.enclosure.is_some() {
                        Kind::Open(Bracket::Square)
                    } else {
                        Kind::Close(Bracket::Square)
                    },
                    start,
                );
            }
            ' ' if self.enclosure == Some('|') => self.push(Kind::Semicolon, start),
            ' ' | '`' => {}
            '\n' if self.has_rows => {}
            '\n' => self.start_line(start),
            '\\' => self.command(start)?,
            '"' | '\'' => self.quoted(ch, start),
            _ => self.push(symbol(ch), start),
        }
        Ok(())
    }

    /// A bar opens a printed row if it starts a statement and has a space inside it, as |x| has not.
    fn opens_enclosure(&self, mark: char) -> bool {
        let Some(last) = self.tokens.last().filter(|_| self.enclosure.is_none()) else {
            return false;
        };
        if mark == '"' {
            return last.is_one_of(&["ideal"]);
        }
        let line = || {
            self.glyphs[self.at..]
                .iter()
                .map(|glyph| glyph.ch)
                .take_while(|&ch| ch != '\n')
                .collect::<String>()
        };
        let is_row =
            |row: &str| row.ends_with(" |") && !row.contains(" - ") && !row.contains(" + ");
        let is_output = last.kind == Kind::Equals
            && self.tokens.iter().rev().nth(2).is_some_and(Token::is_break);
        (last.is_break() || is_output) && self.peek(0) == ' ' && is_row(line().trim_end())
    }

    /// `x²³` becomes `x^(23)`; `¹⁄₂` is a fraction.
    fn superscript(&mut self) -> Result<(), Error> {
        let start = self.at;
        let length = self.glyphs[start..]
            .iter()
            .take_while(|glyph| glyph.script == Script::Super)
            .count();
        if self.peek(length) == FRACTION_SLASH
            && self.peek_in(Script::Sub, length + 1).is_ascii_digit()
        {
            return self.number();
        }
        self.push(Kind::Caret, start);
        self.push(Kind::Open(Bracket::Invisible), start);
        while self.at < start + length {
            let piece = self.at;
            let digits = self.take_in(Script::Super, |ch| ch.is_ascii_digit());
            if digits.is_empty() {
                self.at += 1;
                let ch = self.glyphs[piece].ch;
                self.push(
                    if ch.is_alphabetic() {
                        Kind::Stray('ⁿ')
                    } else {
                        symbol(ch)
                    },
                    piece,
                );
            } else {
                let value = exact_decimal(&digits, "", 0, &self.span_from(piece))?;
                self.push(Kind::Number(value.into()), piece);
            }
        }
        let end = self.span_from(start).end;
        self.tokens.push(Token {
            kind: Kind::Close(Bracket::Invisible),
            span: end..end,
        });
        Ok(())
    }

    fn quoted(&mut self, mark: char, start: usize) {
        let is_prime = start > 0 && self.glyphs[start - 1].ch.is_alphanumeric();
        let inside = if is_prime {
            String::new()
        } else {
            self.take(|ch| ch != mark && ch != '\n')
        };
        if !is_prime && self.peek(0) == mark {
            self.at += 1;
            self.push(Kind::Quoted(inside), start);
        } else {
            self.push(Kind::Stray(mark), start);
        }
    }

    /// Passes over a comment in the style of any system, unless it could be arithmetic.
    fn comment(&mut self) -> Result<bool, Error> {
        let start = self.at;
        if let Some((_, close)) =
            [("/*", "*/"), ("(*", "*)"), ("-*", "*-")]
                .into_iter()
                .find(|(open, close)| {
                    // `x -* y` is a slip, not the start of a Macaulay2 comment.
                    (*close != "*-" || self.tokens.last().is_some_and(Token::is_separator))
                        && self.eat(open)
                })
        {
            let opening = self.span_from(start);
            while !self.eat(close) {
                if self.at == self.glyphs.len() {
                    return Err(Error::at(
                        &opening,
                        format!("This comment is never closed with “{close}”."),
                    ));
                }
                self.at += 1;
            }
            return Ok(true);
        }
        let Some(mark) = ["#", "//", "%", "--"]
            .into_iter()
            .find(|mark| self.looks_at(mark))
        else {
            return Ok(false);
        };
        let follows_operand = self.tokens.last().is_some_and(|last| !last.is_separator());
        let is_spaced = start == 0 || self.glyphs[start - 1].ch.is_whitespace();
        let is_tight_sign = self.peek(2).is_alphanumeric() || matches!(self.peek(2), '(' | '-');
        if mark == "--" && follows_operand && !is_spaced && is_tight_sign {
            return Ok(false);
        }
        self.at += mark.len();
        let mark_span = self.span_from(start);
        let rest = self.glyphs[self.at..]
            .iter()
            .take_while(|glyph| glyph.ch != '\n');
        let rest: Vec<char> = rest.map(|glyph| glyph.ch).collect();
        self.at += rest.len();
        let has_words = rest
            .windows(3)
            .any(|run| run.iter().all(|ch| ch.is_alphabetic()));
        let could_be_operand = rest.iter().any(|ch| ch.is_alphanumeric()) && !has_words;
        if mark == "#" || !follows_operand || !could_be_operand {
            return Ok(true);
        }
        let replacing = |label: &str, sign: &str| {
            Fix::editing(label, self.text, vec![(mark_span.clone(), sign.into())])
        };
        let error = Error::at(
            &mark_span,
            format!("“{mark}” could begin a comment or be arithmetic here."),
        )
        .with_fix(replacing("It is a comment", "#"));
        Err(match mark {
            "--" => error.with_fix(replacing("It is a minus sign", "-")),
            "//" => error.with_fix(replacing("It is a division", "/")),
            _ => error,
        })
    }
}

fn symbol(ch: char) -> Kind {
    match ch {
        '+' => Kind::Plus,
        '-' => Kind::Minus,
        '*' | '•' => Kind::Star,
        '/' | FRACTION_SLASH => Kind::Slash,
        '^' => Kind::Caret,
        '=' => Kind::Equals,
        '≔' => Kind::Define,
        '→' => Kind::Arrow,
        ':' => Kind::Colon,
        ',' => Kind::Comma,
        ';' => Kind::Semicolon,
        '.' => Kind::Dot,
        '⊂' | '⊆' | '∈' => Kind::Inside,
        '<' => Kind::Less,
        '>' => Kind::Greater,
        '(' => Kind::Open(Bracket::Round),
        '[' => Kind::Open(Bracket::Square),
        '{' => Kind::Open(Bracket::Curly),
        '⟨' => Kind::Open(Bracket::Angle),
        ')' => Kind::Close(Bracket::Round),
        ']' => Kind::Close(Bracket::Square),
        '}' => Kind::Close(Bracket::Curly),
        '⟩' => Kind::Close(Bracket::Angle),
        '\t' | '$' => Kind::Break { indent: 0 },
        '&' => Kind::Gap,
        _ => Kind::Stray(ch),
    }
}
