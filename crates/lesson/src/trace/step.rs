//! What a trace is made of.

use std::rc::Rc;

use algebra::Monomial;
use algebra::buchberger::{Pair, Skip};
use algebra::factor::Exact;
use document::ListedPolynomial;
use serde::{Deserialize, Serialize};

use super::RenderedStep;
use crate::answer::{Conclusion, DivisionTable, FanCone, Remainders, Sortings, Trial, Verdict};

/// A basis element as it arrived.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Element {
    pub listed: Rc<ListedPolynomial>,
    pub sugar: u64,
}

impl Element {
    pub fn lead(&self) -> &Monomial {
        self.listed.polynomial.leading_monomial()
    }
}

/// What happens in a step, in the order in which they can occur.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Event {
    /// The inputs, before they are auto-reduced.
    Inputs(Vec<Rc<ListedPolynomial>>),
    InputReduced {
        member: usize,
        after: Rc<ListedPolynomial>,
    },
    /// The first elements and their pairs.
    Start,
    Pair {
        pair: Pair,
        outcome: Outcome,
    },
    /// All pairs that wait when a constant appears.
    Unneeded {
        unit: usize,
        pairs: Rc<[Pair]>,
    },
    /// No pair waits.
    Complete,
    /// Each dropped element, with one whose leading monomial divides its own.
    Minimal {
        dropped: Rc<[(usize, usize)]>,
    },
    Monic {
        scaled: Rc<[(usize, Rc<ListedPolynomial>)]>,
    },
    TailReduced {
        member: usize,
        after: Rc<ListedPolynomial>,
    },
    TailsAlreadyReduced,
    Result(Rc<Conclusion>),

    /// The division tool, after so many subtractions. The first step holds the ledger for all.
    Dividing {
        shown: usize,
    },
    Divided,
    Remainders(Rc<Remainders>),

    Verdict(Rc<Verdict>),

    /// The three steps of the Orders tool.
    Sorted(Rc<Sortings>),
    Contest,
    Path,

    Cone(Rc<FanCone>),
    Fan,

    Trial(Rc<Trial>),
    Compared,
    Rendered(Rc<RenderedStep>),
}

impl Event {
    /// Whether it is the last of its tool.
    pub fn is_end(&self) -> bool {
        match self {
            Self::Rendered(rendered) => rendered.is_last,
            _ => matches!(
                self,
                Self::Result(_)
                    | Self::Remainders(_)
                    | Self::Verdict(_)
                    | Self::Path
                    | Self::Fan
                    | Self::Compared
            ),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Outcome {
    Added(usize),
    Zero,
    /// It leaves a remainder, in a list that is only being checked.
    Fails,
    Skipped(Skip),
}

impl Outcome {
    /// The name that JSON uses.
    pub fn name(self) -> &'static str {
        match self {
            Self::Added(_) => "added",
            Self::Zero => "zero",
            Self::Fails => "fails",
            Self::Skipped(Skip::Coprime) => "coprime",
            Self::Skipped(Skip::Chain { .. }) => "chain",
            Self::Skipped(Skip::Unneeded { .. }) => "unneeded",
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Step {
    pub event: Event,
    /// How many sub-steps it has; the last is the finished step.
    pub parts: usize,
    /// The irreducible polynomials in the parameters that it takes to be nonzero.
    pub conditions: Vec<Exact>,
    /// The ledgers stay packed until the step is looked at, which keeps long traces small.
    #[serde(with = "serde_bytes")]
    packed: Vec<u8>,
}

impl Step {
    /// For a divided pair, `ledgers` are the S-polynomial and its division; otherwise at most a division.
    pub(crate) fn new(event: Event, ledgers: &[DivisionTable], conditions: Vec<Exact>) -> Self {
        let parts = match ledgers {
            _ if matches!(event, Event::Dividing { .. }) => 1,
            [] => 1,
            // The dividend, each subtraction, the outcome.
            [division] => division.lines.len() + 2,
            // The lcm, the S-polynomial, the outcome.
            [_, division] if division.start.is_empty() => 3,
            // Between those last two: each subtraction, and the identity.
            [.., division] => division.lines.len() + 4,
        };
        let mut packed = postcard::to_allocvec(ledgers).expect("a ledger is plain data");
        packed.shrink_to_fit();
        Self {
            event,
            parts,
            conditions,
            packed,
        }
    }

    pub fn ledgers(&self) -> Vec<DivisionTable> {
        postcard::from_bytes(&self.packed).expect("it was packed by Step::new")
    }

    pub(crate) fn bytes(&self) -> u64 {
        if let Event::Rendered(rendered) = &self.event {
            rendered.bytes
        } else {
            self.packed.len() as u64
        }
    }
}
