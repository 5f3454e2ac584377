//! Number fields and finite fields, as each system declares them. The adjoined number is kept
//! among the ring's parameters, and the field's own text says what it is.

use std::rc::Rc;

use super::calls::Call;
use super::function::Function;
use super::interpreter::Interpreter;
use super::store::{integer_of, word_of};
use super::tree::{Form, Node};
use super::value::{Ring, Value};
use crate::dialect::Dialect;
use crate::expression::{Expression, Shape};
use crate::feedback::{Error, Span};
use crate::number_field::read_field;
use crate::refusals;
use crate::settings::field::{DEFAULT_GENERATOR, prime_power};

/// No minimal polynomial within the limits needs a longer text.
const LONGEST_POLYNOMIAL: usize = 4_000;

/// What the arguments of a field's constructor come to.
#[derive(Default)]
struct Arguments {
    name: Option<String>,
    values: Vec<Expression>,
    modulus: Option<Expression>,
}

impl Interpreter<'_> {
    /// `sqrt(2)`
    pub fn square_root(&mut self, radicand: &Node, call: &Call) -> Result<Value, Error> {
        match self.polynomial(radicand)?.as_rational() {
            Some(radicand) => Ok(Value::Polynomial(Expression::new(
                Shape::Root(radicand),
                call.span,
            ))),
            None => Err(refusals::function(call.name, call.span)),
        }
    }

    /// `GF(7)`, `GF(9, 'a')`, `GF(2, 3)`, `NumberField(x^2 - 2)` or `QuadraticField(2)`.
    pub fn field_by_function(&mut self, function: Function, call: &Call) -> Result<Value, Error> {
        let Arguments {
            name,
            values,
            modulus,
        } = self.field_arguments(call)?;
        let span = call.span;
        let name = name.unwrap_or_else(|| DEFAULT_GENERATOR.to_owned());
        let field = match (function, &values[..]) {
            (Function::NumberField, [polynomial]) => self.adjoining("QQ", &name, polynomial)?,
            (Function::QuadraticField, [square]) if let Some(square) = square.as_rational() => {
                with_number(&format!("QQ[{name}]/({name}^2 - ({square}))"), &name, span)?
            }
            (Function::FiniteField, _) if let Some((prime, degree)) = size_of(&values) => {
                match (modulus, degree) {
                    (Some(modulus), _) => {
                        self.adjoining(&format!("GF({prime})"), &name, &modulus)?
                    }
                    (None, 1) => Ring {
                        field: Some(format!("GF({prime})")),
                        ..Ring::default()
                    },
                    (None, _) => conway_field(prime, degree, &name, span)?,
                }
            }
            (Function::FiniteField, _) => {
                return Err(call.misuse("GF(7) or GF(9), for a prime or a power of one"));
            }
            _ => return Err(call.misuse("NumberField(x^2 - 2) or QuadraticField(2)")),
        };
        let field = Rc::new(field);
        self.use_ring(&field);
        Ok(Value::Ring(field))
    }

    fn field_arguments(&mut self, call: &Call) -> Result<Arguments, Error> {
        let mut found = Arguments {
            name: std::mem::take(&mut self.ring_names).pop(),
            ..Arguments::default()
        };
        for &argument in &call.arguments {
            match (&argument.form, argument.as_option()) {
                (Form::Text(name), _) => found.name = Some(word_of(name).name),
                (_, Some(("name" | "names" | "Variable", value))) => {
                    found.name = self.names(value)?.pop()
                }
                (_, Some(("modulus", value))) => found.modulus = Some(self.polynomial(value)?),
                (_, Some(_)) => self.pass_over_option(argument),
                _ => found.values.push(self.polynomial(argument)?),
            }
        }
        Ok(found)
    }

    /// Singular's `minpoly = …`, which turns the parameter of the ring in use into a number.
    pub fn minimal_polynomial(&mut self, value: &Node) -> Result<(), Error> {
        let polynomial = self.polynomial(value)?;
        let Some((ring, statement)) = self
            .ring
            .clone()
            .filter(|(ring, _)| ring.parameters.len() == 1)
        else {
            let message =
                "“minpoly” needs a ring with one parameter, as in ring r = (0, a), x, dp.";
            return Err(Error::at(&value.span, message));
        };
        // The ring may have had a minimal polynomial before.
        let base = ring
            .field
            .as_deref()
            .and_then(|field| field.split('[').next());
        let field = self
            .adjoining(base.unwrap_or("QQ"), &ring.parameters[0], &polynomial)?
            .field;
        let changed = Rc::new(Ring {
            field,
            ..Ring::clone(&ring)
        });
        for binding in self.bindings.values_mut() {
            if matches!(&binding.value, Ok(Value::Ring(named)) if Rc::ptr_eq(named, &ring)) {
                binding.value = Ok(Value::Ring(changed.clone()));
            }
        }
        self.ring = Some((changed, statement));
        Ok(())
    }

    /// `QQ[a]/(a^2 - 2)`. It is read as a field of coefficients, and no ideal may lie in it.
    pub fn quotient_field(
        &mut self,
        ring: &Ring,
        divisor: &Value,
        span: &Span,
    ) -> Result<Value, Error> {
        let polynomials = self.polynomials(divisor, span)?;
        let ([name], [], [polynomial]) =
            (&ring.variables[..], &ring.parameters[..], &polynomials[..])
        else {
            return Err(refusals::quotient_ring(span));
        };
        let field =
            Rc::new(self.adjoining(ring.field.as_deref().unwrap_or("QQ"), name, polynomial)?);
        self.ring = Some((field.clone(), self.statement()));
        Ok(Value::Ring(field))
    }

    /// Sage's `QQ[I]` and `QQ[sqrt(2)]`, if the brackets have only roots in them.
    pub fn field_of_roots(&mut self, inside: &[Node]) -> Option<Value> {
        let mut roots = Vec::new();
        for node in inside.iter().filter(|_| self.system.is(Dialect::Sage)) {
            if node.name() != Some("I") && node.callee() != Some("sqrt") {
                return None;
            }
            let Shape::Root(radicand) = self.polynomial(node).ok()?.shape else {
                return None;
            };
            roots.push(format!("sqrt({radicand})").replace("sqrt(-1)", "i"));
        }
        let field = Some(format!("QQ({})", roots.join(",")));
        (!roots.is_empty()).then(|| {
            Value::Ring(Rc::new(Ring {
                field,
                ..Ring::default()
            }))
        })
    }

    /// The field with a root of `polynomial`, whatever its one symbol is called.
    fn adjoining(&self, base: &str, name: &str, polynomial: &Expression) -> Result<Ring, Error> {
        let mut writer = Writer {
            entries: &self.store.entries,
            name,
            symbol: None,
            text: String::new(),
        };
        if writer.write(polynomial, 0).is_none() {
            let message = "A minimal polynomial must be a short polynomial in one symbol, with rational coefficients.";
            return Err(Error::at(&polynomial.span, message));
        }
        with_number(
            &format!("{base}[{name}]/({})", writer.text),
            name,
            &polynomial.span,
        )
    }
}

