//! Fields of coefficients, under our names and those of other systems.

use algebra::PrimeField;
use serde::{Deserialize, Serialize};

use super::choice::normalise;
use crate::feedback::{Error, Setting, quote};
use crate::lexer::plain_letters;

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

/// The field of coefficients.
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

/// Empty text means the rationals.
pub fn read_field(text: &str) -> Result<FieldName, Error> {
    if text.trim().is_empty() {
        return Ok(FieldName::Rationals);
    }
    let plain = normalise(&plain_letters(text).replace("\\mathbb", ""));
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
            "{} is not a field that is known here. Use QQ, or GF(p) for a prime p.",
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
        let message = format!("GF(p) needs a prime p, and {number} is not prime.");
        return Err(refusal(message));
    }
    Ok(FieldName::Prime(number))
}

fn refusal(message: impl Into<String>) -> Error {
    Error::of(Setting::Field, message).offering(&["QQ"])
}
