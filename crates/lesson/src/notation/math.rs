//! A formula, kept as TeX and as plain text side by side.
//!
//! The TeX is built only from numbers and checked names, never from what a user typed. It uses two
//! macros that each renderer defines: `\el{tone}{number}{…}` for what belongs to a basis element,
//! and `\lead{…}` for a leading term.

use serde::{Deserialize, Serialize};

/// How many colours the basis elements take in turn.
pub const TONES: usize = 8;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Formula {
    pub tex: String,
    pub text: String,
}

/// What a template may hold, with its TeX and its plain text. Anything else is the same in both.
/// scripts/site/styles.js keeps only these signs in the fonts.
const SIGNS: &[(&str, &str, &str)] = &[
    ("−", "-", "-"),
    ("·", r"\cdot ", "*"),
    ("⟨", r"\langle ", "<"),
    ("⟩", r"\rangle ", ">"),
    ("⦃", r"\{", "{"),
    ("⦄", r"\}", "}"),
    ("⊊", r"\subsetneq ", "⊊"),
    ("≠", r"\ne ", "≠"),
    ("∅", r"\varnothing ", "{}"),
    ("∝", r"\propto ", "∝"),
    ("→", r"\to ", "->"),
    ("∈", r"\in ", "∈"),
    ("∉", r"\notin ", "∉"),
    ("⊆", r"\subseteq ", "⊆"),
    ("∩", r"\cap ", "∩"),
    ("∪", r"\cup ", "∪"),
    ("≡", r"\equiv ", "≡"),
    ("≈", r"\approx ", "≈"),
    ("≤", r"\le ", "<="),
    ("≥", r"\ge ", ">="),
    ("×", r"\times ", "x"),
    ("↦", r"\mapsto ", "|->"),
    ("∞", r"\infty ", "∞"),
    ("ⅈ", r"\mathrm{i}", "i"),
    ("𝐕", r"\mathbf{V}", "V"),
    ("𝐞", r"\mathbf{e}", "e"),
    ("det", r"\det ", "det"),
    ("gcd", r"\gcd ", "gcd"),
    ("Res", r"\operatorname{Res}", "Res"),
    ("HF", r"\operatorname{HF}", "HF"),
    ("HP", r"\operatorname{HP}", "HP"),
    ("HS", r"\operatorname{HS}", "HS"),
    ("⋯", r"\cdots ", "…"),
    ("…", r"\dots ", "…"),
    ("ℚ", r"\mathbb{Q}", "QQ"),
    ("ℂ", r"\mathbb{C}", "CC"),
    ("GF", r"\mathrm{GF}", "GF"),
    ("lcm", r"\operatorname{lcm}", "lcm"),
    ("LT", r"\operatorname{LT}", "LT"),
    ("LM", r"\operatorname{LM}", "LM"),
    ("LC", r"\operatorname{LC}", "LC"),
    ("; ", r",\allowbreak\ ", ", "),
];

/// `math!("S({}, {}) = 0", f, g)`. In the template, `; ` is a comma after which a line may break.
#[macro_export]
macro_rules! math {
    ($template:expr $(, $part:expr)* $(,)?) => {
        $crate::notation::Formula::fill($template, &[$(&$part),*])
    };
}

impl Formula {
    /// Puts `parts` in place of each `{}`. See [`math!`].
    pub fn fill(template: &'static str, parts: &[&Self]) -> Self {
        debug_assert_eq!(template.matches("{}").count(), parts.len(), "{template}");
        let mut math = Self::default();
        for (place, mut literal) in template.split("{}").enumerate() {
            while let Some(first) = literal.chars().next() {
                let plain = &literal[..first.len_utf8()];
                let known = SIGNS
                    .iter()
                    .copied()
                    .find(|(sign, ..)| literal.starts_with(sign));
                let (sign, tex, text) = known.unwrap_or((plain, plain, plain));
                math.push(tex, text);
                literal = &literal[sign.len()..];
            }
            if let Some(part) = parts.get(place) {
                math.append(part);
            }
        }
        math
    }

