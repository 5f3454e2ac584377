//! A recursive descent parser, with one function for each line of this grammar:
//!
//! ```text
//! sum          = product product …            each after the first begins with a sign
//! product      = signed_power, then any of    "*" signed_power | "/" signed_power | power
//! signed_power = any signs, then power
//! power        = atom ["^" signed_power]
//! atom         = number | word | "(" sum ")" | "\frac" atom atom
//! ```
//!
//! A word such as `xy` is several factors, so the last three return a list. A sign or a slash
//! applies to the first of them, and an exponent to the last.

use std::slice;

use num_bigint::BigInt;

use super::ambiguities::{self, Division};
use super::factors::{self, Factor};
use super::tree::{Expression, Shape};
use crate::feedback::{Error, Span, quote};
use crate::limits::{self, Limit};
use crate::refusals;
use crate::remarks::{Remarks, Topic};
use crate::statements::{Entry, Statements};
use crate::token::{Bracket, Kind, Token, Word, span_of};
use crate::vocabulary::{self, FRACTION_MAKERS, TRANSPARENT};

/// The tree of each entry. `are_declared` is false if the variables were inferred.
pub(crate) fn parse_entries(
    statements: &Statements,
    text: &str,
    variables: &[String],
    are_declared: bool,
    remarks: &mut Remarks,
) -> Result<Vec<Expression>, Error> {
    let mut parser = Parser {
        text,
        variables,
        are_declared,
        statements,
        remarks,
        place: 0,
        depth: 0,
    };
    let mut expressions = Vec::with_capacity(statements.entries.len());
    for (place, entry) in statements.entries.iter().enumerate() {
        parser.place = place;
        expressions.push(parser.entry(entry)?);
    }
    Ok(expressions)
}

struct Parser<'a> {
    text: &'a str,
    variables: &'a [String],
    /// Whether the user named the variables; otherwise inference has remarked on the words.
    are_declared: bool,
    statements: &'a Statements<'a>,
    remarks: &'a mut Remarks,
    /// The entry being read.
    place: usize,
    depth: usize,
}

/// A place within the tokens of one sum.
struct Cursor<'a> {
    rest: &'a [Token],
    /// For the message if nothing follows it. Before the first operator, it is the whole sum.
    last_operator: Span,
}

impl<'a> Cursor<'a> {
    fn peek(&self) -> Option<&'a Token> {
        self.rest.first()
    }

    fn advance(&mut self) -> Option<&'a Token> {
        self.rest.split_off_first()
    }

    /// Moves past the next token, if it is one of these operators.
    fn take_operator(&mut self, operators: &[Kind]) -> Option<&'a Token> {
        let next = self.peek()?;
        if !operators.contains(&next.kind) {
            return None;
        }
        self.last_operator = next.span.clone();
        self.advance()
    }
}

