//! Where statements and the sides of equations begin and end.

use crate::feedback::{Error, Fix};
use crate::remarks::Remarks;
use crate::token::{Kind, Token, span_of};
use crate::vocabulary::{self, HOUSEKEEPING};

/// Lines and semicolons end a statement, and in Maple so does a colon.
pub(super) fn split_statements(tokens: &[Token]) -> Vec<&[Token]> {
    let mut statements = Vec::new();
    for line in tokens.split(|token| token.is_break() || token.kind == Kind::Semicolon) {
        let mut is_maple = line
            .first()
            .is_some_and(|first| first.is_one_of(HOUSEKEEPING));
        let mut start = 0;
        for (at, token) in line.iter().enumerate() {
            is_maple |= token.kind == Kind::Define;
            if is_maple && token.kind == Kind::Colon {
                statements.push(&line[start..at]);
                start = at + 1;
            }
        }
        statements.push(&line[start..]);
    }
    statements
}

/// Without a final stop. A heading leaves nothing.
pub(super) fn trim_statement<'a>(tokens: &'a [Token], remarks: &mut Remarks) -> &'a [Token] {
    match tokens {
        [before @ .., last] if last.kind == Kind::Colon && before.iter().all(Token::is_word) => {
            remarks.pass_over(span_of(tokens));
            &[]
        }
        [before @ .., last] if matches!(last.kind, Kind::Colon | Kind::Dot) => before,
        _ => tokens,
    }
}

/// The sides of an equation, with `sign` between them. A polynomial has one side.
pub(super) fn split_sides<'a>(tokens: &'a [Token], sign: &Kind) -> Result<Vec<&'a [Token]>, Error> {
    let sides: Vec<&[Token]> = tokens.split(|token| token.kind == *sign).collect();
    if sides.iter().any(|side| side.is_empty()) {
        let span = match tokens.iter().find(|token| token.kind == *sign) {
            Some(first_sign) => first_sign.span.clone(),
            None => span_of(tokens),
        };
        return Err(Error::at(
            &span,
            "An equation needs something on both sides.",
        ));
    }
    Ok(sides)
}

/// In `x = 1 y = 2` or `f = x g = y`, what stands between two signs is the end of one equation
/// and the start of the next.
pub(super) fn refuse_shared_line(
    sides: &[&[Token]],
    has_label: bool,
    text: &str,
) -> Result<(), Error> {
    let [first, middle @ .., _last] = sides else {
        return Ok(());
    };
    if has_label
        && let [.., before, label] = first
        && are_spaced_operands(before, label)
        && label.name().is_some_and(vocabulary::is_label_like)
    {
        return Err(equations_meet(before, label, text));
    }
    for side in middle {
        for pair in side.windows(2) {
            if are_spaced_operands(&pair[0], &pair[1]) {
                return Err(equations_meet(&pair[0], &pair[1], text));
            }
        }
    }
    Ok(())
}

fn are_spaced_operands(before: &Token, after: &Token) -> bool {
    before.is_operand() && after.is_operand() && !before.touches(after)
}

fn equations_meet(before: &Token, after: &Token, text: &str) -> Error {
    let message = "Two equations seem to meet here. Put a comma between them.";
    let between = after.span.start..after.span.start;
    Error::at(&(before.span.start..after.span.end), message)
        .with_fix(Fix::replacing("Split here", text, &between, ", "))
        .with_fix(Fix::replacing("It is a product", text, &between, "*"))
}
