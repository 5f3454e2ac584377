//! Lists of declared variables.

use std::ops::Range;

use crate::feedback::{Error, Setting, Span, quote};
use crate::limits::{self, Limit};
use crate::names::{index_of, stem_of};
use crate::remarks::Remarks;
use crate::token::{Kind, Token};
use crate::{layout, lexer};

/// Reads a list such as `x, y, z`, `x > y > z`, `x y z` or `x_1..x_4`.
pub fn read_variables(text: &str) -> Result<Vec<String>, Error> {
    read_text(text).map_err(|error| Error {
        setting: Setting::Variables,
        fixes: Vec::new(),
        ..error
    })
}

fn read_text(text: &str) -> Result<Vec<String>, Error> {
    let mut discarded = Remarks::default();
    let tokens = lexer::tokens(text, &[], &mut discarded)?;
    let tokens = layout::match_brackets(tokens, text, &mut discarded)?;
    read_list(&flatten(&tokens), text)
}

/// Links and answers spell variables plainly, so a name must read back from that as itself.
pub(crate) fn check_spellings(names: &[String]) -> Result<(), Error> {
    for name in names {
        let reads_back = read_variables(name).is_ok_and(|read| read == [name.as_str()]);
        if !reads_back {
            let message = format!(
                "The name {} could be read in two ways. Choose a simpler one.",
                quote(name)
            );
            return Err(Error::of(Setting::Polynomials, message));
        }
    }
    Ok(())
}

/// The tokens without their brackets and quotation marks.
pub(crate) fn flatten(tokens: &[Token]) -> Vec<Token> {
    let mut flat = Vec::new();
    for token in tokens {
        match &token.kind {
            Kind::Group(_, contents) => flat.extend(flatten(contents)),
            Kind::Quoted(inside) => flat.extend(unquote(inside, &token.span)),
            _ => flat.push(token.clone()),
        }
    }
    flat
}

/// The tokens within quotation marks, each with the span of the whole quotation.
fn unquote(inside: &str, span: &Span) -> Vec<Token> {
    let mut tokens = lexer::tokens(inside, &[], &mut Remarks::default()).unwrap_or_default();
    tokens.retain(|token| {
        !matches!(
            token.kind,
            Kind::Break { .. } | Kind::Open(_) | Kind::Close(_)
        )
    });
    for token in &mut tokens {
        token.span = span.clone();
    }
    tokens
}

/// Reads the names from tokens that have no brackets.
pub(crate) fn read_list(mut tokens: &[Token], text: &str) -> Result<Vec<String>, Error> {
    let mut names = Vec::new();
    while let [first, rest @ ..] = tokens {
        tokens = rest;
        if first.is_separator() || matches!(first.kind, Kind::Greater | Kind::Stray('≻')) {
            continue;
        }
        let Some(name) = first.name().filter(|name| !name.starts_with('_')) else {
            let message = format!(
                "{} is not the name of a variable. List them largest first, as in x, y, z.",
                first.quoted(text)
            );
            return Err(Error::at(&first.span, message));
        };
        match read_range(name, rest) {
            Some(range) => {
                check_limits(&range.names, &first.span)?;
                tokens = &rest[range.length..];
                for name in range.names {
                    add_variable(&mut names, name, &first.span)?;
                }
            }
            None => add_variable(&mut names, name.to_owned(), &first.span)?,
        }
    }
    Ok(names)
}

fn add_variable(names: &mut Vec<String>, name: String, span: &Span) -> Result<(), Error> {
    if names.contains(&name) {
        let message = format!("The variable {} is listed twice.", quote(&name));
        return Err(Error::at(span, message));
    }
    names.push(name);
    check_limits(names, span)
}

struct NameRange {
    names: Vec<String>,
    /// The number of tokens that it takes after its first name.
    length: usize,
}

/// `a..d`, `x1..x4`, Singular's `x(1..4)` or SymPy's `x1:5`, where `rest` follows the first name.
fn read_range(name: &str, rest: &[Token]) -> Option<NameRange> {
    let stem = stem_of(name);
    match rest {
        [low, dots, high, ..] if dots.kind == Kind::Range && low.is_number() => {
            index_range(stem, low.index()?..high.index()?.saturating_add(1), 3)
        }
        [colon, end, ..] if colon.kind == Kind::Colon => {
            index_range(stem, index_of(name).unwrap_or(0)..end.index()?, 2)
        }
        [comma, dots, other, last, ..]
            if comma.is_comma() && dots.kind == Kind::Stray('…') && other.is_comma() =>
        {
            let last = last.name().filter(|last| stem_of(last) == stem)?;
            index_range(stem, index_of(name)?..index_of(last)?.saturating_add(1), 4)
        }
        [dots, last, ..] if dots.kind == Kind::Range => {
            let last = last.name()?;
            if let ([low], [high]) = (name.as_bytes(), last.as_bytes()) {
                return letter_range(*low, *high);
            }
            if stem_of(last) != stem {
                return None;
            }
            index_range(stem, index_of(name)?..index_of(last)?.saturating_add(1), 2)
        }
        _ => None,
    }
}

fn index_range(stem: &str, indices: Range<usize>, length: usize) -> Option<NameRange> {
    if indices.is_empty() {
        return None;
    }
    Some(NameRange {
        names: numbered(stem, indices),
        length,
    })
}

fn letter_range(low: u8, high: u8) -> Option<NameRange> {
    if low > high {
        return None;
    }
    let letters = (low..=high).filter(u8::is_ascii_alphabetic);
    let names = letters.map(|letter| char::from(letter).into()).collect();
    Some(NameRange { names, length: 2 })
}

/// `x1`, `x2` and so on. It stops one name past the limit, which [`check_limits`] then refuses.
pub(crate) fn numbered(stem: &str, indices: Range<usize>) -> Vec<String> {
    indices
        .take(limits::VARIABLES + 1)
        .map(|index| format!("{stem}{index}"))
        .collect()
}

/// Checks the number of names, and the length of the last.
pub(crate) fn check_limits(names: &[String], span: &Span) -> Result<(), Error> {
    if names
        .last()
        .is_some_and(|name| name.len() > limits::NAME_LENGTH)
    {
        return Err(Limit::NameLength.passed_at(span));
    }
    if names.len() > limits::VARIABLES {
        return Err(Limit::Variables.passed_at(span));
    }
    Ok(())
}