impl Parser<'_> {
    fn entry(&mut self, entry: &Entry) -> Result<Expression, Error> {
        let left = self.sum(entry.left, &span_of(entry.left))?;
        let Some(right) = entry.right else {
            return Ok(left);
        };
        let right = self.sum(right, &span_of(right))?;
        Ok(Expression::sum(vec![left, right.negative()]))
    }

    fn sum(&mut self, tokens: &[Token], whole: &Span) -> Result<Expression, Error> {
        let mut cursor = Cursor {
            rest: tokens,
            last_operator: whole.clone(),
        };
        let mut terms = Vec::new();
        while let Some(next) = cursor.peek() {
            if next.is_break() {
                // Inside brackets, a new line between terms is only layout.
                cursor.advance();
            } else if terms.is_empty() || matches!(next.kind, Kind::Plus | Kind::Minus) {
                terms.push(self.product(&mut cursor)?);
            } else {
                return Err(refusals::unexpected(next, self.text));
            }
        }
        if terms.is_empty() {
            return Err(Error::at(whole, "These brackets are empty."));
        }
        Ok(Expression::sum(terms))
    }

    fn product(&mut self, cursor: &mut Cursor) -> Result<Expression, Error> {
        let mut factors = self.signed_power(cursor)?;
        while let Some(next) = cursor.peek() {
            if cursor.take_operator(&[Kind::Star]).is_some() {
                factors.extend(self.signed_power(cursor)?);
            } else if let Some(slash) = cursor.take_operator(&[Kind::Slash]) {
                self.divide(&mut factors, slash, cursor)?;
            } else if self.is_plain_number(next) {
                let end = factors.last().map_or(next.span.start, |last| last.span.end);
                return Err(refusals::loose_number(next, end, self.text));
            } else if next.is_operand() {
                factors.extend(self.power(cursor)?);
            } else {
                break;
            }
        }
        Ok(Expression::product(factors))
    }

    /// A number in ordinary digits. Unlike ½, it could be an exponent that has lost its place.
    fn is_plain_number(&self, token: &Token) -> bool {
        token.is_number()
            && !token
                .written(self.text)
                .starts_with(|ch: char| !ch.is_ascii())
    }

    /// Adds what follows `slash` to the factors of a product.
    fn divide(
        &mut self,
        factors: &mut Vec<Expression>,
        slash: &Token,
        cursor: &mut Cursor,
    ) -> Result<(), Error> {
        let mut operand = self.signed_power(cursor)?;
        if let Some(numerator) = factors.last()
            && let [denominator] = &operand[..]
        {
            let division = Division {
                numerator,
                slash,
                denominator,
                rest: cursor.rest,
            };
            division.remark(self.text, self.remarks);
        }
        factors.push(operand.remove(0).reciprocal());
        factors.extend(operand);
        Ok(())
    }

    fn signed_power(&mut self, cursor: &mut Cursor) -> Result<Vec<Expression>, Error> {
        let first_token = cursor.peek();
        let mut is_negative = false;
        while let Some(sign) = cursor.take_operator(&[Kind::Plus, Kind::Minus]) {
            is_negative ^= sign.kind == Kind::Minus;
        }
        let mut factors = self.power(cursor)?;
        if is_negative && let Some(first_sign) = first_token {
            let mut negated = factors.remove(0).negative();
            negated.span.start = first_sign.span.start;
            factors.insert(0, negated);
        }
        Ok(factors)
    }

    fn power(&mut self, cursor: &mut Cursor) -> Result<Vec<Expression>, Error> {
        self.depth += 1;
        // Each level of brackets may also carry an exponent.
        if self.depth > limits::NESTING + 2 {
            return Err(Limit::Nesting.passed_at(&cursor.last_operator));
        }
        let mut factors = self.atom(cursor)?;
        if cursor.take_operator(&[Kind::Caret]).is_some() {
            let exponent = Expression::product(self.signed_power(cursor)?);
            if let Some(base) = factors.pop() {
                factors.push(base.power(exponent));
            }
        }
        self.depth -= 1;
        Ok(factors)
    }

    fn atom(&mut self, cursor: &mut Cursor) -> Result<Vec<Expression>, Error> {
        let Some(token) = cursor.advance() else {
            let operator = quote(&self.text[cursor.last_operator.clone()]);
            let message = format!("Something is missing after this {operator}.");
            return Err(Error::at(&cursor.last_operator, message));
        };
        let span = &token.span;
        let expression = match &token.kind {
            Kind::Number(value) => Expression::new(Shape::Number((**value).clone()), span),
            Kind::Root(square) => Expression::new(Shape::Root((**square).clone()), span),
            Kind::Group(_, contents) => Expression::new(self.sum(contents, span)?.shape, span),
            Kind::Word(word) => return self.word(token, word, cursor),
            Kind::Frac => self.frac(token, cursor)?,
            _ => return Err(refusals::unexpected(token, self.text)),
        };
        Ok(vec![expression])
    }

    fn frac(&mut self, command: &Token, cursor: &mut Cursor) -> Result<Expression, Error> {
        let [above, below, rest @ ..] = cursor.rest else {
            let message = "\\frac needs a numerator and a denominator, as in \\frac{1}{2}.";
            return Err(Error::at(&command.span, message));
        };
        cursor.rest = rest;
        let span = command.span.start..below.span.end;
        self.fraction(slice::from_ref(above), slice::from_ref(below), &span)
    }

    fn fraction(
        &mut self,
        above: &[Token],
        below: &[Token],
        span: &Span,
    ) -> Result<Expression, Error> {
        let numerator = self.sum(above, span)?;
        let denominator = self.sum(below, span)?;
        let factors = vec![numerator, denominator.reciprocal()];
        Ok(Expression::new(Shape::Product(factors), span))
    }

    /// A variable, a label, a call such as `Rational(1, 2)`, or else a product of variables.
    fn word(
        &mut self,
        token: &Token,
        word: &Word,
        cursor: &mut Cursor,
    ) -> Result<Vec<Expression>, Error> {
        let next = cursor.peek();
        let unprimed = word.name.trim_end_matches('\'');
        if unprimed != word.name
            && self.entry_labelled(unprimed).is_some()
            && self.entry_labelled(&word.name).is_none()
        {
            return Err(refusals::stray_character('\'', &token.span, self.text));
        }
        if let Some(variable) = self.variables.iter().position(|name| *name == word.name) {
            if let Some(next) = next {
                if next.is_list() && token.touches(next) {
                    return Err(refusals::unknown_function(&word.name, &token.span));
                }
                ambiguities::remark_on_call(token, next, self.text, self.remarks);
            }
            return Ok(vec![Expression::new(
                Shape::Variable(variable),
                &token.span,
            )]);
        }
        if let Some(entry) = self.entry_labelled(&word.name) {
            self.skip_arguments(token, word, cursor)?;
            return Ok(vec![Expression::new(Shape::Earlier(entry), &token.span)]);
        }
        if let Some(group) = next
            && let Some(arguments) = group.contents()
            && (token.is_one_of(TRANSPARENT) || token.is_one_of(FRACTION_MAKERS))
        {
            cursor.advance();
            let span = token.span.start..group.span.end;
            return Ok(vec![self.call(token, arguments, &span)?]);
        }
        self.product_of_variables(word, &token.span, next)
    }

    /// After `h(s) = …`, `h(s)` is that polynomial, and not its product with s.
    fn skip_arguments(&self, label: &Token, word: &Word, cursor: &mut Cursor) -> Result<(), Error> {
        let Some(group) = cursor.peek().filter(|next| label.touches(next)) else {
            return Ok(());
        };
        let Kind::Group(Bracket::Round, given) = &group.kind else {
            return Ok(());
        };
        let Some(arguments) = self.statements.label_arguments.get(word.name.as_str()) else {
            return Ok(());
        };
        if !given
            .iter()
            .map(|token| &token.kind)
            .eq(arguments.iter().map(|token| &token.kind))
        {
            return Err(refusals::substitution(&word.name, &group.span));
        }
        cursor.advance();
        Ok(())
    }

    /// The latest entry with this label before the one being read.
    fn entry_labelled(&self, label: &str) -> Option<usize> {
        let entries = self.statements.labels.get(label)?;
        let earlier = entries.partition_point(|&entry| entry < self.place);
        entries[..earlier].last().copied()
    }

    fn call(
        &mut self,
        function: &Token,
        arguments: &[Token],
        span: &Span,
    ) -> Result<Expression, Error> {
        if function.is_one_of(FRACTION_MAKERS)
            && let Some(comma) = arguments.iter().position(Token::is_comma)
        {
            return self.fraction(&arguments[..comma], &arguments[comma + 1..], span);
        }
        self.sum(arguments, span)
    }

    fn product_of_variables(
        &mut self,
        word: &Word,
        span: &Span,
        next: Option<&Token>,
    ) -> Result<Vec<Expression>, Error> {
        let factors = factors::split(word, self.variables);
        if let Some(function) = vocabulary::function_in(&word.name) {
            // With s, i and n declared, `sin` is their product, unless it has an argument.
            let is_applied =
                vocabulary::is_function(&word.name) && next.is_some_and(Token::is_group);
            if factors.is_err() || is_applied || !self.are_declared {
                return Err(refusals::function(function, span));
            }
        }
        let is_called = next.is_some_and(|next| next.is_group() && next.span.start == span.end);
        if is_called
            && (vocabulary::CONSTRUCTIONS.contains(&word.name.as_str())
                || (factors.is_err() && word.name.len() > 2))
        {
            return Err(refusals::unknown_function(&word.name, span));
        }
        let factors = factors.map_err(|name| refusals::undeclared(name, span, self.variables))?;

        // In code, which declares its ring, `x2` is the usual way to write x².
        let is_code = !self.statements.declarations.variables.is_empty();
        let has_exponent = factors.iter().any(|factor| !factor.exponent.is_empty());
        if has_exponent && self.are_declared && !is_code {
            self.remarks.say(Topic::DigitsAsPower, || {
                format!(
                    "The number in {} is read as an exponent, since no variable has that name.",
                    quote(&word.name)
                )
            });
        }
        factors
            .iter()
            .map(|factor| power_of_variable(factor, span))
            .collect()
    }
}

fn power_of_variable(factor: &Factor, span: &Span) -> Result<Expression, Error> {
    let variable = Expression::new(Shape::Variable(factor.variable), span);
    if factor.exponent.is_empty() {
        return Ok(variable);
    }
    let Ok(exponent) = factor.exponent.parse::<u32>() else {
        return Err(Limit::Exponent.passed_at(span));
    };
    let exponent = Shape::Number(BigInt::from(exponent).into());
    Ok(variable.power(Expression::new(exponent, span)))
}
