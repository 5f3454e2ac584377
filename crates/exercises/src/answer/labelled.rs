//! Answers with a polynomial for each of some places, given in order or by their names.

use document::{DisplayPolynomial, Formula, Letter, Name};
use itertools::Itertools;
use problem::InputError;
use syntax::quote;

use super::form::Form;
use super::polynomials::{read_polynomial, read_row};
use super::words::unreadable;
use crate::context::TaskContext;

/// `h₁, h₂, …`, or for [`Form::Quotients`], `q₁, q₂, …, r`.
pub fn place_names(context: &TaskContext, form: Form) -> Vec<Formula> {
    let notation = &context.notation;
    let places = 0..context.generators.len();
    if form == Form::Cofactors {
        return places
            .map(|place| notation.indexed(Letter::COFACTOR, place))
            .collect();
    }
    let quotients = places.map(|place| notation.quotient(place));
    quotients.chain([notation.remainder()]).collect()
}

/// One for each generator.
pub fn read_cofactors(
    context: &TaskContext,
    text: &str,
) -> Result<Vec<DisplayPolynomial>, InputError> {
    read_places(context, Form::Cofactors, text)
}

/// The quotients, and the remainder.
pub fn read_quotients(
    context: &TaskContext,
    text: &str,
) -> Result<(Vec<DisplayPolynomial>, DisplayPolynomial), InputError> {
    let mut list = read_places(context, Form::Quotients, text)?;
    let remainder = list.pop().expect("it has a place");
    Ok((list, remainder))
}

pub fn read_places(
    context: &TaskContext,
    form: Form,
    text: &str,
) -> Result<Vec<DisplayPolynomial>, InputError> {
    let names: Vec<String> = place_names(context, form)
        .iter()
        .map(Formula::text)
        .collect();
    if let Some(list) = read_combination(context, form, text)? {
        return Ok(list);
    }
    // The spaces keep the length.
    let (bare, labels) =
        without_labels(&text.replace(", and ", ",     ").replace(" and ", ",    "));
    let list = read_row(context, &bare)?;
    if list.len() != names.len() {
        return Err(unreadable(format!(
            "This list has {found}, and {count} are asked for: {names}. Write 0 for one that is zero.",
            found = document::counted(list.len(), "polynomial"),
            count = names.len(),
            names = names.join(", "),
        )));
    }
    if labels.is_empty() {
        return Ok(list);
    }
    let mut places = Vec::new();
    for label in &labels {
        places.push(place_of(context, form, label).ok_or_else(|| {
            unreadable(format!("{} is none of {}.", quote(label), names.join(", ")))
        })?);
    }
    if places.len() != list.len() || !places.iter().sorted().copied().eq(0..list.len()) {
        let names = names.join(", ");
        return Err(unreadable(format!(
            "Name each of {names} once, or name none of them."
        )));
    }
    let in_order = places
        .into_iter()
        .zip(list)
        .sorted_by_key(|(place, _)| *place);
    Ok(in_order.map(|(_, f)| f).collect())
}

/// `f = y·f1 − x·f2`, with a remainder if one is asked for. `None` if it names no generator.
///
/// The factor of a name is what the sum gains when that name goes from 0 to 1.
fn read_combination(
    context: &TaskContext,
    form: Form,
    text: &str,
) -> Result<Option<Vec<DisplayPolynomial>>, InputError> {
    let dividend = context.notation.dividend().text();
    let sum = text
        .rsplit('=')
        .find(|side| side.trim() != dividend)
        .unwrap_or(text);
    let count = context.generators.len();
    if text.contains([',', ';']) || with_values(context, sum, |_| 0) == sum {
        return Ok(None);
    }
    let value = |of: &dyn Fn(usize) -> u8| {
        read_polynomial(context, &with_values(context, sum, of))
            .map_err(|error| unreadable(error.message))
    };
    let minus = |f: DisplayPolynomial, g: &DisplayPolynomial| {
        context
            .ring
            .subtract(f, g, &context.meter)
            .map_err(|_| unreadable("This is too long to be marked."))
    };
    let rest = value(&|_| 0)?;
    let mut list = Vec::new();
    // If it is linear in the names, nothing is left of its value at 2, 2, ….
    let mut left = minus(value(&|_| 2)?, &rest)?;
    for place in 0..count {
        let factor = minus(value(&|other| u8::from(other == place))?, &rest)?;
        left = minus(minus(left, &factor)?, &factor)?;
        list.push(factor);
    }
    if !left.is_zero() || (form == Form::Cofactors && !rest.is_zero()) {
        return Err(unreadable(
            "Each product in this sum must name exactly one of the generators.",
        ));
    }
    list.extend((form == Form::Quotients).then_some(rest));
    Ok(Some(list))
}

/// With a number for each `f1`, `f_1`, `f_{1}` and `f₁`.
fn with_values(context: &TaskContext, text: &str, of: impl Fn(usize) -> u8) -> String {
    let mut text = text.to_owned();
    // f12 comes before f1.
    for place in (0..context.generators.len()).rev() {
        let name = context.notation.input(place).text();
        let letter = name.trim_end_matches(|ch: char| ch.is_ascii_digit());
        let number = &name[letter.len()..];
        let lowered: String = number
            .bytes()
            .filter_map(|digit| "₀₁₂₃₄₅₆₇₈₉".chars().nth(usize::from(digit - b'0')))
            .collect();
        // x(1) would be the name of a variable.
        let value = format!("({} + 0)", of(place));
        for index in [
            number,
            &format!("_{number}"),
            &format!("_{{{number}}}"),
            &lowered,
        ] {
            let spelling = format!("{letter}{index}");
            let mut pieces = text.split(&spelling);
            let mut written = pieces.next().unwrap_or_default().to_owned();
            for piece in pieces {
                written += if piece.starts_with(char::is_numeric) {
                    &spelling
                } else {
                    &value
                };
                written += piece;
            }
            text = written;
        }
    }
    text
}

/// Books use several letters, so only the subscript counts.
fn place_of(context: &TaskContext, form: Form, label: &str) -> Option<usize> {
    let count = context.generators.len();
    let name = Name::new(label);
    if context
        .setup
        .variables
        .iter()
        .any(|variable| variable == label)
    {
        return None;
    }
    if name.subscript().is_empty() {
        let is_remainder = ["r", "R", "remainder"].contains(&label)
            || label == context.notation.remainder().text();
        return match form {
            Form::Quotients if is_remainder => Some(count),
            _ => (count == 1).then_some(0),
        };
    }
    let number: usize = name.subscript().parse().ok()?;
    (1..=count).contains(&number).then(|| number - 1)
}

/// The text with spaces in place of its labels, so that errors keep their place; and the labels.
fn without_labels(text: &str) -> (String, Vec<String>) {
    let mut bare = String::new();
    let mut labels = Vec::new();
    for entry in text.split_inclusive([',', ';', '\n']) {
        let Some((before, value)) = entry.split_once('=') else {
            bare += entry;
            continue;
        };
        let label = before.trim_start_matches([' ', '(', '[', '{', '$']);
        bare += &before[..before.len() - label.len()];
        bare += &" ".repeat(label.len() + 1);
        bare += value;
        labels.push(syntax::composed(label).replace([' ', '_', '{', '}'], ""));
    }
    (bare, labels)
}
