//! Reads what the layout of a text means: its numbering, commas, brackets and line breaks.

mod brackets;
mod commas;
mod exponents;
mod lines;
mod numbering;

pub(crate) use brackets::match_brackets;

use crate::feedback::Error;
use crate::remarks::Remarks;
use crate::token::Token;

/// Afterwards brackets are groups, and each line break that is left ends a polynomial.
pub(crate) fn arrange(
    tokens: Vec<Token>,
    text: &str,
    remarks: &mut Remarks,
) -> Result<Vec<Token>, Error> {
    let tokens = numbering::drop_numbering(tokens, text, remarks);
    let tokens = commas::join_decimals(tokens, text, remarks)?;
    let tokens = exponents::raise_lowered(tokens, text, remarks);
    match_brackets(tokens, text, remarks)
}
