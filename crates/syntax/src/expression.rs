//! Reads one polynomial's tokens as a tree of sums, products and powers.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_rational::BigRational;

use super::limits::{self, Limit};
use super::remarks::{Remarks, Topic};
use super::statements::Entry;
use super::token::{Bracket, Kind, Token, Word, span_of};
use super::vocabulary::{self, FRACTION_MAKERS, TRANSPARENT};
use super::{refusals, variables};
use crate::feedback::quote;
use crate::{Error, Span};

pub(super) struct Expression {
    pub shape: Shape,
    pub span: Span,
}

pub(super) enum Shape {
    Number(BigRational),
    Variable(usize),
    /// An earlier entry, by its label.
    Earlier(usize),
    Negative(Box<Expression>),
    Reciprocal(Box<Expression>),
    Sum(Vec<Expression>),
    Product(Vec<Expression>),
    Power(Box<Expression>, Box<Expression>),
}

impl Expression {
    fn wrapped(self, wrap: fn(Box<Self>) -> Shape) -> Self {
        Self {
            span: self.span.clone(),
            shape: wrap(Box::new(self)),
        }
    }

    fn joined(mut parts: Vec<Self>, join: fn(Vec<Self>) -> Shape) -> Self {
        if parts.len() == 1 {
            return parts.remove(0);
        }
        let span = parts.first().map_or(0, |first| first.span.start)
            ..parts.last().map_or(0, |last| last.span.end);
        Self {
            shape: join(parts),
            span,
        }
    }

    fn raised(self, exponent: Self) -> Self {
        Self {
            span: self.span.start..exponent.span.end,
            shape: Shape::Power(Box::new(self), Box::new(exponent)),
        }
    }
}

pub(super) struct Parser<'a> {
    pub text: &'a str,
    pub variables: &'a [String],
    /// Whether the user named the variables; otherwise inference has already remarked on the words.
    pub are_declared: bool,
    /// Whether the text declares its ring, as code does, in which `x2` is usual.
    pub is_code: bool,
    pub labels: &'a BTreeMap<&'a str, Vec<usize>>,
    pub remarks: &'a mut Remarks,
    /// The entry being read: a label means its latest entry before this one.
    pub place: usize,
    pub depth: usize,
}

type Parsed = Result<Expression, Error>;

