//! Drops the numbers of lines and equations.

use std::ops::Range;

use num_traits::ToPrimitive;

use crate::feedback::quote;
use crate::remarks::{Remarks, Topic};
use crate::token::{Bracket, Kind, Token, span_of};

/// The number of tokens in `(2.1)`.
const TAG_LENGTH: usize = 3;

const ROMAN: [&str; 8] = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii"];

/// What may be the number at the start of a line.
struct LineNumber {
    value: u32,
    /// Its places among the tokens.
    places: Range<usize>,
}

/// Drops `1.`, `1)`, `(1)` or `(a)` at the start of lines that count up, and `(2.1)` set apart at
/// their end.
pub(super) fn drop_numbering(tokens: Vec<Token>, text: &str, remarks: &mut Remarks) -> Vec<Token> {
    let mut numbers = Vec::new();
    let mut tags = Vec::new();
    let mut start = 0;
    for line in tokens.split(|token| token.is_break() || is_hidden_words(token, text)) {
        let end = start + line.len();
        if let Some(number) = line_number(line, start) {
            numbers.push(number);
        }
        if ends_with_tag(line, text) {
            tags.push(end - TAG_LENGTH..end);
        }
        start = end + 1;
    }
    if !counts_up(&numbers) {
        numbers.clear();
    }

    let mut is_dropped = vec![false; tokens.len()];
    for places in numbers.into_iter().map(|number| number.places).chain(tags) {
        let span = span_of(&tokens[places.clone()]);
        let written = &text[span.clone()];
        remarks.pass_over(span);
        remarks.say(Topic::LineNumbers, || {
            format!(
                "{} is read as the number of a line, not as a factor.",
                quote(written)
            )
        });
        is_dropped[places].fill(true);
    }
    let mut kept = Vec::with_capacity(tokens.len());
    for (token, is_dropped) in tokens.into_iter().zip(is_dropped) {
        if !is_dropped {
            kept.push(token);
        }
    }
    kept
}

/// What stands for the words of a passage.
fn is_hidden_words(token: &Token, text: &str) -> bool {
    token.kind == Kind::Semicolon && token.written(text) != ";"
}

fn counts_up(numbers: &[LineNumber]) -> bool {
    numbers
        .windows(2)
        .all(|pair| pair[0].value.checked_add(1) == Some(pair[1].value))
}

/// The number that opens `line`, whose first token has the place `start`.
fn line_number(line: &[Token], start: usize) -> Option<LineNumber> {
    let (counter, length) = match line {
        [counter, close, ..] if closes_round(close) => (counter, 2),
        [counter, dot, ..] if counter.is_number() && dot.kind == Kind::Dot => (counter, 2),
        [open, counter, close, ..] if opens_round(open) && closes_round(close) => (counter, 3),
        _ => return None,
    };
    // `(2) - x` and `(a) * b` go on with an operator, which no line begins with.
    let next = line.get(length)?;
    let is_sign = next.kind == Kind::Minus
        && line
            .get(length + 1)
            .is_some_and(|after| next.touches(after));
    if line[length - 1].touches(next)
        || (length == 3 && !next.is_operand() && !is_sign && !opens_any(next))
    {
        return None;
    }
    Some(LineNumber {
        value: counter_value(counter)?,
        places: start..start + length,
    })
}

/// A whole number, a Roman numeral, or the code of a letter from a to h.
fn counter_value(token: &Token) -> Option<u32> {
    match &token.kind {
        Kind::Number(number) if number.is_integer() => number.to_u32(),
        Kind::Word(word) => match word.name.as_bytes() {
            [letter @ b'a'..=b'h'] => Some(u32::from(*letter)),
            _ => ROMAN
                .iter()
                .position(|numeral| *numeral == word.name)
                .map(|place| place as u32 + 1),
        },
        _ => None,
    }
}

/// Whether the line ends in an equation's number, which stands apart from the formula.
fn ends_with_tag(line: &[Token], text: &str) -> bool {
    let [.., before, open, tag, close] = line else {
        return false;
    };
    let Some(number) = tag.number() else {
        return false;
    };
    let is_operand = before.is_operator() || matches!(before.kind, Kind::Equals | Kind::Frac);
    if !opens_round(open) || !closes_round(close) || before.touches(open) || is_operand {
        return false;
    }
    let gap = text
        .get(before.span.end..open.span.start)
        .unwrap_or_default();
    number.is_integer()
        || gap.chars().count() > 1
        || line.iter().any(|token| token.kind == Kind::Equals)
}

fn opens_any(token: &Token) -> bool {
    matches!(token.kind, Kind::Open(_) | Kind::Less)
}

fn opens_round(token: &Token) -> bool {
    token.kind == Kind::Open(Bracket::Round)
}

fn closes_round(token: &Token) -> bool {
    token.kind == Kind::Close(Bracket::Round)
}
