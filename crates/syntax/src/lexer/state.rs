//! The lexer's place in the text, and how it looks ahead and moves on.

use super::glyph::{Glyph, Script};
use crate::feedback::Span;
use crate::remarks::Remarks;
use crate::token::{Kind, Token};

/// What looking ahead gives past the end of the text, or at a glyph in another script.
pub(super) const NOTHING: char = '\0';

pub(super) struct Lexer<'a> {
    pub text: &'a str,
    pub glyphs: Vec<Glyph>,
    /// The next glyph to read.
    pub at: usize,
    pub tokens: Vec<Token>,
    /// Empty while the variables are not yet known.
    pub variables: &'a [String],
    pub remarks: &'a mut Remarks,
    /// In a LaTeX environment `\\` ends a row, and a line break is only a space.
    pub has_rows: bool,
    pub is_in_matrix: bool,
    /// The mark that will close Macaulay2's `| x2 xy |` or `ideal"x2,xy"`.
    pub enclosure: Option<char>,
}

impl<'a> Lexer<'a> {
    pub fn new(
        text: &'a str,
        glyphs: Vec<Glyph>,
        variables: &'a [String],
        remarks: &'a mut Remarks,
    ) -> Self {
        Self {
            text,
            glyphs,
            at: 0,
            tokens: Vec::new(),
            variables,
            remarks,
            has_rows: (text.contains("\\\\") || text.contains("\\cr")) && text.contains("\\begin"),
            is_in_matrix: false,
            enclosure: None,
        }
    }

    pub fn is_at_end(&self) -> bool {
        self.at >= self.glyphs.len()
    }

    /// The character so far ahead, if it is in this script.
    pub fn peek_in(&self, script: Script, ahead: usize) -> char {
        match self.glyphs.get(self.at + ahead) {
            Some(glyph) if glyph.script == script => glyph.ch,
            _ => NOTHING,
        }
    }

    pub fn peek(&self, ahead: usize) -> char {
        self.peek_in(Script::Plain, ahead)
    }

    /// The character before glyph `place`, in any script.
    pub fn char_before(&self, place: usize) -> Option<char> {
        self.glyphs[..place].last().map(|glyph| glyph.ch)
    }

    /// What is left of the line, in any script.
    pub fn rest_of_line(&self) -> impl Iterator<Item = char> {
        self.glyphs[self.at..]
            .iter()
            .map(|glyph| glyph.ch)
            .take_while(|&ch| ch != '\n')
    }

    pub fn looks_at(&self, expected: &str) -> bool {
        expected
            .chars()
            .enumerate()
            .all(|(ahead, ch)| self.peek(ahead) == ch)
    }

    /// Moves past `expected`, if it comes next.
    pub fn eat(&mut self, expected: &str) -> bool {
        let found = self.looks_at(expected);
        if found {
            self.at += expected.chars().count();
        }
        found
    }

    /// Moves past a run of wanted characters in this script, and returns them.
    pub fn take_in(&mut self, script: Script, is_wanted: impl Fn(char) -> bool) -> String {
        let mut taken = String::new();
        while let Some(glyph) = self.glyphs.get(self.at)
            && glyph.script == script
            && is_wanted(glyph.ch)
        {
            taken.push(glyph.ch);
            self.at += 1;
        }
        taken
    }

    pub fn take(&mut self, is_wanted: impl Fn(char) -> bool) -> String {
        self.take_in(Script::Plain, is_wanted)
    }

    pub fn take_digits(&mut self) -> String {
        self.take(|ch| ch.is_ascii_digit())
    }

    /// The text from glyph `start` up to the next glyph to read.
    pub fn span_from(&self, start: usize) -> Span {
        let offset = match self.glyphs.get(start) {
            Some(glyph) => glyph.span.start,
            None => self.text.len(),
        };
        if self.at > start {
            offset..self.glyphs[self.at - 1].span.end
        } else {
            offset..offset
        }
    }

    /// Adds a token for what has been read since glyph `start`.
    pub fn push(&mut self, kind: Kind, start: usize) {
        let span = self.span_from(start);
        self.tokens.push(Token { kind, span });
    }
}
