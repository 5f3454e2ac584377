//! Fields of coefficients, under our names and those of other systems.

use algebra::PrimeField;
use serde::{Deserialize, Serialize};

use crate::choice::squeeze;
use crate::feedback::{Error, Setting, offering, quote};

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

pub fn read_field(text: &str) -> Result<FieldName, Error> {
    let refuse = |message: String| Err(offering(Error::of(Setting::Field, message), &["QQ"]));
    let plain = squeeze(&crate::glyph::plain_letters(text).replace("\\mathbb", ""));
    let (name, rest) = plain.split_at(
        plain
            .find(|c: char| c.is_ascii_digit())
            .unwrap_or(plain.len()),
    );
    let digits = rest.trim_end_matches('z');
    let is_one_number = text
        .split(|c: char| !c.is_numeric())
        .filter(|run| !run.is_empty())
        .count()
        == 1
        && digits.bytes().all(|byte| byte.is_ascii_digit())
        && !text.contains(['-', '−']);
    const MODULAR: &[&str] = &[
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
    match (name, digits) {
        ("q" | "qq" | "rational" | "rationals" | "rationalfield", "") | ("" | "char", "0") => {
            Ok(FieldName::Rationals)
        }
        _ if text.trim().is_empty() => Ok(FieldName::Rationals),
        ("r" | "rr" | "c" | "cc" | "real" | "reals" | "complex", "") => refuse(format!(
            "Arithmetic here is exact, so use QQ for {}: rational input has the same basis over the reals and the \
             complex numbers.",
            quote(text)
        )),
        ("z" | "zz" | "integers", "") => {
            refuse("The integers are not a field. Use QQ, or GF(p) for a prime p.".into())
        }
        _ if MODULAR.contains(&name) && is_one_number => {
            match digits.parse().ok().filter(|&p| p < PrimeField::BOUND) {
                Some(prime) if PrimeField::new(prime).is_some() => Ok(FieldName::Prime(prime)),
                Some(other) => refuse(format!("GF(p) needs a prime p, and {other} is not prime.")),
                None => refuse("The prime must be below the limit of 2^31 = 2,147,483,648.".into()),
            }
        }
        _ => refuse(format!(
            "{} is not a field that is known here. Use QQ, or GF(p) for a prime p.",
            quote(text)
        )),
    }
}
