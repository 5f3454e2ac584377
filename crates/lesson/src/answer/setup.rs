//! A problem as it was understood.

use algebra::buchberger::{Criteria, Pair, Strategy};
use algebra::{Monomial, Order};
use document::{Detail, DisplayPolynomial, Formula, Notation, math};
use serde::{Deserialize, Serialize};

use super::Particulars;
use crate::Note;
use crate::problem::settings::{CRITERIA, Choice, FieldName, STRATEGIES, YES_OR_NO};
use crate::problem::{Course, Key, Problem, Tool, settings};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Setup {
    pub tool: Tool,
    pub variables: Vec<String>,
    pub parameters: Vec<String>,
    /// Whether the polynomials alone would give these variables, in this order.
    pub variables_are_implied: bool,
    /// For a map, that of its target.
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
    pub generators: Vec<DisplayPolynomial>,
    /// For each generator, its place among the nonzero inputs.
    pub arrangement: Vec<usize>,
    /// The places of the inputs that are zero.
    pub zeros: Vec<usize>,
    pub f: Option<DisplayPolynomial>,
    /// The divisors chosen for the first subtractions.
    pub uses: Vec<usize>,
    /// The monomials chosen for a comparison.
    pub rivals: Option<[Monomial; 2]>,
    pub particulars: Particulars,
    /// Whether these are the equations of the robot arm, which has a picture of its own.
    pub is_arm: bool,
    /// Settings that the text of the polynomials states, whether or not they were used.
    pub stated: Vec<(Key, String)>,
    pub notes: Vec<Note>,
}

impl Setup {
    pub fn notation(&self, detail: Detail) -> Notation {
        Notation::new(&self.variables, detail)
            .with_parameters(&self.parameters)
            .avoiding(&self.particulars.targets)
            .under(&self.order)
    }

    /// The variables that the order ranks, and the setting that lists them.
    pub fn ranked(&self) -> (Key, &[String]) {
        if self.tool.has_map() {
            (Key::To, &self.particulars.targets)
        } else {
            (Key::Vars, &self.variables)
        }
    }

    /// `x > y > z`, for those.
    pub fn ranking(&self) -> Formula {
        self.notation(Detail::BRIEF)
            .renamed(self.ranked().1)
            .ranking()
    }

    /// `ℚ`, `GF(7)` or `ℚ(a, b)`.
    pub fn field_symbol(&self) -> Formula {
        let notation = Notation::new(&self.parameters, Detail::BRIEF);
        match (self.field, self.parameters.len()) {
            (FieldName::Prime(prime), _) => math!("GF({})", Formula::integer(prime)),
            (_, 0) => math!("ℚ"),
            (_, count) => math!(
                "ℚ({})",
                document::Formula::join(
                    notation.abridged(count, 6, |place| notation.variable(place)),
                    &document::formula!(", ")
                )
            ),
        }
    }

    /// `problem` with every setting that affects the mathematics spelt out, so that defaults may change.
    pub fn pin(&self, problem: &Problem) -> Problem {
        fn name<T: PartialEq>(choices: &'static [Choice<T>], value: &T) -> &'static str {
            settings::choice_of(choices, value).map_or("", |choice| choice.name)
        }
        let mut pinned = (problem.clone().with(Key::Vars, self.variables.join(",")))
            .with(Key::Params, self.parameters.join(","))
            .with(Key::Field, self.field.to_string());
        // Solving uses lex, and leaves the order as it is for the next tool.
        if self.tool != Tool::Solve {
            pinned.set(Key::Order, settings::order_name(&self.order));
        }
        for (key, value) in self
            .particulars
            .settings([&self.variables, &self.parameters])
        {
            if self.tool.reads(key) {
                pinned.set(key, value);
            }
        }
        let pinned = if self.tool.has_conventions() {
            pinned.with(Key::Conventions, self.course.setting())
        } else {
            pinned
        };
        match self.tool {
            Tool::Steps => (pinned.with(Key::Strategy, name(STRATEGIES, &self.strategy)))
                .with(Key::Criteria, name(CRITERIA, &self.criteria))
                .with(Key::Autoreduce, name(YES_OR_NO, &self.autoreduce)),
            _ => pinned,
        }
    }
}
