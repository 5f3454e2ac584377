//! The kinds of text that are read.

use serde::{Deserialize, Serialize};

use crate::settings::choice::Choice;

/// What a text is. Each is read by its own rules.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Dialect {
    Typed,
    Sheet,
    Macaulay2,
    Singular,
    Sage,
    Sympy,
    Maple,
    Mathematica,
    Oscar,
    Magma,
    Cocoa,
    Maxima,
    Matlab,
    Msolve,
    Phcpack,
}

const fn choice(
    dialect: Dialect,
    name: &'static str,
    label: &'static str,
    aliases: &'static [&'static str],
) -> Choice<Option<Dialect>> {
    Choice {
        value: Some(dialect),
        name,
        label,
        summary: "",
        aliases,
    }
}

/// The values of the setting `dialect`. With `None`, the text decides.
pub const DIALECTS: &[Choice<Option<Dialect>>] = &[
    Choice {
        value: None,
        name: "auto",
        label: "Whatever it looks like",
        summary: "",
        aliases: &[],
    },
    choice(Dialect::Typed, "typed", "Typed polynomials", &[]),
    choice(Dialect::Sheet, "sheet", "A passage with words", &["latex"]),
    choice(Dialect::Macaulay2, "macaulay2", "Macaulay2", &["m2"]),
    choice(Dialect::Singular, "singular", "Singular", &[]),
    choice(Dialect::Sage, "sage", "Sage", &["sagemath"]),
    choice(Dialect::Sympy, "sympy", "SymPy", &["python"]),
    choice(Dialect::Maple, "maple", "Maple", &[]),
    choice(Dialect::Mathematica, "mathematica", "Mathematica", &[]),
    choice(Dialect::Oscar, "oscar", "Oscar", &["julia"]),
    choice(Dialect::Magma, "magma", "Magma", &[]),
    choice(Dialect::Cocoa, "cocoa", "CoCoA", &[]),
    choice(Dialect::Maxima, "maxima", "Maxima", &[]),
    choice(Dialect::Matlab, "matlab", "MATLAB", &[]),
    choice(Dialect::Msolve, "msolve", "An msolve file", &[]),
    choice(Dialect::Phcpack, "phcpack", "A PHCpack file", &[]),
];

impl Dialect {
    fn choice(self) -> &'static Choice<Option<Self>> {
        let mut choices = DIALECTS.iter();
        let found = choices.find(|choice| choice.value == Some(self));
        found.expect("every dialect is listed")
    }

    /// What links and JSON say.
    pub fn name(self) -> &'static str {
        self.choice().name
    }

    /// What the page says.
    pub fn label(self) -> &'static str {
        self.choice().label
    }

    /// Whether a person wrote it for people, and not for a machine.
    pub fn is_for_people(self) -> bool {
        matches!(self, Self::Typed | Self::Sheet)
    }
}
