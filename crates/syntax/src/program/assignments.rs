//! Assignments and declarations, as each system writes them.

use super::interpreter::{Interpreter, Role};
use super::ordering::Ordering;
use super::parser::parse;
use super::statements::Assignment;
use super::store::{integer, word_of};
use super::token::Token;
use super::tree::{Form, Node};
use super::value::{Ring, Value};
use crate::dialect::Dialect;
use crate::feedback::{Error, Span};
use std::rc::Rc;

impl Interpreter<'_> {
    pub fn matlab_symbols(&mut self, tokens: &[Token]) -> Result<(), Error> {
        for token in tokens {
            match token.name() {
                "" => {
                    return Err(Error::at(
                        &token.span,
                        "Only plain names are read after “syms”.",
                    ));
                }
                "real" | "positive" | "integer" | "rational" | "clear" => {
                    self.record().remarks.pass_over(token.span.clone())
                }
                name => {
                    self.declare(vec![word_of(name).name], &token.span)?;
                }
            }
        }
        Ok(())
    }

    /// One value, or a list of several.
    pub fn sequence(&mut self, nodes: &[Node]) -> Result<Value, Error> {
        let mut values = self.values(nodes)?;
        if let [first, _, ..] = nodes
            && let Some(ring) = values.iter().find(|value| matches!(value, Value::Ring(_)))
        {
            return Err(self.mismatch(ring, "a polynomial", &first.span));
        }
        Ok(if nodes.len() == 1 && values.len() == 1 {
            values.remove(0)
        } else {
            Value::list(values)
        })
    }

    pub fn assignment(&mut self, assignment: &Assignment) -> Result<Option<Value>, Error> {
        let Assignment { kind, targets, .. } = assignment;
        let span = self.record().span.clone();
        let nodes = parse(assignment.value, self.system, self.text)?;
        if nodes.is_empty() {
            return Err(Error::at(&span, "Nothing is assigned here."));
        }
        if self.setting(&targets[0], &nodes[0])? {
            if let Some(extra) = nodes.get(1) {
                return Err(Error::at(&extra.span, "This setting takes one value."));
            }
            return Ok(None);
        }
        self.ring_names.clear();
        for node in &assignment.ring_names {
            let names = node
                .name()
                .map_or_else(|| self.names(node), |name| Ok(vec![word_of(name).name]))?;
            self.ring_names.extend(names);
        }
        let mut value = match *kind {
            "ring" if nodes.len() > 1 => self.singular_ring(&nodes, &span)?,
            "ideal" => {
                let values = self.values(&nodes)?;
                self.ideal(&values, &span)?
            }
            "matrix" | "intmat" => return self.singular_matrix(&targets[0], &nodes, &span),
            _ if self.system.is(Dialect::Cocoa) && nodes.len() == 2 => self.cocoa_ring(&nodes)?,
            _ => self.sequence(&nodes)?,
        };
        if assignment.adds {
            let earlier = self.evaluate(&targets[0])?;
            let sum = self.add(earlier, value, &span)?;
            value = self.kept(sum)?;
        }
        self.refuse_deep_lists(&value, &span)?;
        self.assign(targets, value.clone())?;
        if let ([_, _, ..], Value::List(values)) = (&targets[..], &value) {
            // `f, g = …` names polynomials, and no list.
            return Ok(Some(Value::List(values.clone())).filter(|_| !self.are_symbols(&value)));
        }
        Ok(Some(value))
    }

    /// Takes an assignment to a name that the system itself reads.
    fn setting(&mut self, target: &Node, value: &Node) -> Result<bool, Error> {
        match (self.system.dialect, target.name()) {
            (Dialect::Maxima, Some("poly_monomial_order")) => {
                self.declared.order = Some(self.order(value)?)
            }
            (Dialect::Maxima, Some("modulus")) => {
                self.declared.field = Some(self.characteristic(value)?)
            }
            (Dialect::Singular, Some("minpoly")) => self.minimal_polynomial(value)?,
            _ => return Ok(false),
        }
        self.record().role = Role::Declaration;
        Ok(true)
    }

    /// With no value, a ring is Singular's usual one, and anything else is empty.
    pub fn singular_declaration(&mut self, kind: &str, name: &str) {
        let span = self.record().span.clone();
        let value = match kind {
            "ring" => {
                let ring = Rc::new(Ring {
                    field: Some("GF(32003)".to_owned()),
                    variables: ["x", "y", "z"].map(str::to_owned).into(),
                    order: Some(Ordering::default()),
                    ..Ring::default()
                });
                self.use_ring(&ring);
                Value::Ring(ring)
            }
            "poly" | "int" | "number" => Value::Polynomial(integer(0, &span)),
            _ => Value::list([]),
        };
        self.record().role = Role::Housekeeping;
        self.bind(name, Ok(value));
    }

    /// `matrix M[2][3] = …`
    fn singular_matrix(
        &mut self,
        target: &Node,
        nodes: &[Node],
        span: &Span,
    ) -> Result<Option<Value>, Error> {
        let mut value = self.sequence(nodes)?;
        let mut name = target;
        if let Form::Index(with_rows, columns) = &target.form
            && let Form::Index(owner, rows) = &with_rows.form
            && let (&[rows], &[columns]) = (&self.integers(rows)?[..], &self.integers(columns)?[..])
        {
            value = self.shaped(
                &value,
                rows.try_into().unwrap_or(0),
                columns.try_into().unwrap_or(0),
                span,
            )?;
            name = owner;
        }
        self.assign(std::slice::from_ref(name), value.clone())?;
        Ok(Some(value))
    }

    /// `QQ[x, y], Lex`
    fn cocoa_ring(&mut self, nodes: &[Node]) -> Result<Value, Error> {
        let Value::Ring(mut ring) = self.evaluate(&nodes[0])? else {
            return self.sequence(nodes);
        };
        Rc::make_mut(&mut ring).order = Some(self.order(&nodes[1])?);
        self.use_ring(&ring);
        Ok(Value::Ring(ring))
    }

    /// Line by line, `L = [L]` would build a value too deep to walk through.
    fn refuse_deep_lists(&mut self, value: &Value, span: &Span) -> Result<(), Error> {
        const DEEPEST: usize = 8;
        let mut level = vec![value];
        for _ in 0..DEEPEST {
            let lists = level.iter().filter_map(|value| match value {
                Value::List(entries) => Some(entries.iter()),
                _ => None,
            });
            let lists: Vec<_> = lists.collect();
            self.store
                .count(lists.iter().map(ExactSizeIterator::len).sum(), span)?;
            level = lists.into_iter().flatten().collect();
        }
        if level.is_empty() {
            return Ok(());
        }
        Err(Error::at(
            span,
            format!("Lists lie within one another past the limit of {DEEPEST} levels."),
        ))
    }
}
