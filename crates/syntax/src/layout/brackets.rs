//! Matches brackets, without recursion, so that depth is refused before it costs stack.

use std::mem;

use super::lines::join_continued;
use crate::feedback::{Error, Span, quote};
use crate::limits::{self, Limit};
use crate::remarks::Remarks;
use crate::token::{Bracket, Kind, Token};

/// A bracket that is not yet closed.
struct Opening {
    bracket: Bracket,
    span: Span,
    /// The tokens before it, at its own level.
    outside: Vec<Token>,
}

/// Replaces each pair of brackets and its contents by a [`Kind::Group`], and joins continued lines
/// at every level.
pub(crate) fn match_brackets(
    tokens: Vec<Token>,
    text: &str,
    remarks: &mut Remarks,
) -> Result<Vec<Token>, Error> {
    let mut openings: Vec<Opening> = Vec::new();
    let mut current: Vec<Token> = Vec::new();
    for mut token in tokens {
        if let Some(kind) = as_angle_bracket(&token, current.last(), openings.last()) {
            token.kind = kind;
        }
        match token.kind {
            Kind::Open(bracket) => {
                if openings.len() == limits::NESTING {
                    return Err(Limit::Nesting.passed_at(&token.span));
                }
                openings.push(Opening {
                    bracket,
                    span: token.span,
                    outside: mem::take(&mut current),
                });
            }
            Kind::Close(bracket) => {
                let opening = check_closes(openings.pop(), bracket, &token, text)?;
                let inside = mem::replace(&mut current, opening.outside);
                let contents = join_continued(inside, text, true, remarks);
                current.push(Token {
                    kind: Kind::Group(opening.bracket, contents),
                    span: opening.span.start..token.span.end,
                });
            }
            _ => current.push(token),
        }
    }
    if let Some(opening) = openings.pop() {
        let message = format!(
            "This {} is never closed.",
            quote(&text[opening.span.clone()])
        );
        return Err(Error::at(&opening.span, message));
    }
    Ok(join_continued(current, text, false, remarks))
}

/// `<` is a bracket where it cannot be a comparison, and `>` where it closes one.
fn as_angle_bracket(
    token: &Token,
    previous: Option<&Token>,
    innermost: Option<&Opening>,
) -> Option<Kind> {
    match token.kind {
        Kind::Less
            if previous.is_none_or(|last| {
                !last.is_operand()
                    && (!last.is_operator() || matches!(last.kind, Kind::Plus | Kind::Star))
            }) =>
        {
            Some(Kind::Open(Bracket::Angle))
        }
        Kind::Greater if innermost.is_some_and(|opening| opening.bracket == Bracket::Angle) => {
            Some(Kind::Close(Bracket::Angle))
        }
        _ => None,
    }
}

/// The innermost opening, if the token `closing` matches it.
fn check_closes(
    innermost: Option<Opening>,
    bracket: Bracket,
    closing: &Token,
    text: &str,
) -> Result<Opening, Error> {
    let Some(opening) = innermost else {
        let message = format!("This {} closes no bracket.", closing.quoted(text));
        return Err(Error::at(&closing.span, message));
    };
    if !opening.bracket.matches(bracket) {
        let message = format!(
            "This {} is not closed before the {} that follows it.",
            quote(&text[opening.span.clone()]),
            closing.quoted(text)
        );
        return Err(Error::at(&opening.span, message));
    }
    Ok(opening)
}
