//! Drops what surrounds a list: `R.`, `*R`, `.groebner_basis()`, `⊂ k[x, y]`.

use std::slice;

use super::declarations::Declarations;
use super::rings;
use super::scope::Scope;
use crate::feedback::Error;
use crate::token::{Kind, Token};

/// The list alone. A ring that is written after it goes into `declarations`.
pub(super) fn strip<'a>(
    mut tokens: &'a [Token],
    scope: &Scope,
    text: &str,
    declarations: &mut Declarations,
) -> Result<&'a [Token], Error> {
    if let Some(sign) = sign_before_ring(tokens, scope) {
        let ring = &tokens[sign + 1..];
        if ring.is_empty() {
            return Err(Error::at(
                &tokens[sign].span,
                "A ring is missing after this.",
            ));
        }
        rings::read_ambient_ring(ring, text, declarations)?;
        tokens = &tokens[..sign];
    }
    while let Some(inner) = strip_layer(tokens, scope, declarations) {
        tokens = inner;
    }
    Ok(tokens)
}

/// The place of the `⊂` in `I ⊂ R`, or of the `of` in `(f, g) of R`.
fn sign_before_ring(tokens: &[Token], scope: &Scope) -> Option<usize> {
    (1..tokens.len()).find(|&at| {
        tokens[at].kind == Kind::Inside
            || (tokens[at - 1].is_group() && scope.is_keyword(&tokens[at], &["of"]))
    })
}

fn strip_layer<'a>(
    tokens: &'a [Token],
    scope: &Scope,
    declarations: &Declarations,
) -> Option<&'a [Token]> {
    match tokens {
        // R.ideal(…)
        [owner, dot, method, ..]
            if owner.is_word()
                && dot.kind == Kind::Dot
                && scope.value_of(owner).is_none()
                && scope.is_wrapper(method) =>
        {
            Some(&tokens[2..])
        }
        // I.groebner_basis()
        [list @ .., dot, method, arguments]
            if !list.is_empty()
                && dot.kind == Kind::Dot
                && scope.is_wrapper(method)
                && arguments.is_group() =>
        {
            Some(list)
        }
        // (f, g)*R
        [list, star, ring] | [ring, star, list]
            if star.kind == Kind::Star && declarations.is_ring(ring) =>
        {
            Some(slice::from_ref(list))
        }
        _ => None,
    }
}
