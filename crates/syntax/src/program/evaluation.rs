//! The value of an expression.

use super::interpreter::Interpreter;
use super::store::{integer, integer_of};
use super::tree::{Form, Node, Operator};
use super::value::Value;
use crate::dialect::Dialect;
use crate::expression::{Expression, Shape};
use crate::feedback::{Error, Span};
use crate::refusals;

impl Interpreter<'_> {
    pub fn evaluate(&mut self, node: &Node) -> Result<Value, Error> {
        let span = &node.span;
        self.count_evaluation(span)?;
        match &node.form {
            Form::Number(number) => {
                let shape = Shape::Number((**number).clone());
                Ok(Value::Polynomial(Expression::new(shape, span)))
            }
            Form::Text(text) => Ok(Value::Text(text.as_str().into())),
            Form::Name(_) | Form::Call(..) | Form::Power(_) | Form::Negative(_) => {
                self.product(node, &[])
            }
            Form::Chain(first, later) => match later[0].0 {
                Operator::Plus | Operator::Minus | Operator::Intersection => {
                    self.sum(first, later, span)
                }
                _ => self.product(first, later),
            },
            Form::Index(owner, indices) => self.index(owner, indices, span),
            Form::Attribute(owner, name)
                if ["T", "exprs", "polys", "gens"].contains(&name.as_str()) =>
            {
                let value = self.evaluate(owner)?;
                if name == "T" {
                    self.transpose(&value, span)
                } else {
                    self.generators_of(value, span)
                }
            }
            Form::Attribute(_, name) => Err(refusals::unknown_function(name, span)),
            Form::Bracketed(inner) => self.evaluate(inner),
            Form::List(entries) => {
                let entries = self.values(entries)?;
                let are_rows = entries.len() > 1
                    && entries.iter().all(|entry| matches!(entry, Value::List(_)));
                let list = Value::list(entries);
                if are_rows && self.system.is(Dialect::Typed) {
                    return Ok(Value::Matrix(self.matrix_of(&list, span)?));
                }
                Ok(list)
            }
            Form::Rows(rows) => {
                let rows: Result<Vec<_>, _> = rows
                    .iter()
                    .map(|row| self.values(row).map(Value::list))
                    .collect();
                Ok(Value::Matrix(self.matrix_of(&Value::list(rows?), span)?))
            }
            Form::Range(_) | Form::Comprehension { .. } => {
                Ok(Value::list(self.values(std::slice::from_ref(node))?))
            }
            Form::Equation(sides) => self.equation(sides, span),
            Form::Rule(_) => Err(Error::at(
                span,
                format!(
                    "{} is an option or a rule, which is not read here.",
                    self.quoted(span)
                ),
            )),
        }
    }

    /// Each is small to copy. A range or a comprehension gives several.
    pub fn values(&mut self, nodes: &[Node]) -> Result<Vec<Value>, Error> {
        let mut values = Vec::new();
        for node in nodes {
            match &node.form {
                Form::Range(ends) => values.extend(self.range(ends, &node.span)?),
                Form::Comprehension { body, name, list } => {
                    values.extend(self.comprehension(body, name, list)?)
                }
                _ => {
                    let value = self.evaluate(node)?;
                    values.push(self.kept(value)?);
                }
            }
        }
        Ok(values)
    }

    pub fn kept(&mut self, value: Value) -> Result<Value, Error> {
        match value {
            Value::Polynomial(f) => Ok(Value::Polynomial(self.store.keep(f)?)),
            other => Ok(other),
        }
    }

    /// The values of one factor. There are several if it only looks like one, as `xy` and `x(y + 1)` do.
    pub fn factors(&mut self, node: &Node) -> Result<Vec<Value>, Error> {
        match &node.form {
            Form::Name(name) => self.name(name, &node.span),
            Form::Call(callee, arguments) => self.call_or_product(callee, arguments, &node.span),
            Form::Negative(inner) => {
                let mut factors = self.factors(inner)?;
                let minus_one = Value::Polynomial(integer(-1, &node.span));
                factors[0] =
                    self.multiply(minus_one, factors[0].clone(), Operator::Times, &node.span)?;
                Ok(factors)
            }
            Form::Power(parts) => {
                let mut factors = self.factors(&parts[0])?;
                let exponent = self.polynomial(&parts[1])?;
                if let Some(base) = factors.pop() {
                    factors.push(self.power(base, exponent, &node.span)?);
                }
                Ok(factors)
            }
            _ => Ok(vec![self.evaluate(node)?]),
        }
    }

    fn range(&mut self, ends: &[Node; 2], span: &Span) -> Result<Vec<Value>, Error> {
        if let Ok([first, last]) = self.integers(ends).as_deref() {
            return self.integer_range(*first, last.saturating_add(1), span);
        }
        let names = self.names_in_range(ends, span)?;
        Ok(names
            .iter()
            .map(|name| Value::Polynomial(self.store.symbol(name, span)))
            .collect())
    }

    pub fn integer_range(
        &mut self,
        first: i64,
        end: i64,
        span: &Span,
    ) -> Result<Vec<Value>, Error> {
        self.store
            .count(end.saturating_sub(first).try_into().unwrap_or(0), span)?;
        Ok((first..end)
            .map(|value| Value::Polynomial(integer(value, span)))
            .collect())
    }

    fn comprehension(&mut self, body: &Node, name: &str, list: &Node) -> Result<Vec<Value>, Error> {
        let entries = match self.evaluate(list)? {
            Value::List(entries) => entries,
            other => return Err(self.mismatch(&other, "a list", &list.span)),
        };
        // The body is as good as written out once for each entry.
        self.store.count(
            entries.len().saturating_mul(1 + body.span.len() / 8),
            &list.span,
        )?;
        let hidden = self.bindings.remove(name);
        let mut values = Vec::new();
        for entry in entries.iter() {
            self.bind(name, Ok(entry.clone()));
            values.extend(self.values(std::slice::from_ref(body))?);
        }
        self.bindings.remove(name);
        self.bindings
            .extend(hidden.map(|binding| (name.to_owned(), binding)));
        Ok(values)
    }

    /// `a = b = c` stands for a − b and b − c.
    pub fn equation(&mut self, sides: &[Node], span: &Span) -> Result<Value, Error> {
        let sides = self.values(sides)?;
        let mut differences = Vec::new();
        for pair in sides.windows(2) {
            let difference = self.subtract_entries(&pair[0], &pair[1], span)?;
            differences.push(self.kept(difference)?);
        }
        Ok(if differences.len() == 1 {
            differences.remove(0)
        } else {
            Value::list(differences)
        })
    }

    pub fn polynomial(&mut self, node: &Node) -> Result<Expression, Error> {
        match self.evaluate(node)? {
            Value::Polynomial(f) => Ok(f),
            other => Err(self.mismatch(&other, "a polynomial", &node.span)),
        }
    }

    /// The whole numbers that these stand for, those within lists included.
    pub fn integers(&mut self, nodes: &[Node]) -> Result<Vec<i64>, Error> {
        let mut integers = Vec::new();
        for node in nodes {
            let value = self.evaluate(node)?;
            for f in self.polynomials(&value, &node.span)? {
                let message = || format!("{} must be a whole number.", self.quoted(&f.span));
                integers.push(integer_of(&f).ok_or_else(|| Error::at(&f.span, message()))?);
            }
        }
        Ok(integers)
    }
}
