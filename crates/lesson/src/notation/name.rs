//! How the name of a variable is set.

use super::{Formula, greek};

/// A name such as `x1`, `alpha` or `a_1_2`, which holds only ASCII letters, digits and `_`.
#[derive(Clone, Debug, PartialEq)]
pub struct Name {
    pub math: Formula,
    /// The letters, with Greek ones as themselves.
    pub base: String,
    pub subscript: String,
}

impl Name {
    pub fn new(name: &str) -> Self {
        let (letters, rest) = name.split_at(
            name.find(|c: char| !c.is_ascii_alphabetic())
                .unwrap_or(name.len()),
        );
        let parts = rest
            .split(|c: char| !c.is_ascii_alphanumeric())
            .filter(|part| !part.is_empty());
        let subscript = parts.collect::<Vec<_>>().join(",");
        let (base, mut tex) = match greek::letter_of(letters) {
            Some(letter) => (letter.to_string(), format!(r"{{\{letters}}}")),
            // Upright and spaced, so that it does not read as a product of letters.
            None if letters.len() > 1 => (letters.to_owned(), format!(r"\,\mathrm{{{letters}}}")),
            None => (letters.to_owned(), letters.to_owned()),
        };
        if !subscript.is_empty() {
            tex += &format!("_{{{subscript}}}");
        }
        Self {
            math: Formula {
                tex,
                text: name.to_owned(),
            },
            base,
            subscript,
        }
    }

    /// Whether it needs a space between itself and the next factor.
    pub(super) fn is_word(&self) -> bool {
        self.base.chars().count() > 1
    }

    /// Roughly, in ems.
    pub(super) fn width(&self) -> f32 {
        0.56 * self.base.chars().count() as f32 + 0.4 * self.subscript.len() as f32
    }
}
