//! Rings as they are typed, and as Sage prints them.

use std::slice;

use itertools::Itertools;

use super::declarations::Declarations;
use crate::feedback::Error;
use crate::names::{index_of, stem_of};
use crate::refusals;
use crate::settings::field::{Adjoined, read_written_field};
use crate::token::{Bracket, Kind, Token, span_of, written};
use crate::variables::{flatten, read_list};
use crate::vocabulary::{FIELD_LETTERS, FIELD_MAKERS, FIELDS};

/// Reads a statement that declares a ring or a field. Returns false for any other.
pub(crate) fn read_ring(
    statement: &[Token],
    text: &str,
    declarations: &mut Declarations,
) -> Result<bool, Error> {
    let Assignment { left, right } = Assignment::of(statement);
    if declares_field(left, right, text) {
        declarations.field = Some(written(right, text).to_owned());
        return Ok(true);
    }
    refuse_quotient_ring(right)?;
    if left.len() > 1 || !is_bracketed_ring(right) {
        return Ok(false);
    }
    read_ambient_ring(right, text, declarations)?;
    declarations.ring_name = left.first().and_then(Token::name).map(str::to_owned);
    Ok(true)
}

struct Assignment<'a> {
    /// Empty if nothing is assigned to.
    left: &'a [Token],
    right: &'a [Token],
}

impl<'a> Assignment<'a> {
    fn of(statement: &'a [Token]) -> Self {
        let mut left: &[Token] = &[];
        let mut right = statement;
        if let Some(sign) = statement
            .iter()
            .position(|token| matches!(token.kind, Kind::Equals | Kind::Define))
        {
            left = &statement[..sign];
            right = &statement[sign + 1..];
        }
        Self { left, right }
    }
}

/// `k = GF(7)`
fn declares_field(left: &[Token], right: &[Token], text: &str) -> bool {
    let adjoins_numbers = || {
        read_written_field(written(right, text))
            .is_ok_and(|field| !matches!(field.adjoined, Adjoined::Nothing))
    };
    let is_named =
        |first: &Token| starts_field(first) || (first.is_named("Q") && adjoins_numbers());
    matches!(left, [name] if name.is_one_of(FIELD_LETTERS))
        && right.first().is_some_and(is_named)
        && (!right.last().is_some_and(is_square_group) || adjoins_numbers())
}

fn refuse_quotient_ring(tokens: &[Token]) -> Result<(), Error> {
    if let [ring @ .., slash, _ideal] = tokens
        && slash.kind == Kind::Slash
        && is_bracketed_ring(ring)
    {
        return Err(refusals::quotient_ring(&slash.span));
    }
    Ok(())
}

/// What follows `⊂` or `in`: `k[x, y]`, `Z/3Z[x, y]`, or the name of a ring.
pub(crate) fn read_ambient_ring(
    tokens: &[Token],
    text: &str,
    declarations: &mut Declarations,
) -> Result<(), Error> {
    match tokens {
        [ring] if declarations.is_ring(ring) || ring.name().is_some_and(|name| name.len() == 1) => {
            Ok(())
        }
        [field @ .., names] if is_square_group(names) && !field.is_empty() => {
            let mut field = field;
            // ℚ(a, b)
            if let [letter, parameters] = field
                && parameters
                    .contents()
                    .is_some_and(|inside| inside.first().is_some_and(Token::is_word))
                && !letter.is_one_of(FIELD_MAKERS)
                && read_written_field(written(field, text)).is_err()
            {
                declarations.parameters = read_list(&flatten(slice::from_ref(parameters)), text)?;
                field = slice::from_ref(letter);
            }
            if !matches!(field, [letter] if is_unspecified_field(letter)) {
                declarations.field = Some(written(field, text).to_owned());
            }
            let variables = read_list(&flatten(slice::from_ref(names)), text)?;
            // A ranking such as y > x may have put the same ones in order.
            if variables
                .iter()
                .sorted()
                .ne(declarations.variables.iter().sorted())
            {
                declarations.variables = variables;
            }
            Ok(())
        }
        _ => Err(Error::at(
            &span_of(tokens),
            "A ring is expected here, such as Q[x, y] or GF(5)[x, y].",
        )),
    }
}

/// Reads Sage's `… of Multivariate Polynomial Ring in x, y over Rational Field`, if the statement
/// ends so, and returns what comes before it.
pub(super) fn strip_sage_description<'a>(
    tokens: &'a [Token],
    text: &str,
    declarations: &mut Declarations,
) -> Result<&'a [Token], Error> {
    let place_of = |word| tokens.iter().position(|token| token.is_named(word));
    let Some(start @ 1..) = place_of("Multivariate") else {
        return Ok(tokens);
    };
    let Some(over) = place_of("over") else {
        return Ok(tokens);
    };
    // The names come after the four words “Multivariate Polynomial Ring in”.
    let Some(names) = tokens.get(start + 4..over) else {
        return Ok(tokens);
    };
    declarations.variables = read_list(names, text)?;
    let field = match tokens.last().and_then(Token::number) {
        Some(size) if place_of("Finite").is_some() => size.to_string(),
        _ => written(&tokens[over + 1..], text).to_owned(),
    };
    declarations.field = Some(field);
    Ok(&tokens[..start - 1])
}

/// `QQ[x, y]`, `ZZ/5[x, y]`, `GF(5)[x, y]` or `k[x, y]`.
fn is_bracketed_ring(tokens: &[Token]) -> bool {
    match tokens {
        // Without a comma, `k[x]` could be a product.
        [letter, names] if is_unspecified_field(letter) || letter.is_named("Q") => {
            is_square_group(names) && names.is_list()
        }
        [first, .., names] => {
            let adjoins = first.is_named("Q") && tokens.len() == 3 && names.is_list();
            (starts_field(first) || is_prime_field(first) || adjoins) && is_square_group(names)
        }
        _ => false,
    }
}

/// `F5` or `Z_5`.
fn is_prime_field(token: &Token) -> bool {
    let name = token.name().unwrap_or_default();
    index_of(name).is_some() && ["F", "Z"].contains(&stem_of(name))
}

fn starts_field(token: &Token) -> bool {
    token.is_one_of(FIELDS) || token.is_one_of(FIELD_MAKERS)
}

/// A letter for a field that leaves the choice of coefficients to the user.
fn is_unspecified_field(token: &Token) -> bool {
    token.is_one_of(FIELD_LETTERS) || token.is_one_of(&["R", "C", "RR", "CC"])
}

fn is_square_group(token: &Token) -> bool {
    matches!(token.kind, Kind::Group(Bracket::Square, _))
}
