//! Tells the decimal comma in `0,5x` from the comma in `x-1,2y`.

use crate::feedback::{Error, Fix, Span, quote};
use crate::lexer::exact_decimal;
use crate::remarks::{Remarks, Topic};
use crate::token::{Kind, Token};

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
    let between_equations = between_equations(&tokens, &between_digits);
    let style = Style::of(&tokens, &between_digits, &between_equations, text);

    let mut joined: Vec<Token> = Vec::with_capacity(tokens.len());
    let mut at = 0;
    while at < tokens.len() {
        // In `0,5,7` the 5 already belongs to a number when the second comma is reached.
        let is_doubtful = between_digits[at]
            && joined
                .last()
                .is_some_and(|last| last.span == tokens[at - 1].span);
        if is_doubtful {
            let comma = Comma::at(&tokens, at, between_equations[at], text);
            if let Some(number) = comma.read(&style, remarks)? {
                joined.pop();
                joined.push(number);
                at += 2;
                continue;
            }
        }
        joined.push(tokens[at].clone());
        at += 1;
    }
    Ok(joined)
}

/// A comma with digits on both sides.
struct Comma<'a> {
    text: &'a str,
    span: &'a Span,
    whole: &'a str,
    decimals: &'a str,
    /// The comma together with its digits.
    number_span: Span,
    follows_operator: bool,
    is_between_equations: bool,
}

impl<'a> Comma<'a> {
    fn at(tokens: &'a [Token], at: usize, is_between_equations: bool, text: &'a str) -> Self {
        Self {
            text,
            span: &tokens[at].span,
            whole: tokens[at - 1].written(text),
            decimals: tokens[at + 1].written(text),
            number_span: tokens[at - 1].span.start..tokens[at + 1].span.end,
            follows_operator: tokens[at - 2].is_operator(),
            is_between_equations,
        }
    }

    /// The number that it is part of, or `None` if it separates polynomials.
    fn read(&self, style: &Style, remarks: &mut Remarks) -> Result<Option<Token>, Error> {
        let written = quote(&self.text[self.number_span.clone()]);
        if self.could_mark_thousands() {
            let message = format!("The comma in {written} could mark thousands or decimals.");
            return Err(Error::at(&self.number_span, message)
                .with_fix(Fix::replacing("Thousands", self.text, self.span, ""))
                .with_fix(Fix::replacing("Decimals", self.text, self.span, ".")));
        }
        if !self.is_surely_decimal() {
            if style.has_tight_commas || self.is_between_equations {
                return Ok(None);
            }
            if !style.suggests_decimal_commas() {
                remarks
                    .offer(Topic::ListComma, "It is a decimal comma", || {
                        format!("The comma in {written} is read as the end of a polynomial.")
                    })
                    .replace(self.span.clone(), ".");
                return Ok(None);
            }
        }
        let value = exact_decimal(self.whole, self.decimals, 0, &self.number_span)?;
        remarks
            .offer(
                Topic::DecimalComma,
                "The comma separates polynomials",
                || {
                    let exact = quote(&value.to_string());
                    format!("{written} is read as a decimal, exactly {exact}.")
                },
            )
            .replace(self.span.clone(), ", ");
        Ok(Some(Token {
            kind: Kind::Number(value.into()),
            span: self.number_span.clone(),
        }))
    }

    /// As in `1,000`.
    fn could_mark_thousands(&self) -> bool {
        self.whole != "0" && self.decimals.len() == 3 && self.decimals.starts_with('0')
    }

    /// No polynomial begins with `05`, or ends with `+ 0`.
    fn is_surely_decimal(&self) -> bool {
        let has_leading_zero = self.decimals.len() > 1 && self.decimals.starts_with('0');
        has_leading_zero || (self.whole == "0" && self.follows_operator)
    }
}

/// Not counting exponents, as in `x^2,3y`, or arguments, as in `Rational(1,2)`.
fn is_between_digits(tokens: &[Token], at: usize, text: &str) -> bool {
    let [earlier @ .., before, whole] = &tokens[..at] else {
        return false;
    };
    let [comma, decimals, ..] = &tokens[at..] else {
        return false;
    };
    let function = earlier.last().and_then(Token::name);
    let is_argument =
        matches!(before.kind, Kind::Open(_)) && function.is_some_and(|name| name.len() > 1);
    comma.kind == Kind::Comma
        && is_digits(whole, text)
        && is_digits(decimals, text)
        && whole.touches(comma)
        && comma.touches(decimals)
        && before.kind != Kind::Caret
        && !is_argument
}

fn is_digits(token: &Token, text: &str) -> bool {
    token.is_number()
        && token
            .written(text)
            .bytes()
            .all(|byte| byte.is_ascii_digit())
}

/// For each token, whether there is an `=` on both sides of it, with no sure separator between.
fn between_equations(tokens: &[Token], between_digits: &[bool]) -> Vec<bool> {
    let mut is_between = vec![false; tokens.len()];
    let mut last_equals = None;
    for (at, token) in tokens.iter().enumerate() {
        if token.is_separator() && !between_digits[at] {
            last_equals = None;
        } else if token.kind == Kind::Equals {
            if let Some(last) = last_equals {
                is_between[last..at].fill(true);
            }
            last_equals = Some(at);
        }
    }
    is_between
}

/// How the writer uses commas elsewhere in the text.
struct Style {
    /// Polynomials are separated by a comma with no space after it.
    has_tight_commas: bool,
    /// Polynomials are separated by something other than a comma between digits.
    has_other_separators: bool,
    /// Some number begins with `0,`.
    has_leading_zero: bool,
    is_machine_made: bool,
}

impl Style {
    fn of(
        tokens: &[Token],
        between_digits: &[bool],
        between_equations: &[bool],
        text: &str,
    ) -> Self {
        let mut style = Self {
            has_tight_commas: false,
            has_other_separators: false,
            has_leading_zero: false,
            is_machine_made: text.contains('*') && !text.contains(' '),
        };
        // Separators at either end of the text separate nothing.
        let first = tokens.iter().position(|token| !token.is_separator());
        let last = tokens.iter().rposition(|token| !token.is_separator());
        for at in first.unwrap_or(0)..last.unwrap_or(0) {
            let token = &tokens[at];
            let next = &tokens[at + 1];
            if between_digits[at] {
                style.has_leading_zero |=
                    !between_equations[at] && tokens[at - 1].written(text) == "0";
            } else if token.is_separator() {
                style.has_other_separators = true;
                style.has_tight_commas |=
                    token.kind == Kind::Comma && token.touches(next) && !next.is_break();
            }
        }
        style
    }

    fn suggests_decimal_commas(&self) -> bool {
        self.has_other_separators || (self.has_leading_zero && !self.is_machine_made)
    }
}
