//! What can be done, in one click, about a text that is refused.

use algebra::{Order, Poly, Rationals, Ring};
use document::{Detail, Notation};
use itertools::Itertools;
use problem::{Fix, InputError, Key, Problem};
use syntax::{FieldName, ParsedList, Ratio, quote, unused_name};

use crate::field::DisplayField;
use crate::names;

/// An error of the parser, in which a new parameter joins those that there are.
pub(super) fn from_syntax(error: syntax::Error, problem: &Problem, key: Key) -> InputError {
    let mut error = InputError::from_syntax(error, key);
    for fix in error.fixes.iter_mut().filter(|fix| fix.key == Key::Params) {
        fix.value = with_parameters(problem, &fix.value);
    }
    error
}

fn with_parameters(problem: &Problem, added: &str) -> String {
    let both = [problem.get(Key::Params).trim(), added];
    both.iter().filter(|names| !names.is_empty()).join(",")
}

/// The refusal of a variable in a denominator, with each way round it that fits.
pub(super) fn round_denominators(
    error: syntax::Error,
    list: &ParsedList,
    problem: &Problem,
    key: Key,
) -> InputError {
    let mut error = InputError::from_syntax(error, key);
    let count = list.variables.len();
    let ring = Ring::new(Rationals, count, Order::Grevlex);
    let Ok(ratios) = list.expand_ratios(&ring, FieldName::Rationals, 0, count) else {
        return error;
    };
    if key != Key::Ideal || list.combination.is_some() {
        return error;
    }
    let parameters = syntax::read_variables(problem.get(Key::Params)).unwrap_or_default();
    let fractions = Fractions {
        ratios,
        list,
        parameters,
        problem,
    };
    error.fixes.extend(fractions.as_parameters());
    error.fixes.push(fractions.cleared());
    error.fixes.extend(fractions.as_map(&ring));
    error
}

struct Fractions<'a> {
    ratios: Vec<Ratio<Poly<Rationals>>>,
    list: &'a ParsedList<'a>,
    parameters: Vec<String>,
    problem: &'a Problem,
}

impl Fractions<'_> {
    fn text(&self, f: &Poly<Rationals>) -> String {
        Notation::new(&self.list.variables, Detail::WHOLE).text(&Rationals.show_polynomial(f))
    }

    fn variables(&self) -> impl Iterator<Item = (usize, &String)> {
        let names = self.list.variables.iter().enumerate();
        names.filter(|(_, name)| !self.parameters.contains(name))
    }

    /// The text is written anew, so what it stated of its ring moves to the settings.
    fn rewriting(&self, mut fix: Fix) -> Fix {
        for (setting, value) in &self.list.stated {
            let key = problem::key_of(*setting, Key::Ideal);
            if key != Key::Vars && !self.problem.has(key) {
                fix = fix.and(key, value);
            }
        }
        fix.and(Key::Dialect, "")
    }

    fn as_parameters(&self) -> Option<Fix> {
        let is_below = |place| {
            self.ratios
                .iter()
                .any(|ratio| has_variable(&ratio.denominator, place))
        };
        let (below, others): (Vec<_>, Vec<_>) =
            self.variables().partition(|(place, _)| is_below(*place));
        let names = below.iter().map(|(_, name)| name).join(", ");
        let label = match below.len() {
            _ if others.is_empty() => return None,
            1 => format!("Make {} a parameter", quote(&names)),
            _ => format!("Make {} parameters", quote(&names)),
        };
        Some(Fix::new(
            label,
            Key::Params,
            with_parameters(self.problem, &names),
        ))
    }

    /// The numerators, and one more polynomial which says that no denominator is zero.
    fn cleared(&self) -> Fix {
        let t = unused_name("twu", "", &self.list.variables);
        let mut lines: Vec<String> = self
            .ratios
            .iter()
            .map(|ratio| self.text(&ratio.numerator))
            .collect();
        let denominators = self
            .ratios
            .iter()
            .map(|ratio| &ratio.denominator)
            .filter(|f| !f.is_unit());
        let factors = denominators
            .map(|f| format!("({})", self.text(f)))
            .sorted()
            .dedup()
            .join("*");
        lines.push(format!("{t}*{factors} - 1"));
        let variables = [&t]
            .into_iter()
            .chain(self.variables().map(|(_, name)| name))
            .join(",");
        let label = format!("Clear the denominators, and add {t} to keep them from zero");
        self.rewriting(Fix::new(label, Key::Ideal, lines.join("\n")).and(Key::Vars, variables))
    }

    /// For `x = p/q`, `y = r/s`, and for the bare list `p/q, r/s`.
    fn as_map(&self, ring: &Ring<Rationals>) -> Option<Fix> {
        let mut targets = Vec::new();
        let mut coordinates = Vec::new();
        for Ratio {
            numerator,
            denominator,
        } in &self.ratios
        {
            let (target, above) = match self.solved_for(ring, numerator, denominator) {
                Some((place, above)) => (Some(&self.list.variables[place]), above),
                None => (None, numerator.clone()),
            };
            targets.extend(target);
            coordinates.push(format!(
                "({})/({})",
                self.text(&above),
                self.text(denominator)
            ));
        }
        let is_list = targets.is_empty() && !self.problem.get(Key::Ideal).contains('=');
        if coordinates.len() < 2 || !(is_list || targets.len() == coordinates.len()) {
            return None;
        }
        let fix = Fix::new(
            "It is a map: find its image",
            Key::Map,
            coordinates.join("\n"),
        )
        .and(Key::To, targets.iter().join(","))
        .and(Key::Ideal, "")
        .and(Key::Vars, "");
        Some(self.rewriting(fix).in_tool(names::IMAGE))
    }

    /// If the numerator is x·denominator − p, and x occurs nowhere else, the place of x and p.
    fn solved_for(
        &self,
        ring: &Ring<Rationals>,
        numerator: &Poly<Rationals>,
        denominator: &Poly<Rationals>,
    ) -> Option<(usize, Poly<Rationals>)> {
        self.variables().find_map(|(place, _)| {
            let occurrences = self.ratios.iter().filter(|ratio| {
                has_variable(&ratio.numerator, place) || has_variable(&ratio.denominator, place)
            });
            if occurrences.count() != 1 || ring.derivative(numerator, place) != *denominator {
                return None;
            }
            let rest = numerator
                .terms()
                .iter()
                .filter(|term| term.monomial.exponents()[place] == 0);
            Some((
                place,
                ring.sum(rest.cloned().collect())
                    .map(|coefficient| -coefficient),
            ))
        })
    }
}

fn has_variable(f: &Poly<Rationals>, place: usize) -> bool {
    f.terms()
        .iter()
        .any(|term| term.monomial.exponents()[place] > 0)
}