/// The prime and the degree, from `GF(8)` or `GF(2, 3)`.
fn size_of(values: &[Expression]) -> Option<(u32, u32)> {
    let integer = |value| u32::try_from(integer_of(value)?).ok();
    match values {
        [size] => prime_power(integer(size)?),
        [prime, degree] => Some((integer(prime)?, integer(degree)?)),
        _ => None,
    }
}

/// GF(pᵏ), with this name for the root of its Conway polynomial.
pub fn conway_field(prime: u32, degree: u32, name: &str, span: &Span) -> Result<Ring, Error> {
    let field = read_field(&format!("GF({prime}^{degree})"))
        .map_err(|error| Error::at(span, error.message))?;
    let Some(generator) = field.generator() else {
        return Err(Error::at(span, "This field has no generator to name."));
    };
    let text = format!(
        "{}[{name}]/({})",
        field.prime_field,
        generator.relation_in(name)
    );
    with_number(&text, name, span)
}

fn with_number(field: &str, name: &str, span: &Span) -> Result<Ring, Error> {
    let field = read_field(field).map_err(|error| Error::at(span, error.message))?;
    Ok(Ring {
        field: Some(field.to_string()),
        parameters: vec![name.to_owned()],
        ..Ring::default()
    })
}

/// Writes an expression out as text, with `name` for its symbol.
struct Writer<'a> {
    entries: &'a [Expression],
    name: &'a str,
    symbol: Option<usize>,
    text: String,
}

impl Writer<'_> {
    fn write(&mut self, expression: &Expression, depth: usize) -> Option<()> {
        if self.text.len() > LONGEST_POLYNOMIAL || depth > 30 {
            return None;
        }
        let (before, parts, between): (&str, Vec<&Expression>, &str) = match &expression.shape {
            Shape::Number(number) => {
                self.text += &format!("({number})");
                return Some(());
            }
            Shape::Variable(symbol) => {
                self.text += self.name;
                return (*self.symbol.get_or_insert(*symbol) == *symbol).then_some(());
            }
            Shape::Root(_) | Shape::Derivative(..) => return None,
            Shape::Earlier(entry) => ("(", vec![&self.entries[*entry]], ""),
            Shape::Negative(inner) => ("(-", vec![inner], ""),
            Shape::Reciprocal(inner) => ("(1/", vec![inner], ""),
            Shape::Sum(terms) => ("(", terms.iter().collect(), "+"),
            Shape::Product(factors) => ("(", factors.iter().collect(), "*"),
            Shape::Power { base, exponent } => ("(", vec![base, exponent], "^"),
        };
        self.text += before;
        for (place, part) in parts.into_iter().enumerate() {
            if place > 0 {
                self.text += between;
            }
            self.write(part, depth + 1)?;
        }
        self.text += ")";
        Some(())
    }
}
