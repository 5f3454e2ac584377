//! More polynomials, read in the ring of a problem that has been read already.

use document::DisplayPolynomial;
use problem::{InputError, Key, Note, Problem};

use super::expansion::{expand_plain, expand_ratios};
use super::numbers::adjoin_roots;
use super::text::InputText;
use crate::field::DynField;
use crate::setup::Setup;

/// A list as it was typed, zeros included.
#[derive(Default)]
pub struct TypedList {
    pub polynomials: Vec<DisplayPolynomial>,
    pub notes: Vec<Note>,
}

/// Errors and notes are about the setting `key`, whose text this is.
pub fn read_in_ring(setup: &Setup, key: Key, text: &str) -> Result<TypedList, InputError> {
    let problem = Problem::default().with(key, text);
    let symbols = [
        &setup.variables[..],
        &setup.parameters,
        &setup.field.symbols(),
    ]
    .concat();
    let mut parsed = InputText::parse(&problem, key, &symbols.join(","))?;
    let mut field = setup.field.clone();
    adjoin_roots(
        &mut field,
        std::slice::from_mut(&mut parsed),
        setup.variables.len(),
    )?;
    if field != setup.field {
        let message = format!(
            "This has a square root that is not in the field {}.",
            setup.field
        );
        return Err(InputError::of(key, message));
    }
    let polynomials = if setup.has_prime_field() {
        expand_plain(&parsed, setup)?
    } else {
        let ring = setup.ring(DynField::new(&field, setup.parameters.len()));
        let ratios = expand_ratios(&parsed, &ring, setup, false)?;
        ratios.into_iter().map(|[numerator, _]| numerator).collect()
    };
    Ok(TypedList {
        polynomials,
        notes: parsed.notes,
    })
}
