//! Carries a program out, and finds the ideal that it is about.
//!
//! That is the last ideal that it names or hands to a command; failing that its last list, and
//! failing that its polynomials. A statement that cannot be read is refused if it may be meant to
//! state the problem. If it only goes on from there, as `dim I` does, it is passed over.

use std::collections::BTreeSet;

use super::function::Function;
use super::interpreter::{Interpreter, Role};
use super::parser::parse;
use super::statements::{Statement, classify};
use super::token::{Token, span_of};
use super::tree::{Form, Node};
use super::value::{Ideal, Value};
use crate::dialect::Dialect;
use crate::expression::Shape;
use crate::feedback::Error;
use crate::parse::no_polynomials;

/// With more statements than this that cannot be read, the text is refused.
const MOST_FAILURES: usize = 1000;

/// An ideal, and the statements that give it.
pub(super) struct Subject {
    pub ideal: Ideal,
    pub statements: Vec<usize>,
}

/// How surely a value is the problem. Of two that are as sure, the later is.
#[derive(Clone, Copy, PartialEq)]
enum Rank {
    /// A list of variables, or a matrix.
    Unlikely,
    List,
    Ideal,
}

impl Rank {
    fn gives_way_to(self, later: Self) -> bool {
        self == later || self == Self::Unlikely || later == Self::Ideal
    }
}

struct Candidate {
    ideal: Ideal,
    rank: Rank,
    statement: usize,
    /// Empty if it has none.
    name: String,
}

#[derive(Default)]
struct Search {
    best: Option<Candidate>,
    /// Each statement that gives polynomials and no list.
    polynomials: Vec<(usize, Value)>,
    /// The first statement that could not be read and has arithmetic in it.
    first_failure: Option<Error>,
    failures: usize,
    /// The names of lists and ideals, and of whatever has been made from them.
    derived: BTreeSet<String>,
}

impl Search {
    fn has_command(&self) -> bool {
        self.best
            .as_ref()
            .is_some_and(|best| best.ideal.is_computed)
    }
}