impl Parser<'_> {
    pub fn entry(&mut self, entry: &Entry) -> Parsed {
        let mut sides = vec![self.sum(entry.left, &span_of(entry.left))?];
        if let Some(right) = entry.right {
            sides.push(self.sum(right, &span_of(right))?.wrapped(Shape::Negative));
        }
        Ok(Expression::joined(sides, Shape::Sum))
    }

    fn sum(&mut self, mut rest: &[Token], whole: &Span) -> Parsed {
        let mut terms = Vec::new();
        let mut before = whole.clone();
        loop {
            // Inside brackets, a new line between terms is only layout.
            while let [pause, more @ ..] = rest
                && pause.is_break()
            {
                rest = more;
            }
            match rest.first() {
                None if terms.is_empty() => {
                    return Err(Error::at(whole, "These brackets are empty."));
                }
                None => return Ok(Expression::joined(terms, Shape::Sum)),
                Some(next)
                    if !terms.is_empty() && !matches!(next.kind, Kind::Plus | Kind::Minus) =>
                {
                    return Err(refusals::unexpected(next, self.text));
                }
                Some(_) => terms.push(self.product(&mut rest, &mut before)?),
            }
        }
    }

    /// `before` is the latest operator, for the message if nothing follows it.
    fn product(&mut self, rest: &mut &[Token], before: &mut Span) -> Parsed {
        let mut factors = self.signed_power(rest, before)?;
        while let [next, more @ ..] = *rest {
            match next.kind {
                Kind::Star | Kind::Slash => {
                    (*rest, *before) = (more, next.span.clone());
                    let mut operand = self.signed_power(rest, before)?;
                    if next.kind == Kind::Slash {
                        self.remark_on_slash(factors.last(), next, &operand, rest);
                        let denominator = operand.remove(0).wrapped(Shape::Reciprocal);
                        operand.insert(0, denominator);
                    }
                    factors.extend(operand);
                }
                Kind::Number(_)
                    if !self.text[next.span.clone()].starts_with(|ch: char| !ch.is_ascii()) =>
                {
                    let end = factors.last().map_or(next.span.start, |last| last.span.end);
                    return Err(refusals::loose_number(next, end, self.text));
                }
                _ if next.is_operand() => factors.extend(self.power(rest, before)?),
                _ => break,
            }
        }
        Ok(Expression::joined(factors, Shape::Product))
    }

    fn signed_power(
        &mut self,
        rest: &mut &[Token],
        before: &mut Span,
    ) -> Result<Vec<Expression>, Error> {
        let (mut is_negative, mut start) = (false, None);
        while let [
            sign @ Token {
                kind: Kind::Plus | Kind::Minus,
                ..
            },
            more @ ..,
        ] = *rest
        {
            is_negative ^= sign.kind == Kind::Minus;
            start = start.or(Some(sign.span.start));
            (*rest, *before) = (more, sign.span.clone());
        }
        let mut factors = self.power(rest, before)?;
        if is_negative {
            let mut first = factors.remove(0).wrapped(Shape::Negative);
            first.span.start = start.unwrap_or(first.span.start);
            factors.insert(0, first);
        }
        Ok(factors)
    }

    /// One or more factors, since a word can hold several; an exponent belongs to the last.
    fn power(&mut self, rest: &mut &[Token], before: &mut Span) -> Result<Vec<Expression>, Error> {
        self.depth += 1;
        // Each level of brackets may also carry an exponent.
        if self.depth > limits::NESTING + 2 {
            return Err(Limit::Nesting.passed_at(before));
        }
        let mut factors = self.atom(rest, before)?;
        if let [
            caret @ Token {
                kind: Kind::Caret, ..
            },
            more @ ..,
        ] = *rest
        {
            (*rest, *before) = (more, caret.span.clone());
            let exponent = Expression::joined(self.signed_power(rest, before)?, Shape::Product);
            let base = factors.pop();
            factors.extend(base.map(|base| base.raised(exponent)));
        }
        self.depth -= 1;
        Ok(factors)
    }

    fn atom(&mut self, rest: &mut &[Token], before: &Span) -> Result<Vec<Expression>, Error> {
        let [token, more @ ..] = *rest else {
            return Err(Error::at(
                before,
                format!(
                    "Something is missing after this {}.",
                    quote(&self.text[before.clone()])
                ),
            ));
        };
        *rest = more;
        let span = token.span.clone();
        let expression = match &token.kind {
            Kind::Number(value) => Expression {
                shape: Shape::Number((**value).clone()),
                span,
            },
            Kind::Group(_, contents) => Expression {
                span,
                ..self.sum(contents, &token.span)?
            },
            Kind::Word(word) => return self.word(token, word, rest),
            Kind::Frac => {
                let [above, below, more @ ..] = *rest else {
                    return Err(Error::at(
                        &span,
                        "\\frac needs a numerator and a denominator, as in \\frac{1}{2}.",
                    ));
                };
                *rest = more;
                let [above, below] = [above, below].map(std::slice::from_ref);
                self.fraction(above, below, span.start..span_of(below).end)?
            }
            _ => return Err(refusals::unexpected(token, self.text)),
        };
        Ok(vec![expression])
    }

    fn fraction(&mut self, above: &[Token], below: &[Token], span: Span) -> Parsed {
        let parts = vec![
            self.sum(above, &span)?,
            self.sum(below, &span)?.wrapped(Shape::Reciprocal),
        ];
        Ok(Expression {
            shape: Shape::Product(parts),
            span,
        })
    }

    fn word(
        &mut self,
        token: &Token,
        word: &Word,
        rest: &mut &[Token],
    ) -> Result<Vec<Expression>, Error> {
        let here = |shape: Shape| Expression {
            shape,
            span: token.span.clone(),
        };
        if let Some(variable) = self.variables.iter().position(|name| *name == word.name) {
            self.remark_on_call(token, rest.first());
            return Ok(vec![here(Shape::Variable(variable))]);
        }
        let entries = self
            .labels
            .get(word.name.as_str())
            .map_or(&[][..], Vec::as_slice);
        if let Some(&entry) = entries[..entries.partition_point(|&entry| entry < self.place)].last()
        {
            return Ok(vec![here(Shape::Earlier(entry))]);
        }
        if let [
            call @ Token {
                kind: Kind::Group(_, arguments),
                ..
            },
            more @ ..,
        ] = *rest
            && (token.is_one_of(TRANSPARENT) || token.is_one_of(FRACTION_MAKERS))
        {
            *rest = more;
            let span = token.span.start..call.span.end;
            return Ok(vec![
                match arguments.iter().position(|t| t.kind == Kind::Comma) {
                    Some(comma) if token.is_one_of(FRACTION_MAKERS) => {
                        self.fraction(&arguments[..comma], &arguments[comma + 1..], span)?
                    }
                    _ => self.sum(arguments, &span)?,
                },
            ]);
        }
        let letters = word.name.trim_end_matches(|ch: char| ch.is_ascii_digit());
        let factors = match variables::split(word, self.variables) {
            Ok(factors) if word.is_greek && self.variables[factors[0].variable] != letters => {
                Err(word.name.as_str())
            }
            split => split,
        };
        let is_applied = vocabulary::is_function(&word.name)
            && rest.first().is_some_and(|next| next.contents().is_some());
        if let Some(function) = vocabulary::function_in(&word.name)
            .filter(|_| factors.is_err() || is_applied || !self.are_declared)
        {
            return Err(refusals::function(function, &token.span));
        }
        let factors =
            factors.map_err(|name| refusals::undeclared(name, &token.span, self.variables))?;
        let mut expressions = Vec::new();
        for factor in factors {
            let variable = here(Shape::Variable(factor.variable));
            if factor.exponent.is_empty() {
                expressions.push(variable);
                continue;
            }
            let exponent: u32 = factor
                .exponent
                .parse()
                .map_err(|_| Limit::Exponent.passed_at(&token.span))?;
            expressions.push(variable.raised(here(Shape::Number(BigInt::from(exponent).into()))));
            if self.are_declared && !self.is_code {
                let message = || {
                    format!(
                        "The number in {} is read as an exponent, since no variable has that name.",
                        quote(&word.name)
                    )
                };
                self.remarks.say(Topic::DigitsAsPower, message);
            }
        }
        Ok(expressions)
    }

    /// `f(x)` is legal as a product, but rarely meant as one.
    fn remark_on_call(&mut self, token: &Token, next: Option<&Token>) {
        if let Some(Token {
            kind: Kind::Group(Bracket::Round, inside),
            span,
        }) = next
            && matches!(&inside[..], [only] if only.word().is_some())
        {
            let written = quote(&self.text[token.span.start..span.end]);
            self.remarks.say(Topic::FunctionLike, || {
                format!("{written} is read as a product, not as a function.")
            });
        }
    }

    /// `1/2x` and `x^1/2` are read as a computer does, which may not be as they were meant.
    fn remark_on_slash(
        &mut self,
        left: Option<&Expression>,
        slash: &Token,
        operand: &[Expression],
        rest: &[Token],
    ) {
        let (Some(left), [denominator]) = (left, operand) else {
            return;
        };
        let text = self.text;
        if let Some(next) = rest
            .first()
            .filter(|next| next.is_operand() && denominator.span.end == next.span.start)
        {
            let juxtaposed = rest
                .iter()
                .take_while(|t| t.is_operand() || t.kind == Kind::Caret)
                .last()
                .unwrap_or(next);
            let wording = || {
                let (fraction, after) = (
                    text[left.span.start..denominator.span.end].trim_start_matches(['-', '−', ' ']),
                    &text[next.span.start..juxtaposed.span.end],
                );
                let (written, taken) = (
                    quote(&format!("{fraction}{after}")),
                    quote(&format!("({fraction})*{after}")),
                );
                (
                    format!("{written} is read as {taken}."),
                    "It is all in the denominator".to_owned(),
                )
            };
            self.remarks
                .on(Topic::LooseDenominator, wording)
                .insert(slash.span.end, "(")
                .insert(juxtaposed.span.end, ")");
        } else if let Shape::Power(_, exponent) = &left.shape
            && &text[exponent.span.clone()] == "1"
        {
            let written = quote(&text[left.span.start..denominator.span.end]);
            let wording = || {
                (
                    format!("In {written} the exponent is 1, and the division comes after."),
                    "The exponent is a fraction".into(),
                )
            };
            self.remarks
                .on(Topic::LooseExponent, wording)
                .insert(exponent.span.start, "(")
                .insert(denominator.span.end, ")");
        }
    }
}
