//! Tells a line of words from a line of polynomials.

use syntax::{Dialect, read_order, says_nothing};

/// Words with no arithmetic, or a sentence that only mentions some.
pub(super) fn is_title(line: &str) -> bool {
    is_prose(line) && !is_comment(line) && !is_code(line) && !names_an_order(line)
}

/// Whether a line is no part of what the rest of the file, in this dialect, states.
pub(super) fn only_names_problem(line: &str, dialect: Dialect) -> bool {
    match dialect {
        Dialect::Typed => true,
        Dialect::Sheet => says_nothing(line),
        Dialect::Msolve | Dialect::Phcpack => false,
        _ => line.trim_start().starts_with(char::is_uppercase) && says_nothing(line),
    }
}

fn is_prose(line: &str) -> bool {
    let words: Vec<&str> = line
        .split([' ', '\t', ',', ':', '.', '-', '\u{a0}'])
        .filter(|word| is_word(word))
        .collect();
    let has_long_word = words.iter().any(|word| is_long_with_vowel(word));
    let is_capitalised = line.trim_start().starts_with(char::is_uppercase);
    if has_arithmetic(line) {
        return is_capitalised && words.len() >= 2 && has_long_word;
    }
    if is_capitalised {
        return !words.is_empty();
    }
    has_long_word && line.contains(' ') && !line.contains('-')
}

fn is_word(text: &str) -> bool {
    text.chars().count() >= 3 && text.chars().all(char::is_alphabetic)
}

/// Such a word is hardly a product of variables, as `xyz` may be.
fn is_long_with_vowel(word: &str) -> bool {
    word.chars().count() >= 5 && word.contains(['a', 'e', 'i', 'o', 'u'])
}

fn has_arithmetic(line: &str) -> bool {
    line.contains(['^', '*', '+', '²', '³', '−', '(']) || line.contains(" - ")
}

fn is_comment(line: &str) -> bool {
    let line = line.trim_start();
    line.starts_with(['#', '%', '/', '-', '\\', '$'])
}

fn is_code(line: &str) -> bool {
    let keywords = ["from ", "import ", "ideal"];
    line.contains(['=', ';', '[', '{']) || keywords.iter().any(|word| line.starts_with(word))
}

fn names_an_order(line: &str) -> bool {
    let Some((_, value)) = line.split_once(':') else {
        return false;
    };
    !value.trim().is_empty() && read_order(value).is_ok()
}
