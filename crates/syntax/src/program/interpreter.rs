//! What is known at a point in a program, and how an assignment changes it.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::store::{Store, indexed_name};
use super::system::System;
use super::tree::{Form, Node};
use super::value::{Ring, Value};
use crate::feedback::{Error, Span, quote};
use crate::limits::{self, Limit};
use crate::remarks::Remarks;

pub(super) struct Interpreter<'a> {
    pub text: &'a str,
    pub system: &'a System,
    /// The variables and parameters that the settings name.
    pub given: &'a [String],
    pub store: Store,
    pub bindings: BTreeMap<String, Binding>,
    /// The ring in use, and the statement that declared it.
    pub ring: Option<(Rc<Ring>, usize)>,
    /// What has been declared outside any ring: symbols, and Maxima's order and modulus.
    pub declared: Ring,
    /// The `x, y` of `R.<x, y> = …`, while its right side is worked out.
    pub ring_names: Vec<String>,
    /// One for each statement so far.
    pub records: Vec<Record>,
    /// Some arguments are tried in several ways, which nesting must not multiply without end.
    evaluations_left: usize,
}

#[derive(Clone)]
pub(super) struct Binding {
    /// An error is kept until the name is used, since it may never be.
    pub value: Result<Value, Error>,
    /// The `x, y` of `f(x, y) = …`.
    pub arguments: Vec<String>,
    pub statement: usize,
}

#[derive(Default)]
pub(super) struct Record {
    pub span: Span,
    /// The earlier statements that it depends on.
    pub uses: Vec<usize>,
    pub role: Role,
    /// Why it was not carried out to its end. That matters only if the problem depends on it.
    pub failure: Option<Error>,
    /// They count only if the problem depends on the statement.
    pub remarks: Remarks,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Role {
    #[default]
    Computation,
    /// Of symbols or of a setting, on which all that follows may depend.
    Declaration,
    Housekeeping,
}

impl<'a> Interpreter<'a> {
    pub fn new(text: &'a str, system: &'a System, given: &'a [String]) -> Self {
        Self {
            text,
            system,
            given,
            store: Store::default(),
            bindings: BTreeMap::new(),
            ring: None,
            declared: Ring::default(),
            ring_names: Vec::new(),
            records: Vec::new(),
            evaluations_left: 4 * text.len() + 10 * limits::CONSTRUCTED,
        }
    }

    pub fn begin_statement(&mut self, span: Span) {
        self.records.push(Record {
            span,
            ..Record::default()
        });
    }

    pub fn count_evaluation(&mut self, span: &Span) -> Result<(), Error> {
        let left = self.evaluations_left.checked_sub(1);
        self.evaluations_left = left.ok_or_else(|| Limit::Constructed.passed_at(span))?;
        Ok(())
    }

    /// The number of the statement that is being carried out.
    pub fn statement(&self) -> usize {
        self.records.len() - 1
    }

    pub fn record(&mut self) -> &mut Record {
        self.records.last_mut().expect("a statement has begun")
    }

    pub fn look_up(&mut self, name: &str) -> Option<Result<Value, Error>> {
        let Binding {
            value, statement, ..
        } = self.bindings.get(name)?.clone();
        self.record().uses.push(statement);
        Some(value)
    }

    pub fn bind(&mut self, name: &str, value: Result<Value, Error>) {
        let binding = Binding {
            value,
            arguments: Vec::new(),
            statement: self.statement(),
        };
        self.bindings.insert(name.to_owned(), binding);
    }

    /// Whether a ring, a declaration of symbols or the settings have it as a variable.
    pub fn is_symbol(&self, name: &str) -> bool {
        let has = |names: &[String]| names.iter().any(|known| known == name);
        let is_in_ring = self
            .ring
            .as_ref()
            .is_some_and(|(ring, _)| has(&ring.variables) || has(&ring.parameters));
        is_in_ring || has(self.given) || has(&self.declared.variables)
    }

