//! Users' text stays text in every format.

use problem::file::one_line;

pub fn xml(text: &str) -> String {
    one_line(text)
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
        .replace('\'', "&#39;")
}

/// A CSV cell that a spreadsheet takes for text.
pub fn csv(text: &str) -> String {
    let text = one_line(text).replace('"', "\"\"");
    if text.is_empty() || text.starts_with(char::is_alphabetic) {
        format!("\"{text}\"")
    } else {
        // An apostrophe keeps it from being a formula, a number or a date.
        format!("\"'{text}\"")
    }
}

/// A backslash makes any ASCII punctuation literal.
pub fn markdown(text: &str) -> String {
    let mut escaped = String::new();
    for character in one_line(text).chars() {
        if character.is_ascii_punctuation() {
            escaped.push('\\');
        }
        escaped.push(character);
    }
    escaped
}

pub fn latex(text: &str) -> String {
    let mut escaped = String::new();
    for character in text.chars() {
        match character {
            '\\' => escaped += r"\textbackslash{}",
            '^' => escaped += r"\textasciicircum{}",
            '~' => escaped += r"\textasciitilde{}",
            '`' => escaped += r"\textasciigrave{}",
            '{' | '}' | '$' | '&' | '#' | '%' | '_' => escaped.extend(['\\', character]),
            // These would form ligatures, or be taken for an optional argument.
            '<' | '>' | '[' | ']' | '"' => escaped.extend(['{', character, '}']),
            _ => escaped.push(character),
        }
    }
    escaped.replace("--", "-{}-")
}
