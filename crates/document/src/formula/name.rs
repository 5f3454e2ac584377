//! The name of a variable or of a polynomial.

use std::rc::Rc;

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use crate::greek;

/// A name such as `x1`, `alpha` or `a_1_2`, which has only ASCII letters, digits and `_`, and
/// perhaps primes at its end.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Name(Rc<str>);

impl Name {
    pub fn new(name: &str) -> Self {
        Self(name.into())
    }

    /// The name as it is typed.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// The letters that it starts with: `alpha` of `alpha1`.
    pub fn letters(&self) -> &str {
        let count = self.0.bytes().take_while(u8::is_ascii_alphabetic).count();
        &self.0[..count]
    }

    /// Those letters as they are shown: `α` of `alpha1`.
    pub fn base(&self) -> String {
        match self.greek_letter() {
            Some(letter) => letter.to_string(),
            None => self.letters().to_owned(),
        }
    }

    /// What follows the letters: `1,2` of `a_1_2`.
    pub fn subscript(&self) -> String {
        self.0[self.letters().len()..]
            .split(|c: char| !c.is_ascii_alphanumeric())
            .filter(|part| !part.is_empty())
            .join(",")
    }

    /// How many primes it ends with.
    pub fn primes(&self) -> usize {
        self.0.len() - self.0.trim_end_matches('\'').len()
    }

    /// For `sqrt2` and `sqrtm3`, which are shown as √2 and √−3, what is under the root.
    pub(crate) fn radicand(&self) -> Option<String> {
        let radicand = self.0.strip_prefix("sqrt")?.replacen('m', "-", 1);
        radicand.parse::<i64>().is_ok().then_some(radicand)
    }

    pub(crate) fn greek_letter(&self) -> Option<char> {
        match self.letters() {
            letters if letters.len() > 1 => greek::letter_of(letters),
            _ => None,
        }
    }

    /// Whether it is shown as several letters, which must not read as a product.
    pub(crate) fn is_word(&self) -> bool {
        self.letters().len() > 1 && self.greek_letter().is_none() && self.radicand().is_none()
    }

    /// Its rough width, in ems.
    pub(crate) fn width(&self) -> f32 {
        if let Some(radicand) = self.radicand() {
            return 0.85 + 0.5 * radicand.len() as f32;
        }
        0.56 * self.base().chars().count() as f32
            + 0.4 * (self.subscript().len() + self.primes()) as f32
    }
}
