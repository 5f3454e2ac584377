//! Users' text stays text in every format.

use std::collections::BTreeSet;

use document::greek;
use problem::file::one_line;

pub fn xml(text: &str) -> String {
    one_line(text)
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
        .replace('\'', "&#39;")
}

/// A CSV cell that a spreadsheet takes for text: an apostrophe keeps it from being a formula, a number or a date.
pub fn csv(text: &str) -> String {
    let text = one_line(text);
    let mark = if text.is_empty() || text.starts_with(char::is_alphabetic) {
        ""
    } else {
        "'"
    };
    format!("\"{mark}{}\"", text.replace('"', "\"\""))
}

/// A backslash makes any ASCII punctuation literal.
pub fn markdown(text: &str) -> String {
    one_line(text)
        .chars()
        .flat_map(|c| {
            c.is_ascii_punctuation()
                .then_some('\\')
                .into_iter()
                .chain([c])
        })
        .collect()
}

pub fn latex(text: &str) -> String {
    let escape = |c: char| match c {
        '\\' => r"\textbackslash{}".to_owned(),
        '^' => r"\textasciicircum{}".to_owned(),
        '~' => r"\textasciitilde{}".to_owned(),
        '`' => r"\textasciigrave{}".to_owned(),
        '{' | '}' | '$' | '&' | '#' | '%' | '_' => format!(r"\{c}"),
        // These would form ligatures, or be taken for an optional argument.
        '<' | '>' | '[' | ']' | '"' => format!("{{{c}}}"),
        _ => c.to_string(),
    };
    text.chars()
        .map(escape)
        .collect::<String>()
        .replace("--", "-{}-")
}

/// pdfLaTeX stops at a character that it does not know, so each such one in `text` is declared.
pub fn latex_declarations(text: &str) -> String {
    const KNOWN: &str =
        "–—‘’“”„…€ĀāĂăĄąĆćČčĎďĐđĒēĖėĘęĚěĞğĪīİıĽľŁłŃńŇňŌōŐőŒœŘřŚśŞşŠšŤťŪūŮůŰűŸŹźŻżŽžȘșȚț";
    const SYMBOLS: &str = r"−- ⟨\langle ⟩\rangle ≤\le ≥\ge ≠\ne ≈\approx ∈\in ⊂\subset ⊆\subseteq ∩\cap ∪\cup →\to ∞\infty √\surd ⋅\cdot ℚ\mathbb{Q} ℝ\mathbb{R} ℂ\mathbb{C} ℤ\mathbb{Z} ℕ\mathbb{N}";
    let as_math = |c: char| {
        let script = |mark: char, digits: &str| {
            Some(format!(
                "{{}}{mark}{}",
                digits.chars().position(|digit| digit == c)?
            ))
        };
        (greek::name_of(c).map(|name| format!(r"\{name}")))
            .or_else(|| script('^', "⁰¹²³⁴⁵⁶⁷⁸⁹").or_else(|| script('_', "₀₁₂₃₄₅₆₇₈₉")))
            .or_else(|| {
                SYMBOLS
                    .split(' ')
                    .find_map(|symbol| symbol.strip_prefix(c))
                    .map(str::to_owned)
            })
    };
    let unknown: BTreeSet<char> = text
        .chars()
        .filter(|&c| c > 'ÿ' && !KNOWN.contains(c))
        .collect();
    let declare = |c: char| {
        let code = format!("{:04X}", u32::from(c));
        let shown = as_math(c).map_or_else(
            || format!("{{[U+{code}]}}"),
            |math| format!(r"\ensuremath{{{math}}}"),
        );
        format!(
            "\\ifdefined\\DeclareUnicodeCharacter\\DeclareUnicodeCharacter{{{code}}}{{{shown}}}\\fi\n"
        )
    };
    unknown.into_iter().map(declare).collect()
}
