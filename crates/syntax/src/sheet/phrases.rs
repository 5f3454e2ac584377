//! The few things that the words of a passage are understood to say.

use super::statements::Context;

const OVER: &[&str] = &["over", "in", "sur", "über", "sobre", "su", "field"];
const MODULO: &[&str] = &[
    "mod",
    "modulo",
    "characteristic",
    "charakteristik",
    "caractéristique",
    "característica",
];

fn words_of(text: &str) -> impl DoubleEndedIterator<Item = String> {
    let words = text.split(|ch: char| !ch.is_alphanumeric());
    words.filter(|word| !word.is_empty()).map(str::to_lowercase)
}

fn is_parameter(word: &str) -> bool {
    ["parameter", "paramètre", "parámetro", "parametro"]
        .iter()
        .any(|stem| word.starts_with(stem))
}

/// The last word before a formula, and the first few after it in the same clause.
pub(super) struct Beside {
    before: String,
    after: Vec<String>,
}

impl Beside {
    pub fn of(before: &str, after: &str) -> Self {
        let clause = after.split(['.', ',', ';']).next().unwrap_or_default();
        Self {
            before: words_of(before).next_back().unwrap_or_default(),
            after: words_of(clause).take(4).collect(),
        }
    }

    pub fn context(&self) -> Context {
        let next = self.after.first().map_or("", String::as_str);
        if MODULO.contains(&self.before.as_str())
            || (self.before == "with" && next.starts_with("element"))
        {
            Context::Characteristic
        } else if ["variables", "unknowns", "variablen", "indeterminates"].contains(&next)
            && self.before == "in"
        {
            Context::Count
        } else if OVER.contains(&self.before.as_str()) {
            Context::Field
        } else {
            Context::None
        }
    }

    /// "the parameter a", or "a is a real parameter".
    pub fn names_parameters(&self) -> bool {
        is_parameter(&self.before) || self.after.iter().any(|word| is_parameter(word))
    }

    pub fn asks_to_eliminate(&self) -> bool {
        self.before.contains("limin") && !self.before.contains("tion")
    }
}

/// The 3 of "modulo 3" or "with 3 elements".
pub(super) fn characteristic_named(words: &str) -> Option<String> {
    let words: Vec<String> = words_of(words).collect();
    let is_number = |word: &String| word.bytes().all(|byte| byte.is_ascii_digit());
    words.windows(2).find_map(|pair| match pair {
        [word, number] if MODULO.contains(&word.as_str()) && is_number(number) => {
            Some(number.clone())
        }
        [number, word]
            if word.starts_with("element")
                && is_number(number)
                && words.iter().any(|word| word == "field") =>
        {
            Some(number.clone())
        }
        _ => None,
    })
}

/// Something that words ask for, and that is not carried out from words.
pub(super) enum Request {
    Elimination,
    OfMatrix,
    /// What it is, and how to write it.
    Construction(&'static str, &'static str),
}

pub(super) fn request_in(words: &str) -> Option<Request> {
    let words = words.to_lowercase();
    let has = |stems: &[&str]| stems.iter().any(|stem| words.contains(stem));
    if has(&["limin"]) {
        Some(Request::Elimination)
    } else if has(&["minor", "mineur", "terminant"]) {
        Some(Request::OfMatrix)
    } else if has(&["derivat", "dérivé", "ableitung", "jacobi", "gradient"]) {
        Some(Request::Construction("derivatives", "diff(f, x)"))
    } else if has(&["weight", "poids", "gewicht"]) {
        Some(Request::Construction(
            "weights",
            "an order such as weights(1,3)",
        ))
    } else {
        None
    }
}
