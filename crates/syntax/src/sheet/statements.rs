//! What one formula of a passage says.

use crate::remarks::Remarks;
use crate::settings::field::{Adjoined, read_written_field};
use crate::statements::{Declarations, read_ambient_ring};
use crate::token::{Bracket, Kind, Token, written};
use crate::variables::flatten;
use crate::{layout, lexer};

pub(super) enum Statement {
    /// Polynomials, or something with arithmetic in it that must not be lost.
    Polynomials,
    /// `Q[x, y]`
    Ring(Declarations),
    /// `I ∩ k[y]`, with the variables that stay.
    Contraction(Vec<String>),
    Field(String),
    /// `x > y > z`, largest first.
    Ranking(Vec<String>),
    /// `x` or `xy`, which is a polynomial only if it stands in a list of them.
    Name(Vec<String>),
    /// A name after "eliminate".
    Eliminated,
    /// `f ∈ I`, `(b)` or `V(I)`.
    Mention,
}

/// What the words beside a formula say that it is.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Context {
    None,
    /// After "over", a lone Q or F5 is a field.
    Field,
    /// After "modulo", so is a number.
    Characteristic,
    /// Before "variables", `n = 2` is no equation.
    Count,
}

pub(super) fn classify(formula: &str, context: Context) -> Statement {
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
    // `Q[i]` is a field, and no ring in a variable i.
    let adjoins_numbers = read_written_field(written(value, formula))
        .is_ok_and(|field| !matches!(field.adjoined, Adjoined::Nothing));
    if adjoins_numbers && is_field(written(value, formula)) && !matches!(value, [_]) {
        return Statement::Field(written(value, formula).to_owned());
    }
    if let Some(ring) = ring(value, formula) {
        return Statement::Ring(ring);
    }
    if let [_, sign, subring @ ..] = value
        && sign.kind == Kind::Stray('∩')
        && let Some(subring) = ring(subring, formula)
    {
        return Statement::Contraction(subring.variables);
    }
    let field = written(value, formula);
    let is_styled = field.contains('\\') || !field.is_ascii();
    let has_prefix = field.starts_with("GF") || field.contains("Z/");
    let is_number = matches!(value, [number] if number.is_number());
    let may_be_field = match context {
        _ if is_number => context == Context::Characteristic,
        Context::Field | Context::Characteristic => true,
        _ => is_styled || has_prefix,
    };
    if may_be_field && !field.is_empty() && (is_number || is_field(field)) {
        return Statement::Field(field.to_owned());
    }
    if let Some(names) = ranking(&tokens) {
        return Statement::Ranking(names);
    }
    // `2 × 2` and `w = (1, 3)` have no unknown in them.
    let has_no_unknown = !flatten(value).iter().any(Token::is_word)
        && (value.len() == tokens.len() || !is_number && value.iter().any(Token::is_list));
    if context == Context::Count
        || (has_no_unknown && !formula.contains(['⟨', '<']) && !formula.contains("langle"))
    {
        Statement::Mention
    } else if has_polynomial(&tokens) || is_about_two_ideals(&tokens) {
        Statement::Polynomials
    } else if !tokens.is_empty()
        && tokens
            .iter()
            .all(|token| is_small_name(token) || token.is_comma())
    {
        Statement::Name(
            tokens
                .iter()
                .filter_map(Token::name)
                .map(str::to_owned)
                .collect(),
        )
    } else {
        Statement::Mention
    }
}

fn is_definition(token: &Token) -> bool {
    matches!(token.kind, Kind::Equals | Kind::Define)
}

/// Also one that is refused later with its reason, such as GF(6).
fn is_field(text: &str) -> bool {
    let letters = lexer::plain_letters(text).replace("\\mathbb", "");
    let letters: String = letters.chars().filter(char::is_ascii_alphabetic).collect();
    let is_finite = ["F", "FF", "GF", "Z", "ZZ"].contains(&letters.as_str())
        && text.contains(char::is_numeric)
        && !text.contains(['+', '-', '−', '=']);
    match read_written_field(text).map(|field| field.adjoined) {
        Ok(Adjoined::Nothing) => is_finite || !text.contains(['+', '-', '−', '=', '^', ',']),
        Ok(_) => !text.starts_with(['(', '[']),
        Err(_) => is_finite,
    }
}

/// For a formula that cannot be cut into tokens.
fn by_signs(formula: &str) -> Statement {
    if formula.contains(['+', '-', '−', '^', '=', '²', '³', '⟨', '⟩']) {
        Statement::Polynomials
    } else {
        Statement::Mention
    }
}

fn is_about_two_ideals(tokens: &[Token]) -> bool {
    match tokens {
        [product] => product.is_one_of(&["IJ", "JI"]),
        [_, sign, _] => sign.kind == Kind::Stray('∩'),
        _ => false,
    }
}

fn ring(tokens: &[Token], formula: &str) -> Option<Declarations> {
    let [field @ .., names] = tokens else {
        return None;
    };
    let letter = field.first()?;
    let is_named = letter.is_one_of(&[
        "k", "K", "F", "R", "C", "RR", "CC", "Z", "ZZ", "Q", "QQ", "F_p",
    ]);
    let is_ring = matches!(names.kind, Kind::Group(Bracket::Square, _))
        && (is_field(written(field, formula)) || (is_named && field.len() <= 2));
    let mut declarations = Declarations::default();
    (is_ring && read_ambient_ring(tokens, formula, &mut declarations).is_ok())
        .then_some(declarations)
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
        .any(|pair| matches!(pair[0].kind, Kind::Number(_) | Kind::Root(_)) && pair[1].is_word());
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
