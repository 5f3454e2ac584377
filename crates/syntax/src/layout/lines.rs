//! Decides which line breaks and wide gaps end a polynomial.

use crate::feedback::Span;
use crate::remarks::{Remarks, Topic};
use crate::token::{Kind, Token};
use crate::vocabulary;

/// Removes the breaks inside a polynomial that runs over several lines, at one level of brackets.
pub(super) fn join_continued(
    tokens: Vec<Token>,
    text: &str,
    is_bracketed: bool,
    remarks: &mut Remarks,
) -> Vec<Token> {
    let equals_follows = equals_follows(&tokens);
    let mut joiner = Joiner {
        text,
        remarks,
        is_bracketed,
        is_punctuated: is_punctuated(&tokens, is_bracketed),
        joined: Vec::with_capacity(tokens.len()),
        item_indent: 0,
        item_has_equals: false,
    };
    // The line break or gap since the last other token. Of several, the last line break counts.
    let mut pause = None;
    let mut tokens = tokens.into_iter().enumerate().peekable();
    while let Some((place, token)) = tokens.next() {
        match token.kind {
            Kind::Break { .. } => pause = Some(token),
            Kind::Gap => pause = pause.or(Some(token)),
            _ => {
                let ahead = Lookahead {
                    has_equals: equals_follows[place],
                    has_space: tokens.peek().is_some_and(|(_, next)| !token.touches(next)),
                };
                joiner.add(pause.take(), token, ahead);
            }
        }
    }
    joiner.joined
}

/// Whether the writer ends polynomials with commas or semicolons, and not with line breaks alone.
fn is_punctuated(tokens: &[Token], is_bracketed: bool) -> bool {
    let ends_with_semicolon = tokens
        .last()
        .is_some_and(|last| last.kind == Kind::Semicolon);
    ends_with_semicolon
        || tokens.windows(2).any(|pair| match pair[0].kind {
            Kind::Comma => is_bracketed || pair[1].is_break(),
            Kind::Semicolon => pair[1].is_break(),
            _ => false,
        })
}

/// For each token, whether an `=` comes before the next separator.
fn equals_follows(tokens: &[Token]) -> Vec<bool> {
    let mut follows = vec![false; tokens.len() + 1];
    for (place, token) in tokens.iter().enumerate().rev() {
        follows[place] =
            !token.is_separator() && (token.kind == Kind::Equals || follows[place + 1]);
    }
    follows
}

/// What comes after a token.
#[derive(Clone, Copy)]
struct Lookahead {
    /// An `=` before the next separator.
    has_equals: bool,
    /// A space directly after it.
    has_space: bool,
}

struct Joiner<'a> {
    text: &'a str,
    remarks: &'a mut Remarks,
    is_bracketed: bool,
    is_punctuated: bool,
    joined: Vec<Token>,
    /// The indent of the line on which the current polynomial began.
    item_indent: usize,
    item_has_equals: bool,
}

impl Joiner<'_> {
    /// Adds `token`, after a break if the pause before it ends a polynomial.
    fn add(&mut self, pause: Option<Token>, token: Token, ahead: Lookahead) {
        if let Some(pause) = pause.or_else(|| self.wide_gap(&token))
            && !self.continues(&pause, &token, ahead)
        {
            if let Kind::Break { indent } = pause.kind {
                self.item_indent = indent;
            }
            self.item_has_equals = false;
            self.joined.push(Token {
                kind: Kind::Break {
                    indent: self.item_indent,
                },
                span: pause.span,
            });
        }
        if token.is_separator() {
            self.item_has_equals = false;
        } else if token.kind == Kind::Equals {
            self.item_has_equals = true;
        }
        self.joined.push(token);
    }

    /// Whether `next` belongs to the polynomial before the pause.
    fn continues(&mut self, pause: &Token, next: &Token, ahead: Lookahead) -> bool {
        let Some(last) = self.joined.last() else {
            return false;
        };
        let Kind::Break { indent } = pause.kind else {
            // A gap separates only what would otherwise be multiplied.
            return !(last.is_operand() && next.is_operand());
        };
        if awaits_more(last) {
            return true;
        }
        if last.is_separator() || last.kind == Kind::Colon {
            return false;
        }
        if self.is_bracketed && self.is_punctuated && last.is_operand() && next.is_operand() {
            self.remark_on_line_in_list(last.span.end..next.span.start);
            return false;
        }
        if next.kind != Kind::Minus {
            return next.is_operator() || matches!(next.kind, Kind::Equals | Kind::Comma);
        }
        // A minus sign can as well begin a polynomial.
        let continues = self.is_punctuated
            || indent > self.item_indent
            || (self.item_has_equals && !ahead.has_equals);
        let gap = last.span.end..next.span.start;
        if continues && !self.is_bracketed {
            self.remark_on_joined_line(gap);
        } else if !continues && ahead.has_space {
            self.remark_on_separate_line(gap);
        }
        continues
    }

    fn remark_on_line_in_list(&mut self, gap: Span) {
        let message = "A line with no comma at its end is still read as the end of a polynomial.";
        self.remarks
            .offer(Topic::LineInList, "It goes on in the next line", || {
                message.to_owned()
            })
            .replace(gap, " ");
    }

    fn remark_on_joined_line(&mut self, gap: Span) {
        let message = "A line that starts with a minus sign is read as continuing the line above.";
        self.remarks
            .offer(Topic::JoinedLine, "Start a new polynomial there", || {
                message.to_owned()
            })
            .insert(gap.start, ",");
    }

    fn remark_on_separate_line(&mut self, gap: Span) {
        let message = "A line that starts with a minus sign is read as a new polynomial.";
        self.remarks
            .offer(Topic::SeparateLine, "Join it to the line above", || {
                message.to_owned()
            })
            .replace(gap, " ");
    }

    /// Several spaces between two factors are how a PDF sets polynomials side by side.
    fn wide_gap(&mut self, next: &Token) -> Option<Token> {
        let last = self.joined.last()?;
        let span = last.span.end..next.span.start;
        let gap = self.text.get(span.clone())?;
        if !gap.chars().all(char::is_whitespace) || gap.contains(['\n', '\r']) {
            return None;
        }
        let width = gap.chars().count();
        if width < 2 || !is_factor(last) || !is_factor(next) || last.kind == Kind::Frac {
            return None;
        }
        let written = next.quoted(self.text);
        if width == 2 {
            self.remarks
                .offer(Topic::NarrowGap, "A new polynomial starts there", || {
                    format!("The two spaces before {written} are read as a product.")
                })
                .replace(span, ", ");
            return None;
        }
        self.remarks
            .offer(Topic::WideGap, "It is a product", || {
                format!("The wide gap before {written} is read as the end of a polynomial.")
            })
            .replace(span.clone(), " ");
        Some(Token {
            kind: Kind::Gap,
            span,
        })
    }
}

fn is_factor(token: &Token) -> bool {
    token.is_operand() && !token.name().is_some_and(vocabulary::is_keyword)
}

fn awaits_more(last: &Token) -> bool {
    last.is_operator()
        || matches!(
            last.kind,
            Kind::Equals | Kind::Define | Kind::Comma | Kind::Frac
        )
}
