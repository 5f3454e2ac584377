//! The usual ways round what is no polynomial, in letters that the text does not use.

use crate::vocabulary;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Advice {
    Root,
    Inverse,
    NotZero,
    Inequality,
    AbsoluteValue,
    Circle,
    Hyperbola,
}

impl Advice {
    pub fn in_words(self, text: &str, variables: &[String]) -> String {
        let mut taken = variables.to_vec();
        let mut new = |wanted: &str| {
            let name = unused_name(wanted, text, &taken);
            taken.push(name.clone());
            name
        };
        match self {
            Self::Root => {
                let s = new("srw");
                format!(
                    "For the square root of f, use a new variable {s} and add the polynomial \
                     {s}^2 - f. For a number such as ∛2, set the field to QQ[{s}]/({s}^3 - 2)."
                )
            }
            Self::Inverse => {
                let t = new("twu");
                format!("For 1/f, use a new variable {t} and add the polynomial {t}*f - 1.")
            }
            Self::NotZero => {
                let t = new("twu");
                format!("For f ≠ 0, use a new variable {t} and add {t}*f - 1.")
            }
            Self::Inequality => {
                let s = new("srw");
                format!("Over the reals, f ≥ 0 can be written f - {s}^2 with a new variable {s}.")
            }
            Self::AbsoluteValue => {
                let s = new("srw");
                format!("For |f|, use a new variable {s} and add {s}^2 - f^2.")
            }
            Self::Circle => {
                let (s, c) = (new("su"), new("cv"));
                format!(
                    "Use new variables {s} and {c} for the sine and cosine, and add {s}^2 + {c}^2 - 1."
                )
            }
            Self::Hyperbola => {
                let (s, c) = (new("su"), new("cv"));
                format!(
                    "Use new variables {s} and {c} for sinh and cosh, and add {c}^2 - {s}^2 - 1."
                )
            }
        }
    }
}

/// The first of the `wanted` letters, or else of any, that is neither in `text` nor in `taken`.
pub fn unused_name(wanted: &str, text: &str, taken: &[String]) -> String {
    let words = text.split(|ch: char| !ch.is_ascii_alphabetic());
    let letters: String = words.filter(|word| !vocabulary::is_keyword(word)).collect();
    let is_free = |name: &String| !taken.contains(name) && !letters.contains(name.as_str());
    let single = wanted
        .chars()
        .chain("wuvrmnkpqabczyx".chars())
        .map(String::from);
    let numbered = (1..).map(|number| format!("t{number}"));
    let mut names = single.chain(numbered.filter(|name| !text.contains(name.as_str())));
    names.find(is_free).unwrap_or_default()
}
