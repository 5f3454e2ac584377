//! The further symbols and styles that a lecturer's own formulas may have.

use serde::{Deserialize, Serialize};

/// Each in TeX, and as a character. scripts/site/styles.js keeps their glyphs in the fonts.
#[rustfmt::skip]
const SYMBOLS: &[(&str, &str)] = &[
    ("!", "!"), (";", ";"), (".", "."), ("|", "|"), ("?", "?"), ("*", "*"),
    (r"\,", " "), (r"\;", " "), (r"\ ", " "), (r"\!", ""), (r"\quad", "  "), (r"\qquad", "    "),
    (r"\#", "#"), (r"\%", "%"), (r"\prime", "′"), (r"\mid", "∣"), (r"\nmid", "∤"),
    (r"\div", "÷"), (r"\circ", "∘"), (r"\setminus", "∖"),
    (r"\oplus", "⊕"), (r"\otimes", "⊗"), (r"\wedge", "∧"), (r"\vee", "∨"), (r"\colon", ":"),
    (r"\subset", "⊂"), (r"\supset", "⊃"), (r"\supseteq", "⊇"), (r"\supsetneq", "⊋"),
    (r"\nsubseteq", "⊈"), (r"\ni", "∋"), (r"\sim", "∼"), (r"\simeq", "≃"), (r"\cong", "≅"),
    (r"\prec", "≺"), (r"\succ", "≻"), (r"\preceq", "⪯"), (r"\succeq", "⪰"),
    (r"\leftarrow", "←"), (r"\Rightarrow", "⇒"), (r"\Leftarrow", "⇐"), (r"\Leftrightarrow", "⇔"),
    (r"\forall", "∀"), (r"\exists", "∃"), (r"\ell", "ℓ"), (r"\vdots", "⋮"), (r"\ddots", "⋱"),
    (r"\varphi", "φ"), (r"\varepsilon", "ε"),
    (r"\sum", "∑"), (r"\prod", "∏"), (r"\bigcap", "⋂"), (r"\bigcup", "⋃"),
    (r"\deg", "deg "), (r"\dim", "dim "), (r"\ker", "ker "), (r"\max", "max "), (r"\min", "min "),
    (r"\sin", "sin "), (r"\cos", "cos "), (r"\bmod", " mod "),
];

/// One of the symbols above.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Symbol(usize);

impl Symbol {
    /// The one with this command or character.
    pub fn find(spelling: &str) -> Option<Self> {
        let is_meant = |(tex, text): &(&str, &str)| spelling == *tex || spelling == *text;
        SYMBOLS.iter().position(is_meant).map(Self)
    }

    pub(super) fn tex(self) -> &'static str {
        SYMBOLS[self.0].0
    }

    pub(super) fn text(self) -> &'static str {
        SYMBOLS[self.0].1
    }
}

/// What a command with one argument does to it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Style {
    /// Only braces.
    Group,
    Upright,
    Operator,
    Bold,
    Blackboard,
    Calligraphic,
    Fraktur,
    Overline,
    Underline,
    Hat,
    Tilde,
}

impl Style {
    pub(super) fn named(command: &str) -> Option<Self> {
        Some(match command {
            r"\mathit" => Self::Group,
            r"\mathrm" => Self::Upright,
            r"\operatorname" => Self::Operator,
            r"\mathbf" | r"\boldsymbol" => Self::Bold,
            r"\mathbb" => Self::Blackboard,
            r"\mathcal" => Self::Calligraphic,
            r"\mathfrak" => Self::Fraktur,
            r"\overline" | r"\bar" => Self::Overline,
            r"\underline" => Self::Underline,
            r"\hat" => Self::Hat,
            r"\tilde" => Self::Tilde,
            _ => return None,
        })
    }

    pub(super) fn tex(self) -> &'static str {
        match self {
            Self::Group => "",
            Self::Upright => r"\mathrm",
            Self::Operator => r"\operatorname",
            Self::Bold => r"\mathbf",
            Self::Blackboard => r"\mathbb",
            Self::Calligraphic => r"\mathcal",
            Self::Fraktur => r"\mathfrak",
            Self::Overline => r"\overline",
            Self::Underline => r"\underline",
            Self::Hat => r"\hat",
            Self::Tilde => r"\tilde",
        }
    }
}

/// What stands around a matrix.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Fence {
    Round,
    Square,
    Bars,
    /// A brace on the left, as for a system of equations.
    Cases,
    /// None, and the columns meet at their equals signs.
    Aligned,
}

impl Fence {
    pub(super) const ALL: [Self; 5] = [
        Self::Round,
        Self::Square,
        Self::Bars,
        Self::Cases,
        Self::Aligned,
    ];

    pub(super) fn environment(self) -> &'static str {
        match self {
            Self::Round => "pmatrix",
            Self::Square => "bmatrix",
            Self::Bars => "vmatrix",
            Self::Cases => "cases",
            Self::Aligned => "aligned",
        }
    }

    /// LaTeX stops at a row with more.
    pub(super) fn most_columns(self) -> usize {
        if self == Self::Cases { 2 } else { 10 }
    }
}
