//! Exponents that copying from a PDF has lowered, as in `x 3 − y 2`.

use crate::feedback::quote;
use crate::remarks::{Remarks, Topic};
use crate::token::{Kind, Token};

/// Puts a caret before each. If the text has a caret of its own, or a number that no one writes
/// as an exponent, they may be something else, and are left to be refused.
pub(super) fn raise_lowered(tokens: Vec<Token>, text: &str, remarks: &mut Remarks) -> Vec<Token> {
    let is_loose = |pair: &[Token]| {
        let follows_factor = pair[0].name().is_some_and(|name| name.len() <= 3)
            || matches!(pair[0].kind, Kind::Close(_));
        let gap = text.get(pair[0].span.end..pair[1].span.start);
        follows_factor && pair[1].is_number() && gap.is_some_and(|gap| gap.chars().count() == 1)
    };
    let is_exponent = |number: &Token| {
        let digits = number.written(text);
        digits.bytes().all(|byte| byte.is_ascii_digit())
            && number.index().is_some_and(|value| value >= 2)
    };
    let writes_signs = tokens
        .iter()
        .any(|token| matches!(token.kind, Kind::Caret | Kind::Star));
    if writes_signs
        || tokens
            .windows(2)
            .any(|pair| is_loose(pair) && !is_exponent(&pair[1]))
    {
        return tokens;
    }

    let mut raised = Vec::with_capacity(tokens.len());
    for (place, token) in tokens.iter().enumerate() {
        if place > 0 && is_loose(&tokens[place - 1..=place]) {
            let before = &tokens[place - 1];
            let gap = before.span.end..token.span.start;
            remarks
                .offer(Topic::LoweredExponent, "It is a factor", || {
                    let written = quote(&text[before.span.start..token.span.end]);
                    format!("The number in {written} is read as an exponent.")
                })
                .replace(gap.clone(), "*");
            raised.push(Token {
                kind: Kind::Caret,
                span: gap,
            });
        }
        raised.push(token.clone());
    }
    raised
}
