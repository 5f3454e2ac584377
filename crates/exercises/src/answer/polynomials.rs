//! Answers that are polynomials: one, a list, or terms in order.

use document::DisplayPolynomial;
use problem::{Fix, InputError, Key};
use tools::{TypedList, read_in_ring};

use super::form::Form;
use super::words::{blank_answer, means_empty_set, unreadable};
use crate::context::TaskContext;
use crate::named_list::NamedList;

pub fn read_polynomial(context: &TaskContext, text: &str) -> Result<DisplayPolynomial, InputError> {
    let mut entered = read_with_notes(context, Form::Polynomial, text)?;
    Ok(entered.polynomials.remove(0))
}

/// An entry may be the name of a generator.
pub fn read_list(context: &TaskContext, text: &str) -> Result<Vec<DisplayPolynomial>, InputError> {
    Ok(read_list_among(context, &context.inputs(), text)?.polynomials)
}

/// An entry may be the name of one of `named`.
pub fn read_list_among(
    context: &TaskContext,
    named: &NamedList,
    text: &str,
) -> Result<TypedList, InputError> {
    let written_out = with_names_written_out(context, named, text);
    if written_out == text {
        return read_with_notes(context, Form::List, text);
    }
    let mut list = read_with_notes(context, Form::List, &written_out)
        .map_err(|error| blame_answer(error, text, &written_out))?;
    list.notes.clear();
    Ok(list)
}

/// Puts its polynomial in the place of each entry that is only a name, such as `g3`, `g_{3}` or `g₃`.
fn with_names_written_out(context: &TaskContext, named: &NamedList, text: &str) -> String {
    let mut written_out = String::new();
    for entry in text.split_inclusive([',', ';', '\n']) {
        let is_around = |ch: char| ch.is_whitespace() || ",;()[]{}<>⟨⟩$\\".contains(ch);
        let after_label = if has_label(entry) {
            after_equals(entry)
        } else {
            entry.to_owned()
        };
        let mut name = after_label.trim_matches(is_around).to_owned();
        if name.contains('{') {
            name.push('}');
        }
        let plain = syntax::composed(&name).replace(['_', '{', '}'], "");
        let mut places = 0..named.polynomials.len();
        written_out += &match places.find(|&place| named.name(place).text() == plain) {
            Some(place) => entry.replacen(&name, &context.text(&named.polynomials[place]), 1),
            None => entry.to_owned(),
        };
    }
    written_out
}

/// A list with a place for each entry. Zeros are common there, so `0,1` is two entries and never a decimal.
pub fn read_row(context: &TaskContext, text: &str) -> Result<Vec<DisplayPolynomial>, InputError> {
    let mut spaced = String::new();
    for piece in text.split_inclusive(',') {
        if spaced.ends_with(',') && piece.starts_with(|ch: char| ch.is_ascii_digit()) {
            spaced.push(' ');
        }
        spaced += piece;
    }
    let list = read_with_notes(context, Form::List, &spaced)
        .map_err(|error| blame_answer(error, text, &spaced))?;
    Ok(list.polynomials)
}

pub fn read_sequence(
    context: &TaskContext,
    text: &str,
) -> Result<Vec<DisplayPolynomial>, InputError> {
    Ok(read_with_notes(context, Form::Sequence, text)?.polynomials)
}

pub fn read_with_notes(
    context: &TaskContext,
    form: Form,
    typed: &str,
) -> Result<TypedList, InputError> {
    if form == Form::List && means_empty_set(typed) {
        return Ok(TypedList::default());
    }
    let cleaned = match form {
        Form::List if !has_label(typed) => typed.to_owned(),
        Form::Sequence => with_commas(&after_equals(typed)),
        _ => after_equals(typed),
    };
    if cleaned.trim().is_empty() {
        return Err(blank_answer());
    }
    let mut entered = match read_in_ring(&context.setup, Key::Answer, &cleaned) {
        Ok(entered) => entered,
        Err(error) => return Err(blame_answer(error, typed, &cleaned)),
    };
    let count = entered.polynomials.len();
    if form == Form::Polynomial && count != 1 {
        return Err(unreadable(format!(
            "One polynomial is asked for, and this is a list of {count}."
        )));
    }
    for note in &mut entered.notes {
        note.fix.take_if(|fix| !can_offer(fix, typed, &cleaned));
    }
    Ok(entered)
}

/// The reader's other repairs are to the cleaned text, or would change the exercise's settings.
fn can_offer(fix: &Fix, typed: &str, cleaned: &str) -> bool {
    fix.key == Key::Answer && cleaned == typed
}

/// An error in the cleaned text, as an error in what was typed.
fn blame_answer(mut error: InputError, typed: &str, cleaned: &str) -> InputError {
    error.fixes.retain(|fix| can_offer(fix, typed, cleaned));
    if error.key != Key::Answer || cleaned.len() != typed.len() {
        error.span = None;
    }
    error.key = Key::Answer;
    error
}

/// Whether a list starts with `G =`, `⟨LT(I)⟩ =`, `I ∩ J =` or the like. Any other `=` in it is an equation.
fn has_label(text: &str) -> bool {
    match text.split_once('=') {
        Some((label, _)) => {
            let label = label.replace([' ', '$'], "");
            let of_ideals = [
                "I∩J",
                r"I\capJ",
                "I:J",
                "(I:J)",
                "√I",
                r"\sqrt{I}",
                "sqrt(I)",
                "rad(I)",
                "radI",
            ];
            label.contains("LT") || label == "G" || of_ideals.contains(&label.as_str())
        }
        None => false,
    }
}

/// Makes `S(f, g) = x − y` into `x − y`. Spaces replace the rest, so that errors keep their place.
fn after_equals(text: &str) -> String {
    match text.rsplit_once('=') {
        Some((before, after)) => " ".repeat(before.len() + 1) + after,
        None => text.to_owned(),
    }
}

/// Puts a comma for each `>`, or in a plain sum, before each sign.
fn with_commas(text: &str) -> String {
    if text.contains([',', ';', '>', '≻', '\n']) {
        // The spaces keep the length in bytes.
        return text.replace('>', ",").replace('≻', ",  ");
    }
    let mut list = String::new();
    let mut depth = 0;
    let mut follows_value = false;
    for character in text.chars() {
        match character {
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' => depth -= 1,
            '+' | '-' | '−' | '–' if depth == 0 && follows_value => list.push(','),
            _ => {}
        }
        list.push(character);
        if !character.is_whitespace() {
            follows_value = character.is_alphanumeric() || matches!(character, ')' | ']' | '}');
        }
    }
    list
}
