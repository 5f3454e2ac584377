//! Comments in the style of any system.

use super::state::Lexer;
use crate::feedback::{Error, Fix, Span};
use crate::token::Token;

const LINE_COMMENT_MARKS: [&str; 4] = ["#", "//", "%", "--"];

impl Lexer<'_> {
    /// Moves past a comment, if one comes next.
    pub fn skip_comment(&mut self) -> Result<bool, Error> {
        let start = self.at;
        let is_comment = self.skip_block_comment()? || self.skip_line_comment()?;
        if is_comment {
            let span = self.span_from(start);
            self.remarks.pass_over(span);
        }
        Ok(is_comment)
    }

    fn skip_block_comment(&mut self) -> Result<bool, Error> {
        let start = self.at;
        // `x -* y` is a slip, not the start of a Macaulay2 comment.
        let follows_separator = self.tokens.last().is_some_and(Token::is_separator);
        let close = if self.eat("/*") {
            "*/"
        } else if self.eat("(*") {
            "*)"
        } else if follows_separator && self.eat("-*") {
            "*-"
        } else {
            return Ok(false);
        };
        let opening = self.span_from(start);
        while !self.eat(close) {
            if self.is_at_end() {
                let message = format!("This comment is never closed with “{close}”.");
                return Err(Error::at(&opening, message));
            }
            self.at += 1;
        }
        Ok(true)
    }

    fn skip_line_comment(&mut self) -> Result<bool, Error> {
        let start = self.at;
        let Some(mark) = LINE_COMMENT_MARKS
            .into_iter()
            .find(|mark| self.looks_at(mark))
        else {
            return Ok(false);
        };
        let follows_operand = self.tokens.last().is_some_and(|last| !last.is_separator());
        if mark == "//" && self.is_between_digits() {
            return Ok(false);
        }
        if mark == "--" && follows_operand && self.is_double_minus() {
            return Ok(false);
        }
        self.at += mark.len();
        let mark_span = self.span_from(start);
        let comment: Vec<char> = self.rest_of_line().collect();
        self.at += comment.len();
        if mark != "#" && follows_operand && could_be_operand(&comment) {
            return Err(comment_or_arithmetic(mark, &mark_span, self.text));
        }
        Ok(true)
    }

    /// Whether the `//` that comes next touches a digit on each side.
    fn is_between_digits(&self) -> bool {
        self.char_before(self.at)
            .is_some_and(|ch| ch.is_ascii_digit())
            && self.peek(2).is_ascii_digit()
    }

    /// Whether the `--` that comes next touches both its neighbours, as in `x--1`.
    fn is_double_minus(&self) -> bool {
        let touches_left = self
            .char_before(self.at)
            .is_some_and(|ch| !ch.is_whitespace());
        let after = self.peek(2);
        touches_left && (after.is_alphanumeric() || matches!(after, '(' | '-'))
    }
}

/// Whether it has letters or digits, but no word.
fn could_be_operand(comment: &[char]) -> bool {
    let has_word = comment
        .windows(3)
        .any(|run| run.iter().all(|ch| ch.is_alphabetic()));
    !has_word && comment.iter().any(|ch| ch.is_alphanumeric())
}

fn comment_or_arithmetic(mark: &str, span: &Span, text: &str) -> Error {
    let message = format!("“{mark}” could begin a comment or be arithmetic here.");
    let error =
        Error::at(span, message).with_fix(Fix::replacing("It is a comment", text, span, "#"));
    match mark {
        "--" => error.with_fix(Fix::replacing("It is a minus sign", text, span, "-")),
        "//" => error.with_fix(Fix::replacing("It is a division", text, span, "/")),
        _ => error,
    }
}
