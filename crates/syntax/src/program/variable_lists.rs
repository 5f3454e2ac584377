//! Lists of variables, as rings and commands name them.

use super::interpreter::Interpreter;
use super::store::{indexed_name, word_of};
use super::tree::{Form, Node, Operator};
use super::value::Value;
use crate::feedback::{Error, Span};
use crate::limits;
use crate::variables::{check_limits, read_variables};

impl Interpreter<'_> {
    /// The variables that an argument names. Each list is within the limit on variables.
    pub fn names(&mut self, node: &Node) -> Result<Vec<String>, Error> {
        let span = &node.span;
        let mut names = Vec::new();
        match &node.form {
            Form::Name(name) if !self.bindings.contains_key(name) => names.push(word_of(name).name),
            Form::Text(text) => {
                names = read_variables(text).map_err(|error| Error::at(span, error.message))?
            }
            Form::Range(ends) => names = self.names_in_range(ends, span)?,
            Form::List(_) | Form::Bracketed(_) => {
                for entry in node.entries() {
                    names.extend(self.names(entry)?);
                    check_limits(&names, span)?;
                }
            }
            // Singular eliminates a product of variables.
            Form::Chain(first, later)
                if later
                    .iter()
                    .all(|(operator, _)| *operator == Operator::Times) =>
            {
                for factor in [&**first]
                    .into_iter()
                    .chain(later.iter().map(|(_, factor)| factor))
                {
                    names.extend(self.names(factor)?);
                }
            }
            Form::Rule(pair) if let Some(stem) = pair[0].word() => {
                names = self.indexed_names(&[stem.to_owned()], pair[1].entries())?
            }
            Form::Index(owner, indices) | Form::Call(owner, indices) if self.is_stem(owner) => {
                let stems = self.names(owner)?;
                names = self.indexed_names(&stems, indices)?;
            }
            _ => names = self.names_by_value(node)?,
        }
        check_limits(&names, span)?;
        Ok(names)
    }

    /// The `x` of `x(1..3)`, and the `x(1..2)` of `x(1..2)(1..3)`.
    fn is_stem(&self, node: &Node) -> bool {
        match &node.form {
            Form::Name(name) => {
                !self.bindings.contains_key(name) && self.system.function(name).is_none()
            }
            Form::Call(owner, _) => self.is_stem(owner),
            _ => false,
        }
    }

    fn indexed_names(&mut self, stems: &[String], indices: &[Node]) -> Result<Vec<String>, Error> {
        let mut names = stems.to_vec();
        for index in indices.iter().flat_map(Node::entries) {
            if let Some(letter) = index
                .name()
                .filter(|letter| !self.bindings.contains_key(*letter))
            {
                names = names
                    .iter()
                    .map(|stem| format!("{stem}_{letter}"))
                    .collect();
                continue;
            }
            let values = self.integers(std::slice::from_ref(index))?;
            let longer = names
                .iter()
                .flat_map(|stem| values.iter().map(|&value| indexed_name(stem, &[value])));
            names = longer.take(limits::VARIABLES + 1).collect();
        }
        Ok(names)
    }

    fn names_by_value(&mut self, node: &Node) -> Result<Vec<String>, Error> {
        let value = match self.evaluate(node)? {
            Value::Ring(ring) => return Ok(ring.variables.clone()),
            Value::Text(text) => {
                return read_variables(&text).map_err(|error| Error::at(&node.span, error.message));
            }
            value => value,
        };
        let mut names = Vec::new();
        for f in self.polynomials(&value, &node.span)? {
            let Some(name) = self.store.name_of(&f) else {
                return Err(Error::at(
                    &node.span,
                    format!("{} is not the name of a variable.", self.quoted(&node.span)),
                ));
            };
            names.push(name.to_owned());
        }
        Ok(names)
    }

    /// `a..d`, `x_1..x_4` or `x_(1,1)..x_(2,3)`.
    pub fn names_in_range(&mut self, ends: &[Node; 2], span: &Span) -> Result<Vec<String>, Error> {
        let (first, last) = (
            self.names(&ends[0])?.concat(),
            self.names(&ends[1])?.concat(),
        );
        let read = |text: String| {
            read_variables(&text)
                .map_err(|_| Error::at(span, "This range of variables is not read."))
        };
        let (Some((first_row, first_column)), Some((last_row, last_column))) =
            (first.split_once('_'), last.split_once('_'))
        else {
            return read(format!("{first}..{last}"));
        };
        let mut names = Vec::new();
        for row in read(format!("{first_row}..{last_row}"))? {
            for column in read(format!("x{first_column}..x{last_column}"))? {
                names.push(format!("{row}_{}", &column[1..]));
            }
        }
        Ok(names)
    }
}
