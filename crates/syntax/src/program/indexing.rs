//! Square brackets: an entry of a list, an indexed variable or a ring.

use super::interpreter::Interpreter;
use super::store::indexed_name;
use super::tree::{Form, Node};
use super::value::Value;
use crate::dialect::Dialect;
use crate::feedback::{Error, Span};
use std::rc::Rc;

impl Interpreter<'_> {
    /// `L[1]`, `x[1]`, `QQ[x, y]`, or a call in Mathematica.
    pub fn index(&mut self, owner: &Node, indices: &[Node], span: &Span) -> Result<Value, Error> {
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
        // In `R.<x> = GF(4)[]`, the name is for the ring and not for the field.
        let ring_names = std::mem::take(&mut self.ring_names);
        let owner = self.evaluate(owner);
        self.ring_names = ring_names;
        match (owner?, indices) {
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
                if ring.field.as_deref() == Some("QQ")
                    && ring.variables.is_empty()
                    && ring.parameters.is_empty()
                    && let Some(field) = self.field_of_roots(indices) =>
            {
                Ok(field)
            }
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
}
