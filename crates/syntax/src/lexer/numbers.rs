//! Numerals, all of which become exact fractions.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Zero;

use super::Lexer;
use crate::feedback::quote;
use crate::glyph::Script;
use crate::limits::{self, Limit};
use crate::remarks::Topic;
use crate::token::Kind;
use crate::{Error, Span};

/// `whole.decimals` × 10^`power`.
pub(crate) fn exact_decimal(
    whole: &str,
    decimals: &str,
    power: i64,
    span: &Span,
) -> Result<BigRational, Error> {
    let shift = power.saturating_sub(decimals.len() as i64);
    if ((whole.len() + decimals.len()) as u64).saturating_add(power.unsigned_abs())
        > limits::DIGITS as u64
    {
        return Err(Limit::Digits.passed_at(span));
    }
    let digits = BigRational::from(
        format!("0{whole}{decimals}")
            .parse::<BigInt>()
            .unwrap_or_default(),
    );
    if shift == 0 {
        return Ok(digits);
    }
    let scale = BigRational::from(BigInt::from(10)).pow(shift as i32);
    Ok(algebra::Field::multiply(
        &algebra::Rationals,
        &digits,
        &scale,
    ))
}

impl Lexer<'_> {
    pub(super) fn number(&mut self) -> Result<(), Error> {
        let start = self.at;
        let whole = self.take(|ch| ch.is_ascii_digit());
        let is_mixed = self.peek(0) == ' ' && self.peek_in(Script::Fraction, 1) != '\0';
        self.at += usize::from(is_mixed);
        let value = if self
            .glyphs
            .get(self.at)
            .is_some_and(|g| g.script == Script::Fraction)
            || self.at == start && self.peek(0) != '.'
        {
            exact_decimal(&whole, "", 0, &self.span_from(start))? + self.small_fraction()?
        } else {
            self.decimal(&whole, start)?
        };
        self.push(Kind::Number(value.into()), start);
        Ok(())
    }

    /// `½` or `¹⁄₂`.
    fn small_fraction(&mut self) -> Result<BigRational, Error> {
        let start = self.at;
        let Some(script) = self.glyphs.get(start).map(|glyph| glyph.script) else {
            return Ok(BigRational::zero());
        };
        let (above, below) = if script == Script::Fraction {
            let origin = &self.glyphs[start].span;
            let parts: String = self.glyphs[start..]
                .iter()
                .take_while(|g| g.span == *origin)
                .map(|g| g.ch)
                .collect();
            self.at += parts.chars().count();
            let (above, below) = parts
                .split_once(|ch: char| !ch.is_ascii_digit())
                .unwrap_or_default();
            (above.to_owned(), below.to_owned())
        } else {
            let above = self.take_in(Script::Super, |_| true);
            self.at += 1;
            (above, self.take_in(Script::Sub, |ch| ch.is_ascii_digit()))
        };
        let span = self.span_from(start);
        let is_exponent =
            start > 0 && script == Script::Super && self.glyphs[start - 1].ch.is_alphabetic();
        let denominator = exact_decimal(&below, "", 0, &span)?;
        if is_exponent || denominator.is_zero() || !above.bytes().all(|byte| byte.is_ascii_digit())
        {
            return Err(Error::at(
                &span,
                "This is neither a whole exponent nor a fraction. Write it with ^ or /.",
            ));
        }
        Ok(exact_decimal(&above, "", 0, &span)? / denominator)
    }

    fn decimal(&mut self, whole: &str, start: usize) -> Result<BigRational, Error> {
        let has_point = self.peek(0) == '.' && self.peek(1).is_ascii_digit();
        self.at += usize::from(has_point);
        let decimals = self.take(|ch| ch.is_ascii_digit());
        let mantissa_end = self.span_from(start).end;
        let could_be_coefficient = !has_point && whole != "1";
        let power = self.power_of_ten(start, could_be_coefficient);
        let span = self.span_from(start);
        let value = exact_decimal(whole, &decimals, power.unwrap_or(0), &span)?;
        let message = || {
            let exact = value.to_string();
            let shown = if exact.len() <= 32 {
                format!(" as {exact}")
            } else {
                String::new()
            };
            format!(
                "{} is read exactly{shown}: decimals are never rounded.",
                quote(&self.text[span.clone()])
            )
        };
        if power.is_some() && !has_point {
            let wording = || {
                (
                    message().replace("is read exactly", "is one number, read exactly"),
                    "Read e as a variable".to_owned(),
                )
            };
            let remark = self.remarks.on(Topic::Scientific, wording);
            if could_be_coefficient {
                remark.insert(mantissa_end, "*");
            }
        } else if has_point {
            self.remarks.say(Topic::Decimal, message);
        }
        Ok(value)
    }

    /// The `e-3` of `1e-3`, unless it belongs to a variable called e.
    fn power_of_ten(&mut self, start: usize, could_be_coefficient: bool) -> Option<i64> {
        let (letter, marker) = (self.peek(0), self.at);
        let sign = usize::from(matches!(self.peek(1), '+' | '-'));
        if !matches!(letter, 'e' | 'E') || !self.peek(1 + sign).is_ascii_digit() {
            return None;
        }
        let is_negative = self.peek(1) == '-';
        let mantissa_end = self.span_from(start).end;
        self.at += 1 + sign;
        let digits = self.take(|ch| ch.is_ascii_digit());
        let indexed = format!("{letter}{digits}");
        let is_variable = |name: &String| *name == indexed[..1] || (sign == 0 && *name == indexed);
        if could_be_coefficient && self.declared.iter().any(is_variable) {
            let written = quote(&self.text[self.span_from(start)]);
            let wording = || {
                (
                    format!("In {written}, {letter} is read as a variable."),
                    "Read it as a power of ten".into(),
                )
            };
            self.remarks
                .on(Topic::NotScientific, wording)
                .insert(mantissa_end, ".0");
            self.at = marker;
            return None;
        }
        let size: i64 = digits.parse().unwrap_or(i64::MAX);
        Some(if is_negative { -size } else { size })
    }
}
