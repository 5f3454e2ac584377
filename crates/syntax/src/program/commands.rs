//! The commands that take polynomials, with their variables and options.

use std::rc::Rc;

use super::calls::Call;
use super::function::Function;
use super::interpreter::Interpreter;
use super::store::integer_of;
use super::tree::{Form, Node};
use super::value::{Elimination, Ideal, Ring, Value};
use crate::dialect::Dialect;
use crate::feedback::Error;
use crate::variables::check_limits;

/// Mathematica says with these where solutions are sought.
const DOMAINS: &[&str] = &["Reals", "Complexes", "Integers", "Rationals"];

/// What the arguments of a command come to.
#[derive(Default)]
struct Arguments {
    polynomials: Vec<Value>,
    /// One for each argument that names variables.
    lists_of_names: Vec<Vec<String>>,
    count: Option<usize>,
    stated: Ring,
}

impl Interpreter<'_> {
    /// `ideal(f, g)`, which in Maple may have options.
    pub fn ideal_with_options(&mut self, call: &Call) -> Result<Value, Error> {
        let mut values = Vec::new();
        let mut stated = Ring::default();
        for &argument in &call.arguments {
            match argument.as_option() {
                Some((name @ ("characteristic" | "variables"), value)) => {
                    self.option(name, value, argument, &mut stated)?
                }
                _ => values.extend(self.values(std::slice::from_ref(argument))?),
            }
        }
        let mut ideal = self.ideal_of(&values, call.span)?;
        restate(&mut ideal.stated, stated);
        Ok(Value::Ideal(Rc::new(ideal)))
    }

    pub fn command(&mut self, function: Function, call: &Call) -> Result<Value, Error> {
        let mut arguments = call.arguments.clone();
        // Macaulay2 and CoCoA may name the variables first.
        if function == Function::Eliminate
            && let [_, second] = arguments[..]
            && matches!(self.evaluate(second), Ok(Value::Ideal(_)))
        {
            arguments.swap(0, 1);
        }
        let found = self.command_arguments(&arguments, function, call)?;
        let mut ideal = self.ideal_of(&found.polynomials, call.span)?;
        self.state(&mut ideal, found, function, call)?;
        ideal.is_computed = true;
        Ok(Value::Ideal(Rc::new(ideal)))
    }

    fn command_arguments(
        &mut self,
        mut arguments: &[&Node],
        function: Function,
        call: &Call,
    ) -> Result<Arguments, Error> {
        let first = arguments
            .split_off_first()
            .ok_or_else(|| call.misuse("groebner([f, g], x, y)"))?;
        let mut found = Arguments {
            polynomials: self.values(std::slice::from_ref(first))?,
            ..Arguments::default()
        };
        while let Some(&argument) = arguments.split_off_first() {
            if let Some((name, value)) = self.option_in(argument) {
                self.option(name, value, argument, &mut found.stated)?;
            } else if let (Form::Text(name), Dialect::Matlab) =
                (&argument.form, self.system.dialect)
                && let Some(&value) = arguments.split_off_first()
            {
                self.option(name, value, argument, &mut found.stated)?;
            } else if self.is_order(argument) {
                found.stated.order = Some(self.order(argument)?);
            } else if matches!(argument.form, Form::Text(_))
                || argument.name().is_some_and(|name| DOMAINS.contains(&name))
            {
                self.pass_over_option(argument);
            } else {
                self.unnamed_argument(argument, function, &mut found)?;
            }
        }
        Ok(found)
    }

    /// Unlike an option, `x == 1` is one more equation.
    fn option_in<'n>(&self, argument: &'n Node) -> Option<(&'n str, &'n Node)> {
        let (name, value) = argument.as_option()?;
        let sign = self.text.get(argument.span.start..value.span.start)?;
        (!sign.contains("==") && name.len() > 2).then_some((name, value))
    }

    fn unnamed_argument(
        &mut self,
        argument: &Node,
        function: Function,
        found: &mut Arguments,
    ) -> Result<(), Error> {
        let is_product_of_names =
            function == Function::Eliminate || !matches!(argument.form, Form::Chain(..));
        let is_field = matches!(self.evaluate(argument), Ok(Value::Ring(_)));
        if is_product_of_names
            && !is_field
            && let Ok(names) = self.names(argument)
        {
            let names = self.split_singular_names(names, argument)?;
            found.lists_of_names.push(names);
            return Ok(());
        }
        match self.evaluate(argument)? {
            Value::Polynomial(f) if let Some(count) = integer_of(&f) => match function {
                Function::Eliminate | Function::EliminateOthers => {
                    found.count = count.try_into().ok()
                }
                _ => self.pass_over_option(argument),
            },
            value @ Value::Polynomial(_) if found.lists_of_names.is_empty() => {
                found.polynomials.push(self.kept(value)?)
            }
            _ => self.pass_over_option(argument),
        }
        Ok(())
    }

    /// In `eliminate(I, st)`, st is the product of s and t.
    fn split_singular_names(
        &mut self,
        names: Vec<String>,
        argument: &Node,
    ) -> Result<Vec<String>, Error> {
        if !self.system.is(Dialect::Singular) {
            return Ok(names);
        }
        let mut variables = Vec::new();
        for name in names {
            let factors = Value::list(self.name(&name, &argument.span)?);
            for factor in self.polynomials(&factors, &argument.span)? {
                variables.push(self.store.name_of(&factor).unwrap_or(&name).to_owned());
            }
        }
        Ok(variables)
    }

    fn option(
        &mut self,
        name: &str,
        value: &Node,
        whole: &Node,
        stated: &mut Ring,
    ) -> Result<(), Error> {
        match name.to_ascii_lowercase().as_str() {
            // Mathematica's EliminationOrder only helps it to eliminate.
            "monomialorder" if value.name() == Some("EliminationOrder") => {
                self.pass_over_option(whole)
            }
            "order" | "ordering" | "monomialorder" => stated.order = Some(self.order(value)?),
            "modulus" | "characteristic" => stated.field = Some(self.characteristic(value)?),
            "parametervariables" => stated.parameters = self.names(value)?,
            "variables" | "gens" => stated.variables = self.names(value)?,
            "domain" | "coefficientdomain" => self.domain(value, whole, stated)?,
            _ => {
                self.record().remarks.pass_over(value.span.clone());
                self.pass_over_option(whole);
            }
        }
        Ok(())
    }

    /// Over the integers or with parameters, the basis is the one over their fractions.
    fn domain(&mut self, value: &Node, whole: &Node, stated: &mut Ring) -> Result<(), Error> {
        let field = match value.word() {
            Some("Rationals" | "RationalFunctions") => return Ok(()),
            Some(text) if text.starts_with("QQ") || text.starts_with("ZZ") => return Ok(()),
            Some(text) if text.starts_with("GF(") || text.starts_with("FF(") => {
                Some(text.to_owned())
            }
            _ => match self.evaluate(value)? {
                Value::Ring(ring) => ring.field.clone(),
                _ => {
                    let message = format!(
                        "The coefficients {} are not read. Name them in the setting for the field.",
                        self.quoted(&whole.span)
                    );
                    return Err(Error::at(&whole.span, message));
                }
            },
        };
        stated.field = field;
        Ok(())
    }

    fn state(
        &mut self,
        ideal: &mut Ideal,
        found: Arguments,
        function: Function,
        call: &Call,
    ) -> Result<(), Error> {
        let Arguments {
            lists_of_names,
            count,
            mut stated,
            ..
        } = found;
        let names = lists_of_names.concat();
        check_limits(&names, call.span)?;
        let elimination = match (function, count, &lists_of_names[..]) {
            (Function::Eliminate | Function::EliminateOthers, Some(count), _) => {
                stated.variables = names;
                Some(Elimination::TheFirst(count))
            }
            (Function::Eliminate | Function::EliminateOthers, None, []) => {
                return Err(call.misuse("eliminate(I, t)"));
            }
            (Function::Eliminate, ..) => Some(Elimination::These(names)),
            (Function::EliminateOthers, ..) => Some(Elimination::AllBut(names)),
            (_, _, [kept, eliminated]) if self.system.is(Dialect::Mathematica) => {
                stated.variables = [&eliminated[..], kept].concat();
                Some(Elimination::These(eliminated.clone())).filter(|_| !eliminated.is_empty())
            }
            _ => {
                stated.variables.extend(names);
                None
            }
        };
        if elimination.is_some() && ideal.elimination.is_some() {
            return Err(Error::at(
                call.span,
                "Name all the variables to eliminate in one command.",
            ));
        }
        ideal.elimination = elimination.or(ideal.elimination.take());
        if function == Function::Basis && ideal.ring.is_none() && stated.order.is_none() {
            stated.order = self.declared.order.clone().or_else(|| self.default_order());
        }
        if let Some(order) = stated
            .order
            .as_ref()
            .filter(|order| !order.variables.is_empty())
        {
            if stated
                .variables
                .iter()
                .any(|name| !order.variables.contains(name))
            {
                return Err(Error::at(
                    call.span,
                    "This command names a variable that its order leaves out.",
                ));
            }
            stated.variables.clone_from(&order.variables);
        }
        restate(&mut ideal.stated, stated);
        Ok(())
    }
}

/// What a later command says takes the place of what an earlier one said.
fn restate(earlier: &mut Ring, later: Ring) {
    earlier.field = later.field.or(earlier.field.take());
    earlier.order = later.order.or(earlier.order.take());
    if !later.variables.is_empty() {
        earlier.variables = later.variables;
    }
    earlier.parameters.extend(later.parameters);
}