impl Interpreter<'_> {
    pub fn run(&mut self, statements: &[&[Token]]) -> Result<Subject, Error> {
        let mut search = Search::default();
        for (place, tokens) in statements.iter().enumerate() {
            self.begin_statement(span_of(tokens));
            match classify(tokens, self.system, self.text) {
                Ok(Statement::Control) => {
                    self.pass_over_rest(&statements[place..], &search)?;
                    break;
                }
                Ok(statement) => self.carry_out(statement, tokens, &mut search)?,
                Err(error) => self.fail(error, &[], tokens, &mut search)?,
            }
        }
        self.conclude(search)
    }

    fn carry_out(
        &mut self,
        statement: Statement,
        tokens: &[Token],
        search: &mut Search,
    ) -> Result<(), Error> {
        let mut names = Vec::new();
        let value_tokens;
        let outcome = match statement {
            Statement::Housekeeping | Statement::Control => {
                self.record().role = Role::Housekeeping;
                return Ok(());
            }
            Statement::Declaration(kind, name) => {
                self.singular_declaration(kind, name);
                return Ok(());
            }
            Statement::Symbols(tokens) => return self.matlab_symbols(tokens),
            Statement::Expressions(tokens) => {
                value_tokens = tokens;
                parse(tokens, self.system, self.text).and_then(|nodes| self.bare(&nodes, search))
            }
            Statement::Assignment(assignment) => {
                names = assignment
                    .targets
                    .iter()
                    .flat_map(Node::entries)
                    .filter_map(assigned_name)
                    .collect();
                value_tokens = assignment.value;
                self.assignment(&assignment)
            }
        };
        match outcome {
            Ok(Some(value)) => self.consider(value, &names, tokens, search),
            Ok(None) => Ok(()),
            Err(error) => {
                if self.take_ideal_within(value_tokens, &error, search)? {
                    self.spoil(&names, &error, search);
                    return Ok(());
                }
                self.fail(error, &names, tokens, search)
            }
        }
    }

    fn bare(&mut self, nodes: &[Node], search: &Search) -> Result<Option<Value>, Error> {
        let value = self.sequence(nodes)?;
        if let Value::Ring(ring) = &value {
            self.use_ring(ring);
        }
        // A name alone only shows its value.
        let is_name = matches!(nodes, [node] if node.name().is_some_and(|name| self.bindings.contains_key(name)));
        let is_settled = !matches!(value, Value::Ideal(_)) || search.has_command();
        Ok(Some(value).filter(|_| !is_name || !is_settled || self.system.is(Dialect::Typed)))
    }

    /// In `dim(std(I))` and `dim ideal(x, y)`, what cannot be read is only done to the problem.
    /// Gives false if there is no such part, and refuses a first command that cannot be read itself.
    fn take_ideal_within(
        &mut self,
        tokens: &[Token],
        error: &Error,
        search: &mut Search,
    ) -> Result<bool, Error> {
        let system = self.system;
        let is_command = |name: &str| {
            matches!(
                system.function(name),
                Some(Function::Basis | Function::Eliminate | Function::EliminateOthers)
            )
        };
        if tokens.is_empty() || search.has_command() || system.is(Dialect::Typed) {
            return Ok(false);
        }
        let Ok(nodes) = parse(tokens, system, self.text) else {
            let has_command = tokens
                .iter()
                .any(|token| is_command(token.name()) && !self.bindings.contains_key(token.name()));
            return if has_command {
                Err(error.clone())
            } else {
                Ok(false)
            };
        };
        let is_first = search.best.is_none() && !self.declares_ring(tokens);
        let is_first_ideal =
            |name: &str| is_first && system.function(name) == Some(Function::Ideal);
        let Some(inner) = find_call(nodes.iter(), &is_command)
            .or_else(|| find_call(nodes.iter(), &is_first_ideal))
        else {
            return Ok(false);
        };
        let ideal = self.evaluate(inner)?;
        let whole = self.record().span.clone();
        for outside in [whole.start..inner.span.start, inner.span.end..whole.end] {
            if self.text[outside.clone()].contains(char::is_alphanumeric) {
                self.pass_over_statement(outside);
            }
        }
        self.consider(ideal, &[], tokens, search)?;
        Ok(true)
    }

    /// These names have no value that is known, from here on.
    fn spoil(&mut self, names: &[String], error: &Error, search: &mut Search) {
        for name in names {
            self.bind(name, Err(error.clone()));
            search.derived.insert(name.clone());
        }
    }

    /// The names that a statement changes without assigning to them: `f *= x`, `L.pop()`, `Append(~L, f)`.
    fn changed_names(&self, tokens: &[Token]) -> Vec<String> {
        let is_list = |name: &str| {
            self.bindings
                .get(name)
                .is_some_and(|binding| matches!(binding.value, Ok(Value::List(_))))
        };
        let mut names = Vec::new();
        if let [name, sign, next, ..] = tokens
            && ((next.sign() == "=" && !sign.sign().is_empty())
                || (sign.sign() == "." && is_list(name.name())))
        {
            names.push(name.name());
        }
        for pair in tokens.windows(2) {
            let has_tilde = self.text[..pair[1].span.start].ends_with('~');
            if has_tilde || pair[0].name() == "ref" {
                names.push(pair[1].name());
            }
        }
        names
            .into_iter()
            .filter(|name| !name.is_empty())
            .map(str::to_owned)
            .collect()
    }

    pub fn are_symbols(&self, value: &Value) -> bool {
        let is_plain = |value: &Value| matches!(value, Value::Polynomial(f) if matches!(f.shape, Shape::Variable(_) | Shape::Number(_)));
        match value {
            Value::List(entries) => entries
                .iter()
                .all(|entry| is_plain(entry) || matches!(entry, Value::Text(_))),
            _ => is_plain(value),
        }
    }

    fn consider(
        &mut self,
        value: Value,
        names: &[String],
        tokens: &[Token],
        search: &mut Search,
    ) -> Result<(), Error> {
        let statement = self.statement();
        let is_typed = self.system.is(Dialect::Typed);
        let has_rows = matches!(&value, Value::List(entries) if entries.iter().any(|entry| matches!(entry, Value::List(_))));
        let rank = match &value {
            Value::Ring(_) | Value::Order(_) | Value::Text(_) => return Ok(()),
            _ if self.record().role == Role::Declaration => return Ok(()),
            Value::Polynomial(_) if self.are_symbols(&value) && !names.is_empty() => return Ok(()),
            Value::Ideal(_) => Rank::Ideal,
            // Typed lines add up, whatever each gives.
            Value::Polynomial(_) => {
                search.polynomials.push((statement, value));
                return Ok(());
            }
            Value::List(_) | Value::Matrix(_)
                if names.len() > 1 || (names.is_empty() && is_typed) =>
            {
                search.polynomials.push((statement, value));
                return Ok(());
            }
            Value::Matrix(_) => Rank::Unlikely,
            Value::List(_) if has_rows || self.are_symbols(&value) => Rank::Unlikely,
            Value::List(_) => Rank::List,
        };
        search.derived.extend(names.iter().cloned());
        let Ok(ideal) = self.ideal_of(&[value], &span_of(tokens)) else {
            return Ok(());
        };
        if search
            .best
            .as_ref()
            .is_none_or(|best| best.rank.gives_way_to(rank))
        {
            let name = names.first().cloned().unwrap_or_default();
            search.best = Some(Candidate {
                ideal,
                rank,
                statement,
                name,
            });
        }
        Ok(())
    }

    fn fail(
        &mut self,
        mut error: Error,
        names: &[String],
        tokens: &[Token],
        search: &mut Search,
    ) -> Result<(), Error> {
        let names = &[names, &self.changed_names(tokens)].concat();
        let goes_on = tokens
            .iter()
            .any(|token| search.derived.contains(token.name()));
        let has_subject = search
            .best
            .as_ref()
            .is_some_and(|best| best.rank != Rank::Unlikely);
        let changes_subject = search
            .best
            .as_ref()
            .is_some_and(|best| names.contains(&best.name));
        let states_problem = tokens.iter().any(|token| self.states_problem(token))
            || (!names.is_empty()
                && tokens.iter().any(|token| matches!(token.sign(), "[" | "{"))
                && tokens.last().is_some_and(Token::closes)
                && tokens.get(2).is_some_and(Token::opens));
        let changes_ring = tokens[0].name() == "minpoly" || self.declares_ring(tokens);
        if changes_subject
            || (states_problem && !(goes_on && has_subject))
            || (changes_ring && !has_subject)
            || self.system.is(Dialect::Typed)
        {
            return Err(error);
        }
        search.failures += 1;
        if search.failures > MOST_FAILURES {
            return Err(search.first_failure.take().unwrap_or(error));
        }
        // Each repair is a copy of the whole text.
        if search.failures > 3 {
            error.fixes.clear();
        }
        self.record().failure = Some(error.clone());
        for name in names {
            self.bind(name, Err(error.clone()));
        }
        if goes_on {
            search.derived.extend(names.iter().cloned());
        }
        if tokens
            .iter()
            .any(|token| matches!(token.sign(), "+" | "-" | "*" | "^" | "**"))
            || !names.is_empty()
        {
            search.first_failure.get_or_insert(error);
        }
        Ok(())
    }

    fn states_problem(&self, token: &Token) -> bool {
        self.system
            .function(token.name())
            .is_some_and(|function| function.states_problem())
    }

    fn declares_ring(&self, tokens: &[Token]) -> bool {
        let names_field = tokens
            .iter()
            .any(|token| ["QQ", "ZZ", "GF", "RR", "CC"].contains(&token.name()));
        let is_quotient = tokens.windows(2).any(|pair| {
            let is_ring = self
                .bindings
                .get(pair[0].name())
                .is_some_and(|binding| matches!(binding.value, Ok(Value::Ring(_))));
            is_ring && pair[1].sign() == "/"
        });
        let names_variables = tokens.iter().take(3).any(|token| token.sign() == "<")
            && tokens[1..].iter().any(|token| token.sign().ends_with('='));
        names_field
            || names_variables
            || is_quotient
            || ["ring", "qring"].contains(&tokens[0].name())
    }

    /// From a loop or a condition on, nothing is carried out. That must not change the problem.
    fn pass_over_rest(&mut self, rest: &[&[Token]], search: &Search) -> Result<(), Error> {
        let tokens = || rest.iter().flat_map(|statement| statement.windows(3));
        let name = search.best.as_ref().map_or("", |best| &best.name);
        let changes_subject = tokens().any(|three| {
            let is_assigned =
                ["=", ":=", "+=", "["].contains(&three[1].sign()) && three[0].starts_line;
            let is_extended = ["append", "extend"].contains(&three[2].name());
            (three[0].name() == name && !name.is_empty() && (is_assigned || is_extended))
                || three[0].name() == "push!"
        });
        let is_settled = search
            .best
            .as_ref()
            .is_some_and(|best| best.rank == Rank::Ideal);
        let has_ideal = rest
            .iter()
            .flat_map(|statement| statement.iter())
            .any(|token| ["ideal", "Ideal"].contains(&token.name()));
        if !is_settled || changes_subject || has_ideal {
            let message = "Loops, conditions and procedures are not carried out. Have the program print its polynomials, and paste those.";
            return Err(Error::at(&rest[0][0].span, message));
        }
        let end = rest.last().map_or(0, |last| span_of(last).end);
        self.record().span.end = end;
        Ok(())
    }

    fn conclude(&mut self, search: Search) -> Result<Subject, Error> {
        let Search {
            best,
            mut polynomials,
            first_failure,
            ..
        } = search;
        // A polynomial that only serves to build another is no generator.
        let used: BTreeSet<usize> = self
            .records
            .iter()
            .enumerate()
            .flat_map(|(place, record)| {
                record
                    .uses
                    .iter()
                    .copied()
                    .filter(move |&used| used != place)
            })
            .collect();
        polynomials.retain(|(statement, _)| !used.contains(statement));
        if let Some(Candidate {
            ideal,
            rank,
            statement,
            ..
        }) = best
        {
            // Typed lines after a list or a matrix are what it was written down for.
            let is_material = rank == Rank::Unlikely
                || (self.system.is(Dialect::Typed) && used.contains(&statement));
            if !(is_material && (!polynomials.is_empty() || first_failure.is_some())) {
                return Ok(Subject {
                    ideal,
                    statements: vec![statement],
                });
            }
        }
        if let Some(error) = first_failure {
            return Err(error);
        }
        if polynomials.is_empty() {
            return Err(no_polynomials());
        }
        let (statements, values): (Vec<usize>, Vec<Value>) = polynomials.into_iter().unzip();
        let ideal = self.ideal_of(&values, &(0..self.text.len()))?;
        Ok(Subject { ideal, statements })
    }
}

/// The outermost call of a wanted function.
fn find_call<'n>(
    mut nodes: impl Iterator<Item = &'n Node>,
    is_wanted: &dyn Fn(&str) -> bool,
) -> Option<&'n Node> {
    nodes.find_map(|node| match node.callee() {
        Some(name) if is_wanted(name) => Some(node),
        _ => find_call(node.parts().into_iter(), is_wanted),
    })
}

fn assigned_name(target: &Node) -> Option<String> {
    match &target.form {
        Form::Name(name) => Some(name.clone()),
        Form::Index(owner, _) | Form::Call(owner, _) => assigned_name(owner),
        _ => None,
    }
}
