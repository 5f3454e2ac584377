//! LEGACY: templates with holes by position, until all have names.

use crate::{Formula, Sentence};

#[macro_export]
macro_rules! math {
    ($template:expr $(, $part:expr)* $(,)?) => {
        $crate::legacy::formula($template, &[$(&$part),*])
    };
}

#[macro_export]
macro_rules! prose {
    ($template:expr $(, $part:expr)* $(,)?) => {
        $crate::legacy::sentence($template, vec![$($crate::Sentence::from($part.clone())),*])
    };
}

pub fn formula(template: &str, parts: &[&Formula]) -> Formula {
    let mut row = Vec::new();
    for (place, literal) in template.split("{}").enumerate() {
        row.push(crate::template::read(literal));
        row.extend(parts.get(place).copied().cloned());
    }
    Formula::row(row)
}

pub fn sentence(template: &str, parts: Vec<Sentence>) -> Sentence {
    let mut sentence = Sentence::default();
    let mut parts = parts.into_iter();
    for words in template.split("{}") {
        sentence.append(words.into());
        sentence.append(parts.next().unwrap_or_default());
    }
    sentence
}
