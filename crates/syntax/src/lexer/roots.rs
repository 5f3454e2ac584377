//! Square roots of numbers: `sqrt(2)`, `√2`, `\sqrt{2}`, and `sqrt2` as the answers spell it.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Zero;

use super::state::Lexer;
use crate::token::Kind;

/// A longer number is left to be refused as the argument of a function.
const MOST_DIGITS: usize = 30;

impl Lexer<'_> {
    /// Reads the square root of a number, if one comes next.
    pub fn square_root(&mut self) -> bool {
        let start = self.at;
        let Some(radicand) = self.radicand() else {
            self.at = start;
            return false;
        };
        let written = &self.text[self.span_from(start)];
        let is_variable = |name: &String| name == written || name == "sqrt";
        if self.variables.iter().any(is_variable) {
            self.at = start;
            return false;
        }
        self.push(Kind::Root(Box::new(radicand)), start);
        true
    }

    /// Whether a root comes next. It is not read.
    pub fn looks_at_root(&mut self) -> bool {
        let start = self.at;
        let is_root = self.radicand().is_some();
        self.at = start;
        is_root
    }

    fn radicand(&mut self) -> Option<BigRational> {
        let is_latex = self.eat("\\sqrt");
        if !is_latex && self.eat("sqrtm") {
            return Some(-BigRational::from(self.bare_integer()?));
        }
        if !(is_latex || self.eat("√") || self.eat("sqrt") || self.eat("Sqrt")) {
            return None;
        }
        self.take(|ch| ch == ' ');
        for (opening, closing) in [("(", ")"), ("{", "}"), ("[", "]")] {
            // In LaTeX, `\sqrt[3]{2}` is a cube root.
            if !(is_latex && opening == "[") && self.eat(opening) {
                let radicand = self.signed_fraction()?;
                return self.eat(closing).then_some(radicand);
            }
        }
        let sign = if self.eat("-") { -1 } else { 1 };
        let start = self.at;
        let integer: BigInt = self.bare_integer()? * sign;
        // LaTeX takes one digit, and whoever wrote more meant them all.
        (!is_latex || self.at == start + 1).then(|| integer.into())
    }

    /// With no decimals or subscript after it.
    fn bare_integer(&mut self) -> Option<BigInt> {
        let digits = self.take_digits();
        let goes_on = self.peek(0) == '_' || self.peek(0) == '.' && self.peek(1).is_ascii_digit();
        if goes_on || digits.len() > MOST_DIGITS {
            return None;
        }
        digits.parse().ok()
    }

    fn signed_fraction(&mut self) -> Option<BigRational> {
        self.take(|ch| ch == ' ');
        let sign = if self.eat("-") { -1 } else { 1 };
        let numerator = self.bare_integer()? * sign;
        let denominator = if self.eat("/") {
            self.bare_integer()?
        } else {
            1.into()
        };
        self.take(|ch| ch == ' ');
        (!denominator.is_zero()).then(|| BigRational::new(numerator, denominator))
    }
}
