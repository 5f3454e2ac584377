//! Writes down the ideal that a program is about, with its ring, and says what was passed over.

use std::collections::BTreeSet;

use super::interpreter::{Interpreter, Role};
use super::store::integer;
use super::subject::Subject;
use super::value::{Combining, Elimination, Generators, Ideal, Ring};
use crate::combination::Combination;
use crate::dialect::Dialect;
use crate::expression::Shape;
use crate::feedback::{Error, Setting, Span};
use crate::names::{sort_naturally, stem_of};
use crate::parse::no_polynomials;
use crate::parsed_list::ParsedList;
use crate::refusals;
use crate::remarks::{Remarks, Topic};
use crate::settings::order::order_name;
use crate::statements::Declarations;
use crate::variables::{check_limits, check_spellings};

impl<'a> Interpreter<'_> {
    pub fn pass_over_statement(&mut self, span: Span) {
        let written = self.quoted(&span);
        let remarks = &mut self.record().remarks;
        remarks.pass_over(span);
        remarks.say(Topic::Statement, || {
            format!("{written} is not carried out.")
        });
    }

    /// `head` has the settings that stand before the code, which win over it.
    pub fn into_list(
        mut self,
        subject: Subject,
        head: Declarations,
        text: &'a str,
        mut remarks: Remarks,
    ) -> Result<ParsedList<'a>, Error> {
        let Subject {
            ideal,
            mut statements,
        } = subject;
        statements.extend(ideal.ring.as_ref().map(|(_, statement)| *statement));
        if let Some((ring, statement)) = &ideal.ring
            && ring.variables.is_empty()
        {
            return Err(refusals::quotient_ring(&self.records[*statement].span));
        }
        self.account_for_statements(statements, &mut remarks)?;

        let mut generators = Vec::new();
        let combination = self.list_generators(&ideal.generators, &mut generators);
        if generators.is_empty() {
            return Err(no_polynomials());
        }
        let used = self.drop_unused_entries(&generators);
        let mut declarations = self.declarations(&ideal, &used, &mut remarks)?;
        declarations.override_with(head);

        let implied = self.implied_names(&declarations, &used);
        let mut variables = if self.given.is_empty() {
            implied.clone()
        } else {
            self.given.to_vec()
        };
        variables.extend(
            declarations
                .parameters
                .iter()
                .filter(|name| !self.given.is_empty() && !self.given.contains(name))
                .cloned(),
        );
        let has_variables = !variables.is_empty();
        if !has_variables {
            variables.push("x".to_owned());
        }
        check_limits(&variables, &(0..text.len()))?;
        refuse_repeats(&variables)?;
        check_spellings(&variables)?;
        self.number_variables(&used, &variables)?;
        for (name, span) in &self.store.symbols {
            if self.declared.variables.contains(name)
                && !variables.contains(name)
                && text[span.clone()] == *name
            {
                remarks.pass_over(span.clone());
            }
        }

