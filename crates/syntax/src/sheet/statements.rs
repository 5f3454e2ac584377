//! What one formula of a passage says.

use std::slice;

use crate::remarks::Remarks;
use crate::settings::field::read_field;
use crate::token::{Bracket, Kind, Token, written};
use crate::variables::{flatten, read_list};
use crate::{layout, lexer};

pub(super) enum Statement {
    /// Polynomials, or something with arithmetic in it that must not be lost.
    Polynomials,
    /// `Q[x, y]`. The field is `None` for a letter such as k.
    Ring(Option<String>, Vec<String>),
    Field(String),
    /// `x > y > z`, largest first.
    Ranking(Vec<String>),
    /// `x` or `xy`, which is a polynomial only if it stands in a list of them.
    Name,
    /// `f ∈ I`, `(b)` or `V(I)`.
    Mention,
}

/// `follows_over` is true after a word such as "over", where a lone Q or F5 is a field.
pub(super) fn classify(formula: &str, follows_over: bool) -> Statement {
    let formula = formula.trim().trim_end_matches([',', '.', ';', ':', '?']);
    let mut discarded = Remarks::default();
    let tokens = lexer::tokens(formula, &[], &mut discarded)
        .and_then(|tokens| layout::match_brackets(tokens, formula, &mut discarded));
    let Ok(mut tokens) = tokens else {
        return by_signs(formula);
    };
    tokens.retain(|token| !token.is_break());
    let value = match &tokens[..] {
        [name, equals, value @ ..] if name.is_word() && is_definition(equals) => value,
        all => all,
    };
    if let Some(ring) = ring(value, formula) {
        return ring;
    }
    let field = written(value, formula);
    let is_styled = field.contains('\\') || !field.is_ascii();
    let has_prefix = field.starts_with("GF") || field.contains("Z/");
    if (follows_over || is_styled || has_prefix) && !field.is_empty() && is_field(field) {
        return Statement::Field(field.to_owned());
    }
    if let Some(names) = ranking(&tokens) {
        return Statement::Ranking(names);
    }
    if has_polynomial(&tokens) {
        Statement::Polynomials
    } else if !tokens.is_empty()
        && tokens
            .iter()
            .all(|token| is_small_name(token) || token.is_comma())
    {
        Statement::Name
    } else {
        Statement::Mention
    }
}

fn is_definition(token: &Token) -> bool {
    matches!(token.kind, Kind::Equals | Kind::Define)
}

/// Also one that is refused later with its reason, such as GF(4).
fn is_field(text: &str) -> bool {
    let letters = lexer::plain_letters(text).replace("\\mathbb", "");
    let letters: String = letters.chars().filter(char::is_ascii_alphabetic).collect();
    let is_finite = ["F", "FF", "GF", "Z", "ZZ"].contains(&letters.as_str())
        && text.contains(char::is_numeric)
        && !text.contains(['+', '-', '−', '=']);
    is_finite || (read_field(text).is_ok() && !text.contains(['+', '-', '−', '=', '^', ',']))
}

/// For a formula that cannot be cut into tokens.
fn by_signs(formula: &str) -> Statement {
    if formula.contains(['+', '-', '−', '^', '=', '²', '³', '⟨', '⟩']) {
        Statement::Polynomials
    } else {
        Statement::Mention
    }
}

fn ring(tokens: &[Token], formula: &str) -> Option<Statement> {
    let [field @ .., names] = tokens else {
        return None;
    };
    if !matches!(names.kind, Kind::Group(Bracket::Square, _)) || field.is_empty() {
        return None;
    }
    let variables = read_list(&flatten(slice::from_ref(names)), formula).ok()?;
    match field {
        [letter] if letter.is_one_of(&["k", "K", "F", "R", "C", "RR", "CC"]) => {
            Some(Statement::Ring(None, variables))
        }
        _ if is_field(written(field, formula)) || field[0].is_one_of(&["Z", "ZZ"]) => Some(
            Statement::Ring(Some(written(field, formula).to_owned()), variables),
        ),
        _ => None,
    }
}

fn ranking(tokens: &[Token]) -> Option<Vec<String>> {
    let sign = &tokens.get(1)?.kind;
    let is_falling = matches!(sign, Kind::Greater | Kind::Stray('≻'));
    if !is_falling && !matches!(sign, Kind::Less | Kind::Stray('≺')) {
        return None;
    }
    let mut names = Vec::new();
    for part in tokens.split(|token| token.kind == *sign) {
        let [name] = part else { return None };
        names.push(name.name()?.to_owned());
    }
    if !is_falling {
        names.reverse();
    }
    Some(names)
}

/// Capitals and the letters f, g and h are more often the names of things.
fn is_small_name(token: &Token) -> bool {
    token
        .name()
        .is_some_and(|name| name.starts_with(|ch: char| ch.is_lowercase() && !"fgh".contains(ch)))
}

fn has_polynomial(tokens: &[Token]) -> bool {
    let has_coefficient = tokens
        .windows(2)
        .any(|pair| pair[0].is_number() && pair[1].is_word());
    // `C^3` is a space, and `k[x]/I` a ring.
    if let [space, caret, _] = tokens
        && caret.kind == Kind::Caret
        && space.is_one_of(&["A", "C", "R", "Q", "k", "K", "P", "CC", "RR"])
    {
        return false;
    }
    has_coefficient
        || tokens.iter().any(|token| match &token.kind {
            Kind::Plus
            | Kind::Minus
            | Kind::Star
            | Kind::Caret
            | Kind::Equals
            | Kind::Define
            | Kind::Frac => true,
            Kind::Group(Bracket::Angle, inside) if !inside.iter().any(Token::is_group) => {
                inside.iter().any(|token| {
                    !token
                        .name()
                        .is_some_and(|name| name.starts_with(char::is_uppercase))
                })
            }
            Kind::Group(_, inside) => has_polynomial(inside),
            _ => false,
        })
}
