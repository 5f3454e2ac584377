//! Typed text that computes, as the statements of a program.
//!
//! It is cut up as typed polynomials are, with all their typography, and its variables are
//! inferred as theirs are.

use std::collections::BTreeMap;

use super::system::System;
use super::token::{Kind as CodeKind, Token as CodeToken};
use crate::feedback::{Error, Span};
use crate::inference;
use crate::remarks::Remarks;
use crate::statements::{
    Declarations, Entry, SettingLookup, Statements, read_ambient_ring, read_ring, read_setting,
};
use crate::token::{Bracket, Kind, Token};
use crate::vocabulary;

/// The statements that are no declarations, each cut at its commas.
pub(super) fn items<'t>(
    tokens: &'t [Token],
    text: &str,
    setting_named: SettingLookup,
    declarations: &mut Declarations,
    remarks: &mut Remarks,
) -> Result<Vec<&'t [Token]>, Error> {
    let mut items = Vec::new();
    for mut statement in tokens.split(|token| token.is_break() || token.kind == Kind::Semicolon) {
        if let [before @ .., last] = statement
            && last.kind == Kind::Dot
        {
            statement = before;
        }
        if statement.is_empty()
            || read_ring(statement, text, declarations)?
            || read_setting(statement, text, setting_named, declarations, remarks)?
        {
            continue;
        }
        if let Some(sign) = statement
            .iter()
            .position(|token| token.kind == Kind::Inside)
        {
            read_ambient_ring(&statement[sign + 1..], text, declarations)?;
            statement = &statement[..sign];
        }
        items.extend(
            statement
                .split(Token::is_comma)
                .filter(|item| !item.is_empty()),
        );
    }
    Ok(items)
}

/// The name that an item defines. `y = diff(f, x)` is an equation, and `g = diff(f, x)` is not.
fn defined_name<'t>(item: &'t [Token], variables: &[String], text: &str) -> Option<&'t str> {
    let (name, has_arguments, sign, value) = match item {
        [name, arguments, sign, value @ ..] if arguments.is_group() => (name, true, sign, value),
        [name, sign, value @ ..] => (name, false, sign, value),
        _ => return None,
    };
    let name = name
        .name()
        .filter(|name| !vocabulary::takes_arguments(name))?;
    let is_list = value
        .first()
        .is_some_and(|first| first.is_list() || first.is_one_of(vocabulary::LIST_MAKERS));
    let looks_like_name = has_arguments
        || is_list
        || vocabulary::is_label_like(name)
        || name.starts_with(char::is_uppercase);
    let is_variable = variables.iter().any(|variable| variable == name);
    let defines =
        sign.kind == Kind::Define || (sign.written(text) == "=" && looks_like_name && !is_variable);
    defines.then_some(name)
}

/// The variables of these items, which declare none.
pub(super) fn infer_variables(
    items: &[&[Token]],
    system: &System,
    text: &str,
    remarks: &mut Remarks,
) -> Result<Vec<String>, Error> {
    // What is defined or called is no variable, just as a label is none.
    let mut labels = BTreeMap::new();
    labels.extend(
        items
            .iter()
            .filter_map(|item| Some((defined_name(item, &[], text)?, Vec::new()))),
    );
    let entries: Vec<Entry> = items
        .iter()
        .map(|&left| Entry { left, right: None })
        .collect();
    for word in entries
        .iter()
        .flat_map(Entry::levels)
        .flatten()
        .filter_map(Token::word)
    {
        let stem = &word.name[..word.stem_length];
        let is_entry = word.has_subscript() && labels.contains_key(stem);
        let is_product = word.name.len() == 2
            && word.name.chars().all(char::is_uppercase)
            && labels.contains_key(&word.name[..1])
            && labels.contains_key(&word.name[1..]);
        if is_entry || is_product || system.function(&word.name).is_some() {
            labels.insert(&word.name, Vec::new());
        }
    }
    inference::infer(
        &Statements {
            entries,
            labels,
            ..Statements::default()
        },
        text,
        remarks,
    )
}

pub(super) fn statement(item: &[Token], variables: &[String], text: &str) -> Vec<CodeToken> {
    let mut tokens = Vec::new();
    let mut writer = Writer {
        tokens: &mut tokens,
        defines: defined_name(item, variables, text).is_some(),
    };
    writer.write(item);
    tokens
}