        let (notes, passed_over) = remarks.finish(text);
        Ok(ParsedList {
            text,
            dialect: self.system.dialect,
            entries: self.store.entries,
            generators,
            combination: Some(combination)
                .filter(|combination| !matches!(combination, Combination::Listed(_))),
            variables_are_implied: implied == variables,
            stated: declarations.into_settings(&variables),
            variables,
            has_variables,
            notes,
            passed_over,
        })
    }

    /// Every statement is either needed for the problem, or reported.
    fn account_for_statements(
        &mut self,
        roots: Vec<usize>,
        remarks: &mut Remarks,
    ) -> Result<(), Error> {
        let source = self.quoted(&self.records[roots[0]].span);
        let mut needed: BTreeSet<usize> = roots.into_iter().collect();
        for (place, record) in self.records.iter().enumerate().rev() {
            if record.role == Role::Declaration || needed.contains(&place) {
                needed.insert(place);
                needed.extend(&record.uses);
            }
        }
        let mut last_passed_over = None;
        for (place, record) in std::mem::take(&mut self.records).into_iter().enumerate() {
            if needed.contains(&place) {
                if let Some(error) = record.failure {
                    return Err(error);
                }
                remarks.absorb(record.remarks);
            } else if record.role == Role::Housekeeping {
                remarks.pass_over(record.span);
            } else {
                last_passed_over = Some(record.span.clone());
                remarks.pass_over(record.span);
            }
        }
        if let Some(span) = last_passed_over {
            remarks.say(Topic::Statement, || format!("The problem is taken from {source}. Other statements, such as {}, are passed over.", self.quoted(&span)));
        }
        Ok(())
    }

    /// Adds the entry of each generator to `list`.
    fn list_generators(&mut self, generators: &Generators, list: &mut Vec<usize>) -> Combination {
        match generators {
            Generators::Listed(polynomials) => {
                let start = list.len();
                for f in polynomials {
                    if let Shape::Earlier(entry) = f.shape {
                        list.push(entry);
                    } else {
                        list.push(self.store.entries.len());
                        self.store.entries.push(f.clone());
                    }
                }
                Combination::Listed(start..list.len())
            }
            Generators::Combined(how, parts) => {
                let parts = Box::new([
                    self.list_generators(&parts[0], list),
                    self.list_generators(&parts[1], list),
                ]);
                match how {
                    Combining::Sum => Combination::Sum(parts),
                    Combining::Product => Combination::Product(parts),
                    Combining::Intersection => Combination::Intersection(parts),
                }
            }
        }
    }

    /// Those that no generator needs become 0. Gives the symbols in the others.
    fn drop_unused_entries(&mut self, generators: &[usize]) -> BTreeSet<usize> {
        let mut needed: BTreeSet<usize> = generators.iter().copied().collect();
        let mut symbols = BTreeSet::new();
        for (place, entry) in self.store.entries.iter_mut().enumerate().rev() {
            if !needed.contains(&place) {
                *entry = integer(0, &entry.span);
            }
            entry.visit(&mut |part| match &part.shape {
                Shape::Earlier(earlier) => {
                    needed.insert(*earlier);
                }
                Shape::Variable(symbol) | Shape::Derivative(_, symbol) => {
                    symbols.insert(*symbol);
                }
                _ => {}
            });
        }
        symbols
    }

    fn declarations(
        &self,
        ideal: &Ideal,
        used: &BTreeSet<usize>,
        remarks: &mut Remarks,
    ) -> Result<Declarations, Error> {
        let no_ring = Ring::default();
        let ring = ideal.ring.as_ref().map_or(&no_ring, |(ring, _)| ring);
        let stated = &ideal.stated;
        let mut declarations = Declarations {
            parameters: [&ring.parameters[..], &stated.parameters].concat(),
            field: [stated, ring, &self.declared]
                .iter()
                .find_map(|source| source.field.clone()),
            ..Declarations::default()
        };
        let mut others = self.names_of(used);
        others.retain(|name| !declarations.parameters.contains(name));
        if !stated.variables.is_empty() {
            declarations.variables.clone_from(&stated.variables);
            others.retain(|name| !stated.variables.contains(name));
            self.remark_on_parameters(&others, remarks);
            declarations.parameters.extend(others);
        } else if !ring.variables.is_empty() {
            declarations.variables.clone_from(&ring.variables);
        } else {
            declarations.variables = self.variables_of_symbols(others, stated.order.is_some());
        }
        declarations
            .variables
            .retain(|name| !declarations.parameters.contains(name));

        let mut variables = self.implied_names(&declarations, used);
        variables.retain(|name| !declarations.parameters.contains(name));
        if let Some(ordering) = stated.order.as_ref().or(ring.order.as_ref()) {
            let Some(order) = ordering.for_variables(variables.len()) else {
                let message = format!(
                    "The order in the text is for more variables than its {}.",
                    variables.len()
                );
                return Err(Error::of(Setting::Polynomials, message));
            };
            declarations.order = Some(order_name(&order)).filter(|_| !variables.is_empty());
        }
        declarations.eliminated = match ideal.elimination.clone() {
            None => Vec::new(),
            Some(Elimination::These(names)) => names,
            Some(Elimination::AllBut(ref kept))
                if let Some(name) = kept.iter().find(|name| !variables.contains(name)) =>
            {
                return Err(Error::of(
                    Setting::Polynomials,
                    format!("“{name}” is to be kept, but it is not one of the variables."),
                ));
            }
            Some(Elimination::AllBut(kept)) => variables
                .into_iter()
                .filter(|name| !kept.contains(name))
                .collect(),
            Some(Elimination::TheFirst(count)) => variables.into_iter().take(count).collect(),
        };
        Ok(declarations)
    }

    fn remark_on_parameters(&self, parameters: &[String], remarks: &mut Remarks) {
        if parameters.iter().all(|name| self.given.contains(name)) {
            return;
        }
        remarks.say(Topic::Parameters, || {
            format!(
                "What is not among the command’s variables is read as a parameter, as {} reads it: {}.",
                self.system.dialect.label(),
                parameters.join(", ")
            )
        });
    }

    /// With no ring, and none named by a command. If this is empty, the text declares none.
    fn variables_of_symbols(&self, mut used: Vec<String>, is_for_basis: bool) -> Vec<String> {
        match self.system.dialect {
            // SymPy ranks x, y and z first, then p to w, then a to o.
            Dialect::Sympy if is_for_basis => {
                used.sort_by_key(|name| match stem_of(name).as_bytes() {
                    [b'x'..=b'z'] => 0,
                    [b'p'..=b'w'] => 1,
                    [b'a'..=b'o'] => 2,
                    _ => 3,
                })
            }
            Dialect::Matlab => {}
            _ if self.declared.variables.is_empty() => used.clear(),
            _ => {
                used.retain(|name| !self.declared.variables.contains(name));
                used.splice(..0, self.declared.variables.clone());
            }
        }
        used
    }

    /// The variables and then the parameters, by the text alone.
    fn implied_names(&self, declarations: &Declarations, used: &BTreeSet<usize>) -> Vec<String> {
        let mut all = declarations.clone();
        if all.variables.is_empty() {
            all.variables = self.names_of(used);
        }
        all.all_names()
    }

    fn names_of(&self, symbols: &BTreeSet<usize>) -> Vec<String> {
        let mut names: Vec<String> = symbols
            .iter()
            .map(|&symbol| self.store.symbols[symbol].0.clone())
            .collect();
        sort_naturally(&mut names);
        names
    }

    /// Puts each symbol's place among `variables` for its place in the store.
    fn number_variables(
        &mut self,
        used: &BTreeSet<usize>,
        variables: &[String],
    ) -> Result<(), Error> {
        let mut places = vec![0; self.store.symbols.len()];
        for &symbol in used {
            let (name, span) = &self.store.symbols[symbol];
            places[symbol] = variables
                .iter()
                .position(|variable| variable == name)
                .ok_or_else(|| refusals::undeclared(name, span, variables))?;
        }
        for entry in &mut self.store.entries {
            entry.visit(&mut |part| {
                if let Shape::Variable(symbol) | Shape::Derivative(_, symbol) = &mut part.shape {
                    *symbol = places[*symbol];
                }
            });
        }
        Ok(())
    }
}

fn refuse_repeats(variables: &[String]) -> Result<(), Error> {
    for (place, name) in variables.iter().enumerate() {
        if variables[..place].contains(name) {
            return Err(Error::of(
                Setting::Polynomials,
                format!("The variable “{name}” is listed twice."),
            ));
        }
    }
    Ok(())
}
