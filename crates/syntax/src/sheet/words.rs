//! Tells words from products of variables.

use document::greek;

use crate::vocabulary;

/// Short words of the languages that sheets are written in. They show that a line is a sentence.
const LITTLE_WORDS: &[&str] = &[
    "and", "are", "be", "by", "compute", "consider", "find", "for", "given", "in", "is", "let",
    "mod", "modulo", "of", "over", "show", "solve", "suppose", "that", "the", "to", "under", "use",
    "using", "then", "also", "wrt", "where", "with", "avec", "dans", "de", "des", "du", "et", "la",
    "le", "les", "par", "pour", "soit", "sur", "une", "das", "der", "die", "eine", "für", "mit",
    "sei", "über", "und", "von", "con", "del", "di", "el", "en", "per", "sea", "sia", "sobre",
    "una",
];

pub(super) fn is_little_word(text: &str) -> bool {
    LITTLE_WORDS.contains(&text.to_lowercase().as_str())
}

/// A word without the punctuation around it.
pub(super) fn bare(text: &str) -> &str {
    text.trim_end_matches([',', '.', ':', ';', '?', '!'])
}

/// Whether it would be taken for a word in a sentence. `xyz`, `alpha` and `sin` would not.
pub(super) fn is_word(text: &str) -> bool {
    if is_little_word(text) {
        return true;
    }
    let is_spelt = text.starts_with(char::is_alphabetic)
        && text.chars().all(|ch| is_letter(ch) || "'’-".contains(ch));
    if !is_spelt || greek::letter_of(text).is_some() || vocabulary::is_function(text) {
        return false;
    }
    // In `x-y` and `ab-cd` the hyphen is a minus sign.
    if text.contains('-') && text.split('-').any(|part| part.len() < 3) {
        return false;
    }
    let has_vowel = text.to_lowercase().contains(['a', 'e', 'i', 'o', 'u']);
    !text.is_ascii() || (text.len() >= 3 && has_vowel)
}

/// Greek letters, raised letters and the styled letters of formulas are left out.
fn is_letter(ch: char) -> bool {
    ch.is_alphabetic()
        && !matches!(ch, '\u{2B0}'..='\u{3FF}' | '\u{1D00}'..='\u{214F}' | '\u{1D400}'..)
}

/// The name of the first monomial order that some words name.
pub(super) fn order_named(words: &str) -> Option<&'static str> {
    let words = words.to_lowercase();
    let words: Vec<&str> = words
        .split(|ch: char| !ch.is_alphabetic())
        .filter(|word| !word.is_empty())
        .collect();
    for (place, word) in words.iter().enumerate() {
        match *word {
            "grevlex" | "degrevlex" => return Some("grevlex"),
            "grlex" | "deglex" => return Some("grlex"),
            "revlex" => return Some("revlex"),
            _ if *word == "lex"
                || word.starts_with("lexi")
                || word.starts_with("lessi")
                || word.starts_with("лексикограф") =>
            {
                let near = &words[place.saturating_sub(2)..words.len().min(place + 3)];
                return Some(kind_of_lex(near));
            }
            _ => {}
        }
    }
    None
}

/// By the words around "lexicographic".
fn kind_of_lex(near: &[&str]) -> &'static str {
    let has = |stems: &[&str]| {
        near.iter()
            .any(|word| stems.iter().any(|stem| word.starts_with(stem)))
    };
    match (
        has(&["grad", "degr", "град", "степен"]),
        has(&["rev", "invers", "umgek", "обратн"]),
    ) {
        (true, true) => "grevlex",
        (true, false) => "grlex",
        (false, true) => "revlex",
        (false, false) => "lex",
    }
}
