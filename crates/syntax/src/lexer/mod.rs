//! Cuts text into tokens, dropping comments and typography.

mod comments;
mod glyph;
mod latex;
mod mask;
mod numbers;
mod roots;
mod state;
mod subscripts;
mod superscripts;
mod symbols;
mod transcript;
mod words;

pub(crate) use glyph::{Glyph, Script, glyphs, plain_letters};
pub(crate) use mask::Mask;
pub(crate) use numbers::exact_decimal;
pub(crate) use transcript::refuse_raised_exponents;

use crate::feedback::Error;
use crate::remarks::Remarks;
use crate::token::Token;
use state::Lexer;

/// The variables, if they are known, decide what `2e-3` and `x(1)` mean.
pub(crate) fn tokens(
    text: &str,
    variables: &[String],
    remarks: &mut Remarks,
) -> Result<Vec<Token>, Error> {
    masked_tokens(text, &Mask::default(), variables, remarks)
}

/// The same for the part of the text that `mask` leaves.
pub(crate) fn masked_tokens(
    text: &str,
    mask: &Mask,
    variables: &[String],
    remarks: &mut Remarks,
) -> Result<Vec<Token>, Error> {
    let mut lexer = Lexer::new(text, mask.apply(glyph::glyphs(text)), variables, remarks);
    lexer.start_line(0);
    while !lexer.is_at_end() {
        next_token(&mut lexer)?;
    }
    Ok(lexer.tokens)
}

fn next_token(lexer: &mut Lexer) -> Result<(), Error> {
    let start = lexer.at;
    let Glyph { ch, script, .. } = lexer.glyphs[start];
    if (ch == '_' || script == Script::Sub) && lexer.subscript_after_power()? {
        return Ok(());
    }
    match script {
        Script::Plain => next_plain_token(lexer, ch),
        Script::Super => lexer.superscript(),
        Script::Fraction => lexer.number(),
        Script::Sub => {
            lexer.take_in(Script::Sub, |_| true);
            Err(Error::at(
                &lexer.span_from(start),
                "This subscript follows no variable.",
            ))
        }
    }
}

fn next_plain_token(lexer: &mut Lexer, ch: char) -> Result<(), Error> {
    if lexer.skip_comment()? || lexer.square_root() {
        Ok(())
    } else if ch.is_ascii_digit() || lexer.looks_at_decimal_point() {
        lexer.number()
    } else if words::starts_word(ch) || lexer.looks_at("_[") {
        lexer.word()
    } else if ch == '\\' {
        lexer.latex_command()
    } else {
        lexer.symbol(ch);
        Ok(())
    }
}
