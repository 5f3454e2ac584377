//! Calls of functions, and the simplest of the functions themselves.

use super::function::Function;
use super::interpreter::Interpreter;
use super::store::{indexed_name, integer, integer_of, word_of};
use super::tree::{Form, Node};
use super::value::Value;
use crate::dialect::Dialect;
use crate::expression::{Expression, Shape, powers_in};
use crate::feedback::{Error, Span, quote};
use crate::remarks::Topic;
use crate::{limits, refusals, vocabulary};

/// A call. That of a method has its owner as the first argument.
pub(super) struct Call<'a> {
    pub name: &'a str,
    pub arguments: Vec<&'a Node>,
    pub is_method: bool,
    pub span: &'a Span,
}

impl Call<'_> {
    pub fn misuse(&self, example: &str) -> Error {
        let message = format!(
            "These arguments of {} are not read. It is used as in {example}.",
            quote(self.name)
        );
        Error::at(self.span, message)
    }
}

impl Interpreter<'_> {
    pub fn is_function(&self, name: &str) -> bool {
        self.system.function(name).is_some()
            && !self.bindings.contains_key(name)
            && !self.is_symbol(name)
    }

    pub fn has_arguments(&self, name: &str) -> bool {
        self.bindings
            .get(name)
            .is_some_and(|binding| !binding.arguments.is_empty())
    }

    /// Whether it has a value, or is a variable or a product of them.
    pub fn is_known(&self, name: &str) -> bool {
        let variables = self
            .ring
            .as_ref()
            .map_or(self.given, |(ring, _)| &ring.variables);
        let is_product = !vocabulary::is_function(name)
            && name.len() <= limits::NAME_LENGTH
            && powers_in(&word_of(name), variables).is_some();
        self.bindings.contains_key(name) || self.is_symbol(name) || is_product
    }

    pub fn unknown_function(&self, name: &str, span: &Span) -> Error {
        if vocabulary::is_function(name) {
            refusals::function(name, span)
        } else {
            refusals::unknown_function(name, span)
        }
    }

    /// What is written as a call may be a product, such as `x(y + 1)`, or a name, such as `x(1)`.
    pub fn call_or_product(
        &mut self,
        callee: &Node,
        arguments: &[Node],
        span: &Span,
    ) -> Result<Vec<Value>, Error> {
        let (name, owner) = match &callee.form {
            Form::Name(name) => (name.as_str(), None),
            Form::Attribute(owner, name) => (name.as_str(), Some(&**owner)),
            _ => return Ok(vec![self.further_index(callee, arguments, span)?]),
        };
        if let Some(function) = self
            .system
            .function(name)
            .filter(|_| owner.is_some() || self.is_function(name))
        {
            let arguments = owner.into_iter().chain(arguments).collect();
            return Ok(vec![self.call(
                function,
                &Call {
                    name,
                    arguments,
                    is_method: owner.is_some(),
                    span,
                },
            )?]);
        }
        if owner.is_some() {
            return Err(refusals::unknown_function(name, &callee.span));
        }
        if self.has_arguments(name) {
            let own = &self.bindings[name].arguments;
            if !arguments
                .iter()
                .map(Node::name)
                .eq(own.iter().map(|name| Some(name.as_str())))
            {
                return Err(refusals::substitution(name, span));
            }
            return self.name(name, span);
        }
        if name == "QQ"
            && let [above, below] = arguments
        {
            return Ok(vec![self.fraction(above, below)?]);
        }
        if self.system.is(Dialect::Singular)
            && !self.is_symbol(name)
            && self.integers(arguments).is_ok()
        {
            return Ok(vec![self.indexed_symbol(name, arguments, callee, span)?]);
        }
        if !self.is_known(name) && name != "QQ" {
            return Err(self.unknown_function(name, &callee.span));
        }
        let mut factors = self.name(name, &callee.span)?;
        let is_polynomial_of_code =
            self.bindings.contains_key(name) && !self.system.is(Dialect::Typed);
        match (&factors[0], arguments) {
            // `R(f)` is f as an element of R, and MATLAB's `L(1)` an entry.
            (Value::Ring(_), [argument]) => factors = vec![self.evaluate(argument)?],
            (Value::List(_) | Value::Matrix(_), _) if self.system.is(Dialect::Matlab) => {
                let indices = self.integers(arguments)?;
                factors = vec![self.entry(factors[0].clone(), &indices, span)?];
            }
            (Value::Polynomial(f), _)
                if is_polynomial_of_code && self.store.name_of(f).is_none() =>
            {
                return Err(refusals::substitution(name, span));
            }
            (_, [argument]) => factors.push(self.evaluate(argument)?),
            _ => return Err(self.unknown_function(name, &callee.span)),
        }
        Ok(factors)
    }

    /// The second index of Singular's `x(1)(2)`.
    fn further_index(
        &mut self,
        callee: &Node,
        indices: &[Node],
        span: &Span,
    ) -> Result<Value, Error> {
        let symbol = self.polynomial(callee)?;
        let indices = self.integers(indices)?;
        let Some(stem) = self.store.name_of(&symbol) else {
            return Err(Error::at(
                span,
                "An operator is missing between these brackets.",
            ));
        };
        let name = indexed_name(stem, &indices);
        Ok(Value::Polynomial(self.store.symbol(&name, span)))
    }

    fn call(&mut self, function: Function, call: &Call) -> Result<Value, Error> {
        let span = call.span;
        match (function, &call.arguments[..]) {
            (Function::Same, [first, others @ ..]) => self.same(first, others),
            (Function::Fraction, [above, below]) => self.fraction(above, below),
            (Function::Fraction, [whole]) => self.evaluate(whole),
            (Function::Equation, [left, right]) => {
                let (left, right) = (self.evaluate(left)?, self.evaluate(right)?);
                self.subtract_entries(&left, &right, span)
            }
            (Function::Subscript, [stem, indices @ ..]) if let Some(name) = stem.name() => {
                let indices = self.integers_of(indices)?;
                Ok(Value::Polynomial(
                    self.store.symbol(&indexed_name(name, &indices), span),
                ))
            }
            (Function::Range, ends) => match self.integers_of(ends)?[..] {
                [end] => Ok(Value::list(self.integer_range(0, end, span)?)),
                [first, end] => Ok(Value::list(self.integer_range(first, end, span)?)),
                _ => Err(call.misuse("range(3)")),
            },
            (Function::Append, [list, others @ ..]) if let Some(name) = list.name() => {
                self.append(name, list, others, call)
            }
            (
                Function::Basis | Function::Solve | Function::Eliminate | Function::EliminateOthers,
                _,
            ) => self.command(function, call),
            (Function::PrimeField | Function::Rationals | Function::FractionField, _) => {
                self.field(function, call)
            }
            (Function::FiniteField | Function::NumberField | Function::QuadraticField, _) => {
                self.field_by_function(function, call)
            }
            (Function::SquareRoot, [radicand]) => self.square_root(radicand, call),
            (Function::Ring | Function::RationalFunctions, _) => {
                self.ring_by_function(function, call)
            }
            (Function::Symbols, _) => self.symbols(call),
            (Function::Order, _) => Ok(Value::Order(self.order_by_function(call)?.into())),
            (Function::Ideal, _) => self.ideal_with_options(call),
            _ => {
                let values = self.argument_values(call)?;
                self.call_on_values(function, &values, call)
            }
        }
    }

    fn call_on_values(
        &mut self,
        function: Function,
        values: &[Value],
        call: &Call,
    ) -> Result<Value, Error> {
        let span = call.span;
        match (function, values) {
            (Function::Derivative, _) => self.derivative(values, call),
            (Function::Gradient | Function::Jacobian | Function::Hessian, _) => {
                self.derivatives(function, values, call)
            }
            (Function::List, [only @ Value::Ideal(_)]) => Ok(only.clone()),
            (Function::List, _) => {
                let polynomials = self.polynomials(&Value::list(values.to_vec()), span)?;
                Ok(Value::list(polynomials.into_iter().map(Value::Polynomial)))
            }
            (Function::Sum | Function::Product, [Value::List(entries)]) => {
                self.fold(function, entries, span)
            }
            (Function::Sum | Function::Product, [Value::Ideal(_), ..]) => {
                self.fold(function, values, span)
            }
            (Function::Generators, [owner]) => self.generators_of(owner.clone(), span),
            (Function::Append, _) => Err(call.misuse("F.append(f)")),
            (Function::Generator, _) => self.generator(values, call),
            (Function::Intersection, _) => self.intersection(values, call),
            (Function::ChangeRing, [_, _])
                if values.iter().any(|value| matches!(value, Value::Ring(_))) =>
            {
                self.change_ring(values, span)
            }
            (Function::ChangeRing, _) => Err(refusals::substitution(call.name, span)),
            _ => self.matrix_function(function, values, call),
        }
    }

    pub fn argument_values(&mut self, call: &Call) -> Result<Vec<Value>, Error> {
        let mut values = Vec::new();
        for argument in &call.arguments {
            values.extend(self.values(std::slice::from_ref(argument))?);
        }
        Ok(values)
    }

    pub fn integers_of(&mut self, nodes: &[&Node]) -> Result<Vec<i64>, Error> {
        let mut integers = Vec::new();
        for node in nodes {
            integers.extend(self.integers(std::slice::from_ref(node))?);
        }
        Ok(integers)
    }

    /// The first argument that is no text: `print("G:", G)` shows G.
    fn same(&mut self, first: &Node, others: &[&Node]) -> Result<Value, Error> {
        if let (Form::Text(_), [next, later @ ..]) = (&first.form, others) {
            self.record().remarks.pass_over(first.span.clone());
            return self.same_without_text(next, later);
        }
        self.same_without_text(first, others)
    }

    fn same_without_text(&mut self, first: &Node, others: &[&Node]) -> Result<Value, Error> {
        for other in others {
            self.pass_over_option(other);
        }
        self.evaluate(first)
    }

    pub fn pass_over_option(&mut self, option: &Node) {
        let written = self.quoted(&option.span);
        let remarks = &mut self.record().remarks;
        remarks.pass_over(option.span.clone());
        remarks.say(Topic::Option, || {
            format!("The argument {written} is passed over.")
        });
    }

    fn fraction(&mut self, above: &Node, below: &Node) -> Result<Value, Error> {
        let factors = vec![
            self.polynomial(above)?,
            self.polynomial(below)?.reciprocal(),
        ];
        Ok(Value::Polynomial(Expression::new(
            Shape::Product(factors),
            &(above.span.start..below.span.end),
        )))
    }

    fn append(
        &mut self,
        name: &str,
        list: &Node,
        others: &[&Node],
        call: &Call,
    ) -> Result<Value, Error> {
        let mut values = vec![self.evaluate(list)?];
        for other in others {
            values.push(self.evaluate(other)?);
        }
        let longer = self.call_on_values(Function::List, &values, call);
        // Elsewhere it gives a new list, and leaves the old one.
        if call.is_method || call.name != "append" {
            if *call.span != self.record().span {
                let error = call.misuse("F.append(f), on a line of its own");
                self.bind(name, Err(error.clone()));
                return Err(error);
            }
            self.bind(name, longer.clone());
        }
        longer
    }

    fn fold(&mut self, function: Function, values: &[Value], span: &Span) -> Result<Value, Error> {
        self.store.count(values.len(), span)?;
        if function == Function::Product {
            return self.multiply_all(values.to_vec(), span);
        }
        let mut values = values.iter().cloned();
        let mut sum = values
            .next()
            .unwrap_or_else(|| Value::Polynomial(integer(0, span)));
        for value in values {
            sum = self.add(sum, value, span)?;
        }
        Ok(sum)
    }

    /// `R.gen(0)`, or Singular's `var(1)`.
    fn generator(&mut self, values: &[Value], call: &Call) -> Result<Value, Error> {
        let (owner, index) = match (values, &self.ring) {
            ([owner, Value::Polynomial(index)], _) => (owner.clone(), integer_of(index)),
            ([Value::Polynomial(index)], Some((ring, _))) => {
                (Value::Ring(ring.clone()), integer_of(index))
            }
            ([owner @ Value::Ring(_)], _) => (owner.clone(), Some(self.system.first_index)),
            _ => return Err(call.misuse("R.gen(0)")),
        };
        self.entry(
            owner,
            &[index.ok_or_else(|| call.misuse("R.gen(0)"))?],
            call.span,
        )
    }
}
