//! The setting `between`.

use algebra::{Monomial, Order, Rationals, Ring};
use problem::settings::bad_places;
use problem::{InputError, Key, Problem};
use serde::{Deserialize, Serialize};
use syntax::FieldName;

use crate::reading::InputText;

#[derive(Serialize, Deserialize)]
pub struct Options {
    /// The two monomials that were chosen for the comparison.
    pub(super) between: Option<[Monomial; 2]>,
}

impl Options {
    pub(super) fn read(problem: &Problem, variables: &[String]) -> Result<Self, InputError> {
        if problem.get(Key::Between).is_empty() {
            return Ok(Self { between: None });
        }
        let between = read_two_monomials(problem, variables);
        if between.is_none() {
            let names = variables.join(", ");
            let message =
                format!("To compare, give two monomials in {names}, with a comma between.");
            return Err(bad_places(Key::Between, message));
        }
        Ok(Self { between })
    }
}

fn read_two_monomials(problem: &Problem, variables: &[String]) -> Option<[Monomial; 2]> {
    let ring = Ring::new(Rationals, variables.len(), Order::Lex);
    let text = InputText::parse(problem, Key::Between, &variables.join(",")).ok()?;
    let polynomials = text.expand(&ring, FieldName::Rationals).ok()?;
    let [f, g] = &polynomials[..] else {
        return None;
    };
    match (f.terms(), g.terms()) {
        ([first], [second]) => Some([first.monomial.clone(), second.monomial.clone()]),
        _ => None,
    }
}