struct Writer<'a> {
    tokens: &'a mut Vec<CodeToken>,
    /// Whether the next `=` is that of a definition.
    defines: bool,
}

impl Writer<'_> {
    fn write(&mut self, mut tokens: &[Token]) {
        while let [first, rest @ ..] = tokens {
            tokens = match (&first.kind, rest) {
                (Kind::Frac, [above, below, later @ ..]) => {
                    self.fraction(first, above, below);
                    later
                }
                (Kind::Stray('∂'), [of, slash, sign, by, later @ ..])
                    if slash.kind == Kind::Slash && sign.kind == first.kind =>
                {
                    self.call(
                        "diff",
                        first,
                        std::slice::from_ref(of),
                        std::slice::from_ref(by),
                    );
                    later
                }
                _ => {
                    self.token(first);
                    rest
                }
            };
        }
    }

    fn fraction(&mut self, command: &Token, above: &Token, below: &Token) {
        match (above.contents(), below.contents()) {
            (Some([sign, of @ ..]), Some([other, by @ ..]))
                if sign.kind == Kind::Stray('∂') && other.kind == sign.kind =>
            {
                self.call("diff", command, of, by);
            }
            _ => self.call(
                "Rational",
                command,
                std::slice::from_ref(above),
                std::slice::from_ref(below),
            ),
        }
    }

    fn call(&mut self, function: &str, sign: &Token, first: &[Token], second: &[Token]) {
        self.push(CodeKind::Name(function.to_owned()), &sign.span);
        self.push(CodeKind::Sign("("), &sign.span);
        self.write(first);
        self.push(CodeKind::Sign(","), &sign.span);
        self.write(second);
        self.push(CodeKind::Sign(")"), &second.last().unwrap_or(sign).span);
    }

    fn token(&mut self, token: &Token) {
        let sign = match &token.kind {
            Kind::Number(number) => {
                return self.push(CodeKind::Number(number.clone()), &token.span);
            }
            Kind::Root(square) => {
                self.push(CodeKind::Name("sqrt".to_owned()), &token.span);
                self.push(CodeKind::Sign("("), &token.span);
                self.push(CodeKind::Number(square.clone()), &token.span);
                ")"
            }
            Kind::Word(word) => return self.push(CodeKind::Name(word.name.clone()), &token.span),
            Kind::Quoted(text) => return self.push(CodeKind::Text(text.clone()), &token.span),
            Kind::Group(bracket, inside) => return self.group(*bracket, inside, &token.span),
            Kind::Stray('∩') => "∩",
            Kind::Stray('∇') => {
                return self.push(CodeKind::Name("gradient".to_owned()), &token.span);
            }
            Kind::Stray(ch) => return self.push(CodeKind::Stray(*ch), &token.span),
            Kind::Equals | Kind::Define if std::mem::take(&mut self.defines) => ":=",
            Kind::Equals | Kind::Define => "==",
            Kind::Plus => "+",
            Kind::Minus => "-",
            Kind::Star => "*",
            Kind::Slash => "/",
            Kind::Caret => "^",
            Kind::Comma | Kind::Break { .. } | Kind::Gap => ",",
            Kind::Semicolon => ";",
            Kind::Less | Kind::Greater => ">",
            Kind::Range => "..",
            // Nothing reads this sign, so it is refused at its place.
            _ => "|",
        };
        self.push(CodeKind::Sign(sign), &token.span);
    }

    fn group(&mut self, bracket: Bracket, inside: &[Token], span: &Span) {
        let (opening, closing) = match bracket {
            Bracket::Round | Bracket::Invisible => ("(", ")"),
            Bracket::Square => ("[", "]"),
            Bracket::Curly => ("{", "}"),
            Bracket::Angle => ("⟨", "⟩"),
        };
        self.push(CodeKind::Sign(opening), span);
        let start = inside
            .iter()
            .position(|token| !token.is_break())
            .unwrap_or(0);
        self.write(&inside[start..]);
        self.push(CodeKind::Sign(closing), span);
    }

    fn push(&mut self, kind: CodeKind, span: &Span) {
        self.tokens.push(CodeToken {
            kind,
            span: span.clone(),
            follows_space: false,
            starts_line: false,
        });
    }
}
