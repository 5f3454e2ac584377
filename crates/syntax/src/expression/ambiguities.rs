//! Remarks on arithmetic that is read as a computer does, which may not be as it was meant.

use super::tree::{Expression, Shape};
use crate::feedback::quote;
use crate::remarks::{Remarks, Topic};
use crate::token::{Bracket, Kind, Token};

/// `f(x)` is legal as a product, but rarely meant as one.
pub(super) fn remark_on_call(variable: &Token, next: &Token, text: &str, remarks: &mut Remarks) {
    if let Kind::Group(Bracket::Round, inside) = &next.kind
        && matches!(&inside[..], [only] if only.is_word())
    {
        let written = quote(&text[variable.span.start..next.span.end]);
        remarks.say(Topic::FunctionLike, || {
            format!("{written} is read as a product, not as a function.")
        });
    }
}

/// A slash, with the one factor on each side of it.
pub(super) struct Division<'a> {
    pub numerator: &'a Expression,
    pub slash: &'a Token,
    pub denominator: &'a Expression,
    /// The tokens after the denominator.
    pub rest: &'a [Token],
}

impl Division<'_> {
    pub fn remark(&self, text: &str, remarks: &mut Remarks) {
        if let Some(next) = self.rest.first()
            && next.is_operand()
            && next.span.start == self.denominator.span.end
        {
            self.remark_on_denominator(next, text, remarks);
        } else if let Shape::Power { exponent, .. } = &self.numerator.shape
            && &text[exponent.span.clone()] == "1"
        {
            self.remark_on_exponent(exponent, text, remarks);
        }
    }

    fn written<'a>(&self, text: &'a str) -> &'a str {
        &text[self.numerator.span.start..self.denominator.span.end]
    }

    /// `1/2x` is x/2.
    fn remark_on_denominator(&self, next: &Token, text: &str, remarks: &mut Remarks) {
        let last = self
            .rest
            .iter()
            .take_while(|token| token.is_operand() || token.kind == Kind::Caret)
            .last()
            .unwrap_or(next);
        remarks
            .offer(
                Topic::LooseDenominator,
                "It is all in the denominator",
                || {
                    let fraction = self.written(text).trim_start_matches(['-', '−', ' ']);
                    let factors = &text[next.span.start..last.span.end];
                    let written = quote(&format!("{fraction}{factors}"));
                    let reading = quote(&format!("({fraction})*{factors}"));
                    format!("{written} is read as {reading}.")
                },
            )
            .insert(self.slash.span.end, "(")
            .insert(last.span.end, ")");
    }

    /// `x^1/2` is x/2.
    fn remark_on_exponent(&self, exponent: &Expression, text: &str, remarks: &mut Remarks) {
        let written = quote(self.written(text));
        remarks
            .offer(Topic::LooseExponent, "The exponent is a fraction", || {
                format!("In {written} the exponent is 1, and the division comes after.")
            })
            .insert(exponent.span.start, "(")
            .insert(self.denominator.span.end, ")");
    }
}
