//! The value of an expression.

use std::rc::Rc;

use super::interpreter::Interpreter;
use super::store::{indexed_name, integer, integer_of, word_of};
use super::tree::{Form, Node, Operator};
use super::value::{Ring, Value};
use crate::dialect::Dialect;
use crate::expression::{Expression, Shape, powers_in};
use crate::feedback::{Error, Span, quote};
use crate::limits::{self, Limit};
use crate::remarks::Topic;
use crate::{refusals, vocabulary};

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
        self.refuse_constant(name, span)?;
        if let Some(factors) = self.product_of_variables(name, span) {
            return Ok(factors);
        }
        if word.name.len() > limits::NAME_LENGTH {
            return Err(Limit::NameLength.passed_at(span));
        }
        Ok(vec![Value::Polynomial(self.store.symbol(&word.name, span))])
    }

    fn field_named(&mut self, name: &str) -> Option<Value> {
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

    fn refuse_constant(&self, name: &str, span: &Span) -> Result<(), Error> {
        if self.system.imaginary_units.contains(&name) {
            let message = format!(
                "{} is the imaginary unit in {}. Put a variable in its place, and add its square plus 1.",
                quote(name),
                self.system.dialect.label()
            );
            return Err(Error::at(span, message));
        }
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

    /// `L[1]`, `x[1]`, `QQ[x, y]`, or a call in Mathematica.
    fn index(&mut self, owner: &Node, indices: &[Node], span: &Span) -> Result<Value, Error> {
        if let Some(name) = owner.name() {
            let is_call = self.system.is(Dialect::Mathematica)
                && (self.is_function(name) || self.has_arguments(name));
            if is_call {
                let factors = self.call_or_product(owner, indices, span)?;
                return self.multiply_all(factors, span);
            }
            if !self.bindings.contains_key(name) && self.field_named(name).is_none() {
                return self.indexed_symbol(name, indices, owner, span);
            }
        }
        match (self.evaluate(owner)?, indices) {
            (
                Value::Ring(_),
                [
                    rows @ Node {
                        form: Form::Rows(_),
                        ..
                    },
                ],
            ) => self.evaluate(rows),
            (Value::Ring(ring), _)
                if ring.variables.is_empty() || self.integers(indices).is_err() =>
            {
                self.ring_over(&ring, indices, span)
            }
            (value, _) => {
                let indices = self.integers(indices)?;
                self.entry(value, &indices, span)
            }
        }
    }

    pub fn indexed_symbol(
        &mut self,
        stem: &str,
        indices: &[Node],
        owner: &Node,
        span: &Span,
    ) -> Result<Value, Error> {
        // Macaulay2's `x_a`.
        if let [
            Node {
                form: Form::Name(letter),
                ..
            },
        ] = indices
            && self.system.is(Dialect::Macaulay2)
            && !self.bindings.contains_key(letter)
        {
            let factors = self.name(&format!("{stem}_{letter}"), span)?;
            return self.multiply_all(factors, span);
        }
        match self.integers(indices) {
            Ok(indices) if !indices.is_empty() && indices.iter().all(|&index| index >= 0) => {
                let name = indexed_name(stem, &indices);
                self.look_up(&name)
                    .unwrap_or_else(|| Ok(Value::Polynomial(self.store.symbol(&name, span))))
            }
            _ => Err(self.unknown_function(stem, &owner.span)),
        }
    }

    pub fn entry(&mut self, value: Value, indices: &[i64], span: &Span) -> Result<Value, Error> {
        let [index, later @ ..] = indices else {
            return Ok(value);
        };
        let entries: Rc<[Value]> = match value {
            Value::List(entries) => entries,
            // With one index, some systems give a row, some a column and some an entry.
            Value::Matrix(matrix) if !later.is_empty() => {
                self.store.count(matrix.len() * matrix[0].len(), span)?;
                matrix
                    .iter()
                    .map(|row| Value::list(row.iter().cloned().map(Value::Polynomial)))
                    .collect()
            }
            Value::Ring(ring) => self.variables_of(&ring, span).into(),
            Value::Ideal(_) => self
                .polynomials(&value, span)?
                .into_iter()
                .map(Value::Polynomial)
                .collect(),
            _ => return Err(self.mismatch(&value, "a list", span)),
        };
        let place = match index {
            ..0 => index.saturating_add(entries.len() as i64),
            _ => index - self.system.first_index,
        };
        match usize::try_from(place)
            .ok()
            .and_then(|place| entries.get(place))
        {
            Some(entry) => self.entry(entry.clone(), later, span),
            None => {
                let (count, first) = (entries.len(), self.system.first_index);
                Err(Error::at(
                    span,
                    format!("There is no such entry: the list has {count}, counted from {first}."),
                ))
            }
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
