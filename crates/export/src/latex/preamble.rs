//! The start of a LaTeX document: its class, macros, colours and unusual characters.

use std::collections::BTreeSet;

use document::greek;

use crate::ink::TONE_COLOURS;

pub const ARTICLE: &str = r"\documentclass[a4paper]{article}
\usepackage[margin=22mm]{geometry}
\raggedbottom";

pub const BEAMER: &str = r"\documentclass[aspectratio=169,10pt]{beamer}
\usefonttheme[onlymath]{serif}
\setbeamertemplate{navigation symbols}{}
\setbeamertemplate{frametitle continuation}[from second][(continued)]
\setbeamercolor{frametitle}{fg=black}
\setbeamerfont{frametitle}{series=\bfseries}";

/// What pdfLaTeX knows beyond Latin-1.
const KNOWN_CHARACTERS: &str = "–—‘’“”„…€ĀāĂăĄąĆćČčĎďĐđĒēĖėĘęĚěĞğĪīİı\
                                ĽľŁłŃńŇňŌōŐőŒœŘřŚśŞşŠšŤťŪūŮůŰűŸŹźŻżŽžȘșȚț";

/// `user_text` is all the text in the document that a user wrote.
pub fn preamble(class: &str, user_text: &str) -> String {
    let mut tex = format!("% Written by Staircase. Compile with pdflatex.\n{class}\n");
    tex += include_str!("preamble.tex");
    for (tone, colour) in TONE_COLOURS.iter().enumerate() {
        tex += &format!("\\definecolor{{tone{tone}}}{{HTML}}{{{colour:06X}}}\n");
    }
    // pdfLaTeX stops at a character that it does not know.
    let characters: BTreeSet<char> = user_text.chars().collect();
    for character in characters {
        if character > 'ÿ' && !KNOWN_CHARACTERS.contains(character) {
            tex += &declaration(character);
        }
    }
    tex + "\n\\begin{document}\n"
}

/// Tells pdfLaTeX to show a character as mathematics, or failing that as its code.
fn declaration(character: char) -> String {
    let code = format!("{:04X}", u32::from(character));
    let shown = match as_math(character) {
        Some(math) => format!(r"\ensuremath{{{math}}}"),
        None => format!("{{[U+{code}]}}"),
    };
    format!(
        "\\ifdefined\\DeclareUnicodeCharacter\\DeclareUnicodeCharacter{{{code}}}{{{shown}}}\\fi\n"
    )
}

fn as_math(character: char) -> Option<String> {
    if let Some(name) = greek::name_of(character) {
        return Some(format!(r"\{name}"));
    }
    if let Some(digit) = "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().position(|raised| raised == character)
    {
        return Some(format!("{{}}^{digit}"));
    }
    if let Some(digit) = "₀₁₂₃₄₅₆₇₈₉"
        .chars()
        .position(|lowered| lowered == character)
    {
        return Some(format!("{{}}_{digit}"));
    }
    let symbol = match character {
        '−' => "-",
        '⟨' => r"\langle",
        '⟩' => r"\rangle",
        '≤' => r"\le",
        '≥' => r"\ge",
        '≠' => r"\ne",
        '≈' => r"\approx",
        '∈' => r"\in",
        '⊂' => r"\subset",
        '⊆' => r"\subseteq",
        '∩' => r"\cap",
        '∪' => r"\cup",
        '→' => r"\to",
        '∞' => r"\infty",
        '√' => r"\surd",
        '⋅' => r"\cdot",
        'ℚ' => r"\mathbb{Q}",
        'ℝ' => r"\mathbb{R}",
        'ℂ' => r"\mathbb{C}",
        'ℤ' => r"\mathbb{Z}",
        'ℕ' => r"\mathbb{N}",
        _ => return None,
    };
    Some(symbol.to_owned())
}
