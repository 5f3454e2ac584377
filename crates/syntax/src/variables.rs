//! Lists of declared variables, and how they cut a word such as `x2y` into factors.

use std::ops::Range;

use num_traits::ToPrimitive;

use super::declarations::flatten;
use super::limits::{self, Limit};
use super::remarks::Remarks;
use super::token::{Kind, Token, Word};
use super::{brackets, lexer};
use crate::Setting;
use crate::feedback::quote;
use crate::{Error, Span};

/// Reads the `vars` setting: `x, y, z`, `x > y > z`, `x y z`, `x_1..x_4`.
pub fn read_setting(text: &str) -> Result<Vec<String>, Error> {
    let read = || {
        let remarks = &mut Remarks::default();
        read_list(
            &flatten(&brackets::nest(
                lexer::tokens(text, &[], remarks)?,
                text,
                remarks,
            )?),
            text,
        )
    };
    read().map_err(|error| Error {
        setting: Setting::Variables,
        fixes: Vec::new(),
        ..error
    })
}

/// Links and answers spell variables plainly, so a name must read back from that spelling as itself.
pub(super) fn check_spellings(names: &[String]) -> Result<(), Error> {
    match names
        .iter()
        .find(|name| read_setting(name).ok().as_deref() != Some(std::slice::from_ref(name)))
    {
        Some(name) => {
            let message = format!(
                "The name {} could be read in two ways. Choose a simpler one.",
                quote(name)
            );
            Err(Error::of(Setting::Polynomials, message))
        }
        None => Ok(()),
    }
}

pub(super) fn read_list(mut tokens: &[Token], text: &str) -> Result<Vec<String>, Error> {
    let mut names: Vec<String> = Vec::new();
    while let [first, rest @ ..] = tokens {
        tokens = rest;
        if first.is_separator() || matches!(first.kind, Kind::Greater | Kind::Stray('≻')) {
            continue;
        }
        let Some(name) = first.name().filter(|name| !name.starts_with('_')) else {
            let written = quote(&text[first.span.clone()]);
            let message = format!(
                "{written} is not the name of a variable. List them largest first, as in x, y, z."
            );
            return Err(Error::at(&first.span, message));
        };
        let (listed, used) =
            read_range(name, rest, &first.span)?.unwrap_or_else(|| (vec![name.to_owned()], 0));
        tokens = &rest[used..];
        for name in listed {
            if names.contains(&name) {
                return Err(Error::at(
                    &first.span,
                    format!("The variable {} is listed twice.", quote(&name)),
                ));
            }
            names.push(name);
            check_count(&names, &first.span)?;
        }
    }
    Ok(names)
}

/// `a..d`, `x1..x4`, Singular's `x(1..4)` and SymPy's `x1:5`, with the number of further tokens they take.
fn read_range(
    name: &str,
    rest: &[Token],
    span: &Span,
) -> Result<Option<(Vec<String>, usize)>, Error> {
    let whole = |token: &Token| token.number().and_then(ToPrimitive::to_usize);
    let (stem, from) = split_index(name);
    let (indices, used) = match rest {
        [low, dots, high, ..] if dots.kind == Kind::Range && low.number().is_some() => (
            whole(low)
                .zip(whole(high))
                .map(|(low, high)| low..high.saturating_add(1)),
            3,
        ),
        [colon, end, ..] if colon.kind == Kind::Colon => {
            (whole(end).map(|end| from.unwrap_or(0)..end), 2)
        }
        [dots, last, ..] if dots.kind == Kind::Range => {
            let last = last.name().unwrap_or_default();
            if let ([low], [high]) = (name.as_bytes(), last.as_bytes()) {
                let letters = (*low..=*high).filter(u8::is_ascii_alphabetic);
                return Ok((low <= high)
                    .then(|| (letters.map(|letter| char::from(letter).into()).collect(), 2)));
            }
            let (last_stem, to) = split_index(last);
            (
                from.zip(to)
                    .filter(|_| last_stem == stem)
                    .map(|(from, to)| from..to.saturating_add(1)),
                2,
            )
        }
        _ => (None, 0),
    };
    indices
        .filter(|indices| !indices.is_empty())
        .map(|indices| Ok((numbered(stem, indices, span)?, used)))
        .transpose()
}

/// `x12` as `x` and 12.
pub(super) fn split_index(name: &str) -> (&str, Option<usize>) {
    let stem = name.trim_end_matches(|ch: char| ch.is_ascii_digit());
    (stem, name[stem.len()..].parse().ok())
}

pub(super) fn numbered(
    stem: &str,
    indices: Range<usize>,
    span: &Span,
) -> Result<Vec<String>, Error> {
    let names: Vec<String> = indices
        .take(limits::VARIABLES + 1)
        .map(|index| format!("{stem}{index}"))
        .collect();
    check_count(&names, span).map(|()| names)
}

pub(super) fn check_count(names: &[String], span: &Span) -> Result<(), Error> {
    if names
        .last()
        .is_some_and(|name| name.len() > limits::NAME_LENGTH)
    {
        return Err(Limit::NameLength.passed_at(span));
    }
    if names.len() > limits::VARIABLES {
        Err(Limit::Variables.passed_at(span))
    } else {
        Ok(())
    }
}

/// A variable within a word, and the digits after it that are its exponent.
pub(super) struct Factor<'a> {
    pub variable: usize,
    pub exponent: &'a str,
}

/// Cuts a word into declared variables, preferring long names. On failure, gives the part that fits none.
pub(super) fn split<'a>(word: &'a Word, declared: &[String]) -> Result<Vec<Factor<'a>>, &'a str> {
    let name = word.name.as_str();
    let factor_at = |start: usize, variable: usize| {
        let end = start + declared[variable].len();
        let digits = name[start..]
            .strip_prefix(&declared[variable])?
            .bytes()
            .take_while(u8::is_ascii_digit)
            .count();
        let is_power =
            declared[variable].ends_with(char::is_alphabetic) && end + digits <= word.stem;
        // Nobody writes x^0 or x^1 this way, so x1 is a mistake where only x is declared.
        let is_plausible = !name[end..].starts_with('0') && &name[end..end + digits] != "1";
        (digits == 0 || (is_power && is_plausible)).then(|| {
            (
                end + digits,
                Factor {
                    variable,
                    exponent: &name[end..end + digits],
                },
            )
        })
    };
    let candidates =
        |start: usize| (0..declared.len()).filter_map(move |variable| factor_at(start, variable));

    let mut finishes = vec![false; name.len() + 1];
    finishes[name.len()] = true;
    for start in (0..name.len()).rev() {
        finishes[start] = candidates(start).any(|(end, _)| finishes[end]);
    }
    let (mut factors, mut start) = (Vec::new(), 0);
    while start < name.len() {
        let best = candidates(start)
            .max_by_key(|(end, factor)| (finishes[*end], declared[factor.variable].len()));
        let Some((end, factor)) = best else {
            let rest = &name[start..];
            let stop = (1..rest.len())
                .find(|&length| finishes[start + length])
                .filter(|_| name.len() <= 3);
            return Err(if name.len() > 3 {
                name
            } else {
                &rest[..stop.unwrap_or(rest.len())]
            });
        };
        factors.push(factor);
        start = end;
    }
    Ok(factors)
}
