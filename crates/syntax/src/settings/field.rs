//! Fields of coefficients, under our names and those of other systems.

use algebra::PrimeField;
use num_rational::BigRational;
use serde::{Deserialize, Serialize};

use super::choice::normalise;
use crate::feedback::{Error, Setting, quote};
use crate::lexer::{self, plain_letters};
use crate::remarks::Remarks;
use crate::token::Kind;
use crate::variables::read_variables;

pub(crate) const IMAGINARY_UNIT: &str = "i";
/// The name of the number that `GF(4)` adjoins.
pub(crate) const DEFAULT_GENERATOR: &str = "a";

/// What can stand before a power of a prime. `Z/4` is no field.
const BEFORE_SIZE: &[&str] = &["gf", "f", "ff", "finitefield"];

/// What can stand before the prime, as in `GF(7)` or `Z/7Z`.
const BEFORE_PRIME: &[&str] = &[
    "",
    "gf",
    "f",
    "ff",
    "z",
    "zz",
    "zmod",
    "mod",
    "char",
    "finitefield",
    "integers",
];

/// ℚ or GF(p): the smallest field inside the field of coefficients.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum FieldName {
    Rationals,
    Prime(u32),
}

impl std::fmt::Display for FieldName {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self {
            Self::Rationals => write!(f, "QQ"),
            Self::Prime(prime) => write!(f, "GF({prime})"),
        }
    }
}

/// A field as it was written. Its polynomial, if it has one, is not yet read.
pub(crate) struct WrittenField {
    pub prime_field: FieldName,
    pub adjoined: Adjoined,
}

pub(crate) enum Adjoined {
    Nothing,
    /// `QQ(i, sqrt2)`
    Roots {
        radicands: Vec<BigRational>,
        has_i: bool,
    },
    /// `QQ[a]/(a^3 - 2)`
    Generator {
        name: String,
        polynomial: String,
    },
    /// `GF(8)`
    Conway {
        name: String,
        base: PrimeField,
        degree: u32,
    },
}

impl WrittenField {
    /// The letter that stands for a number, if there is one.
    pub fn symbol(&self) -> Option<&str> {
        match &self.adjoined {
            Adjoined::Nothing => None,
            Adjoined::Roots { has_i, .. } => has_i.then_some(IMAGINARY_UNIT),
            Adjoined::Generator { name, .. } | Adjoined::Conway { name, .. } => Some(name),
        }
    }
}

/// Empty text means the rationals.
pub(crate) fn read_written_field(text: &str) -> Result<WrittenField, Error> {
    let text = text.trim();
    if let Some((ring, polynomial)) = text.split_once(']')
        && let Some(polynomial) = polynomial.trim_start().strip_prefix('/')
        && let Some((base, name)) = ring.split_once('[')
    {
        let Ok([name]) = <[String; 1]>::try_from(read_variables(name).unwrap_or_default()) else {
            return Err(refusal(
                "One number can be adjoined by its polynomial, as in QQ[a]/(a^3 - 2).",
            ));
        };
        let polynomial = polynomial.to_owned();
        return Ok(WrittenField {
            prime_field: read_prime_field(base)?,
            adjoined: Adjoined::Generator { name, polynomial },
        });
    }
    if let Some(field) = with_roots(text).or_else(|| of_prime_power(text)) {
        return Ok(field);
    }
    Ok(WrittenField {
        prime_field: read_prime_field(text)?,
        adjoined: Adjoined::Nothing,
    })
}

fn with_roots(text: &str) -> Option<WrittenField> {
    let (base, list) = text.split_at(text.find(['(', '['])?);
    let mut radicands = Vec::new();
    let mut has_i = false;
    for token in lexer::tokens(list, &[], &mut Remarks::default()).ok()? {
        match token.kind {
            Kind::Root(radicand) => radicands.push(*radicand),
            Kind::Open(_) | Kind::Close(_) | Kind::Comma | Kind::Break { .. } => {}
            _ if token.is_named(IMAGINARY_UNIT) => has_i = true,
            _ => return None,
        }
    }
    let prime_field = read_prime_field(base.trim_end_matches("\\left")).ok()?;
    (has_i || !radicands.is_empty()).then_some(WrittenField {
        prime_field,
        adjoined: Adjoined::Roots { radicands, has_i },
    })
}

