//! One method under one order, and the work that it took.

use algebra::Order;
use algebra::buchberger::{Criteria, Strategy};
use num_bigint::BigUint;
use problem::settings::{CRITERIA, STRATEGIES};
use serde::{Deserialize, Serialize};
use syntax::choice_of;

use crate::names;
use crate::trace::TraceCursor;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Method {
    Buchberger(Strategy, Criteria),
    F4,
    Signatures,
}

impl Method {
    /// What the table and the chart call it.
    pub fn label(self) -> String {
        match self {
            Self::Buchberger(strategy, criteria) => {
                [strategy_name(strategy), criteria_name(criteria)].join(", ")
            }
            Self::F4 => "F4".to_owned(),
            Self::Signatures => "signatures".to_owned(),
        }
    }

    /// The name of the tool that shows its steps.
    pub fn tool(self) -> &'static str {
        match self {
            Self::Buchberger(..) => names::STEPS,
            Self::F4 => names::F4,
            Self::Signatures => names::SIGNATURES,
        }
    }
}

/// As a link spells it.
pub fn strategy_name(strategy: Strategy) -> &'static str {
    choice_of(STRATEGIES, &Some(strategy)).map_or("", |choice| choice.name)
}

/// As a link spells them.
pub fn criteria_name(criteria: Criteria) -> &'static str {
    choice_of(CRITERIA, &criteria).map_or("", |choice| choice.name)
}

/// One run, as far as it got.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Trial {
    pub order: Order,
    pub method: Method,
    pub is_finished: bool,
    pub work: Work,
    /// That of the reduced basis, which depends on the order alone.
    pub basis_size: Option<usize>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Work {
    /// The pairs that gave a new element, that reduced to zero, and that a criterion ruled out.
    pub added: usize,
    pub zero: usize,
    pub skipped: usize,
    /// The largest degree of an element.
    pub degree: u64,
    /// The largest numerator or denominator in an element.
    pub coefficient: BigUint,
}

impl Work {
    pub fn pairs_reduced(&self) -> usize {
        self.added + self.zero
    }
}

impl Trial {
    /// What follows each of its numbers: a plus if the run was given up.
    pub fn suffix(&self) -> &'static str {
        if self.is_finished { "" } else { "+" }
    }
}

/// The runs up to this step.
pub fn trials(cursor: &TraceCursor) -> Vec<&Trial> {
    let mut trials = cursor.trace.data();
    trials.truncate(cursor.place.step + 1);
    trials
}
