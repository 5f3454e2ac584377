//! The texts of a problem, read in one ring.

use algebra::{Field, Monomial, Order, Poly, Rationals, Ring};

use crate::problem::settings::{FieldName, bad_places};
use crate::problem::{Key, Problem, Tool};
use crate::read::{self, ParsedList};
use crate::{Fix, InputError};

/// The reader takes every text for the ideal's, so what it says about another is readdressed.
fn readdress(fix: Fix, key: Key) -> Fix {
    Fix { key: if fix.key == Key::Ideal { key } else { fix.key }, ..fix }
}

fn blame(error: InputError, key: Key) -> InputError {
    let fixes = error.fixes.into_iter().map(|fix| readdress(fix, key)).collect();
    InputError { key: if error.key == Key::Ideal { key } else { error.key }, fixes, ..error }
}

pub(crate) struct Text<'a> {
    pub key: Key,
    pub list: ParsedList<'a>,
}

impl<'a> Text<'a> {
    pub fn parse(problem: &'a Problem, key: Key, vars: &str) -> Result<Self, InputError> {
        if key == Key::F && problem.get(key).trim().is_empty() {
            return Err(InputError::of(key, "Enter the polynomial f, such as x^2y + xy^2."));
        }
        let mut list = read::parse(problem.get(key), vars).map_err(|error| blame(error, key))?;
        list.notes.iter_mut().for_each(|note| note.fix = note.fix.take().map(|fix| readdress(fix, key)));
        Ok(Self { key, list })
    }

    pub fn expand<F: Field>(&self, ring: &Ring<F>, field: FieldName) -> Result<Vec<Poly<F>>, InputError> {
        self.list.expand(ring, field).map_err(|error| blame(error, self.key))
    }
}

/// The texts that the tool reads. The first speaks for all: it has every note, and all the variables.
pub(super) fn parse_all(problem: &Problem) -> Result<Vec<Text<'_>>, InputError> {
    let vars = problem.get(Key::Vars);
    if problem.tool != Tool::Divide {
        return Ok(vec![Text::parse(problem, if problem.tool == Tool::Orders { Key::F } else { Key::Ideal }, vars)?]);
    }
    let both = |vars: &str| {
        [Key::Ideal, Key::F].into_iter().map(|key| Text::parse(problem, key, vars)).collect::<Result<Vec<_>, _>>()
    };
    let mut alone = both("");
    let implied = alone.as_ref().ok().map(|texts| read::joint_variables(&texts[0].list, &texts[1].list));
    let mut texts = match (vars.trim(), &implied) {
        ("", None) => return alone,
        ("", Some(implied)) => both(&implied.join(","))?,
        (declared, _) => both(declared)?,
    };
    let noted = alone.as_mut().ok().filter(|_| vars.trim().is_empty()).unwrap_or(&mut texts);
    let notes = noted.iter_mut().flat_map(|text| std::mem::take(&mut text.list.notes)).collect();
    texts[0].list.notes = notes;
    texts[0].list.variables_are_implied = implied.as_ref() == Some(&texts[0].list.variables);
    Ok(texts)
}

/// The setting `between`.
pub(super) fn rivals(problem: &Problem, variables: &[String]) -> Result<Option<[Monomial; 2]>, InputError> {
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
            format!("To compare, give two monomials in {}, with a comma between.", variables.join(", ")),
        )),
    }
}
