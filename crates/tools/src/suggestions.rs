//! Texts for the inputs that a problem lacks when it is taken to another tool.

use document::{Detail, DisplayPolynomial};
use problem::{Key, Problem};

use crate::setup::Setup;

/// The generators or, of a map with no domain, the numerators.
pub fn main_polynomials(setup: &Setup) -> Vec<&DisplayPolynomial> {
    if !setup.generators.is_empty() {
        return setup.generators.iter().collect();
    }
    let numerators = setup.map.iter().map(|[numerator, _]| numerator);
    numerators.filter(|f| !f.is_zero()).collect()
}

pub fn ideal(setup: &Setup, problem: &Problem) -> String {
    if !setup.has_map() {
        return problem.get(Key::F).to_owned();
    }
    let notation = setup.notation(Detail::WHOLE);
    let polynomials = main_polynomials(setup);
    if polynomials.is_empty() {
        return "0".to_owned();
    }
    let lines: Vec<String> = polynomials.iter().map(|f| notation.text(f)).collect();
    lines.join("\n")
}

/// A monomial that the first two divisors both fit, so that their order matters.
pub fn dividend(setup: &Setup, _: &Problem) -> String {
    let lcm = match main_polynomials(setup)[..] {
        [] => return "0".to_owned(),
        [only] => only.leading_monomial().clone(),
        [first, second, ..] => first.leading_monomial().lcm(second.leading_monomial()),
    };
    setup.notation(Detail::WHOLE).monomial(&lcm).text()
}
