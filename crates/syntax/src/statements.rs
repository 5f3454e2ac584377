//! Finds the polynomials among labels, lists, wrappers and the other lines of a pasted session.

use std::collections::{BTreeMap, BTreeSet};

use super::declarations::Declarations;
use super::limits::{self, Limit};
use super::phrasing;
use super::remarks::{Remarks, Topic};
use super::settings_lines::{self, SettingLookup};
use super::token::{Kind, Token, span_of};
use super::vocabulary::{self, CHATTER, COMMANDS, LIST_MAKERS, POLYNOMIAL_MAKERS};
use crate::feedback::quote;
use crate::{Error, Span};

/// `left`, or the equation `left = right`.
pub(super) struct Entry<'a> {
    pub left: &'a [Token],
    pub right: Option<&'a [Token]>,
}

#[derive(Default)]
pub(super) struct Statements<'a> {
    /// Every polynomial written, in order.
    pub entries: Vec<Entry<'a>>,
    /// The entries that generate the ideal.
    pub generators: Vec<usize>,
    /// The entries that each label has stood for, in order.
    pub labels: BTreeMap<&'a str, Vec<usize>>,
    pub declarations: Declarations,
    /// The labels that rest on nothing but their name, as in `p = x + y`, each with its sign.
    pub guessed_labels: Vec<(&'a str, Span)>,
    pub has_plain_equations: bool,
    pub has_named_list: bool,
}

pub(super) fn find<'a>(
    tokens: &'a [Token],
    text: &'a str,
    declared: &'a [String],
    setting_named: SettingLookup,
    guesses_labels: bool,
    remarks: &'a mut Remarks,
) -> Result<Statements<'a>, Error> {
    let (found, meanings, named_list) = Default::default();
    let mut finder = Finder {
        text,
        declared,
        setting_named,
        guesses_labels,
        remarks,
        found,
        meanings,
        named_list,
        copied: 0,
    };
    for statement in phrasing::statements(tokens) {
        finder.statement(statement)?;
    }
    Ok(finder.finish())
}

struct Finder<'a> {
    text: &'a str,
    declared: &'a [String],
    setting_named: SettingLookup,
    guesses_labels: bool,
    remarks: &'a mut Remarks,
    found: Statements<'a>,
    meanings: BTreeMap<&'a str, Value>,
    /// The latest list that was named or handed to a command: a session is about that one.
    named_list: Option<Vec<usize>>,
    /// Lists of lists could otherwise double in length with every line.
    copied: usize,
}

#[derive(Clone, Default)]
struct Value {
    entries: Vec<usize>,
    is_list: bool,
}

impl<'a> Finder<'a> {
    fn statement(&mut self, tokens: &'a [Token]) -> Result<(), Error> {
        let tokens = self
            .found
            .declarations
            .take_sage_description(phrasing::bare(tokens, self.declared), self.text)?;
        let is_chatter = tokens
            .first()
            .is_some_and(|first| self.is_keyword(first, CHATTER))
            || matches!(tokens, [first, of, ..] if first.is_one_of(&["Ideal"]) && of.is_one_of(&["of"]));
        if tokens.is_empty()
            || is_chatter
            || self.found.declarations.take_ring(tokens, self.text)?
        {
            return Ok(());
        }
        if !self.is_declared(&tokens[0])
            && settings_lines::take(
                tokens,
                self.text,
                self.setting_named,
                &mut self.found.declarations,
                self.remarks,
            )?
        {
            return Ok(());
        }
        match tokens {
            [kind, name, equals, rest @ ..]
                if self.is_keyword(kind, &["ideal", "poly", "list"])
                    && equals.kind == Kind::Equals =>
            {
                let value = Value {
                    is_list: !kind.is_one_of(&["poly"]),
                    ..self.list(rest)?
                };
                self.define(name, &value);
                self.keep(value, true);
            }
            _ => {
                for item in tokens
                    .split(|token| token.kind == Kind::Comma)
                    .filter(|item| !item.is_empty())
                {
                    let is_only_shown = matches!(item, [name] if self.meaning(name).is_some());
                    let is_bare_list = matches!(item, [group] if group.contents().is_some());
                    let value = self.item(item)?;
                    if !is_only_shown {
                        self.keep(value, !is_bare_list);
                    }
                }
            }
        }
        Ok(())
    }

    fn keep(&mut self, value: Value, is_named: bool) {
        self.found.generators.extend(&value.entries);
        if value.is_list && is_named {
            self.named_list = Some(value.entries);
        }
    }

