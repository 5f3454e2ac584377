//! How much input is read. docs/input.md states the same figures.

use document::grouped;

use crate::feedback::{Error, Setting, Span};

pub const TEXT_BYTES: usize = 1_000_000;
pub const NESTING: usize = 256;
/// In code, and wherever a text computes with matrices or ideals.
pub const NESTING_IN_CODE: usize = 64;
/// The polynomials that are made on the way: entries of matrices, minors, and products of generators.
pub const CONSTRUCTED: usize = 200_000;
pub const VARIABLES: usize = 64;
pub const NAME_LENGTH: usize = 64;
pub const EXPONENT: u32 = 100_000;
pub const PARAMETER_EXPONENT: u32 = 200;
pub const TERMS: usize = 200_000;
pub const DIGITS: usize = 20_000;
/// [`DIGITS`] in binary.
pub(crate) const BITS: u64 = 66_439;
/// For all coefficients together: 64 MB.
pub(crate) const TOTAL_BITS: u64 = 512_000_000;
/// For multiplying out, in the units of `Arithmetic::spend`: five million small products.
pub(crate) const WORK: u64 = 20_000_000;

#[derive(Clone, Copy)]
pub(crate) enum Limit {
    Nesting,
    NestingInCode,
    Constructed,
    Variables,
    NameLength,
    Exponent,
    ParameterExponent,
    Terms,
    Digits,
    TotalSize,
    Work,
}

impl Limit {
    pub(crate) fn passed_at(self, span: &Span) -> Error {
        let message = match self {
            Self::Nesting => {
                format!("Brackets and powers are nested past the limit of {NESTING} levels.")
            }
            Self::NestingInCode => {
                format!(
                    "In code, the limit on nesting is {NESTING_IN_CODE} levels, and this passes it."
                )
            }
            Self::Constructed => format!(
                "Working this out passes the limit of {} polynomials on the way.",
                grouped(CONSTRUCTED)
            ),
            Self::Variables => format!("There are more variables than the limit of {VARIABLES}."),
            Self::NameLength => {
                format!("This name is longer than the limit of {NAME_LENGTH} characters.")
            }
            Self::Exponent => format!(
                "This gives an exponent above the limit of {}.",
                grouped(EXPONENT as usize)
            ),
            Self::ParameterExponent => format!(
                "This gives a parameter an exponent above the limit of {PARAMETER_EXPONENT}."
            ),
            Self::Terms => format!(
                "Multiplied out, this passes the limit of {} terms.",
                grouped(TERMS)
            ),
            Self::Digits => format!(
                "This gives a number longer than the limit of {} digits.",
                grouped(DIGITS)
            ),
            Self::TotalSize => {
                "Multiplied out, the coefficients pass the limit of 64 MB in all.".to_owned()
            }
            Self::Work => {
                "Multiplying this out passes the limit on products of terms: five million, \
                 or fewer in many variables."
                    .to_owned()
            }
        };
        Error::at(span, message)
    }
}

pub(crate) fn check_length(text: &str, vars: &str) -> Result<(), Error> {
    if text.len().max(vars.len()) > TEXT_BYTES {
        return Err(too_much_text());
    }
    Ok(())
}

pub fn too_much_text() -> Error {
    Error::of(
        Setting::Polynomials,
        format!(
            "The text is longer than the limit of {} bytes.",
            grouped(TEXT_BYTES)
        ),
    )
}