/// `GF(8)` or `F_{2^3}`.
fn of_prime_power(text: &str) -> Option<WrittenField> {
    let (written, exponent) = match text.replace("**", "^").split_once('^') {
        Some((before, after)) => (before.to_owned(), normalise(after).parse().ok()?),
        None => (text.to_owned(), 1_u32),
    };
    let plain = in_plain_letters(&written);
    let (name, digits) = plain.split_at(plain.find(|ch: char| ch.is_ascii_digit())?);
    if !BEFORE_SIZE.contains(&name) || !has_one_unsigned_number(&written) || text.contains('-') {
        return None;
    }
    let (prime, degree) = prime_power(digits.parse().ok()?)?;
    let adjoined = match degree.checked_mul(exponent)? {
        0 => return None,
        1 => Adjoined::Nothing,
        degree => Adjoined::Conway {
            name: DEFAULT_GENERATOR.to_owned(),
            base: PrimeField::new(prime)?,
            degree,
        },
    };
    PrimeField::new(prime).map(|_| WrittenField {
        prime_field: FieldName::Prime(prime),
        adjoined,
    })
}

/// The prime and its exponent.
pub(crate) fn prime_power(size: u32) -> Option<(u32, u32)> {
    if size < 2 {
        return None;
    }
    let smallest_factor = (2..=size.isqrt()).find(|&factor| size.is_multiple_of(factor));
    let prime = smallest_factor.unwrap_or(size);
    let degree = size.ilog(prime);
    (prime.pow(degree) == size).then_some((prime, degree))
}

fn in_plain_letters(text: &str) -> String {
    normalise(&plain_letters(text).replace("\\mathbb", ""))
}

fn read_prime_field(text: &str) -> Result<FieldName, Error> {
    if text.trim().is_empty() {
        return Ok(FieldName::Rationals);
    }
    let plain = in_plain_letters(text);
    let first_digit = plain.find(|ch: char| ch.is_ascii_digit());
    let (name, rest) = plain.split_at(first_digit.unwrap_or(plain.len()));
    let digits = rest.trim_end_matches('z');
    match (name, digits) {
        ("q" | "qq" | "rational" | "rationals" | "rationalfield", "") | ("" | "char", "0") => {
            Ok(FieldName::Rationals)
        }
        ("r" | "rr" | "c" | "cc" | "real" | "reals" | "complex", "") => Err(refusal(format!(
            "Arithmetic here is exact, so use QQ for {}: rational input has the same basis over \
             the reals and the complex numbers.",
            quote(text)
        ))),
        ("z" | "zz" | "integers", "") => Err(refusal(
            "The integers are not a field. Use QQ, or GF(p) for a prime p.",
        )),
        _ if BEFORE_PRIME.contains(&name)
            && digits.bytes().all(|byte| byte.is_ascii_digit())
            && has_one_unsigned_number(text) =>
        {
            prime_field(digits)
        }
        _ => Err(refusal(format!(
            "{} is not a field that is known here. Use QQ, GF(7), GF(4), QQ(i), QQ(sqrt2) or \
             QQ[a]/(a^3 - 2).",
            quote(text)
        ))),
    }
}

/// Without its punctuation, `GF(2^3)` would read as `GF(23)`.
fn has_one_unsigned_number(text: &str) -> bool {
    let numbers = text
        .split(|ch: char| !ch.is_numeric())
        .filter(|run| !run.is_empty());
    numbers.count() == 1 && !text.contains(['-', '−'])
}

fn prime_field(digits: &str) -> Result<FieldName, Error> {
    let number = match digits.parse() {
        Ok(number) if number < PrimeField::BOUND => number,
        _ => {
            let message = "The prime must be below the limit of 2^31 = 2,147,483,648.";
            return Err(refusal(message));
        }
    };
    if PrimeField::new(number).is_none() {
        let message = match prime_power(number) {
            Some(_) => format!(
                "The integers modulo {number} are no field, since {number} is not prime. The \
                 field with {number} elements is GF({number})."
            ),
            None => format!("GF(p) needs a prime p or a power of one, and {number} is not prime."),
        };
        return Err(refusal(message));
    }
    Ok(FieldName::Prime(number))
}

fn refusal(message: impl Into<String>) -> Error {
    Error::of(Setting::Field, message).offering(&["QQ"])
}
