//! Tells the decimal comma in `0,5x` from the comma in `x-1,2y`.

use super::glyph::plain_letters;
use super::lexer::exact_decimal;
use super::remarks::{Remarks, Topic};
use super::token::{Kind, Token};
use crate::feedback::quote;
use crate::{Error, Fix};

/// Joins the tokens of each number that is written with a decimal comma.
pub(super) fn join_decimals(
    tokens: Vec<Token>,
    text: &str,
    remarks: &mut Remarks,
) -> Result<Vec<Token>, Error> {
    let between_digits: Vec<bool> = (0..tokens.len())
        .map(|at| is_between_digits(&tokens, at, text))
        .collect();
    if !between_digits.contains(&true) {
        return Ok(tokens);
    }
    let style = Style::of(&tokens, &between_digits, text);
    let ends_equation = ends_equation(&tokens, &between_digits);
    let has_leading_zero = (1..tokens.len()).any(|at| {
        between_digits[at] && !ends_equation[at] && &text[tokens[at - 1].span.clone()] == "0"
    });
    let mut joined: Vec<Token> = Vec::with_capacity(tokens.len());
    let mut at = 0;
    while let Some(token) = tokens.get(at) {
        if !between_digits[at]
            || joined
                .last()
                .is_none_or(|last| last.span != tokens[at - 1].span)
        {
            joined.push(token.clone());
            at += 1;
            continue;
        }
        let span = tokens[at - 1].span.start..tokens[at + 1].span.end;
        let [whole, decimals] =
            [at - 1, at + 1].map(|side| plain_letters(&text[tokens[side].span.clone()]));
        let written = || quote(&text[span.clone()]);
        if whole != "0" && decimals.len() == 3 && decimals.starts_with('0') {
            let fix = |label: &str, mark: &str| {
                Fix::editing(label, text, vec![(token.span.clone(), mark.into())])
            };
            return Err(Error::at(
                &span,
                format!(
                    "The comma in {} could mark thousands or decimals.",
                    written()
                ),
            )
            .with_fix(fix("Thousands", ""))
            .with_fix(fix("Decimals", ".")));
        }
        let follows_operator = tokens[at - 2].is_operator();
        let is_decimal = if decimals.len() > 1 && decimals.starts_with('0')
            || (whole == "0" && follows_operator)
        {
            true
        } else if style.has_tight_commas || ends_equation[at] {
            false
        } else {
            style.has_other_separators || (has_leading_zero && !style.is_machine_made)
        };
        if is_decimal {
            let value = exact_decimal(&whole, &decimals, 0, &span)?;
            let wording = || {
                let message = format!(
                    "{} is read as a decimal, exactly {}.",
                    written(),
                    quote(&value.to_string())
                );
                (message, "The comma separates polynomials".to_owned())
            };
            remarks
                .on(Topic::DecimalComma, wording)
                .edit(token.span.clone(), ", ");
            joined.pop();
            joined.push(Token {
                kind: Kind::Number(value.into()),
                span,
            });
            at += 2;
        } else {
            if !style.has_tight_commas && !ends_equation[at] {
                let wording = || {
                    let message = format!(
                        "The comma in {} is read as the end of a polynomial.",
                        written()
                    );
                    (message, "It is a decimal comma".to_owned())
                };
                remarks
                    .on(Topic::ListComma, wording)
                    .edit(token.span.clone(), ".");
            }
            joined.push(token.clone());
            at += 1;
        }
    }
    Ok(joined)
}

/// Not counting exponents, as in `x^2,3y`, or arguments, as in `Rational(1,2)`.
fn is_between_digits(tokens: &[Token], at: usize, text: &str) -> bool {
    let Some([before, whole, comma, decimals]) = at
        .checked_sub(2)
        .and_then(|start| tokens.get(start..start + 4))
    else {
        return false;
    };
    let is_digits = |token: &Token| {
        token.number().is_some()
            && text[token.span.clone()]
                .bytes()
                .all(|byte| byte.is_ascii_digit())
    };
    let is_argument = matches!(before.kind, Kind::Open(_))
        && at
            .checked_sub(3)
            .and_then(|place| tokens[place].name())
            .is_some_and(|name| name.len() > 1);
    comma.kind == Kind::Comma
        && is_digits(whole)
        && is_digits(decimals)
        && whole.touches(comma)
        && comma.touches(decimals)
        && before.kind != Kind::Caret
        && !is_argument
}

/// For each token, whether its stretch of text has an `=` on both sides of it.
fn ends_equation(tokens: &[Token], between_digits: &[bool]) -> Vec<bool> {
    let sweep = |places: &mut dyn Iterator<Item = usize>| {
        let (mut seen, mut marks) = (false, vec![false; tokens.len()]);
        for at in places {
            let is_boundary = tokens[at].is_separator() && !between_digits[at];
            seen = !is_boundary && (seen || tokens[at].kind == Kind::Equals);
            marks[at] = seen;
        }
        marks
    };
    let (after, before) = (
        sweep(&mut (0..tokens.len())),
        sweep(&mut (0..tokens.len()).rev()),
    );
    after
        .into_iter()
        .zip(before)
        .map(|(after, before)| after && before)
        .collect()
}

/// How the writer separates polynomials elsewhere in the text.
struct Style {
    has_tight_commas: bool,
    has_other_separators: bool,
    is_machine_made: bool,
}

impl Style {
    fn of(tokens: &[Token], between_digits: &[bool], text: &str) -> Self {
        let separators =
            (1..tokens.len() - 1).filter(|&at| tokens[at].is_separator() && !between_digits[at]);
        let first = tokens
            .iter()
            .position(|token| !token.is_separator())
            .unwrap_or(0);
        let last = tokens
            .iter()
            .rposition(|token| !token.is_separator())
            .unwrap_or(0);
        let inner: Vec<usize> = separators.filter(|at| (first..last).contains(at)).collect();
        let is_tight = |&at: &usize| {
            tokens[at].kind == Kind::Comma
                && tokens[at].touches(&tokens[at + 1])
                && !tokens[at + 1].is_break()
        };
        Self {
            has_tight_commas: inner.iter().any(is_tight),
            has_other_separators: !inner.is_empty(),
            is_machine_made: text.contains('*') && !text.contains(' '),
        }
    }
}
