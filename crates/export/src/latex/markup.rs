//! Words and formulas in LaTeX.

use document::{Formula, Sentence};
use problem::file::one_line;

use crate::escape;

/// TeX reads a line whole, and has little room for one.
const LONG_LINE_BYTES: usize = 2000;

/// A title or a name, on one line.
pub fn user_text(text: &str) -> String {
    escape::latex(&one_line(text))
}

/// A note, which may have formulas.
pub fn typed_words(text: &str) -> String {
    sentence(&Sentence::typed(&one_line(text)))
}

pub fn sentence(sentence: &Sentence) -> String {
    sentence.render(escape::latex, inline)
}

/// A formula in a paragraph of its own.
pub fn displayed(formula: &Formula) -> String {
    format!("\\formula{{{}}}\n", in_short_lines(formula))
}

fn inline(formula: &Formula) -> String {
    format!("${}$", in_short_lines(formula))
}

/// A long formula has a line of source for each summand. To TeX a line's end is only a space.
fn in_short_lines(formula: &Formula) -> String {
    let tex = formula.tex();
    if tex.len() < LONG_LINE_BYTES {
        return tex;
    }
    tex.replace(" + ", "\n+ ").replace(" - ", "\n- ")
}
