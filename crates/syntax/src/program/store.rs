//! The symbols and the polynomials that a program has made so far.

use std::collections::BTreeMap;

use num_rational::BigRational;
use num_traits::ToPrimitive;

use crate::expression::{Expression, Shape};
use crate::feedback::{Error, Span};
use crate::limits::{self, Limit};
use crate::token::Word;

#[derive(Default)]
pub(super) struct Store {
    /// Each may refer to those before it.
    pub entries: Vec<Expression>,
    /// Each with the place where it first occurs.
    pub symbols: Vec<(String, Span)>,
    places: BTreeMap<String, usize>,
    constructed: usize,
}

impl Store {
    pub fn symbol(&mut self, name: &str, span: &Span) -> Expression {
        let place = *self.places.entry(name.to_owned()).or_insert_with(|| {
            self.symbols.push((name.to_owned(), span.clone()));
            self.symbols.len() - 1
        });
        Expression::new(Shape::Variable(place), span)
    }

    /// The name of an expression that is one symbol.
    pub fn name_of(&self, expression: &Expression) -> Option<&str> {
        match expression.shape {
            Shape::Variable(place) => Some(&self.symbols[place].0),
            _ => None,
        }
    }

    /// The same polynomial as an expression that is small to copy.
    pub fn keep(&mut self, expression: Expression) -> Result<Expression, Error> {
        let span = expression.span.clone();
        if let Some(value) = integer_of(&expression) {
            return Ok(integer(value, &span));
        }
        if matches!(expression.shape, Shape::Variable(_) | Shape::Earlier(_)) {
            return Ok(expression);
        }
        self.count(1, &span)?;
        self.entries.push(expression);
        Ok(Expression::new(
            Shape::Earlier(self.entries.len() - 1),
            &span,
        ))
    }

    /// Counts polynomials that are made or copied, since a few lines can ask for any number.
    pub fn count(&mut self, polynomials: usize, span: &Span) -> Result<(), Error> {
        self.constructed = self.constructed.saturating_add(polynomials);
        if self.constructed > limits::CONSTRUCTED {
            return Err(Limit::Constructed.passed_at(span));
        }
        Ok(())
    }
}

pub(super) fn integer(value: i64, span: &Span) -> Expression {
    Expression::new(Shape::Number(BigRational::from_integer(value.into())), span)
}

/// The value of a small whole number, which may be written as a sum or a product.
pub(super) fn integer_of(expression: &Expression) -> Option<i64> {
    match &expression.shape {
        Shape::Number(number) if number.is_integer() => number.to_i64(),
        Shape::Negative(inner) => integer_of(inner)?.checked_neg(),
        Shape::Sum(terms) => terms
            .iter()
            .try_fold(0_i64, |sum, term| sum.checked_add(integer_of(term)?)),
        Shape::Product(factors) => factors.iter().try_fold(1_i64, |product, factor| {
            product.checked_mul(integer_of(factor)?)
        }),
        Shape::Power { base, exponent } => {
            integer_of(base)?.checked_pow(integer_of(exponent)?.try_into().ok()?)
        }
        _ => None,
    }
}

/// A name of code as a word, in which `x_1` is `x1`.
pub(super) fn word_of(name: &str) -> Word {
    let mut parts = name.split('_');
    let mut word = Word::latin(parts.next().unwrap_or_default().to_owned());
    for subscript in parts.filter(|part| !part.is_empty()) {
        word.add_subscript(subscript);
    }
    word
}

/// `x1_2` for `x[1, 2]`.
pub(super) fn indexed_name(stem: &str, indices: &[i64]) -> String {
    let mut word = word_of(stem);
    for index in indices {
        word.add_subscript(&index.to_string());
    }
    word.name
}
