//! Tells a label, as in `f = x + y`, from the left side of an equation.

use super::scope::Scope;
use crate::token::{Bracket, Kind, Token};
use crate::{limits, vocabulary};

pub(super) struct Labelled<'a> {
    pub label: &'a Token,
    /// The `x, y` of `f(x, y)`.
    pub arguments: Option<&'a [Token]>,
    /// The `=`, `:=` or `:` after the label.
    pub sign: &'a Token,
    pub body: &'a [Token],
    /// Whether only the label's name speaks against reading an equation.
    pub is_guess: bool,
}

/// Splits `f := …`, `f: …` or `f(x, y) = …`. Gives `None` if the tokens begin with no label.
pub(super) fn split_label<'a>(
    tokens: &'a [Token],
    scope: &Scope,
    text: &str,
) -> Option<Labelled<'a>> {
    let (label, rest) = tokens.split_first()?;
    let name = label.name()?;
    let (arguments, rest) = match rest {
        [arguments, rest @ ..] if is_list_of_names(arguments) => (arguments.contents(), rest),
        _ => (None, rest),
    };
    let (sign, body) = rest.split_first()?;
    let first = body.first()?;
    let is_guess = match sign.kind {
        Kind::Define => false,
        // `x:2` is a division in many schools.
        Kind::Colon
            if sign.touches(first) && first.is_number() && !vocabulary::is_label_like(name) =>
        {
            return None;
        }
        Kind::Colon => false,
        Kind::Equals if sign.written(text) != "==" => !is_list_or_command(body, scope),
        _ => return None,
    };
    let is_function = arguments.is_some() && !vocabulary::takes_arguments(name) && body.len() > 1;
    let looks_like_label = is_function || vocabulary::is_label_like(name);
    if is_guess && (scope.is_variable(label) || !looks_like_label) {
        return None;
    }
    Some(Labelled {
        label,
        arguments,
        sign,
        body,
        is_guess,
    })
}

/// `(x, y)`
fn is_list_of_names(token: &Token) -> bool {
    let Some(inside) = token.contents() else {
        return false;
    };
    inside.len() <= 2 * limits::VARIABLES
        && inside
            .iter()
            .all(|token| token.is_word() || token.is_comma())
}

/// `⟨f, g⟩`, `V(f, g)`, `⟨f⟩ ⊂ R` or `ideal(f)`, none of which is the side of an equation.
fn is_list_or_command(tokens: &[Token], scope: &Scope) -> bool {
    match tokens {
        [list] if list.is_list() || matches!(list.kind, Kind::Group(Bracket::Angle, _)) => true,
        [variety, list] if variety.is_named("V") && list.is_list() => true,
        [group, inside, ..] if group.is_group() && inside.kind == Kind::Inside => true,
        _ => tokens.iter().any(|token| scope.is_wrapper(token)),
    }
}
