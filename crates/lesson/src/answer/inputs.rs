//! The texts of a problem, read in one ring.

use algebra::{Field, Monomial, Order, Poly, Rationals, Ring};

use crate::problem::settings::{FieldName, bad_places};
use crate::problem::{Key, Problem};
use crate::read::{self, ParsedList};
use crate::{Fix, InputError};

/// The reader takes every text for the ideal's, so what it says about another is readdressed.
fn readdress(fix: Fix, key: Key) -> Fix {
    Fix {
        key: if fix.key == Key::Ideal { key } else { fix.key },
        ..fix
    }
}

fn blame(error: InputError, key: Key) -> InputError {
    let fixes = error
        .fixes
        .into_iter()
        .map(|fix| readdress(fix, key))
        .collect();
    InputError {
        key: if error.key == Key::Ideal {
            key
        } else {
            error.key
        },
        fixes,
        ..error
    }
}

pub(crate) struct Text<'a> {
    pub key: Key,
    pub list: ParsedList<'a>,
}

impl<'a> Text<'a> {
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
        let mut list = read::parse(problem.get(key), vars).map_err(|error| blame(error, key))?;
        list.notes
            .iter_mut()
            .for_each(|note| note.fix = note.fix.take().map(|fix| readdress(fix, key)));
        Ok(Self { key, list })
    }

    pub fn expand<F: Field>(
        &self,
        ring: &Ring<F>,
        field: FieldName,
    ) -> Result<Vec<Poly<F>>, InputError> {
        self.list
            .expand(ring, field)
            .map_err(|error| blame(error, self.key))
    }

    /// See [`ParsedList::expand_ratios`].
    pub fn expand_ratios<F: Field>(
        &self,
        ring: &Ring<F>,
        field: FieldName,
        bounds: [usize; 2],
    ) -> Result<Vec<[Poly<F>; 2]>, InputError> {
        self.list
            .expand_ratios(ring, field, bounds)
            .map_err(|error| blame(error, self.key))
    }
}

/// The texts that the tool reads. The first speaks for all: it has every note, and all the variables and then the parameters.
pub(super) fn parse_all<'a>(
    problem: &'a Problem,
    keys: &[Key],
    parameters: &[String],
) -> Result<Vec<Text<'a>>, InputError> {
    let vars = problem.get(Key::Vars);
    if let ([key], []) = (keys, parameters) {
        return Ok(vec![Text::parse(problem, *key, vars)?]);
    }
    let all = |vars: &str| {
        keys.iter()
            .map(|&key| Text::parse(problem, key, vars))
            .collect::<Result<Vec<_>, _>>()
    };
    let with_parameters = |mut names: Vec<String>| {
        names.retain(|name| !parameters.contains(name));
        [&names, parameters].concat()
    };
    let mut alone = all("");
    let implied = alone.as_ref().ok().map(|texts| {
        read::joint_variables(&texts.iter().map(|text| &text.list).collect::<Vec<_>>())
    });
    let implied = implied.map(with_parameters);
    let names = match (vars.trim(), &implied) {
        ("", None) => return alone,
        ("", Some(implied)) => implied.clone(),
        (declared, _) => with_parameters(read::variable_list(declared)?),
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
        .flat_map(|text| std::mem::take(&mut text.list.notes))
        .collect();
    texts[0].list.notes = notes;
    texts[0].list.variables_are_implied = implied == Some(names);
    Ok(texts)
}

/// The setting `between`.
pub(super) fn rivals(
    problem: &Problem,
    variables: &[String],
) -> Result<Option<[Monomial; 2]>, InputError> {
    if problem.get(Key::Between).is_empty() {
        return Ok(None);
    }
    let ring = Ring::new(Rationals, variables.len(), Order::Lex);
    let read = Text::parse(problem, Key::Between, &variables.join(","))
        .and_then(|text| text.expand(&ring, FieldName::Rationals));
    match read.as_deref() {
        Ok([a, b]) if a.terms().len() == 1 && b.terms().len() == 1 => {
            Ok(Some([a, b].map(|rival| rival.leading_monomial().clone())))
        }
        _ => Err(bad_places(
            Key::Between,
            format!(
                "To compare, give two monomials in {}, with a comma between.",
                variables.join(", ")
            ),
        )),
    }
}
