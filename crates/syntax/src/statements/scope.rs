//! What each word stands for at a point in the text: a variable, a label or a keyword.

use std::collections::BTreeMap;

use crate::token::Token;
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

    /// Whether it is the label of a list, and of no variable.
    pub fn is_list(&self, token: &Token) -> bool {
        !self.is_variable(token) && self.value_of(token).is_some_and(|value| value.is_list)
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
