//! Answers that are polynomials: one, a list, or terms in order.

use algebra::Poly;
use problem::{Fix, InputError, Key, Note, Problem};
use tools::{DisplayField, InputText};

use super::form::Form;
use super::words::{blank_answer, means_empty_set, unreadable};
use crate::context::TaskContext;

pub struct Entered<F: DisplayField> {
    /// As they were entered, zeros included.
    pub polynomials: Vec<Poly<F>>,
    pub notes: Vec<Note>,
}

pub fn read_polynomial<F: DisplayField>(
    context: &TaskContext<F>,
    text: &str,
) -> Result<Poly<F>, InputError> {
    let mut entered = read_with_notes(context, Form::Polynomial, text)?;
    Ok(entered.polynomials.remove(0))
}

pub fn read_list<F: DisplayField>(
    context: &TaskContext<F>,
    text: &str,
) -> Result<Vec<Poly<F>>, InputError> {
    Ok(read_with_notes(context, Form::List, text)?.polynomials)
}

pub fn read_sequence<F: DisplayField>(
    context: &TaskContext<F>,
    text: &str,
) -> Result<Vec<Poly<F>>, InputError> {
    Ok(read_with_notes(context, Form::Sequence, text)?.polynomials)
}

pub fn read_with_notes<F: DisplayField>(
    context: &TaskContext<F>,
    form: Form,
    typed: &str,
) -> Result<Entered<F>, InputError> {
    if form == Form::List && means_empty_set(typed) {
        return Ok(Entered {
            polynomials: Vec::new(),
            notes: Vec::new(),
        });
    }
    let cleaned = match form {
        Form::List if !has_label(typed) => typed.to_owned(),
        Form::Sequence => with_commas(&after_equals(typed)),
        _ => after_equals(typed),
    };
    if cleaned.trim().is_empty() {
        return Err(blank_answer());
    }
    let mut entered = match parse(context, &cleaned) {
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

fn parse<F: DisplayField>(context: &TaskContext<F>, text: &str) -> Result<Entered<F>, InputError> {
    let problem = Problem::default().with(Key::Answer, text);
    let variables = context.setup.variables.join(",");
    let parsed = InputText::parse(&problem, Key::Answer, &variables)?;
    Ok(Entered {
        polynomials: parsed.expand(&context.ring, context.setup.field.prime_field)?,
        notes: parsed.notes,
    })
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

/// Whether a list starts with `G =` or `⟨LT(I)⟩ =`. Any other `=` in it is an equation.
fn has_label(text: &str) -> bool {
    match text.split_once('=') {
        Some((label, _)) => label.contains("LT") || label.trim() == "G",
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
