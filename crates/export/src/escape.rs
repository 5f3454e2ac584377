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

/// A CSV cell that is imported as it stands, unless a spreadsheet could take it for a formula.
pub fn gradebook(text: &str) -> String {
    let mut text = one_line(text).trim().to_owned();
    if text.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']) {
        text.insert(0, '\'');
    }
    if text.contains([',', ';', '"']) {
        return format!("\"{}\"", text.replace('"', "\"\""));
    }
    text
}

/// For text on one line. A backslash makes any ASCII punctuation literal.
pub fn markdown(text: &str) -> String {
    let mut escaped = String::new();
    for character in text.chars() {
        match character {
            // With a backslash these would open a formula in many renderers. Round ones mean
            // nothing unless a square one comes before them.
            '(' | ')' => escaped.push(character),
            '[' => escaped += "&#91;",
            ']' => escaped += "&#93;",
            _ if character.is_ascii_punctuation() => escaped.extend(['\\', character]),
            _ => escaped.push(character),
        }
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
