//! The texts of a problem, read in one ring.

use algebra::{Field, Poly, Ring};
use problem::{InputError, Key, Note, Problem, file};
use syntax::{FieldName, ParsedList};

pub struct InputText<'a> {
    pub key: Key,
    pub list: ParsedList<'a>,
    pub notes: Vec<Note>,
}

impl<'a> InputText<'a> {
    pub fn parse(problem: &'a Problem, key: Key, vars: &str) -> Result<Self, InputError> {
        if key == Key::F && problem.get(key).trim().is_empty() {
            return Err(InputError::of(
                key,
                "Enter the polynomial f, such as x^2y + xy^2.",
            ));
        }
        if key == Key::Map && problem.get(key).trim().is_empty() {
            return Err(InputError::of(
                key,
                "Enter the coordinates of the map, such as t^2, t^3.",
            ));
        }
        if key == Key::Other && problem.get(key).trim().is_empty() {
            return Err(InputError::of(
                key,
                "Enter the generators of the second ideal, such as x, y.",
            ));
        }
        let mut list = syntax::parse(problem.get(key), vars, file::setting_named)
            .map_err(|error| InputError::from_syntax(error, key))?;
        let notes = list
            .notes
            .drain(..)
            .map(|note| Note::from_syntax(note, key))
            .collect();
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

    /// See [`ParsedList::expand_ratios`].
    pub fn expand_ratios<F: Field>(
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
        Ok(ratios
            .into_iter()
            .map(|ratio| [ratio.numerator, ratio.denominator])
            .collect())
    }
}

/// The texts that the tool reads. The first speaks for all: it has every note, and all the variables and then the parameters.
pub(super) fn parse_all<'a>(
    problem: &'a Problem,
    keys: &[Key],
    parameters: &[String],
) -> Result<Vec<InputText<'a>>, InputError> {
    let vars = problem.get(Key::Vars);
    if let ([key], []) = (keys, parameters) {
        return Ok(vec![InputText::parse(problem, *key, vars)?]);
    }
    let all = |vars: &str| {
        keys.iter()
            .map(|&key| InputText::parse(problem, key, vars))
            .collect::<Result<Vec<_>, _>>()
    };
    let with_parameters = |mut names: Vec<String>| {
        names.retain(|name| !parameters.contains(name));
        [&names, parameters].concat()
    };
    let mut alone = all("");
    let implied = alone.as_ref().ok().map(|texts| {
        syntax::joint_variables(&texts.iter().map(|text| &text.list).collect::<Vec<_>>())
    });
    let implied = implied.map(with_parameters);
    let names = match (vars.trim(), &implied) {
        ("", None) => return alone,
        ("", Some(implied)) => implied.clone(),
        (declared, _) => with_parameters(syntax::read_variables(declared)?),
    };
    if names.len() == parameters.len() {
        return Err(InputError::of(
            Key::Params,
            "Every symbol is a parameter. At least one must be a variable.",
        ));
    }
    let mut texts = all(&names.join(","))?;
    let noted = alone
        .as_mut()
        .ok()
        .filter(|_| vars.trim().is_empty())
        .unwrap_or(&mut texts);
    let notes = noted
        .iter_mut()
        .flat_map(|text| std::mem::take(&mut text.notes))
        .collect();
    texts[0].notes = notes;
    texts[0].list.variables_are_implied = implied == Some(names);
    Ok(texts)
}

pub fn read_names(problem: &Problem, key: Key) -> Result<Vec<String>, InputError> {
    syntax::read_variables(problem.get(key)).map_err(|error| InputError {
        key,
        ..error.into()
    })
}
