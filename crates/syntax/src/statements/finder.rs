//! Goes through the statements in order, and collects their polynomials.
//!
//! ```text
//! statement = a declaration | a setting | "ideal" name "=" list | item, item, …
//! list      = item, item, …
//! item      = [label "="] body
//! body      = wrapper "(" list ")" | "(" list ")" | an earlier label | equation
//! ```

use std::collections::BTreeSet;
use std::slice;

use super::declarations::Declarations;
use super::found::{Entry, GuessedLabel, Statements};
use super::labels::{Labelled, split_label};
use super::scope::{Scope, Value};
use super::settings_lines::{self, SettingLookup};
use super::{decoration, phrasing, rings};
use crate::feedback::{Cause, Error, quote};
use crate::limits::{self, Limit};
use crate::refusals;
use crate::remarks::{Remarks, Topic};
use crate::token::{Bracket, Kind, Token, span_of, written};
use crate::vocabulary::{HOUSEKEEPING, LIST_MAKERS, POLYNOMIAL_MAKERS};

/// A text, and what is known about it beforehand.
#[derive(Clone, Copy)]
pub(crate) struct Input<'a> {
    pub text: &'a str,
    /// Empty while the variables are not yet known.
    pub variables: &'a [String],
    pub setting_named: SettingLookup,
    /// Whether `p = x + y` names a polynomial. Otherwise it is an equation in p, x and y.
    pub guesses_labels: bool,
    /// Whether it is a passage with words, where a list in brackets is the ideal even with no name.
    pub has_words: bool,
}

pub(crate) fn find<'a>(
    tokens: &'a [Token],
    input: Input<'a>,
    declarations: Declarations,
    remarks: &mut Remarks,
) -> Result<Statements<'a>, Error> {
    let mut finder = Finder {
        input,
        remarks,
        scope: Scope::new(input.variables),
        found: Statements {
            declarations,
            ..Statements::default()
        },
        named_list: None,
        copied_entries: 0,
    };
    for statement in phrasing::split_statements(tokens) {
        finder.statement(statement)?;
    }
    Ok(finder.finish())
}

struct Finder<'a, 'r> {
    input: Input<'a>,
    remarks: &'r mut Remarks,
    scope: Scope<'a>,
    found: Statements<'a>,
    /// The latest list that was named or handed to a command: a session is about that one.
    named_list: Option<Vec<usize>>,
    /// Counted because lists of lists could otherwise double in length with every line.
    copied_entries: usize,
}

