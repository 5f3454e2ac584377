//! Sums, products and powers, of whatever kind their operands are.

use std::rc::Rc;

use super::interpreter::Interpreter;
use super::ordering::Ordering;
use super::store::{integer, integer_of};
use super::system::ListArithmetic;
use super::tree::{Node, Operator};
use super::value::{Combining, Value};
use crate::dialect::Dialect;
use crate::expression::{Expression, Shape};
use crate::feedback::{Error, Span};

impl Interpreter<'_> {
    pub fn sum(
        &mut self,
        first: &Node,
        later: &[(Operator, Node)],
        span: &Span,
    ) -> Result<Value, Error> {
        let mut sum = self.evaluate(first)?;
        for (operator, node) in later {
            let term = self.evaluate(node)?;
            sum = match operator {
                Operator::Intersection => {
                    self.combine(Combining::Intersection, &sum, &term, span)?
                }
                Operator::Minus => self.subtract(sum, term, span)?,
                _ => self.add(sum, term, span)?,
            };
        }
        Ok(sum)
    }

    pub fn add(&mut self, left: Value, right: Value, span: &Span) -> Result<Value, Error> {
        match (left, right) {
            (Value::Polynomial(f), Value::Polynomial(g)) => {
                Ok(Value::Polynomial(extended_sum(f, g)))
            }
            (Value::Order(first), Value::Order(second)) => Ok(joined_orders(first, &second)),
            (left, right) if self.are_ideals(&left, &right) => {
                self.combine(Combining::Sum, &left, &right, span)
            }
            (Value::List(first), Value::List(second)) if self.joins_lists() => {
                self.store.count(first.len() + second.len(), span)?;
                Ok(Value::list(first.iter().chain(second.iter()).cloned()))
            }
            (left, right) => self.entry_by_entry(&left, &right, Operator::Plus, span),
        }
    }

    /// Maple's `union` and Magma's `cat` are read as a plus sign.
    fn joins_lists(&self) -> bool {
        let statement = &self.text[self.records[self.statement()].span.clone()];
        self.system.lists == ListArithmetic::Joining
            || statement.contains(" union ")
            || statement.contains(" cat ")
    }

    fn subtract(&mut self, left: Value, right: Value, span: &Span) -> Result<Value, Error> {
        match (left, right) {
            (Value::Polynomial(f), Value::Polynomial(g)) => {
                Ok(Value::Polynomial(extended_sum(f, g.negative())))
            }
            (left, right) => self.entry_by_entry(&left, &right, Operator::Minus, span),
        }
    }

    /// For an equation, in which one polynomial may stand for every entry of the other side.
    pub fn subtract_entries(
        &mut self,
        left: &Value,
        right: &Value,
        span: &Span,
    ) -> Result<Value, Error> {
        match (left, right) {
            (Value::Matrix(_), Value::Polynomial(f)) if integer_of(f) == Some(0) => {
                Ok(left.clone())
            }
            _ => self.subtract(left.clone(), right.clone(), span),
        }
    }

    pub fn product(&mut self, first: &Node, later: &[(Operator, Node)]) -> Result<Value, Error> {
        let span = first.span.start
            ..later
                .last()
                .map_or(first.span.end, |(_, last)| last.span.end);
        // Macaulay2's `dim I`.
        if let (Some(name), Some((Operator::Beside, _))) = (first.name(), later.first())
            && self.system.is(Dialect::Macaulay2)
            && !self.is_known(name)
        {
            return Err(self.unknown_function(name, &first.span));
        }
        let factors = self.factors(first)?;
        let mut product = self.multiply_all(factors, &span)?;
        for (operator, node) in later {
            for (place, factor) in self.factors(node)?.into_iter().enumerate() {
                product = match (operator, place) {
                    (Operator::Over, 0) => self.divide(product, factor, &node.span)?,
                    (Operator::Over, _) => {
                        self.multiply(product, factor, Operator::Times, &span)?
                    }
                    _ => self.multiply(product, factor, *operator, &span)?,
                };
            }
        }
        Ok(product)
    }

    pub fn multiply_all(&mut self, factors: Vec<Value>, span: &Span) -> Result<Value, Error> {
        let mut factors = factors.into_iter();
        let mut product = factors
            .next()
            .unwrap_or_else(|| Value::Polynomial(integer(1, span)));
        for factor in factors {
            product = self.multiply(product, factor, Operator::Times, span)?;
        }
        Ok(product)
    }

    fn divide(&mut self, left: Value, right: Value, span: &Span) -> Result<Value, Error> {
        match (&left, right) {
            (Value::Ring(ring), divisor) => self.quotient_field(ring, &divisor, span),
            (_, Value::Polynomial(g)) => self.multiply(
                left,
                Value::Polynomial(g.reciprocal()),
                Operator::Times,
                span,
            ),
            (_, right) => Err(self.mismatch(&right, "a number", span)),
        }
    }

    pub fn multiply(
        &mut self,
        left: Value,
        right: Value,
        operator: Operator,
        span: &Span,
    ) -> Result<Value, Error> {
        // In Maxima a star multiplies matrices entry by entry.
        let is_matrix_product = operator == Operator::Dot || !self.system.is(Dialect::Maxima);
        match (left, right) {
            (Value::Polynomial(f), Value::Polynomial(g)) => {
                Ok(Value::Polynomial(extended_product(f, g)))
            }
            (Value::Order(first), Value::Order(second)) => Ok(joined_orders(first, &second)),
            // Sage's `(f, g)*R`.
            (Value::Ring(ring), other) | (other, Value::Ring(ring))
                if operator == Operator::Times && self.system.is(Dialect::Sage) =>
            {
                self.ideal(&[Value::Ring(ring), other], span)
            }
            (left @ Value::Matrix(_), right @ (Value::Matrix(_) | Value::List(_)))
            | (left @ Value::List(_), right @ Value::Matrix(_))
                if is_matrix_product =>
            {
                self.matrix_product(&left, &right, span)
            }
            (left @ Value::List(_), right @ Value::List(_)) if operator == Operator::Dot => {
                self.matrix_product(&left, &right, span)
            }
            (left, right) if self.are_ideals(&left, &right) => {
                self.combine(Combining::Product, &left, &right, span)
            }
            (left @ Value::List(_), right @ Value::List(_))
                if !matches!(self.system.dialect, Dialect::Mathematica | Dialect::Maxima) =>
            {
                Err(self.unequal(&left, &right, span))
            }
            (left, right) => self.entry_by_entry(&left, &right, Operator::Times, span),
        }
    }

    pub fn power(
        &mut self,
        base: Value,
        exponent: Expression,
        span: &Span,
    ) -> Result<Value, Error> {
        if let Value::Polynomial(f) = base {
            return Ok(Value::Polynomial(f.power(exponent)));
        }
        let Some(count @ 1..) = integer_of(&exponent) else {
            let message = format!(
                "The exponent of {} must be a positive whole number.",
                base.kind()
            );
            return Err(Error::at(&exponent.span, message));
        };
        if self.are_ideals(&base, &base) {
            return self.ideal_power(&base, count, span);
        }
        if !matches!(base, Value::Matrix(_) | Value::List(_)) {
            return Err(self.mismatch(&base, "a polynomial, a matrix or an ideal", span));
        }
        let mut power = base.clone();
        for _ in 1..count {
            self.store.count(1, span)?;
            power = self.multiply(power, base.clone(), Operator::Times, span)?;
        }
        Ok(power)
    }

    fn are_ideals(&self, left: &Value, right: &Value) -> bool {
        let is_ideal = |value: &Value| match value {
            Value::Ideal(_) => true,
            Value::List(entries) => {
                self.system.lists == ListArithmetic::OfIdeals
                    && !entries.iter().any(|entry| matches!(entry, Value::List(_)))
            }
            _ => false,
        };
        is_ideal(left) || is_ideal(right)
    }

    fn entry_by_entry(
        &mut self,
        left: &Value,
        right: &Value,
        operator: Operator,
        span: &Span,
    ) -> Result<Value, Error> {
        let (left, right) = (self.kept(left.clone())?, self.kept(right.clone())?);
        let is_matrix = matches!(left, Value::Matrix(_)) || matches!(right, Value::Matrix(_));
        let pairs: Vec<(Value, Value)> = match (
            rows_or_entries(&left),
            rows_or_entries(&right),
            &left,
            &right,
        ) {
            (Some(first), Some(second), ..) if first.len() == second.len() => {
                first.into_iter().zip(second).collect()
            }
            // Systems differ on whether a number added to a matrix goes on its diagonal alone.
            _ if is_matrix && operator != Operator::Times => {
                return Err(self.unequal(&left, &right, span));
            }
            (Some(first), None, _, Value::Polynomial(_)) => first
                .into_iter()
                .map(|entry| (entry, right.clone()))
                .collect(),
            (None, Some(second), Value::Polynomial(_), _) => second
                .into_iter()
                .map(|entry| (left.clone(), entry))
                .collect(),
            _ => return Err(self.unequal(&left, &right, span)),
        };
        self.store.count(pairs.len(), span)?;
        let mut results = Vec::new();
        for pair in pairs {
            let result = match (pair, operator) {
                ((Value::Polynomial(f), Value::Polynomial(g)), Operator::Plus) => {
                    Value::Polynomial(extended_sum(f, g))
                }
                ((Value::Polynomial(f), Value::Polynomial(g)), Operator::Minus) => {
                    Value::Polynomial(extended_sum(f, g.negative()))
                }
                ((Value::Polynomial(f), Value::Polynomial(g)), _) => {
                    Value::Polynomial(extended_product(f, g))
                }
                ((first, second), _) => self.entry_by_entry(&first, &second, operator, span)?,
            };
            results.push(self.kept(result)?);
        }
        let results = Value::list(results);
        Ok(if is_matrix {
            Value::Matrix(self.matrix_of(&results, span)?)
        } else {
            results
        })
    }

    fn unequal(&self, left: &Value, right: &Value, span: &Span) -> Error {
        let message = format!(
            "This arithmetic on {} and {} is not read: their kinds or their sizes do not fit.",
            left.kind(),
            right.kind()
        );
        Error::at(span, message)
    }
}