    pub fn count(count: impl Into<i128>) -> Self {
        Self::digits(count.into().to_string())
    }

    pub(crate) fn fraction(above: &Self, below: &Self) -> Self {
        Self {
            tex: format!(r"\dfrac{{{}}}{{{}}}", above.tex, below.tex),
            text: format!("({})/({})", above.text, below.text),
        }
    }

    /// Digits, with any sign or decimal point.
    pub(crate) fn digits(digits: String) -> Self {
        Self {
            tex: digits.clone(),
            text: digits,
        }
    }

    #[must_use]
    pub(crate) fn raised(&self, exponent: &Self) -> Self {
        let text = if exponent.text.contains([' ', '*', '^']) {
            format!("({})", exponent.text)
        } else {
            exponent.text.clone()
        };
        Self {
            tex: format!("{}^{{{}}}", self.tex, exponent.tex),
            text: format!("{}^{text}", self.text),
        }
    }

    #[must_use]
    pub(crate) fn lowered(&self, index: &Self) -> Self {
        Self {
            tex: format!("{}_{{{}}}", self.tex, index.tex),
            text: format!("{}{}", self.text, index.text),
        }
    }

    #[must_use]
    pub(crate) fn square_root(&self) -> Self {
        Self {
            tex: format!(r"\sqrt{{{}}}", self.tex),
            text: format!("sqrt({})", self.text),
        }
    }

    /// A product with no dot in it.
    #[must_use]
    pub(crate) fn times(&self, other: &Self) -> Self {
        Self {
            tex: format!("{}{}", self.tex, other.tex),
            text: format!("{}*{}", self.text, other.text),
        }
    }

    /// Marked as a leading term is.
    #[must_use]
    pub(crate) fn leading(self) -> Self {
        Self {
            tex: format!(r"\lead{{{}}}", self.tex),
            ..self
        }
    }

    /// The parts with a template of no holes between them.
    pub fn join(parts: impl IntoIterator<Item = Self>, between: &'static str) -> Self {
        let (mut joined, between) = (Self::default(), Self::fill(between, &[]));
        for (place, part) in parts.into_iter().enumerate() {
            if place > 0 {
                joined.append(&between);
            }
            joined.append(&part);
        }
        joined
    }

    pub(crate) fn push(&mut self, tex: &str, text: &str) {
        self.tex += tex;
        self.text += text;
    }

    pub(crate) fn append(&mut self, other: &Self) {
        self.push(&other.tex, &other.text);
    }

    /// In the colour of a basis element, and lit up with it.
    #[must_use]
    pub fn of_element(self, element: usize) -> Self {
        Self {
            tex: format!(
                r"\el{{{}}}{{{}}}{{{}}}",
                element % TONES,
                element + 1,
                self.tex
            ),
            ..self
        }
    }

    /// With a brace and a word of ours beneath.
    #[must_use]
    pub(crate) fn braced(self, word: &'static str) -> Self {
        Self {
            tex: format!(r"\underbrace{{{}}}_{{\text{{{word}}}}}", self.tex),
            ..self
        }
    }

    /// The TeX without our macros, for renderers that cannot be given any.
    pub fn portable_tex(&self) -> String {
        let mut pieces = self.tex.split(r"\el{");
        let first = pieces.next().unwrap_or_default();
        let bodies = pieces.map(|piece| piece.splitn(3, '}').last().unwrap_or_default());
        // GitHub refuses `\operatorname`, and Markdown swallows a backslash before punctuation.
        let plainer = [
            (r"\lead", r"\underline"),
            (r"\allowbreak\ ", " "),
            (r"\operatorname", r"\mathrm"),
            (r"\{", r"\lbrace "),
            (r"\}", r"\rbrace "),
            (r"\,", r"\thinspace "),
        ];
        plainer.into_iter().fold(
            std::iter::once(first).chain(bodies).collect(),
            |tex: String, (ours, theirs)| tex.replace(ours, theirs),
        )
    }
}
