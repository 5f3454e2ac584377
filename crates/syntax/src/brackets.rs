//! Matches brackets, without recursion, so that depth is refused before it costs stack.

use super::limits::{self, Limit};
use super::lines::join_continued;
use super::remarks::Remarks;
use super::token::{Bracket, Kind, Token};
use crate::feedback::quote;
use crate::{Error, Span};

struct Level {
    bracket: Bracket,
    opening: Span,
    outside: Vec<Token>,
}

/// Replaces each pair of brackets and its contents by a [`Kind::Group`].
pub(super) fn nest(
    tokens: Vec<Token>,
    text: &str,
    remarks: &mut Remarks,
) -> Result<Vec<Token>, Error> {
    let mut levels: Vec<Level> = Vec::new();
    let mut current: Vec<Token> = Vec::new();
    for token in tokens {
        let kind = match token.kind {
            Kind::Less
                if current
                    .last()
                    .is_none_or(|last| !last.is_operand() && !last.is_operator()) =>
            {
                Kind::Open(Bracket::Angle)
            }
            Kind::Greater
                if levels
                    .last()
                    .is_some_and(|level| level.bracket == Bracket::Angle) =>
            {
                Kind::Close(Bracket::Angle)
            }
            kind => kind,
        };
        match kind {
            Kind::Open(_) if levels.len() == limits::NESTING => {
                return Err(Limit::Nesting.passed_at(&token.span));
            }
            Kind::Open(bracket) => {
                levels.push(Level {
                    bracket,
                    opening: token.span,
                    outside: std::mem::take(&mut current),
                });
            }
            Kind::Close(bracket) => {
                let closing = || quote(&text[token.span.clone()]);
                let unopened = || {
                    Error::at(
                        &token.span,
                        format!("This {} closes no bracket.", closing()),
                    )
                };
                let level = levels.pop().ok_or_else(unopened)?;
                if level.bracket != bracket
                    && ![level.bracket, bracket].contains(&Bracket::Invisible)
                {
                    let opening = quote(&text[level.opening.clone()]);
                    let message = format!(
                        "This {opening} is not closed before the {} that follows it.",
                        closing()
                    );
                    return Err(Error::at(&level.opening, message));
                }
                let contents = join_continued(
                    std::mem::replace(&mut current, level.outside),
                    text,
                    true,
                    remarks,
                );
                let span = level.opening.start..token.span.end;
                current.push(Token {
                    kind: Kind::Group(level.bracket, contents),
                    span,
                });
            }
            kind => current.push(Token {
                kind,
                span: token.span,
            }),
        }
    }
    match levels.pop() {
        Some(Level { opening, .. }) => Err(Error::at(
            &opening,
            format!("This {} is never closed.", quote(&text[opening.clone()])),
        )),
        None => Ok(join_continued(current, text, false, remarks)),
    }
}
