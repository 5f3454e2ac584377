//! The algebraic numbers of a problem: those of its field, and the square roots in its texts.

use algebra::factor::factorisation;
use algebra::{Meter, Order, Ring};
use document::{Detail, Notation, Number};
use problem::{Fix, InputError, Key, Note, Problem};
use syntax::{NumberField, quote};

use super::text::{InputText, read_names};
use crate::budget::OPTIONAL_WORK;
use crate::field::DynField;
use crate::setup::Setup;

/// Afterwards the texts have the field's numbers as further variables.
pub fn adjoin_roots(
    field: &mut NumberField,
    texts: &mut [InputText],
    variables: usize,
) -> Result<(), InputError> {
    for text in texts.iter_mut() {
        field
            .adjoin_roots_of(&mut text.list)
            .map_err(|error| InputError::from_syntax(error, text.key))?;
    }
    for text in texts {
        field.place_numbers(&mut text.list, variables);
    }
    Ok(())
}

/// The symbols in the coefficients that are no numbers.
pub fn parameters_among(
    mut symbols: Vec<String>,
    field: &NumberField,
) -> Result<Vec<String>, InputError> {
    let numbers = field.symbols();
    symbols.retain(|symbol| !numbers.contains(symbol));
    if symbols.is_empty() || field.is_rationals() {
        return Ok(symbols);
    }
    let message = format!("Parameters work over the rational numbers, and the field is {field}.");
    let fix = if field.numbers.is_empty() {
        Fix::new("Use QQ", Key::Field, "QQ")
    } else {
        Fix::new("Make them variables", Key::Params, "")
    };
    Err(InputError::of(Key::Field, message).with_fix(fix))
}

/// Says so where a letter that could be taken for an unknown is a number.
pub fn note_symbols(
    notes: &mut Vec<Note>,
    problem: &Problem,
    field: &NumberField,
) -> Result<(), InputError> {
    let listed = [
        read_names(problem, Key::Vars)?,
        read_names(problem, Key::Params)?,
    ]
    .concat();
    let spells_it = |symbol: &str| problem.get(Key::Field).contains(&format!("[{symbol}]"));
    for symbol in field.symbols() {
        let is_unnamed =
            field.generator().is_some() && problem.has(Key::Field) && !spells_it(&symbol);
        if listed.contains(&symbol) || is_unnamed {
            notes.push(Note::new(format!(
                "{symbol} is read as a number of the field {field}, and not as an unknown.",
                symbol = quote(&symbol)
            )));
        }
    }
    Ok(())
}

/// Square roots are adjoined only if they are new, but a polynomial that was typed may factor.
pub fn check_irreducible(field: &NumberField) -> Result<(), InputError> {
    let Some(generator) = field.generator() else {
        return Ok(());
    };
    let base = NumberField::from(field.prime_field);
    let ring = Ring::new(DynField::new(&base, 0), 1, Order::Lex);
    let coefficients = generator.minimal_polynomial.iter().cloned();
    let m = ring.univariate(0, &coefficients.map(Number::from).collect::<Vec<_>>());
    let meter = Meter::new(OPTIONAL_WORK, &|_| {});
    let Ok(Some(factors)) = factorisation(&ring, &m, &meter) else {
        let message = "It takes too much work to prove this polynomial irreducible.";
        return Err(InputError::of(Key::Field, message));
    };
    if matches!(factors[..], [(_, 1)]) {
        return Ok(());
    }
    let name = &generator.name;
    let notation = Notation::new(std::slice::from_ref(name), Detail::WHOLE);
    let message = format!(
        "{m} is not irreducible over {base}: it has the factor {factor}. So this quotient is no field.",
        m = notation.text(&m),
        factor = notation.text(&factors[0].0),
    );
    let mut error = InputError::of(Key::Field, message);
    for (factor, _) in factors.iter().take(3) {
        let factor = notation.text(factor);
        let field = format!("{base}[{name}]/({factor})");
        error = error.with_fix(Fix::new(format!("Use {factor}"), Key::Field, field));
    }
    Err(error)
}

/// For a text that states a field which the stepper's own worker lacks, in a way that the page did
/// not foresee. With the setting, the page asks the engine.
pub fn ask_for_settings(setup: &Setup) -> InputError {
    let (key, value) = match &setup.parameters[..] {
        [] => (Key::Field, setup.field.to_string()),
        names => (Key::Params, names.join(",")),
    };
    let message = format!(
        "The text gives {} as {value}. Is that meant?",
        quote(key.name())
    );
    InputError::of(key, message).with_fix(Fix::new(format!("Use {value}"), key, value))
}