impl<'a> Finder<'a, '_> {
    fn statement(&mut self, tokens: &'a [Token]) -> Result<(), Error> {
        let tokens = phrasing::trim_statement(tokens, self.remarks);
        let tokens =
            rings::strip_sage_description(tokens, self.input.text, &mut self.found.declarations)?;
        if self.says_nothing(tokens) {
            self.remarks.pass_over(span_of(tokens));
            return Ok(());
        }
        if self.read_declaration(tokens)? {
            return Ok(());
        }
        // Singular's `ideal i = f, g`.
        if let [kind, name, equals, list @ ..] = tokens
            && self.scope.is_keyword(kind, &["ideal", "poly", "list"])
            && equals.kind == Kind::Equals
        {
            let mut value = self.list(list)?;
            value.is_list = !kind.is_named("poly");
            self.define(name, &value);
            self.add_generators(value, true);
            return Ok(());
        }
        for item in tokens
            .split(Token::is_comma)
            .filter(|item| !item.is_empty())
        {
            let is_only_shown = matches!(item, [name] if self.scope.value_of(name).is_some());
            let is_bare_list = matches!(item, [group] if group.is_group()) && !self.input.has_words;
            let value = self.item(item)?;
            if !is_only_shown {
                self.add_generators(value, !is_bare_list);
            }
        }
        Ok(())
    }

    fn says_nothing(&self, statement: &[Token]) -> bool {
        match statement {
            [] => true,
            // Macaulay2 prints the type of a result.
            [_, _, ideal, of, ..] | [ideal, of, ..]
                if ideal.is_named("Ideal") && of.is_named("of") =>
            {
                true
            }
            [first, ..] => self.scope.is_keyword(first, HOUSEKEEPING),
        }
    }

    /// Reads a ring or a setting. Returns false if the statement is something else.
    fn read_declaration(&mut self, statement: &[Token]) -> Result<bool, Error> {
        let Input {
            text,
            setting_named,
            ..
        } = self.input;
        let declarations = &mut self.found.declarations;
        if rings::read_ring(statement, text, declarations)? {
            return Ok(true);
        }
        if self.scope.is_variable(&statement[0]) {
            return Ok(false);
        }
        settings_lines::read_setting(statement, text, setting_named, declarations, self.remarks)
    }

    fn add_generators(&mut self, value: Value, is_named: bool) {
        self.found.generators.extend(&value.entries);
        if value.is_list && is_named {
            self.named_list = Some(value.entries);
        }
    }

    fn define(&mut self, label: &'a Token, value: &Value) {
        let Some(name) = label.name() else {
            return;
        };
        if let [entry] = value.entries[..]
            && !value.is_list
        {
            self.found.labels.entry(name).or_default().push(entry);
        }
        self.scope.define(name, value.clone());
    }

    /// If there is a named list, it alone gives the generators.
    fn finish(mut self) -> Statements<'a> {
        let Some(list) = self.named_list else {
            return self.found;
        };
        let listed: BTreeSet<&usize> = list.iter().collect();
        let left_out = self
            .found
            .generators
            .iter()
            .filter(|entry| !listed.contains(entry));
        for &entry in left_out {
            let span = self.found.entries[entry].span();
            let written = quote(&self.input.text[span.clone()]);
            self.remarks.pass_over(span);
            self.remarks.say(Topic::LeftOut, || {
                format!(
                    "The list that the text uses last is the ideal, so {written} is not a \
                     generator."
                )
            });
        }
        self.found.generators = list;
        self.found.has_named_list = true;
        self.found
    }

    fn list(&mut self, tokens: &'a [Token]) -> Result<Value, Error> {
        let mut list = Value::default();
        let items = tokens
            .split(Token::is_separator)
            .filter(|item| !item.is_empty());
        for (place, item) in items.enumerate() {
            let value = self.item(item)?;
            list.is_list |= place > 0 || value.is_list;
            list.entries.extend(value.entries);
        }
        Ok(list)
    }

    fn item(&mut self, tokens: &'a [Token]) -> Result<Value, Error> {
        match split_label(tokens, &self.scope, self.input.text) {
            Some(item) if !item.is_guess || self.input.guesses_labels => {
                if item.is_guess {
                    self.record_guess(&item);
                }
                let value = self.body(item.body, true)?;
                self.define(item.label, &value);
                if let (Some(name), Some(arguments)) = (item.label.name(), item.arguments) {
                    self.found.label_arguments.insert(name, arguments);
                    let body = written(item.body, self.input.text);
                    for unused in arguments
                        .iter()
                        .filter(|name| !body.contains(name.written(self.input.text)))
                    {
                        self.remarks.pass_over(unused.span.clone());
                    }
                }
                Ok(value)
            }
            _ => self.body(tokens, false),
        }
    }

    fn record_guess(&mut self, item: &Labelled) {
        let written = item.label.written(self.input.text);
        self.found.guessed_labels.push(GuessedLabel {
            written,
            sign: item.sign.span.clone(),
        });
        let remark = self.remarks.offer(Topic::Label, "It is a variable", || {
            format!(
                "{} is read as a name for the polynomial after it.",
                quote(written)
            )
        });
        // Singular's `_[1]` can be no variable.
        let is_output = item.label.name().is_some_and(|name| name.starts_with('_'));
        if self.input.variables.is_empty() || !is_output {
            remark.replace(item.sign.span.clone(), "==");
        }
    }

    /// An item without its label.
    fn body(&mut self, tokens: &'a [Token], has_label: bool) -> Result<Value, Error> {
        let declarations = &mut self.found.declarations;
        let tokens = decoration::strip(tokens, &self.scope, self.input.text, declarations)?;
        match tokens {
            [first, ..] if self.scope.is_wrapper(first) => self.wrapped(tokens),
            [name, group] if self.scope.is_keyword(name, &["Eq"]) && group.is_group() => {
                let sides = group.contents().unwrap_or_default();
                self.equation(sides, &Kind::Comma, has_label)
            }
            [variety, list] if self.scope.is_keyword(variety, &["V"]) && list.is_list() => {
                self.single_token(list, true)
            }
            [token] => self.single_token(token, has_label),
            _ => self.equation(tokens, &Kind::Equals, has_label),
        }
    }

    /// One or more wrappers and their argument, as in `gens gb ideal(f, g)`.
    fn wrapped(&mut self, tokens: &'a [Token]) -> Result<Value, Error> {
        let count = tokens
            .iter()
            .take_while(|token| self.scope.is_wrapper(token))
            .count();
        let innermost = &tokens[count - 1];
        let [argument] = &tokens[count..] else {
            let name = innermost.quoted(self.input.text);
            let message = format!("{name} must be followed by one list in brackets.");
            return Err(Error::at(&span_of(tokens), message).because(Cause::List));
        };
        if !innermost.is_one_of(LIST_MAKERS) {
            self.refuse_options(innermost, argument)?;
        }
        let mut value = self.single_token(argument, true)?;
        value.is_list = !innermost.is_one_of(POLYNOMIAL_MAKERS);
        Ok(value)
    }

    /// What follows the polynomials of a command means something else in each system.
    fn refuse_options(&self, command: &Token, arguments: &Token) -> Result<(), Error> {
        let arguments = arguments.contents().unwrap_or_default();
        let mut later = arguments.split(Token::is_comma).skip(1);
        let Some(option) = later.find(|argument| !argument.iter().any(Token::is_operator)) else {
            return Ok(());
        };
        let message = format!(
            "This may be an option of {}, or a polynomial. Choose the system under Read as, or \
             give the polynomials alone.",
            command.quoted(self.input.text)
        );
        Err(Error::at(&span_of(option), message))
    }

    /// A list in brackets, an earlier label, or a very short polynomial.
    fn single_token(&mut self, token: &'a Token, has_label: bool) -> Result<Value, Error> {
        if let Kind::Group(bracket, contents) = &token.kind {
            let mut list = self.list(contents)?;
            list.is_list |= *bracket == Bracket::Angle;
            return Ok(list);
        }
        let Some(value) = self.scope.value_of(token).cloned() else {
            return self.equation(slice::from_ref(token), &Kind::Equals, has_label);
        };
        self.copied_entries += value.entries.len();
        if self.copied_entries > limits::TERMS {
            return Err(Limit::Terms.passed_at(&token.span));
        }
        Ok(value)
    }

    /// `a` says that a is zero, and `a = b = c` that a − b and b − c are.
    fn equation(
        &mut self,
        tokens: &'a [Token],
        sign: &Kind,
        has_label: bool,
    ) -> Result<Value, Error> {
        let sides = phrasing::split_sides(tokens, sign)?;
        phrasing::refuse_shared_line(&sides, has_label, self.input.text)?;
        if let Some(list) = self.scope.list_within(tokens) {
            return Err(refusals::list_as_polynomial(&list.span, self.input.text));
        }
        let entries = &mut self.found.entries;
        let first = entries.len();
        if let [left] = sides[..] {
            entries.push(Entry { left, right: None });
        } else {
            for pair in sides.windows(2) {
                entries.push(Entry {
                    left: pair[0],
                    right: Some(pair[1]),
                });
            }
            self.found.has_plain_equations |= !has_label;
        }
        Ok(Value {
            entries: (first..entries.len()).collect(),
            is_list: false,
        })
    }
}
