//! A problem as it was understood.

use algebra::buchberger::{Criteria, Pair, Strategy};
use algebra::{Monomial, Order};
use serde::{Deserialize, Serialize};

use crate::Note;
use crate::notation::{Detail, Notation, Shown};
use crate::problem::settings::{self, CRITERIA, Choice, FieldName, STRATEGIES, YES_OR_NO};
use crate::problem::{Course, Key, Problem, Tool};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Setup {
    pub tool: Tool,
    pub variables: Vec<String>,
    /// Whether the polynomials alone would give these variables, in this order.
    pub variables_are_implied: bool,
    pub order: Order,
    pub field: FieldName,
    /// `None` for manual choice.
    pub strategy: Option<Strategy>,
    pub picks: Vec<Pair>,
    pub criteria: Criteria,
    pub autoreduce: bool,
    /// Whether a large basis over ℚ must do without primes.
    pub is_exact: bool,
    pub course: Course,
    /// The nonzero inputs; for a division, in the order in which they are tried.
    pub generators: Vec<Shown>,
    /// For each generator, its place among the nonzero inputs.
    pub arrangement: Vec<usize>,
    /// The places of the inputs that are zero.
    pub zeros: Vec<usize>,
    pub f: Option<Shown>,
    /// The divisors chosen for the first subtractions.
    pub uses: Vec<usize>,
    /// The monomials chosen for a comparison.
    pub rivals: Option<[Monomial; 2]>,
    /// Settings that the text of the polynomials states, whether or not they were used.
    pub stated: Vec<(Key, String)>,
    pub notes: Vec<Note>,
}

impl Setup {
    pub fn notation(&self, detail: Detail) -> Notation {
        Notation::new(&self.variables, detail).under(&self.order)
    }

    /// `problem` with every setting that affects the mathematics spelt out, so that defaults may change.
    pub fn pin(&self, problem: &Problem) -> Problem {
        fn name<T: PartialEq>(choices: &'static [Choice<T>], value: &T) -> &'static str {
            settings::choice_of(choices, value).map_or("", |choice| choice.name)
        }
        let pinned = (problem.clone().with(Key::Vars, self.variables.join(",")))
            .with(Key::Order, settings::order_name(&self.order))
            .with(Key::Field, self.field.to_string());
        let pinned =
            if self.tool.has_conventions() { pinned.with(Key::Conventions, self.course.setting()) } else { pinned };
        match self.tool {
            Tool::Steps => (pinned.with(Key::Strategy, name(STRATEGIES, &self.strategy)))
                .with(Key::Criteria, name(CRITERIA, &self.criteria))
                .with(Key::Autoreduce, name(YES_OR_NO, &self.autoreduce)),
            _ => pinned,
        }
    }

    /// `problem` for another tool, with whatever that needs and it lacks.
    pub fn carried_to(&self, tool: Tool, problem: &Problem) -> Problem {
        let notation = self.notation(Detail::WHOLE);
        let mut carried = if tool == self.tool { problem.clone().with(Key::Step, "") } else { problem.restarted() };
        carried.tool = tool;
        if tool != Tool::Orders && problem.get(Key::Ideal).is_empty() {
            carried.set(Key::Ideal, problem.get(Key::F));
        }
        if tool.has_f() && problem.get(Key::F).is_empty() {
            // Where two divisors fit, their order matters.
            let lcm = self.generators.iter().take(2).map(|g| g.leading_monomial().clone()).reduce(|a, b| a.lcm(&b));
            let longest = self
                .generators
                .iter()
                .rev()
                .max_by_key(|g| g.terms().len())
                .map(|g| notation.sum(&g.terms()[..g.terms().len().min(12)]));
            let f = if tool == Tool::Divide { lcm.map(|lcm| notation.monomial(&lcm)) } else { longest };
            carried.set(Key::F, f.map_or("0".to_owned(), |f| f.text));
        }
        carried
    }
}
