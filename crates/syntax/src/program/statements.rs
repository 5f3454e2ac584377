//! Where each statement ends, and what kind it is.

use super::parser::parse;
use super::system::System;
use super::token::{Token, find_outside_brackets};
use super::tree::{Form, Node};
use crate::dialect::Dialect;
use crate::feedback::{Error, quote};
use crate::refusals;

/// A statement that begins with one of these says nothing about the problem.
const HOUSEKEEPING: &[&str] = &[
    "from",
    "import",
    "using",
    "with",
    "restart",
    "LIB",
    "option",
    "needsPackage",
    "loadPackage",
    "load",
    "Needs",
    "Clear",
    "ClearAll",
    "clear",
    "clc",
    "format",
    "kill",
    "quit",
    "exit",
    "short",
    "init_printing",
];

/// What follows one of these is carried out as if it stood alone.
const PREFIXES: &[&str] = &[
    "time",
    "elapsedTime",
    "use",
    "Use",
    "setring",
    "print",
    "const",
];

/// These decide which of the statements after them are carried out.
const CONTROL: &[&str] = &[
    "for", "For", "foreach", "while", "While", "if", "If", "Do", "def", "proc", "function",
    "Define", "define", "try",
];

const SINGULAR_TYPES: &[&str] = &[
    "ring", "qring", "ideal", "poly", "list", "int", "number", "def", "matrix", "intvec", "intmat",
];

pub(super) enum Statement<'a> {
    Housekeeping,
    /// Singular's `ring r;` or `ideal i;`, by its type and its name.
    Declaration(&'a str, &'a str),
    Control,
    /// MATLAB's `syms x y`.
    Symbols(&'a [Token]),
    Assignment(Assignment<'a>),
    Expressions(&'a [Token]),
}

pub(super) struct Assignment<'a> {
    /// The type that Singular declares, or else empty.
    pub kind: &'a str,
    pub targets: Vec<Node>,
    /// The `x, y` of `R.<x, y> = …`.
    pub ring_names: Vec<Node>,
    /// Whether its sign is `+=`.
    pub adds: bool,
    pub value: &'a [Token],
}

pub(super) fn split<'a>(tokens: &'a [Token], system: &System) -> Vec<&'a [Token]> {
    let is_terminator = |token: &Token| system.terminators.contains(&token.sign());
    let last_terminator = tokens.iter().rposition(is_terminator).unwrap_or(0);
    let mut statements = Vec::new();
    let mut start = 0;
    let mut depth = 0_usize;
    for (place, token) in tokens.iter().enumerate() {
        if depth == 0 && place > start && token.starts_line && is_complete(&tokens[start..place]) {
            let awaits_terminator = !system.lines_end_statements && place <= last_terminator;
            // A forgotten terminator must not make a product of two lines.
            let goes_on = !token.sign().is_empty()
                && !token.opens()
                && (awaits_terminator || token.sign() != "-");
            if !goes_on {
                statements.push(&tokens[start..place]);
                start = place;
            }
        }
        depth = (depth + usize::from(token.opens())).saturating_sub(usize::from(token.closes()));
        if depth == 0 && is_terminator(token) {
            statements.push(&tokens[start..place]);
            start = place + 1;
        }
    }
    statements.push(&tokens[start..]);
    statements.retain(|statement| !statement.is_empty());
    statements
}

fn is_complete(statement: &[Token]) -> bool {
    match statement {
        [.., import, _star] if import.name() == "import" => true,
        _ => !statement.last().is_some_and(Token::awaits_more),
    }
}

pub(super) fn classify<'a>(
    tokens: &'a [Token],
    system: &System,
    text: &str,
) -> Result<Statement<'a>, Error> {
    let tokens = without_prefix(tokens);
    let sign = find_outside_brackets(tokens, |token| {
        system.assignments.contains(&token.sign()) || token.sign() == "+="
    });
    let first = tokens[0].name();
    let is_declaration = system.is(Dialect::Singular) && SINGULAR_TYPES.contains(&first);
    if sign != Some(1) && !is_declaration {
        if HOUSEKEEPING.contains(&first) {
            return Ok(Statement::Housekeeping);
        } else if CONTROL.contains(&first) {
            return Ok(Statement::Control);
        } else if first == "syms" {
            return Ok(Statement::Symbols(&tokens[1..]));
        }
    }
    let Some(sign) = sign else {
        let only_declares =
            is_declaration && tokens.get(1).is_some_and(|name| !name.name().is_empty());
        return Ok(if only_declares {
            Statement::Declaration(first, tokens[1].name())
        } else {
            Statement::Expressions(tokens)
        });
    };
    if first == "qring" {
        return Err(refusals::quotient_ring(&tokens[0].span));
    }
    let (kind, left) = match &tokens[..sign] {
        [_, rest @ ..] if is_declaration => (first, rest),
        left => ("", left),
    };
    if let [name, operator] = left
        && operator.awaits_more()
    {
        let message = format!(
            "A change to {} is not read. Assign its whole new value with “=”.",
            quote(name.name())
        );
        return Err(Error::at(&operator.span, message));
    }
    let (left, ring_names) = split_ring_names(left);
    let targets = parse(left, system, text)?;
    if targets.is_empty() || !targets.iter().all(is_target) {
        return Ok(Statement::Expressions(tokens));
    }
    Ok(Statement::Assignment(Assignment {
        kind,
        targets,
        ring_names: parse(ring_names, system, text)?,
        adds: tokens[sign].sign() == "+=",
        value: &tokens[sign + 1..],
    }))
}

fn without_prefix(tokens: &[Token]) -> &[Token] {
    match tokens {
        [mark, time, rest @ ..]
            if mark.name().is_empty() && time.name() == "time" && !rest.is_empty() =>
        {
            rest
        }
        [prefix, next, ..] if PREFIXES.contains(&prefix.name()) && !next.name().is_empty() => {
            &tokens[1..]
        }
        _ => tokens,
    }
}

/// `R.<x, y>` or `R<x, y>`, as `R` and `x, y`.
fn split_ring_names(left: &[Token]) -> (&[Token], &[Token]) {
    match (
        left.iter().position(|token| token.sign() == "<"),
        left.last(),
    ) {
        (Some(open @ 1..=2), Some(close)) if close.sign() == ">" => {
            (&left[..1], &left[open + 1..left.len() - 1])
        }
        _ => (left, &[]),
    }
}

/// `f`, `(x, y)`, `L[1]` or `f(x, y)`.
fn is_target(node: &Node) -> bool {
    match &node.form {
        Form::Name(_) => true,
        Form::List(_) | Form::Bracketed(_) => node.entries().iter().all(is_target),
        Form::Index(owner, _) | Form::Call(owner, _) => is_target(owner),
        _ => false,
    }
}
