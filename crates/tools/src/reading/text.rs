//! The texts of a problem, read in one ring.

use algebra::{Field, Poly, Ring};
use problem::{InputError, Key, Note, Problem, file};
use syntax::{FieldName, ParsedList};

/// The polynomials of one setting, parsed but not yet multiplied out.
pub struct InputText<'a> {
    pub key: Key,
    pub list: ParsedList<'a>,
    pub notes: Vec<Note>,
}

impl<'a> InputText<'a> {
    /// Parses in the variables that `vars` names, or else in those that the text implies.
    pub fn parse(problem: &'a Problem, key: Key, vars: &str) -> Result<Self, InputError> {
        let text = problem.get(key);
        if text.trim().is_empty()
            && let Some(request) = request_for(key)
        {
            return Err(InputError::of(key, request));
        }
        let mut list = syntax::parse(text, vars, file::setting_named)
            .map_err(|error| InputError::from_syntax(error, key))?;
        let notes = list.notes.drain(..);
        let notes = notes.map(|note| Note::from_syntax(note, key)).collect();
        Ok(Self { key, list, notes })
    }

    pub fn expand<F: Field>(
        &self,
        ring: &Ring<F>,
        field: FieldName,
    ) -> Result<Vec<Poly<F>>, InputError> {
        self.list
            .expand(ring, field)
            .map_err(|error| InputError::from_syntax(error, self.key))
    }

    /// Numerators and denominators. See [`ParsedList::expand_ratios`].
    pub(super) fn expand_ratios<F: Field>(
        &self,
        ring: &Ring<F>,
        field: FieldName,
        first_divisor: usize,
        first_parameter: usize,
    ) -> Result<Vec<[Poly<F>; 2]>, InputError> {
        let ratios = self
            .list
            .expand_ratios(ring, field, first_divisor, first_parameter)
            .map_err(|error| InputError::from_syntax(error, self.key))?;
        let parts = ratios
            .into_iter()
            .map(|ratio| [ratio.numerator, ratio.denominator]);
        Ok(parts.collect())
    }
}

/// What to say if a text is missing. The reader's own message is about an ideal.
fn request_for(key: Key) -> Option<&'static str> {
    match key {
        Key::F => Some("Enter the polynomial f, such as x^2y + xy^2."),
        Key::Map => Some("Enter the coordinates of the map, such as t^2, t^3."),
        Key::Other => Some("Enter the generators of the second ideal, such as x, y."),
        _ => None,
    }
}

/// Parses the texts of these settings in one ring. The first speaks for all: it has every note,
/// and all the variables and then the parameters.
pub(super) fn parse_all<'a>(
    problem: &'a Problem,
    keys: &[Key],
    parameters: &[String],
) -> Result<Vec<InputText<'a>>, InputError> {
    let declared = problem.get(Key::Vars);
    if keys.len() == 1 && parameters.is_empty() {
        return parse_each(problem, keys, declared);
    }

    // Each is first read alone, to find the variables that they imply together.
    let alone = parse_each(problem, keys, "");
    let implied = alone.as_ref().ok().map(|texts| {
        let lists: Vec<&ParsedList> = texts.iter().map(|text| &text.list).collect();
        parameters_last(syntax::joint_variables(&lists), parameters)
    });
    let are_declared = !declared.trim().is_empty();
    let names = match &implied {
        _ if are_declared => parameters_last(syntax::read_variables(declared.trim())?, parameters),
        Some(implied) => implied.clone(),
        None => return alone,
    };
    if names.len() == parameters.len() {
        let message = "Every symbol is a parameter. At least one must be a variable.";
        return Err(InputError::of(Key::Params, message));
    }

    let mut texts = parse_each(problem, keys, &names.join(","))?;
    // Only the first reading had to guess at the variables, and its notes say how.
    texts[0].notes = match alone {
        Ok(mut alone) if !are_declared => take_notes(&mut alone),
        _ => take_notes(&mut texts),
    };
    texts[0].list.variables_are_implied = implied == Some(names);
    Ok(texts)
}

fn parse_each<'a>(
    problem: &'a Problem,
    keys: &[Key],
    vars: &str,
) -> Result<Vec<InputText<'a>>, InputError> {
    let texts = keys.iter().map(|&key| InputText::parse(problem, key, vars));
    texts.collect()
}

fn parameters_last(mut names: Vec<String>, parameters: &[String]) -> Vec<String> {
    names.retain(|name| !parameters.contains(name));
    names.extend_from_slice(parameters);
    names
}

fn take_notes(texts: &mut [InputText]) -> Vec<Note> {
    let mut notes = Vec::new();
    for text in texts {
        notes.append(&mut text.notes);
    }
    notes
}

/// A setting that is a list of names.
pub fn read_names(problem: &Problem, key: Key) -> Result<Vec<String>, InputError> {
    syntax::read_variables(problem.get(key)).map_err(|error| InputError {
        key,
        ..error.into()
    })
}