    /// Makes it the ring in use. Its variables hide whatever had their names.
    pub fn use_ring(&mut self, ring: &Rc<Ring>) {
        for name in ring.variables.iter().chain(&ring.parameters) {
            self.bindings.remove(name);
        }
        if !ring.variables.is_empty() {
            self.ring = Some((ring.clone(), self.statement()));
        }
    }

    pub fn variables_of(&mut self, ring: &Ring, span: &Span) -> Vec<Value> {
        let names = if ring.variables.is_empty() {
            &ring.parameters
        } else {
            &ring.variables
        };
        let symbols = names
            .iter()
            .map(|name| Value::Polynomial(self.store.symbol(name, span)));
        symbols.collect()
    }

    pub fn assign(&mut self, targets: &[Node], value: Value) -> Result<(), Error> {
        let [first, later @ ..] = targets else {
            return Ok(());
        };
        if later.is_empty() {
            return self.assign_one(first, value);
        }
        let values = match &value {
            Value::List(values) => values.to_vec(),
            // `R, (x, y) = …` and `R, x, y = …`; with no name for the ring, the variables alone.
            Value::Ring(ring) => {
                let variables = self.variables_of(ring, &first.span);
                match variables.len() {
                    count if count == later.len() => [vec![value], variables].concat(),
                    count
                        if count == targets.len()
                            && !matches!(later[0].form, Form::List(_))
                            && !self.system.has_matrix_literals() =>
                    {
                        variables
                    }
                    _ => vec![value, Value::list(variables)],
                }
            }
            _ => Vec::new(),
        };
        if values.len() != targets.len() {
            let span = first.span.start..later[later.len() - 1].span.end;
            return Err(Error::at(
                &span,
                "There is not one value for each of these names.",
            ));
        }
        for (target, value) in targets.iter().zip(values) {
            self.assign_one(target, value)?;
        }
        Ok(())
    }

    fn assign_one(&mut self, target: &Node, value: Value) -> Result<(), Error> {
        match &target.form {
            Form::Name(name) => self.bind(name, Ok(value)),
            Form::Index(owner, indices) | Form::Call(owner, indices)
                if let Some(name) = owner.name() =>
            {
                self.assign_with_brackets(name, indices, value)?;
            }
            Form::List(_) | Form::Bracketed(_) => match (target.entries(), &value) {
                ([only], Value::List(values)) if values.len() == 1 => {
                    self.assign_one(only, values[0].clone())?
                }
                (targets, _) => self.assign(targets, value)?,
            },
            _ => return Err(self.cannot_assign(&target.span)),
        }
        Ok(())
    }

    /// `f(x, y) = …`, `f[1] = …`, or a change to an entry of a list.
    fn assign_with_brackets(
        &mut self,
        name: &str,
        inside: &[Node],
        value: Value,
    ) -> Result<(), Error> {
        let span = inside.first().map_or(0..0, |first| first.span.clone());
        if let Ok(indices) = self.integers(inside) {
            if self.bindings.contains_key(name) {
                return Err(self.cannot_assign(&span));
            }
            self.bind(&indexed_name(name, &indices), Ok(value));
            return Ok(());
        }
        let arguments: Option<Vec<&str>> = inside.iter().map(Node::name).collect();
        let arguments = arguments.ok_or_else(|| self.cannot_assign(&span))?;
        let binding = Binding {
            value: Ok(value),
            arguments: arguments.into_iter().map(str::to_owned).collect(),
            statement: self.statement(),
        };
        self.bindings.insert(name.to_owned(), binding);
        Ok(())
    }

    fn cannot_assign(&self, span: &Span) -> Error {
        Error::at(
            span,
            "A change to one entry is not read. Write the whole list or matrix out.",
        )
    }

    pub fn quoted(&self, span: &Span) -> String {
        quote(&self.text[span.clone()])
    }

    /// `wanted` is such as "a matrix".
    pub fn mismatch(&self, value: &Value, wanted: &str, span: &Span) -> Error {
        Error::at(
            span,
            format!(
                "{} is {}, where {wanted} is expected.",
                self.quoted(span),
                value.kind()
            ),
        )
    }
}
