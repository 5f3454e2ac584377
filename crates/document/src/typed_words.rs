//! Words that a lecturer typed, with formulas between dollar signs.

use crate::formula::Formula;
use crate::sentence::Sentence;

/// What opens a formula and what closes it.
const MARKS: [(&str, &str); 2] = [("$$", "$$"), ("$", "$")];

impl Sentence {
    /// Whatever is no known mathematics stays text, with its dollar signs. `\$` is a dollar sign.
    ///
    /// ```
    /// use staircase_document::{Piece, Sentence};
    ///
    /// let read = Sentence::typed(r"For $5 or $6, find $x^2$ or $\input{x}$.");
    /// let is_formula = |piece: &&Piece| matches!(piece, Piece::Formula(_));
    /// assert_eq!(read.pieces().iter().filter(is_formula).count(), 1);
    /// assert_eq!(read.text(), r"For $5 or $6, find x^2 or $\input{x}$.");
    /// ```
    pub fn typed(text: &str) -> Self {
        let mut sentence = Self::default();
        let mut rest = text;
        while let Some(start) = rest.find('$') {
            let (before, from_dollar) = rest.split_at(start);
            let escaped = before.strip_suffix('\\');
            sentence.append(escaped.unwrap_or(before).into());
            let Some((tex, after)) = formula_at_start(from_dollar).filter(|_| escaped.is_none())
            else {
                sentence.append("$".into());
                rest = &from_dollar[1..];
                continue;
            };
            sentence.append(match Formula::from_latex(tex) {
                Some(formula) => formula.into(),
                None => from_dollar[..from_dollar.len() - after.len()].into(),
            });
            rest = after;
        }
        sentence.append(rest.into());
        sentence
    }
}

/// The formula that a text begins with, and what follows it.
fn formula_at_start(text: &str) -> Option<(&str, &str)> {
    let (inside, closing) = MARKS
        .into_iter()
        .find_map(|(opening, closing)| Some((text.strip_prefix(opening)?, closing)))?;
    let (tex, after) = inside.split_once(closing)?;
    // Prices, as in "$5 or $6", and "$5 for $x$".
    let is_lopsided = tex.ends_with(' ') && !tex.starts_with(' ');
    let is_price = is_lopsided || after.starts_with(|ch: char| ch.is_ascii_digit());
    (closing == "$$" || !is_price).then_some((tex, after))
}
