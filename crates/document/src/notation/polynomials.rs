//! How monomials, terms, polynomials and ideals are written.

use std::fmt::Write;

use algebra::{Monomial, Term};

use super::ring::Notation;
use crate::formula;
use crate::formula::{Formula, Name, Sign};
use crate::number::{DisplayPolynomial, Number};

impl Notation {
    pub fn monomial(&self, monomial: &Monomial) -> Formula {
        if monomial.is_one() {
            return Formula::integer(1);
        }
        let powers = self.powers(monomial);
        Formula::Monomial(powers.map(|(name, e)| (name.clone(), e)).collect())
    }

    /// The variables that occur in a monomial, with their exponents.
    pub(super) fn powers(&self, monomial: &Monomial) -> impl Iterator<Item = (&Name, u32)> {
        let exponents = monomial.exponents().iter().copied();
        self.variables.iter().zip(exponents).filter(|(_, e)| *e > 0)
    }

    /// A term without its sign.
    pub fn unsigned(&self, coefficient: &Number, monomial: &Monomial) -> Formula {
        if coefficient.is_plus_or_minus_one() {
            self.monomial(monomial)
        } else if monomial.is_one() {
            self.magnitude(coefficient)
        } else {
            self.magnitude(coefficient).times(self.monomial(monomial))
        }
    }

    pub fn term(&self, term: &Term<Number>) -> Formula {
        self.summand(term, true)
    }

    fn summand(&self, term: &Term<Number>, is_first: bool) -> Formula {
        let unsigned = self.unsigned(&term.coefficient, &term.monomial);
        signed(&term.coefficient, is_first, unsigned)
    }

    /// `−2x·g₃`, or with `is_first` false, `− 2x·g₃` as a later summand.
    pub fn multiple(&self, multiplier: &Term<Number>, name: &Formula, is_first: bool) -> Formula {
        let coefficient = &multiplier.coefficient;
        if coefficient.is_plus_or_minus_one() && multiplier.monomial.is_one() {
            return signed(coefficient, is_first, name.clone());
        }
        let factor = self.unsigned(coefficient, &multiplier.monomial);
        signed(
            coefficient,
            is_first,
            formula!("{factor}·{name}", factor, name),
        )
    }

    pub fn polynomial(&self, polynomial: &DisplayPolynomial) -> Formula {
        self.sum(polynomial.terms())
    }

    /// A polynomial with its leading term marked.
    pub fn with_lead_marked(&self, polynomial: &DisplayPolynomial) -> Formula {
        self.sum_marking_lead(polynomial.terms(), Formula::leading)
    }

    pub fn sum(&self, terms: &[Term<Number>]) -> Formula {
        self.sum_marking_lead(terms, |lead| lead)
    }

    fn sum_marking_lead(&self, terms: &[Term<Number>], mark: fn(Formula) -> Formula) -> Formula {
        let Some((lead, mut tail)) = terms.split_first() else {
            return Formula::integer(0);
        };
        let is_too_long = terms.len() > self.detail.terms;
        if is_too_long {
            tail = &tail[..self.detail.terms.saturating_sub(3)];
        }
        let mut summands = vec![mark(self.term(lead))];
        summands.extend(tail.iter().map(|term| self.summand(term, false)));
        if is_too_long {
            self.note_shortening();
            summands.push(formula!(" + ⋯"));
        }
        Formula::row(summands)
    }

    /// A numerator over a denominator, unless that is a constant.
    pub fn ratio(&self, [above, below]: &[DisplayPolynomial; 2]) -> Formula {
        if below.is_unit() {
            self.polynomial(above)
        } else {
            Formula::fraction(self.polynomial(above), self.polynomial(below))
        }
    }

    /// `⟨f, g⟩`, with at most so many generators.
    pub fn ideal(&self, generators: &[DisplayPolynomial], most: usize) -> Formula {
        if generators.is_empty() {
            return formula!("⟨0⟩");
        }
        let list = self.list(generators.len(), most, |place| {
            self.polynomial(&generators[place])
        });
        formula!("⟨{list}⟩", list)
    }

    /// The plain text of a polynomial, with nothing left out. It builds no tree, which for the
    /// basis of a large system is several times quicker.
    pub fn text(&self, polynomial: &DisplayPolynomial) -> String {
        if polynomial.is_zero() {
            return "0".to_owned();
        }
        let whole = self.whole();
        let mut text = String::new();
        for (place, term) in polynomial.terms().iter().enumerate() {
            text += match (term.coefficient.is_negative(), place) {
                (false, 0) => "",
                (true, 0) => "-",
                (false, _) => " + ",
                (true, _) => " - ",
            };
            whole
                .write_unsigned(term, &mut text)
                .expect("writing to a string cannot fail");
        }
        text
    }

    /// The plain text of each polynomial.
    pub fn texts(&self, list: &[DisplayPolynomial]) -> Vec<String> {
        list.iter().map(|f| self.text(f)).collect()
    }

    fn write_unsigned(&self, term: &Term<Number>, text: &mut String) -> std::fmt::Result {
        let mut separator = "";
        if !term.coefficient.is_plus_or_minus_one() || term.monomial.is_one() {
            separator = "*";
            match term.coefficient.rational() {
                Some(number) if number.is_integer() => {
                    write!(text, "{}", number.numer().magnitude())?;
                }
                Some(number) => write!(text, "{}/{}", number.numer().magnitude(), number.denom())?,
                None => *text += &self.magnitude(&term.coefficient).text(),
            }
        }
        for (name, exponent) in self.powers(&term.monomial) {
            text.extend([separator, name.as_str()]);
            if exponent > 1 {
                write!(text, "^{exponent}")?;
            }
            separator = "*";
        }
        Ok(())
    }
}

/// Puts the sign of `number` before `magnitude`, as the first summand or a later one.
pub fn signed(number: &Number, is_first: bool, magnitude: Formula) -> Formula {
    let space = Formula::Sign(Sign::Space);
    match (number.is_negative(), is_first) {
        (false, true) => magnitude,
        (true, true) => Formula::row([Sign::Minus.into(), magnitude]),
        (false, false) => Formula::row([space.clone(), Sign::Plus.into(), space, magnitude]),
        (true, false) => Formula::row([space.clone(), Sign::Minus.into(), space, magnitude]),
    }
}
