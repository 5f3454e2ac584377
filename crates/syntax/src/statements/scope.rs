//! What each word stands for at a point in the text: a variable, a label or a keyword.

use std::collections::BTreeMap;

use crate::token::{Bracket, Kind, Token};
use crate::vocabulary::{COMMANDS, LIST_MAKERS, POLYNOMIAL_MAKERS};

/// A polynomial or a list, by the places of its entries.
#[derive(Clone, Default)]
pub(super) struct Value {
    pub entries: Vec<usize>,
    pub is_list: bool,
}

pub(super) struct Scope<'a> {
    variables: &'a [String],
    values: BTreeMap<&'a str, Value>,
}

impl<'a> Scope<'a> {
    pub fn new(variables: &'a [String]) -> Self {
        Self {
            variables,
            values: BTreeMap::new(),
        }
    }

    pub fn define(&mut self, label: &'a str, value: Value) {
        self.values.insert(label, value);
    }

    /// What a label stands for. A variable hides a polynomial of the same name, but not a list.
    pub fn value_of(&self, token: &Token) -> Option<&Value> {
        let value = self.values.get(token.name()?)?;
        if !value.is_list && self.is_variable(token) {
            return None;
        }
        Some(value)
    }

    /// The first token, at any depth, that is a list, the label of one, or an entry such as `L[1]`.
    pub fn list_within<'t>(&self, tokens: &'t [Token]) -> Option<&'t Token> {
        tokens
            .iter()
            .enumerate()
            .find_map(|(place, token)| match &token.kind {
                Kind::Group(Bracket::Angle, _) => Some(token),
                Kind::Group(..)
                    if token.is_list() && (place == 0 || !tokens[place - 1].is_word()) =>
                {
                    Some(token)
                }
                Kind::Group(_, inside) => self.list_within(inside),
                _ => self.names_list(token).then_some(token),
            })
    }

    fn names_list(&self, token: &Token) -> bool {
        let Some(word) = token.word() else {
            return false;
        };
        let is_list = |name| self.values.get(name).is_some_and(|value| value.is_list);
        let is_entry = word.has_subscript()
            && is_list(&word.name[..word.stem_length])
            && !self.values.contains_key(word.name.as_str());
        let is_product =
            word.name.len() == 2 && is_list(&word.name[..1]) && is_list(&word.name[1..]);
        (is_list(word.name.as_str()) || is_entry || is_product || self.is_wrapper(token))
            && !self.is_variable(token)
    }

    pub fn is_variable(&self, token: &Token) -> bool {
        self.variables.iter().any(|name| token.is_named(name))
    }

    pub fn is_keyword(&self, token: &Token, keywords: &[&str]) -> bool {
        token.is_one_of(keywords) && !self.is_variable(token)
    }

    /// Whether it is a word such as `ideal` or `groebner`, which is written around polynomials.
    pub fn is_wrapper(&self, token: &Token) -> bool {
        [LIST_MAKERS, COMMANDS, POLYNOMIAL_MAKERS]
            .iter()
            .any(|keywords| self.is_keyword(token, keywords))
    }
}
