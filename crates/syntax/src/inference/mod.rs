//! The likeliest variables of a text that declares none.

mod ambiguities;
mod habits;
mod spelling;

use std::collections::BTreeMap;

use document::greek;

use crate::feedback::{Error, Fix, quote};
use crate::names::sort_naturally;
use crate::refusals;
use crate::remarks::Remarks;
use crate::settings::order::read_order;
use crate::statements::Statements;
use crate::token::Token;
use crate::variables::check_limits;
use habits::{Habits, Occurrence};

/// The variables in each word, by the word's name.
type Readings<'a> = BTreeMap<&'a str, Vec<String>>;

/// The variables in natural order.
pub(crate) fn infer(
    statements: &Statements,
    text: &str,
    remarks: &mut Remarks,
) -> Result<Vec<String>, Error> {
    let habits = Habits::of(statements);
    let mut names = Vec::new();
    let mut readings = Readings::new();
    for occurrence in &habits.words {
        let Occurrence { token, word, .. } = occurrence;
        refuse_order(occurrence)?;
        refuse_alternative(occurrence)?;
        let variables = readings
            .entry(&word.name)
            .or_insert_with(|| habits.variables_in(word));
        refuse_function(occurrence, variables, &habits, text)?;
        for name in variables.iter() {
            if !names.contains(name) {
                names.push(name.clone());
                check_limits(&names, &token.span)?;
            }
        }
        ambiguities::remark_on_word(occurrence, variables, &habits, text, remarks);
    }
    refuse_sentences(&habits.words, &readings, text)?;
    ambiguities::remark_on_angles(text, remarks);
    ambiguities::remark_on_imaginary_unit(&names, remarks);
    sort_naturally(&mut names);
    Ok(names)
}

/// Whether `p = …` had better be an equation after all: other lines are, or p is used before it
/// is named.
pub(crate) fn labels_are_variables(statements: &Statements) -> bool {
    !statements.guessed_labels.is_empty()
        && !statements.has_named_list
        && (statements.has_plain_equations || uses_label_early(statements))
}

fn uses_label_early(statements: &Statements) -> bool {
    for (place, entry) in statements.entries.iter().enumerate() {
        for token in entry.levels().into_iter().flatten() {
            if let Some(name) = token.name()
                && let Some(definitions) = statements.labels.get(name)
                && place <= definitions[0]
            {
                return true;
            }
        }
    }
    false
}

fn refuse_order(occurrence: &Occurrence) -> Result<(), Error> {
    let name = &occurrence.word.name;
    if name.ends_with("lex") && read_order(name).is_ok() {
        let message = format!(
            "{} is a monomial order, not a product. Set it as the order.",
            quote(name)
        );
        return Err(Error::at(&occurrence.token.span, message));
    }
    Ok(())
}

fn refuse_alternative(occurrence: &Occurrence) -> Result<(), Error> {
    if occurrence.word.name == "or" && occurrence.next.is_some_and(Token::is_operand) {
        let message = "An ideal says that all its polynomials are zero. For “f = 0 or g = 0”, enter the product f*g.";
        return Err(Error::at(&occurrence.token.span, message));
    }
    Ok(())
}

/// `foo(x)` is a function, where `xy(x + 1)` is a product.
fn refuse_function(
    occurrence: &Occurrence,
    variables: &[String],
    habits: &Habits,
    text: &str,
) -> Result<(), Error> {
    let Occurrence { token, word, next } = occurrence;
    let name = word.name.as_str();
    let is_called = next.is_some_and(|next| token.touches(next) && next.is_group());
    let is_word = name.len() > 2
        && name.chars().all(|ch| ch.is_alphabetic() || ch == '_')
        && greek::letter_of(name).is_none()
        && (variables.len() == 1
            || !(spelling::is_usual_product(name) || habits.all_stand_alone(name)));
    if !is_called || !is_word {
        return Ok(());
    }
    let end = token.span.end..token.span.end;
    Err(
        refusals::unknown_function(token.written(text), &token.span).with_fix(Fix::replacing(
            "It is a product",
            text,
            &end,
            "*",
        )),
    )
}

/// Two long names side by side are more likely prose than a product.
fn refuse_sentences(words: &[Occurrence], readings: &Readings, text: &str) -> Result<(), Error> {
    for occurrence in words {
        if let Some(next) = occurrence.next
            && could_be_prose(occurrence.token, readings)
            && could_be_prose(next, readings)
        {
            let span = occurrence.token.span.start..next.span.end;
            let message = format!(
                "{} looks like words. Begin a comment with #, or write * between variables.",
                quote(&text[span.clone()])
            );
            return Err(Error::at(&span, message));
        }
    }
    Ok(())
}

fn could_be_prose(token: &Token, readings: &Readings) -> bool {
    let Some(name) = token.name() else {
        return false;
    };
    name.len() > 2
        && name.chars().all(char::is_alphabetic)
        && readings
            .get(name)
            .is_some_and(|variables| *variables == [name])
        && greek::letter_of(name).is_none()
}
