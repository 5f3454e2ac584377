//! Fields, rings and symbols, as each system declares them.

use std::rc::Rc;

use super::calls::Call;
use super::function::Function;
use super::interpreter::{Interpreter, Role};
use super::number_fields::conway_field;
use super::order_arguments::small_integers;
use super::ordering::{Block, Ordering};
use super::tree::{Form, Node};
use super::value::{Ring, Value};
use crate::dialect::Dialect;
use crate::feedback::{Error, Span, quote};
use crate::remarks::Topic;
use crate::settings::field::prime_power;
use crate::variables::{check_limits, numbered};

impl Interpreter<'_> {
    pub fn field(&mut self, function: Function, call: &Call) -> Result<Value, Error> {
        let mut field = Ring::default();
        match (function, &call.arguments[..]) {
            (Function::Rationals, []) => field.field = Some("QQ".to_owned()),
            (Function::PrimeField, []) => field.field = Some("ZZ".to_owned()),
            (Function::PrimeField, [prime]) => field.field = Some(self.characteristic(prime)?),
            (Function::FractionField, [ring]) => match self.evaluate(ring)? {
                Value::Ring(ring) => field = fractions_of(&ring),
                other => return Err(self.mismatch(&other, "a ring", &ring.span)),
            },
            _ => {
                return Err(Error::at(
                    call.span,
                    "These arguments do not give a field that is read here.",
                ));
            }
        }
        Ok(Value::Ring(Rc::new(field)))
    }

    /// The field of this characteristic. Whether it is prime is checked with the setting.
    pub fn characteristic(&mut self, node: &Node) -> Result<String, Error> {
        match self.integers(std::slice::from_ref(node))?[..] {
            [0] => Ok("QQ".to_owned()),
            // Arithmetic modulo 4 is not that of GF(4).
            [number] if power_of_prime(number).is_some() => Ok(format!("Z/{number}")),
            [prime] => Ok(format!("GF({prime})")),
            _ => Err(Error::at(
                &node.span,
                "The characteristic must be one number.",
            )),
        }
    }

    /// `PolynomialRing(QQ, 'x, y')`, where the coefficients may stand anywhere.
    pub fn ring_by_function(&mut self, function: Function, call: &Call) -> Result<Value, Error> {
        let mut coefficients = None;
        let mut arguments = Vec::new();
        // They are for this ring, and not for one that is written within its coefficients.
        let ring_names = std::mem::take(&mut self.ring_names);
        for &argument in &call.arguments {
            let may_be_ring = coefficients.is_none()
                && matches!(
                    argument.form,
                    Form::Name(_) | Form::Call(..) | Form::Index(..)
                );
            match may_be_ring.then(|| self.evaluate(argument)) {
                Some(Ok(Value::Ring(ring))) => coefficients = Some(ring),
                Some(Err(error)) => return Err(error),
                _ => arguments.push(argument),
            }
        }
        self.ring_names = ring_names;
        let coefficients = coefficients.ok_or_else(|| call.misuse("PolynomialRing(QQ, 'x, y')"))?;
        let ring = self.new_ring(&coefficients, &arguments, call.span)?;
        let ring = Rc::new(if function == Function::RationalFunctions {
            fractions_of(&ring)
        } else {
            ring
        });
        self.use_ring(&ring);
        Ok(Value::Ring(ring))
    }

    /// `QQ[x, y]`
    pub fn ring_over(
        &mut self,
        coefficients: &Ring,
        arguments: &[Node],
        span: &Span,
    ) -> Result<Value, Error> {
        let ring =
            Rc::new(self.new_ring(coefficients, &arguments.iter().collect::<Vec<_>>(), span)?);
        self.use_ring(&ring);
        Ok(Value::Ring(ring))
    }

    fn new_ring(
        &mut self,
        coefficients: &Ring,
        mut arguments: &[&Node],
        span: &Span,
    ) -> Result<Ring, Error> {
        let mut ring = Ring {
            order: None,
            ..coefficients.clone()
        };
        if !coefficients.variables.is_empty() {
            ring = fractions_of(coefficients);
            let names = coefficients.variables.join(", ");
            self.record().remarks.say(Topic::Coefficients, || {
                format!("The coefficients are read as fractions in {names}, since they must form a field.")
            });
        }
        let mut count = None;
        let mut grading = Grading::default();
        while let Some(&argument) = arguments.split_off_first() {
            match (&argument.form, argument.as_option()) {
                (_, Some((name, value))) if !matches!(value.form, Form::Range(_)) => {
                    self.ring_option(name, value, argument, &mut ring, &mut grading)?
                }
                // Magma names the variables on the left, and its order is a text with numbers after it.
                (Form::Text(name), _) if self.system.is(Dialect::Magma) => {
                    ring.order =
                        Some(self.block(name, std::mem::take(&mut arguments), &argument.span)?);
                }
                _ if self.is_order(argument) => ring.order = Some(self.order(argument)?),
                _ if count.is_none()
                    && let Ok(&[number]) = self.count_in(argument).as_deref() =>
                {
                    count = Some(usize::try_from(number).unwrap_or(0))
                }
                _ => ring.variables.extend(self.names(argument)?),
            }
            check_limits(&ring.variables, span)?;
        }
        if ring.variables.is_empty() {
            ring.variables = std::mem::take(&mut self.ring_names);
        }
        match (&ring.variables[..], count) {
            ([stem], Some(count @ 2..)) => {
                let first = self.system.first_index as usize;
                ring.variables = numbered(stem, first..first.saturating_add(count));
                check_limits(&ring.variables, span)?;
            }
            ([], _) => return Err(Error::at(span, "This ring has no names for its variables.")),
            (names, Some(count)) if names.len() != count => {
                let message = format!(
                    "This ring is to have {count} variables, and names {}.",
                    names.len()
                );
                return Err(Error::at(span, message));
            }
            _ => {}
        }
        ring.order = grading.applied_to(
            ring.order.or_else(|| self.default_order()),
            ring.variables.len(),
            span,
        )?;
        Ok(ring)
    }

    /// The number of variables, which is a number or a name for one.
    fn count_in(&mut self, argument: &Node) -> Result<Vec<i64>, Error> {
        match &argument.form {
            Form::Name(name) if !self.bindings.contains_key(name) => Ok(Vec::new()),
            Form::Number(_) | Form::Name(_) => self.integers(std::slice::from_ref(argument)),
            _ => Ok(Vec::new()),
        }
    }

    pub fn default_order(&self) -> Option<Ordering> {
        let plain = self.plain_order(self.system.default_order?)?;
        Some(Ordering::of(Block::Plain(plain, None)))
    }

    fn ring_option(
        &mut self,
        name: &str,
        value: &Node,
        whole: &Node,
        ring: &mut Ring,
        grading: &mut Grading,
    ) -> Result<(), Error> {
        let weights = |interpreter: &mut Self| {
            small_integers(
                interpreter.integers(std::slice::from_ref(value))?,
                &value.span,
            )
        };
        match name {
            "order" | "ordering" | "internal_ordering" | "MonomialOrder" => {
                ring.order = Some(self.order(value)?)
            }
            "names" | "name" => ring.variables.extend(self.names(value)?),
            "Degrees" => grading.degrees = Some(weights(self)?),
            "Weights" => grading.weights = Some(weights(self)?),
            "SkewCommutative" | "WeylAlgebra" | "Inverses" | "Local" => {
                let message = format!(
                    "With {}, this is no ring of commuting polynomials.",
                    quote(name)
                );
                return Err(Error::at(&whole.span, message));
            }
            _ => self.pass_over_option(whole),
        }
        Ok(())
    }

    /// What follows `ring r =`, as in `0, (x, y), dp` or `(0, a), x(1..3), (lp(1), dp(2))`.
    pub fn singular_ring(&mut self, parts: &[Node], span: &Span) -> Result<Value, Error> {
        let [coefficients, names, order] = parts else {
            return Err(Error::at(
                span,
                "A Singular ring has three parts, as in 0, (x, y), dp.",
            ));
        };
        let mut ring = Ring::default();
        let [field, parameters @ ..] = coefficients.entries() else {
            return Err(Error::at(
                &coefficients.span,
                "The characteristic is missing here.",
            ));
        };
        ring.field = match self.evaluate(field)? {
            Value::Ring(named) => named.field.clone(),
            _ if let Some(name @ ("real" | "complex" | "integer")) = field.name() => {
                Some(name.replace("integer", "ZZ"))
            }
            _ => Some(self.characteristic(field)?),
        };
        for parameter in parameters {
            ring.parameters.extend(self.names(parameter)?);
        }
        if let ([name], Ok(&[size])) = (&ring.parameters[..], self.integers_of(&[field]).as_deref())
            && let Some((prime, degree)) = power_of_prime(size)
        {
            ring.field = conway_field(prime, degree, name, &field.span)?.field;
        }
        // A variable hides what an earlier ring called by its name.
        for name in names.entries().iter().filter_map(Node::name) {
            self.bindings.remove(name);
        }
        ring.variables = self.names(names)?;
        ring.order = Some(self.order(order)?);
        let ring = Rc::new(ring);
        self.use_ring(&ring);
        Ok(Value::Ring(ring))
    }

    /// `symbols('x y')`
    pub fn symbols(&mut self, call: &Call) -> Result<Value, Error> {
        let mut names = Vec::new();
        for argument in &call.arguments {
            match argument.as_option() {
                Some(_) => self.pass_over_option(argument),
                None => names.extend(self.names(argument)?),
            }
        }
        let mut symbols = self.declare(names, call.span)?;
        Ok(if symbols.len() == 1 {
            symbols.remove(0)
        } else {
            Value::list(symbols)
        })
    }

    pub fn declare(&mut self, names: Vec<String>, span: &Span) -> Result<Vec<Value>, Error> {
        self.record().role = Role::Declaration;
        let mut symbols = Vec::new();
        for name in names {
            self.bindings.remove(&name);
            symbols.push(Value::Polynomial(self.store.symbol(&name, span)));
            if !self.declared.variables.contains(&name) {
                self.declared.variables.push(name);
                check_limits(&self.declared.variables, span)?;
            }
        }
        Ok(symbols)
    }
}

