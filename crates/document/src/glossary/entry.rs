//! One term of the glossary.

use crate::Sentence;
use crate::formula::template;

#[derive(Debug, PartialEq)]
pub struct Entry {
    /// Its name, then other wordings that mean it. A plural in -s is found too.
    pub phrases: &'static [&'static str],
    /// Formulas stand between dollar signs, in the spelling of [`formula!`](crate::formula!).
    pub(super) definition: &'static str,
    pub(super) example: &'static str,
}

impl Entry {
    pub fn name(&self) -> &'static str {
        self.phrases[0]
    }

    pub fn definition(&self) -> Sentence {
        with_formulas(self.definition)
    }

    pub fn example(&self) -> Sentence {
        with_formulas(self.example)
    }
}

fn with_formulas(text: &str) -> Sentence {
    let mut sentence = Sentence::default();
    let mut is_formula = false;
    for piece in text.split('$') {
        if is_formula {
            sentence.append(template::read(piece).into());
        } else {
            sentence.append(piece.into());
        }
        is_formula = !is_formula;
    }
    sentence
}
