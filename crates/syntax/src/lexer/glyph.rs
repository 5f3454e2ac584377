//! Undoes typography: each character becomes its plain form and remembers where it came from.

use crate::feedback::Span;
use crate::unicode::decomposed;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Script {
    Plain,
    Super,
    Sub,
    /// Part of a one-character fraction such as ½.
    Fraction,
}

#[derive(Clone, Debug)]
pub(crate) struct Glyph {
    pub ch: char,
    pub script: Script,
    pub span: Span,
}

pub(super) const FRACTION_SLASH: char = '\u{2044}';

pub(crate) fn glyphs(text: &str) -> Vec<Glyph> {
    let mut glyphs = Vec::with_capacity(text.len());
    for (start, original) in text.char_indices() {
        if original == '\r' && text[start + 1..].starts_with('\n') {
            continue;
        }
        let script = script_of(original);
        let span = start..start + original.len_utf8();
        if script != Script::Plain || is_styled(original) {
            for ch in decomposed(original).chars().filter_map(simplify) {
                glyphs.push(Glyph {
                    ch,
                    script,
                    span: span.clone(),
                });
            }
        } else if let Some(ch) = simplify(original) {
            glyphs.push(Glyph { ch, script, span });
        }
    }
    glyphs
}

/// The text with styled letters and digits, such as ℚ and ₇, in their plain form.
pub(crate) fn plain_letters(text: &str) -> String {
    glyphs(text).into_iter().map(|glyph| glyph.ch).collect()
}

fn script_of(ch: char) -> Script {
    match ch {
        '¹' | '²' | '³' | '⁰'..='ⁿ' | 'ʰ'..='ʸ' | 'ˠ'..='ˤ' | 'ᴬ'..='ᵡ' | 'ᶜ'..='ᶿ' => {
            Script::Super
        }
        '₀'..='ₜ' | 'ᵢ'..='ᵪ' | 'ⱼ' => Script::Sub,
        '¼'..='¾' | '⅐'..='⅞' => Script::Fraction,
        _ => Script::Plain,
    }
}

/// Only these are decomposed: elsewhere it changes the meaning, as from ① to 1 or from ≠ to =.
fn is_styled(ch: char) -> bool {
    let is_mathematical = matches!(ch, '\u{1D400}'..='\u{1D7FF}');
    let is_wide_or_small = matches!(ch, '\u{FF01}'..='\u{FF5E}' | '\u{FE50}'..='\u{FE66}');
    let is_ligature = matches!(ch, '\u{FB00}'..='\u{FB06}');
    is_mathematical
        || is_wide_or_small
        || is_ligature
        || "ℂℊℋℌℍℎℐℑℒℓℕℙℚℛℜℝℤℬℯℰℱℳℴⅆⅇⅈⅉµϐϑϕϖϰϱϵ\u{2126}".contains(ch)
}

/// The plain character for a typographic one. Invisible characters have none.
fn simplify(ch: char) -> Option<char> {
    Some(match ch {
        '\u{FEFF}'
        | '\u{AD}'
        | '\u{200B}'..='\u{200F}'
        | '\u{202A}'..='\u{202E}'
        | '\u{2060}'
        | '\u{2061}'
        | '\u{2066}'..='\u{2069}'
        | '\u{FE00}'..='\u{FE0F}' => return None,
        '\r' | '\u{B}' | '\u{C}' | '\u{85}' | '\u{2028}' | '\u{2029}' => '\n',
        '\n' | '\t' => ch,
        '\u{2062}' | '~' => ' ',
        '\u{2010}'..='\u{2015}' | '−' | '˗' | '⁃' | '➖' | '─' | '⸺' => '-',
        '·' | '⋅' | '∙' | '×' | '∗' | '✕' | '⨯' | '・' => '*',
        '÷' | '∕' => '/',
        'ˆ' | '∧' => '^',
        '\u{2329}' | '\u{3008}' | '‹' => '⟨',
        '\u{232A}' | '\u{3009}' | '›' => '⟩',
        '“' | '”' | '„' => '"',
        '‘' | '’' | '′' | 'ʹ' => '\'',
        '∆' => 'Δ',
        'ς' => 'σ',
        _ if ch.is_whitespace() => ' ',
        _ => ch,
    })
}