/// Macaulay2's options that change the order that is named.
#[derive(Default)]
struct Grading {
    degrees: Option<Vec<i32>>,
    weights: Option<Vec<i32>>,
}

impl Grading {
    fn applied_to(
        self,
        mut order: Option<Ordering>,
        count: usize,
        span: &Span,
    ) -> Result<Option<Ordering>, Error> {
        if let Some(degrees) = self.degrees {
            if degrees.len() != count {
                return Err(Error::at(
                    span,
                    "“Degrees” is read only as one number for each variable.",
                ));
            }
            order = Some(order.unwrap_or_default().with_degrees(&degrees));
        }
        if let Some(weights) = self.weights {
            order
                .get_or_insert_default()
                .blocks
                .insert(0, Block::Row(weights));
        }
        Ok(order)
    }
}

/// The prime and its exponent, if that is more than 1.
fn power_of_prime(number: i64) -> Option<(u32, u32)> {
    prime_power(number.try_into().ok()?).filter(|&(_, degree)| degree > 1)
}

fn fractions_of(ring: &Ring) -> Ring {
    Ring {
        field: ring.field.as_ref().map(|field| field.replace("ZZ", "QQ")),
        parameters: [&ring.parameters[..], &ring.variables].concat(),
        variables: Vec::new(),
        order: None,
    }
}
