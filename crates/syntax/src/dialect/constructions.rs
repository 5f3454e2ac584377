//! Whether typed polynomials are built from other things: derivatives, matrices or ideals.

use std::collections::BTreeSet;

use crate::vocabulary::CONSTRUCTIONS;

const OPERATORS: [char; 7] = ['+', '*', '^', '·', '²', '³', '['];

/// Whether it has a derivative, a determinant, an intersection or the like.
pub(crate) fn names_a_construction(text: &str) -> bool {
    if [
        "∂",
        "∇",
        "\\nabla",
        "∩",
        "\\partial",
        "\\cap",
        "{pmatrix}",
        "{bmatrix}",
        "{vmatrix}",
    ]
    .iter()
    .any(|sign| text.contains(sign))
    {
        return true;
    }
    has_subscript_derivative(text)
        || text
            .match_indices(['(', '[', '{'])
            .any(|(place, _)| CONSTRUCTIONS.contains(&last_word(&text[..place])))
}

/// True of every text with arithmetic on lists or ideals, such as `I*J` or `L[1]`, and of a few others.
pub(crate) fn may_compute_with_lists(text: &str) -> bool {
    let text = text
        .replace("\\langle", "⟨")
        .replace("\\rangle", "⟩")
        .replace("\\cdot", "*");
    let mut list_names = BTreeSet::new();
    // For each open bracket, where it is and whether it is that of a list.
    let mut open: Vec<(usize, bool)> = Vec::new();
    for (place, ch) in text.char_indices() {
        match ch {
            '(' | '[' | '{' | '⟨' | '<' => {
                let is_ideal = last_word(&text[..place]).eq_ignore_ascii_case("ideal");
                open.push((place, is_ideal || matches!(ch, '⟨' | '<')));
            }
            ',' => {
                if let Some((_, is_list)) = open.last_mut() {
                    *is_list = true;
                }
            }
            ')' | ']' | '}' | '⟩' | '>' => {
                if let Some((start, true)) = open.pop() {
                    let before = text[..start].trim_end_matches(char::is_alphabetic);
                    if is_operand(before, &text[place + ch.len_utf8()..]) {
                        return true;
                    }
                    list_names.extend(assigned_name(before));
                    // Brackets round a list are a list too.
                    if let Some((_, is_list)) = open.last_mut().filter(|_| before.ends_with('(')) {
                        *is_list = true;
                    }
                }
            }
            _ => {}
        }
    }
    uses_as_operand(&text, &list_names)
}

/// `f_x`, where f is defined.
fn has_subscript_derivative(text: &str) -> bool {
    ["f", "g", "h", "F", "G", "L"].iter().any(|name| {
        let has = |endings: &[&str]| {
            endings
                .iter()
                .any(|ending| text.contains(&format!("{name}{ending}")))
        };
        has(&["_x", "_y", "_{x", "_{y"]) && has(&[" =", "=", "(x"])
    })
}

fn last_word(text: &str) -> &str {
    let text = text.trim_end_matches(' ');
    &text[text.trim_end_matches(char::is_alphanumeric).len()..]
}

/// The `I` of `I =` or `I :=`.
fn assigned_name(text: &str) -> Option<&str> {
    let left = text.trim_end().strip_suffix('=')?;
    Some(last_word(left.trim_end_matches(':'))).filter(|name| !name.is_empty())
}

fn is_operand(before: &str, after: &str) -> bool {
    let after = after.trim_start_matches(' ');
    before.trim_end_matches(' ').ends_with(['+', '*', '·'])
        || after.starts_with(OPERATORS)
        || after.starts_with('⟨')
}

fn uses_as_operand(text: &str, names: &BTreeSet<&str>) -> bool {
    let mut start = 0;
    for piece in text.split_inclusive(|ch: char| !ch.is_ascii_alphanumeric()) {
        let word = piece.trim_end_matches(|ch: char| !ch.is_ascii_alphanumeric());
        let after = &text[start + word.len()..];
        let is_name = |name: Option<&str>| name.is_some_and(|name| names.contains(name));
        // `IJ` and `I J`.
        let is_product = is_name(word.get(..1))
            && (is_name(word.get(1..))
                || (word.len() == 1 && after.starts_with(' ') && is_name(after.get(1..2))));
        if is_product || (names.contains(word) && is_operand(&text[..start], after)) {
            return true;
        }
        start += piece.len();
    }
    false
}
