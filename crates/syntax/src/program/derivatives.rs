//! Derivatives, and the lists and matrices of them.

use std::rc::Rc;

use super::calls::Call;
use super::function::Function;
use super::interpreter::Interpreter;
use super::store::integer_of;
use super::value::{Matrix, Value};
use crate::dialect::Dialect;
use crate::expression::{Expression, Shape};
use crate::feedback::{Error, Span};

impl Interpreter<'_> {
    /// `diff(f, x)`, `diff(f, x, y)`, `diff(f, x, 2)`, and Mathematica's `D[f, {x, 2}]` and `D[f, {{x, y}}]`.
    pub fn derivative(&mut self, values: &[Value], call: &Call) -> Result<Value, Error> {
        let span = call.span;
        let (of, by) = match values {
            [by, of] if self.system.is(Dialect::Macaulay2) => (of, std::slice::from_ref(by)),
            [of, by @ ..] if !by.is_empty() => (of, by),
            _ => return Err(call.misuse("diff(f, x)")),
        };
        let is_gradient = match by {
            [Value::List(inside)] => matches!(inside[..], [Value::List(_)]),
            [other] => matches!(other, Value::Matrix(_)),
            _ => false,
        };
        if is_gradient {
            return self.derivatives(Function::Gradient, &[of.clone(), by[0].clone()], call);
        }
        let mut derivative = of.clone();
        let mut last = None;
        for argument in self.polynomials(&Value::list(by.to_vec()), span)? {
            let (variable, times) = match (integer_of(&argument), last.take()) {
                (Some(count @ 1..), Some(variable)) => (variable, count - 1),
                _ => (*last.insert(self.variable_of(&argument)?), 1),
            };
            for _ in 0..times {
                derivative = self.differentiate(&derivative, variable, span)?;
            }
        }
        Ok(derivative)
    }

    /// A gradient, a Jacobian matrix or a Hessian, in the variables that are named or else in all.
    pub fn derivatives(
        &mut self,
        function: Function,
        values: &[Value],
        call: &Call,
    ) -> Result<Value, Error> {
        let span = call.span;
        let variables = match values {
            [] => return Err(call.misuse("jacobian([f, g], [x, y])")),
            [_] => self.all_variables(call)?,
            [_, named @ ..] => self.polynomials(&Value::list(named.to_vec()), span)?,
        };
        let variables: Vec<usize> = variables
            .iter()
            .map(|variable| self.variable_of(variable))
            .collect::<Result<_, _>>()?;
        let mut polynomials = self.polynomials(&values[0], span)?;
        if polynomials.is_empty() || variables.is_empty() {
            return Err(call.misuse("jacobian([f, g], [x, y])"));
        }
        if function == Function::Hessian {
            polynomials = self.jacobian(&polynomials[..], &variables, span)?.concat();
        }
        let mut matrix = self.jacobian(&polynomials, &variables, span)?;
        if function != Function::Hessian && matches!(values[0], Value::Polynomial(_)) {
            return Ok(Value::list(
                matrix.remove(0).into_iter().map(Value::Polynomial),
            ));
        }
        let matrix = Value::Matrix(Rc::new(matrix));
        // There each variable has a row.
        if matches!(self.system.dialect, Dialect::Macaulay2 | Dialect::Oscar) {
            return self.transpose(&matrix, span);
        }
        Ok(matrix)
    }

    fn all_variables(&mut self, call: &Call) -> Result<Vec<Expression>, Error> {
        let names = match &self.ring {
            Some((ring, _)) => ring.variables.clone(),
            None if self.system.is(Dialect::Typed) => self.given.to_vec(),
            None => return Err(call.misuse("jacobian([f, g], [x, y])")),
        };
        Ok(names
            .iter()
            .map(|name| self.store.symbol(name, call.span))
            .collect())
    }

    fn jacobian(
        &mut self,
        polynomials: &[Expression],
        variables: &[usize],
        span: &Span,
    ) -> Result<Matrix, Error> {
        let mut matrix = Matrix::new();
        for f in polynomials {
            let row = variables
                .iter()
                .map(|&variable| self.partial(f, variable, span));
            matrix.push(row.collect::<Result<_, _>>()?);
        }
        Ok(matrix)
    }

    fn differentiate(
        &mut self,
        value: &Value,
        variable: usize,
        span: &Span,
    ) -> Result<Value, Error> {
        if let Value::Polynomial(f) = value {
            return Ok(Value::Polynomial(self.partial(f, variable, span)?));
        }
        let polynomials = self.polynomials(value, span)?;
        self.store.count(1, span)?;
        let derivatives = self.jacobian(&polynomials, &[variable], span)?.concat();
        let derivatives = Value::list(derivatives.into_iter().map(Value::Polynomial));
        match value {
            Value::Matrix(matrix) => self.shaped(&derivatives, matrix.len(), matrix[0].len(), span),
            _ => Ok(derivatives),
        }
    }

    fn partial(
        &mut self,
        f: &Expression,
        variable: usize,
        span: &Span,
    ) -> Result<Expression, Error> {
        self.store.keep(Expression::new(
            Shape::Derivative(Box::new(f.clone()), variable),
            span,
        ))
    }

    fn variable_of(&self, argument: &Expression) -> Result<usize, Error> {
        match argument.shape {
            Shape::Variable(variable) => Ok(variable),
            _ => {
                let written = self.quoted(&argument.span);
                Err(Error::at(
                    &argument.span,
                    format!("A derivative is taken by a variable, and {written} is none."),
                ))
            }
        }
    }
}