fn rows_or_entries(value: &Value) -> Option<Vec<Value>> {
    match value {
        Value::List(entries) => Some(entries.to_vec()),
        Value::Matrix(rows) => Some(
            rows.iter()
                .map(|row| Value::list(row.iter().cloned().map(Value::Polynomial)))
                .collect(),
        ),
        _ => None,
    }
}

fn joined_orders(mut first: Rc<Ordering>, second: &Ordering) -> Value {
    Rc::make_mut(&mut first).append(second.clone());
    Value::Order(first)
}

/// A long sum stays one flat list.
fn extended_sum(f: Expression, g: Expression) -> Expression {
    let span = around(&f.span, &g.span);
    let mut terms = match f.shape {
        Shape::Sum(terms) => terms,
        _ => vec![f],
    };
    terms.push(g);
    Expression::new(Shape::Sum(terms), &span)
}

fn extended_product(f: Expression, g: Expression) -> Expression {
    let span = around(&f.span, &g.span);
    let mut factors = match f.shape {
        Shape::Product(factors) => factors,
        _ => vec![f],
    };
    factors.push(g);
    Expression::new(Shape::Product(factors), &span)
}

fn around(first: &Span, second: &Span) -> Span {
    first.start.min(second.start)..first.end.max(second.end)
}
