//! Ideals, and their sums, products, powers and intersections.

use std::rc::Rc;

use itertools::Itertools;

use super::calls::Call;
use super::interpreter::Interpreter;
use super::value::{Combining, Generators, Ideal, Ring, Value};
use crate::expression::{Expression, Shape};
use crate::feedback::{Error, Span};
use crate::limits::{self, Limit};

/// How many sums, products and intersections may wait on an intersection.
const MOST_COMBINATIONS: usize = 100;

impl Interpreter<'_> {
    /// The polynomials in a value, row by row. Each is small to copy.
    pub fn polynomials(&mut self, value: &Value, span: &Span) -> Result<Vec<Expression>, Error> {
        let mut polynomials = Vec::new();
        // A stack of our own, since a list may lie within another to any depth.
        let mut waiting = vec![value];
        while let Some(value) = waiting.pop() {
            let before = polynomials.len();
            match value {
                Value::Polynomial(f) => polynomials.push(self.store.keep(f.clone())?),
                Value::List(entries) => waiting.extend(entries.iter().rev()),
                Value::Matrix(rows) => polynomials.extend(rows.concat()),
                Value::Ideal(ideal) => match &ideal.generators {
                    Generators::Listed(list) if !ideal.is_computed => {
                        polynomials.extend_from_slice(list)
                    }
                    _ => return Err(computed(span)),
                },
                _ => return Err(self.mismatch(value, "a polynomial", span)),
            }
            self.store
                .count((polynomials.len() - before).max(1), span)?;
        }
        Ok(polynomials)
    }

    pub fn generators_of(&mut self, value: Value, span: &Span) -> Result<Value, Error> {
        match &value {
            Value::Ring(ring) => Ok(Value::list(self.variables_of(ring, span))),
            Value::Ideal(ideal) if ideal.is_computed => Ok(value),
            _ => Ok(Value::list(
                self.polynomials(&value, span)?
                    .into_iter()
                    .map(Value::Polynomial),
            )),
        }
    }

    /// The ideal of all that is in these values. One of them may be its ring.
    pub fn ideal(&mut self, values: &[Value], span: &Span) -> Result<Value, Error> {
        Ok(Value::Ideal(Rc::new(self.ideal_of(values, span)?)))
    }

    pub fn ideal_of(&mut self, values: &[Value], span: &Span) -> Result<Ideal, Error> {
        let mut ring = None;
        let mut sum: Option<Ideal> = None;
        for value in values {
            let ideal = match value {
                Value::Ring(named) => {
                    ring = Some((named.clone(), self.statement()));
                    continue;
                }
                Value::Ideal(ideal) => {
                    self.store.count(ideal.generators.size().0, span)?;
                    Ideal::clone(ideal)
                }
                _ => Ideal {
                    generators: Generators::Listed(self.polynomials(value, span)?),
                    ring: self.ring.clone(),
                    stated: Ring::default(),
                    elimination: None,
                    is_computed: false,
                },
            };
            sum = Some(match sum {
                Some(sum) => self.combined(Combining::Sum, sum, ideal, span)?,
                None => ideal,
            });
        }
        let mut ideal = sum.ok_or_else(|| Error::at(span, "This ideal has no generators."))?;
        ideal.ring = ring.or(ideal.ring);
        Ok(ideal)
    }

    /// Singular's `imap(r, I)` names the ring that the ideal comes from, and the others the one it goes to.
    pub fn change_ring(&mut self, values: &[Value], span: &Span) -> Result<Value, Error> {
        let mut ideal = self.ideal_of(values, span)?;
        if matches!(values[0], Value::Ring(_)) {
            ideal.ring = self.ring.clone();
        }
        ideal.stated = Ring::default();
        Ok(Value::Ideal(Rc::new(ideal)))
    }

    pub fn intersection(&mut self, values: &[Value], call: &Call) -> Result<Value, Error> {
        let ideals = match values {
            [Value::List(ideals)] => &ideals[..],
            _ => values,
        };
        let [first, later @ ..] = ideals else {
            return Err(call.misuse("intersect(I, J)"));
        };
        let mut intersection = first.clone();
        for ideal in later {
            intersection =
                self.combine(Combining::Intersection, &intersection, ideal, call.span)?;
        }
        Ok(intersection)
    }

    pub fn combine(
        &mut self,
        how: Combining,
        left: &Value,
        right: &Value,
        span: &Span,
    ) -> Result<Value, Error> {
        let left = self.ideal_of(std::slice::from_ref(left), span)?;
        let right = self.ideal_of(std::slice::from_ref(right), span)?;
        Ok(Value::Ideal(Rc::new(
            self.combined(how, left, right, span)?,
        )))
    }

    fn combined(
        &mut self,
        how: Combining,
        left: Ideal,
        right: Ideal,
        span: &Span,
    ) -> Result<Ideal, Error> {
        if left.elimination.is_some() || right.elimination.is_some() {
            return Err(Error::at(
                span,
                "Nothing further is done with the result of an elimination.",
            ));
        }
        let generators = match (how, left.generators, right.generators) {
            (Combining::Sum, Generators::Listed(mut first), Generators::Listed(second)) => {
                first.extend(second);
                Generators::Listed(first)
            }
            (Combining::Product, Generators::Listed(first), Generators::Listed(second)) => self
                .products(
                    first
                        .iter()
                        .cartesian_product(&second)
                        .map(|(f, g)| vec![f, g]),
                    span,
                )?,
            (_, first, second) => Generators::Combined(how, Box::new([first, second])),
        };
        let combinations = generators.size().1;
        if combinations > MOST_COMBINATIONS {
            return Err(Error::at(
                span,
                format!("This has more intersections than the limit of {MOST_COMBINATIONS}."),
            ));
        }
        Ok(Ideal {
            generators,
            ring: left.ring.or(right.ring),
            stated: left.stated,
            elimination: None,
            is_computed: left.is_computed || right.is_computed || combinations > 0,
        })
    }

    pub fn ideal_power(
        &mut self,
        base: &Value,
        exponent: i64,
        span: &Span,
    ) -> Result<Value, Error> {
        if exponent > limits::EXPONENT.into() {
            return Err(Limit::Exponent.passed_at(span));
        }
        let mut ideal = self.ideal_of(std::slice::from_ref(base), span)?;
        if let (Generators::Listed(list), None) = (&ideal.generators, &ideal.elimination) {
            // Each product once, where repeated multiplication would have f·g and g·f.
            ideal.generators = self.products(
                list.iter().combinations_with_replacement(exponent as usize),
                span,
            )?;
            return Ok(Value::Ideal(Rc::new(ideal)));
        }
        let mut power = base.clone();
        for _ in 1..exponent {
            power = self.combine(Combining::Product, &power, base, span)?;
        }
        Ok(power)
    }

    fn products<'e>(
        &mut self,
        choices: impl Iterator<Item = Vec<&'e Expression>>,
        span: &Span,
    ) -> Result<Generators, Error> {
        let mut products = Vec::new();
        for factors in choices {
            self.store.count(factors.len(), span)?;
            let product = Shape::Product(factors.into_iter().cloned().collect());
            products.push(self.store.keep(Expression::new(product, span))?);
        }
        Ok(Generators::Listed(products))
    }
}

fn computed(span: &Span) -> Error {
    let message =
        "This needs the generators that the other system would have computed. Paste those instead.";
    Error::at(span, message)
}
