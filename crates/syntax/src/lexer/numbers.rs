//! Numerals, all of which become exact fractions.

use algebra::{Field, Rationals};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Zero;

use super::glyph::Script;
use super::state::{Lexer, NOTHING};
use crate::feedback::{Error, Span, quote};
use crate::limits::{self, Limit};
use crate::remarks::Topic;
use crate::token::Kind;

/// `whole.decimals` × 10^`power`.
pub(crate) fn exact_decimal(
    whole: &str,
    decimals: &str,
    power: i64,
    span: &Span,
) -> Result<BigRational, Error> {
    let written_length = (whole.len() + decimals.len()) as u64;
    if written_length.saturating_add(power.unsigned_abs()) > limits::DIGITS as u64 {
        return Err(Limit::Digits.passed_at(span));
    }
    let digits: BigInt = format!("0{whole}{decimals}").parse().unwrap_or_default();
    let shift = power - decimals.len() as i64;
    if shift == 0 {
        return Ok(digits.into());
    }
    let scale = BigRational::from(BigInt::from(10)).pow(shift as i32);
    Ok(Rationals.multiply(&digits.into(), &scale))
}

pub(super) fn exact_integer(digits: &str, span: &Span) -> Result<BigRational, Error> {
    exact_decimal(digits, "", 0, span)
}

impl Lexer<'_> {
    pub fn looks_at_decimal_point(&self) -> bool {
        self.peek(0) == '.' && self.peek(1).is_ascii_digit()
    }

    /// Reads `12`, `1.5`, `1e-3`, `½`, `1 ½` or `¹⁄₂`.
    pub fn number(&mut self) -> Result<(), Error> {
        let start = self.at;
        let value = if self.glyphs[start].script == Script::Super {
            self.raised_fraction()?
        } else {
            let whole = self.take_digits();
            if self.peek(0) == ' ' && self.peek_in(Script::Fraction, 1) != NOTHING {
                self.at += 1;
            }
            if self.peek_in(Script::Fraction, 0) != NOTHING {
                exact_integer(&whole, &self.span_from(start))? + self.fraction_character()?
            } else {
                self.decimal(&whole, start)?
            }
        };
        self.push(Kind::Number(value.into()), start);
        Ok(())
    }

    /// `½`, which is one character of the text but several glyphs.
    fn fraction_character(&mut self) -> Result<BigRational, Error> {
        let start = self.at;
        let span = self.glyphs[start].span.clone();
        let written: String = self.glyphs[start..]
            .iter()
            .take_while(|glyph| glyph.span == span)
            .map(|glyph| glyph.ch)
            .collect();
        self.at += written.chars().count();
        let (above, below) = written
            .split_once(|ch: char| !ch.is_ascii_digit())
            .unwrap_or_default();
        let denominator = exact_integer(below, &span)?;
        if denominator.is_zero() {
            return Err(not_a_fraction(&span));
        }
        Ok(exact_integer(above, &span)? / denominator)
    }

    /// `¹⁄₂`
    fn raised_fraction(&mut self) -> Result<BigRational, Error> {
        let start = self.at;
        let above = self.take_in(Script::Super, |_| true);
        // The slash.
        self.at += 1;
        let below = self.take_in(Script::Sub, |ch| ch.is_ascii_digit());
        let span = self.span_from(start);
        let denominator = exact_integer(&below, &span)?;
        let is_exponent = self.char_before(start).is_some_and(char::is_alphabetic);
        if is_exponent || denominator.is_zero() || !above.bytes().all(|byte| byte.is_ascii_digit())
        {
            return Err(not_a_fraction(&span));
        }
        Ok(exact_integer(&above, &span)? / denominator)
    }

    /// Reads the decimal places and the power of ten, if any, after the digits `whole`.
    fn decimal(&mut self, whole: &str, start: usize) -> Result<BigRational, Error> {
        let has_point = self.looks_at_decimal_point();
        if has_point {
            self.at += 1;
        }
        let decimals = self.take_digits();
        let mantissa_end = self.span_from(start).end;
        let could_be_coefficient = !has_point && whole != "1";
        let power = self.power_of_ten(start, could_be_coefficient);
        let span = self.span_from(start);
        let value = exact_decimal(whole, &decimals, power.unwrap_or(0), &span)?;

        let written = &self.text[span];
        if has_point {
            self.remarks.say(Topic::Decimal, || {
                never_rounded(written, "is read exactly", &value)
            });
        } else if power.is_some() {
            let remark = self
                .remarks
                .offer(Topic::Scientific, "Read e as a variable", || {
                    never_rounded(written, "is one number, read exactly", &value)
                });
            if could_be_coefficient {
                remark.insert(mantissa_end, "*");
            }
        }
        Ok(value)
    }

    /// The `e-3` of `1e-3`, unless it belongs to a variable called e.
    fn power_of_ten(&mut self, start: usize, could_be_coefficient: bool) -> Option<i64> {
        let letter = self.peek(0);
        let has_sign = matches!(self.peek(1), '+' | '-');
        let is_negative = self.peek(1) == '-';
        let first_digit = if has_sign { 2 } else { 1 };
        if !matches!(letter, 'e' | 'E') || !self.peek(first_digit).is_ascii_digit() {
            return None;
        }
        let letter_place = self.at;
        let mantissa_end = self.span_from(start).end;
        self.at += first_digit;
        let digits = self.take_digits();

        let is_variable = self.variables.contains(&letter.to_string())
            || (!has_sign && self.variables.contains(&format!("{letter}{digits}")));
        if could_be_coefficient && is_variable {
            let written = quote(&self.text[self.span_from(start)]);
            self.remarks
                .offer(Topic::NotScientific, "Read it as a power of ten", || {
                    format!("In {written}, {letter} is read as a variable.")
                })
                .insert(mantissa_end, ".0");
            self.at = letter_place;
            return None;
        }
        let size: i64 = digits.parse().unwrap_or(i64::MAX);
        Some(if is_negative { -size } else { size })
    }
}

fn not_a_fraction(span: &Span) -> Error {
    Error::at(
        span,
        "This is neither a whole exponent nor a fraction. Write it with ^ or /.",
    )
}

fn never_rounded(written: &str, reading: &str, value: &BigRational) -> String {
    const LONGEST_SHOWN: usize = 32;
    let written = quote(written);
    let exact = value.to_string();
    if exact.len() <= LONGEST_SHOWN {
        format!("{written} {reading} as {exact}: decimals are never rounded.")
    } else {
        format!("{written} {reading}: decimals are never rounded.")
    }
}
