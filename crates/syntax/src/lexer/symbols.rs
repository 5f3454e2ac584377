//! Operators, brackets, quotation marks and the ends of lines.

use super::glyph::FRACTION_SLASH;
use super::state::Lexer;
use crate::token::{Bracket, Kind};

/// Symbols of several characters, longest first where one begins another.
const COMPOUND_SYMBOLS: &[(&str, Kind)] = &[
    ("**", Kind::Caret),
    // Julia's exact fraction. Anywhere but between digits, it begins a comment.
    ("//", Kind::Slash),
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

/// Prompts and bullets, which come along when a session or a list is copied.
const LINE_MARKS: &[&str] = &[">>> ", "> ", "....: ", ". ", "• ", "◦ ", "▪ "];

impl Lexer<'_> {
    /// Reads the symbol or space that begins with the next character, `ch`.
    pub fn symbol(&mut self, ch: char) {
        let start = self.at;
        for (symbol, kind) in COMPOUND_SYMBOLS {
            if self.eat(symbol) {
                self.push(kind.clone(), start);
                return;
            }
        }
        self.at += 1;
        match ch {
            '|' | '"' if self.enclosure == Some(ch) => {
                self.enclosure = None;
                self.push(Kind::Close(Bracket::Square), start);
            }
            '|' | '"' if self.opens_enclosure(ch) => {
                self.enclosure = Some(ch);
                self.push(Kind::Open(Bracket::Square), start);
            }
            ' ' if self.enclosure == Some('|') => self.push(Kind::Semicolon, start),
            '&' if self.is_in_matrix => self.push(Kind::Comma, start),
            ' ' | '`' => {}
            '\n' if self.has_rows => {}
            '\n' => self.start_line(start),
            '"' | '\'' => self.quotation(ch, start),
            _ => self.push(kind_of(ch), start),
        }
    }

    pub fn start_line(&mut self, start: usize) {
        let indent = self.take(|ch| ch == ' ' || ch == '\t').len();
        self.push(Kind::Break { indent }, start);
        for mark in LINE_MARKS {
            if self.eat(mark) {
                break;
            }
        }
    }

    fn opens_enclosure(&self, mark: char) -> bool {
        if self.enclosure.is_some() {
            false
        } else if mark == '"' {
            self.tokens
                .last()
                .is_some_and(|last| last.is_named("ideal"))
        } else {
            self.opens_printed_row()
        }
    }

    /// A bar opens a row if it starts a statement and has a space inside it, as |x| has not.
    fn opens_printed_row(&self) -> bool {
        let starts_statement = match &self.tokens[..] {
            [.., last] if last.is_break() => true,
            [.., before, _name, equals] => before.is_break() && equals.kind == Kind::Equals,
            _ => false,
        };
        if !starts_statement || self.peek(0) != ' ' {
            return false;
        }
        let line: String = self.rest_of_line().collect();
        let row = line.trim_end();
        row.ends_with(" |") && !row.contains(" - ") && !row.contains(" + ")
    }

    /// Reads what follows the quotation mark at `start`.
    fn quotation(&mut self, mark: char, start: usize) {
        let is_prime = self.char_before(start).is_some_and(char::is_alphanumeric);
        if is_prime {
            self.push(Kind::Stray(mark), start);
            return;
        }
        let inside = self.take(|ch| ch != mark && ch != '\n');
        if self.peek(0) == mark {
            self.at += 1;
            self.push(Kind::Quoted(inside), start);
        } else {
            self.push(Kind::Stray(mark), start);
        }
    }
}

/// The meaning of a symbol of one character.
pub(super) fn kind_of(ch: char) -> Kind {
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