    fn finish(mut self) -> Statements<'a> {
        if let Some(list) = self.named_list {
            let listed: BTreeSet<&usize> = list.iter().collect();
            if let Some(&left_out) = self
                .found
                .generators
                .iter()
                .find(|entry| !listed.contains(entry))
            {
                let written = quote(&self.text[span_of(self.found.entries[left_out].left)]);
                let message = || {
                    format!(
                        "The list that the text uses last is the ideal, so {written} is not a generator."
                    )
                };
                self.remarks.say(Topic::LeftOut, message);
            }
            (self.found.generators, self.found.has_named_list) = (list, true);
        }
        self.found
    }

    fn list(&mut self, tokens: &'a [Token]) -> Result<Value, Error> {
        let mut list = Value::default();
        for (place, item) in tokens
            .split(Token::is_separator)
            .filter(|item| !item.is_empty())
            .enumerate()
        {
            let value = self.item(item)?;
            list.is_list |= place > 0 || value.is_list;
            list.entries.extend(value.entries);
        }
        Ok(list)
    }

    fn item(&mut self, tokens: &'a [Token]) -> Result<Value, Error> {
        let Some((name, rest)) = self.split_label(tokens) else {
            return self.unlabelled(tokens, false);
        };
        let value = self.unlabelled(rest, true)?;
        self.define(name, &value);
        Ok(value)
    }

    fn split_label(&mut self, tokens: &'a [Token]) -> Option<(&'a Token, &'a [Token])> {
        let is_argument = |token: &Token| token.word().is_some() || token.kind == Kind::Comma;
        let (name, mark, rest) = match tokens {
            [name, arguments, mark, rest @ ..]
                if arguments
                    .contents()
                    .is_some_and(|a| a.iter().all(is_argument)) =>
            {
                (name, mark, rest)
            }
            [name, mark, rest @ ..] => (name, mark, rest),
            _ => return None,
        };
        let label = name.name().filter(|_| !rest.is_empty())?;
        // `x:2` is a division in many schools.
        let is_ratio = mark.kind == Kind::Colon
            && mark.touches(&rest[0])
            && rest[0].number().is_some()
            && !vocabulary::is_label_like(label);
        if matches!(mark.kind, Kind::Define | Kind::Colon) && !is_ratio {
            return Some((name, rest));
        }
        if mark.kind != Kind::Equals || &self.text[mark.span.clone()] == "==" {
            return None;
        }
        if matches!(rest, [group] | [_, group] if group.contents().is_some_and(has_comma) && (rest.len() == 1 || rest[0].is_one_of(&["V"])))
            || matches!(rest, [group, inside, ..] if inside.kind == Kind::Inside && group.contents().is_some())
            || rest.iter().any(|token| self.is_wrapper(token))
        {
            return Some((name, rest));
        }
        if !self.guesses_labels || self.is_declared(name) || !vocabulary::is_label_like(label) {
            return None;
        }
        let written = &self.text[name.span.clone()];
        self.found.guessed_labels.push((written, mark.span.clone()));
        let wording = || {
            (
                format!(
                    "{} is read as a name for the polynomial after it.",
                    quote(written)
                ),
                "It is a variable".into(),
            )
        };
        let remark = self.remarks.on(Topic::Label, wording);
        if self.declared.is_empty() || !label.starts_with('_') {
            remark.edit(mark.span.clone(), "==");
        }
        Some((name, rest))
    }

    fn unlabelled(&mut self, tokens: &'a [Token], has_label: bool) -> Result<Value, Error> {
        let tokens = self.strip_decoration(tokens)?;
        let wrappers = tokens
            .iter()
            .take_while(|token| self.is_wrapper(token))
            .count();
        let (wrappers, argument) = tokens.split_at(wrappers);
        let Some(innermost) = wrappers.last() else {
            return match tokens {
                [name, group] if self.is_keyword(name, &["Eq"]) && group.contents().is_some() => {
                    self.equation(
                        group.contents().unwrap_or_default(),
                        &Kind::Comma,
                        has_label,
                    )
                }
                [variety, list]
                    if self.is_keyword(variety, &["V"])
                        && list.contents().is_some_and(has_comma) =>
                {
                    self.single(list, true)
                }
                [single] => self.single(single, has_label),
                _ => self.equation(tokens, &Kind::Equals, has_label),
            };
        };
        let [argument] = argument else {
            let name = quote(&self.text[innermost.span.clone()]);
            return Err(Error::at(
                &span_of(tokens),
                format!("{name} must be followed by one list in brackets."),
            ));
        };
        let value = match argument.contents() {
            Some(inside) if !innermost.is_one_of(LIST_MAKERS) => {
                let (first, options) = phrasing::split_arguments(inside, self.text);
                self.found.declarations.take_options(options, self.text)?;
                // Mathematica's and SymPy's default.
                if innermost.is_one_of(&["GroebnerBasis", "groebner"]) && !options.is_empty() {
                    self.found.declarations.assume_order("lex");
                }
                self.list(first)?
            }
            _ => self.single(argument, true)?,
        };
        Ok(Value {
            is_list: !innermost.is_one_of(POLYNOMIAL_MAKERS),
            ..value
        })
    }

    fn single(&mut self, token: &'a Token, has_label: bool) -> Result<Value, Error> {
        if let Some(contents) = token.contents() {
            return self.list(contents);
        }
        let Some(value) = self.meaning(token).cloned() else {
            return self.equation(std::slice::from_ref(token), &Kind::Equals, has_label);
        };
        self.copied += value.entries.len();
        if self.copied > limits::TERMS {
            Err(Limit::Terms.passed_at(&token.span))
        } else {
            Ok(value)
        }
    }

    /// `a = b = c` says that a − b and b − c are zero.
    fn equation(
        &mut self,
        tokens: &'a [Token],
        sign: &Kind,
        has_label: bool,
    ) -> Result<Value, Error> {
        let sides: Vec<&[Token]> = tokens.split(|token| token.kind == *sign).collect();
        if sides.iter().any(|side| side.is_empty()) {
            let place = tokens
                .iter()
                .find(|token| token.kind == *sign)
                .map_or(span_of(tokens), |t| t.span.clone());
            return Err(Error::at(
                &place,
                "An equation needs something on both sides.",
            ));
        }
        phrasing::refuse_shared_line(&sides, has_label, self.text)?;
        if let Some(list) = tokens.iter().find(|token| {
            !self.is_declared(token) && self.meaning(token).is_some_and(|value| value.is_list)
        }) {
            let message = format!(
                "{} is a list. Arithmetic on lists and ideals is not read: write out the generators.",
                quote(&self.text[list.span.clone()])
            );
            return Err(Error::at(&list.span, message));
        }
        let first = self.found.entries.len();
        self.found.has_plain_equations |= sides.len() > 1 && !has_label;
        match sides[..] {
            [left] => self.found.entries.push(Entry { left, right: None }),
            _ => self
                .found
                .entries
                .extend(sides.windows(2).map(|pair| Entry {
                    left: pair[0],
                    right: Some(pair[1]),
                })),
        }
        Ok(Value {
            entries: (first..self.found.entries.len()).collect(),
            is_list: false,
        })
    }

    /// Drops what surrounds a list: `R.`, `*R`, `.groebner_basis()`, `⊂ k[x, y]`.
    fn strip_decoration(&mut self, mut tokens: &'a [Token]) -> Result<&'a [Token], Error> {
        let is_tail = |pair: &[Token]| {
            pair[1].kind == Kind::Inside
                || (pair[0].contents().is_some() && self.is_keyword(&pair[1], &["of"]))
        };
        if let Some(end) = tokens.windows(2).position(is_tail) {
            if end + 2 == tokens.len() {
                return Err(Error::at(
                    &tokens[end + 1].span,
                    "A ring is missing after this.",
                ));
            }
            self.found
                .declarations
                .take_ambient(&tokens[end + 2..], self.text)?;
            tokens = &tokens[..=end];
        }
        loop {
            let is_ring = |token: &Token| {
                token
                    .name()
                    .is_some_and(|name| self.found.declarations.is_ring_name(name))
            };
            tokens = match tokens {
                [owner, dot, method, ..]
                    if owner.word().is_some()
                        && dot.kind == Kind::Dot
                        && self.meaning(owner).is_none()
                        && self.is_wrapper(method) =>
                {
                    &tokens[2..]
                }
                [rest @ .., dot, method, call]
                    if !rest.is_empty()
                        && dot.kind == Kind::Dot
                        && self.is_wrapper(method)
                        && call.contents().is_some() =>
                {
                    rest
                }
                [list, star, ring] | [ring, star, list]
                    if star.kind == Kind::Star && is_ring(ring) =>
                {
                    std::slice::from_ref(list)
                }
                _ => return Ok(tokens),
            };
        }
    }

    fn define(&mut self, name: &'a Token, value: &Value) {
        let Some(name) = name.name() else { return };
        if let ([entry], false) = (&value.entries[..], value.is_list) {
            self.found.labels.entry(name).or_default().push(*entry);
        }
        self.meanings.insert(name, value.clone());
    }

    fn meaning(&self, token: &Token) -> Option<&Value> {
        self.meanings
            .get(token.name()?)
            .filter(|value| value.is_list || !self.is_declared(token))
    }

    fn is_declared(&self, token: &Token) -> bool {
        self.declared
            .iter()
            .any(|name| Some(name.as_str()) == token.name())
    }

    fn is_keyword(&self, token: &Token, keywords: &[&str]) -> bool {
        token.is_one_of(keywords) && !self.is_declared(token)
    }

    fn is_wrapper(&self, token: &Token) -> bool {
        [LIST_MAKERS, COMMANDS, POLYNOMIAL_MAKERS]
            .iter()
            .any(|words| self.is_keyword(token, words))
    }
}

fn has_comma(tokens: &[Token]) -> bool {
    tokens.iter().any(|token| token.kind == Kind::Comma)
}
