//! What a name stands for: a value, a variable, a field or a monomial.

use std::rc::Rc;

use num_rational::BigRational;

use super::interpreter::Interpreter;
use super::store::{integer, word_of};
use super::value::{Ring, Value};
use crate::dialect::Dialect;
use crate::expression::{Expression, Shape, powers_in};
use crate::feedback::{Error, Span, quote};
use crate::limits::{self, Limit};
use crate::remarks::Topic;
use crate::{refusals, vocabulary};

impl Interpreter<'_> {
    pub fn name(&mut self, name: &str, span: &Span) -> Result<Vec<Value>, Error> {
        let word = word_of(name);
        if let Some(value) = self.look_up(name).or_else(|| self.look_up(&word.name)) {
            return Ok(vec![value?]);
        }
        if self.is_symbol(&word.name) {
            return Ok(vec![Value::Polynomial(self.store.symbol(&word.name, span))]);
        }
        if let Some(field) = self.field_named(name) {
            return Ok(vec![field]);
        }
        if let Some(entry) = self.entry_named(name, span) {
            return Ok(vec![entry?]);
        }
        if let Some(factors) = self.of_defined_names(name, span) {
            return factors;
        }
        if self.system.imaginary_units.contains(&name) {
            let unit = Shape::Root(BigRational::from_integer((-1).into()));
            return Ok(vec![Value::Polynomial(Expression::new(unit, span))]);
        }
        self.refuse_constant(name, span)?;
        if let Some(factors) = self.product_of_variables(name, span) {
            return Ok(factors);
        }
        if word.name.len() > limits::NAME_LENGTH {
            return Err(Limit::NameLength.passed_at(span));
        }
        Ok(vec![Value::Polynomial(self.store.symbol(&word.name, span))])
    }

    pub fn field_named(&mut self, name: &str) -> Option<Value> {
        let field = match name {
            "QQ" | "RingQQ" => "QQ",
            "Q" if self.system.is(Dialect::Cocoa) => "QQ",
            "ZZ" => "ZZ",
            "RR" | "CC" | "QQbar" => {
                self.record().remarks.say(Topic::Coefficients, || {
                    format!(
                        "{} is read as QQ: rational input has the same basis over both.",
                        quote(name)
                    )
                });
                "QQ"
            }
            _ => return None,
        };
        Some(Value::Ring(Rc::new(Ring {
            field: Some(field.to_owned()),
            ..Ring::default()
        })))
    }

    /// The typed lexer has made the one name `L1` of `L[1]`.
    fn entry_named(&mut self, name: &str, span: &Span) -> Option<Result<Value, Error>> {
        let (stem, indices) = name.split_at(name.find(|ch: char| ch.is_ascii_digit())?);
        let indices: Result<Vec<i64>, _> = indices.split('_').map(str::parse).collect();
        let is_list = |value: &Value| !matches!(value, Value::Polynomial(_));
        if !self.system.is(Dialect::Typed)
            || !self.bindings.get(stem)?.value.as_ref().is_ok_and(is_list)
        {
            return None;
        }
        let list = self.look_up(stem)?.ok()?;
        Some(self.entry(list, &indices.ok()?, span))
    }

    /// Typed text has `f_x` for a derivative, and `IJ` for a product of ideals.
    fn of_defined_names(&mut self, name: &str, span: &Span) -> Option<Result<Vec<Value>, Error>> {
        let (first, rest) = name
            .split_at_checked(1)
            .filter(|_| self.system.is(Dialect::Typed))?;
        let Some(by) = rest.strip_prefix('_') else {
            return Some(
                [self.look_up(first)?, self.look_up(rest)?]
                    .into_iter()
                    .collect(),
            );
        };
        let Ok(Value::Polynomial(mut f)) = self.look_up(first)? else {
            return None;
        };
        for (variable, _) in powers_in(&word_of(by), self.given)? {
            let Shape::Variable(symbol) = self.store.symbol(&self.given[variable], span).shape
            else {
                return None;
            };
            f = Expression::new(Shape::Derivative(Box::new(f), symbol), span);
        }
        Some(Ok(vec![Value::Polynomial(f)]))
    }

    fn refuse_constant(&self, name: &str, span: &Span) -> Result<(), Error> {
        if name.trim_start_matches('%').eq_ignore_ascii_case("pi") {
            return Err(refusals::undeclared("pi", span, self.given));
        }
        if name.starts_with('%') {
            return Err(Error::at(
                span,
                format!("{} is no rational number and no variable.", quote(name)),
            ));
        }
        Ok(())
    }

    /// Singular's `x2y`, which people write in other systems too.
    fn product_of_variables(&mut self, name: &str, span: &Span) -> Option<Vec<Value>> {
        let variables = match &self.ring {
            Some((ring, _)) => [&ring.variables[..], &ring.parameters].concat(),
            None => self.given.to_vec(),
        };
        if vocabulary::is_function(name) || name.len() > 4 * limits::VARIABLES {
            return None;
        }
        let powers = powers_in(&word_of(name), &variables)?;
        if !matches!(self.system.dialect, Dialect::Singular | Dialect::Typed) {
            self.record().remarks.say(Topic::SplitName, || {
                format!(
                    "No variable is called {}, so it is read as a monomial.",
                    quote(name)
                )
            });
        }
        let mut factors = Vec::new();
        for (variable, exponent) in powers {
            let symbol = self.store.symbol(&variables[variable], span);
            factors.push(Value::Polynomial(match exponent {
                1 => symbol,
                _ => symbol.power(integer(exponent.into(), span)),
            }));
        }
        Some(factors)
    }
}
