//! What a trace is made of.

use std::rc::Rc;

use algebra::Monomial;
use algebra::buchberger::{Pair, Skip};
use algebra::factor::Exact;
use document::ListedPolynomial;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::conclusion::Conclusion;
use super::division_table::DivisionTable;
use super::rendered::RenderedStep;
use crate::budget::Ending;
use crate::packed::Packed;
use crate::setup::Setup;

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

/// What happens in a step.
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
        outcome: PairOutcome,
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

    /// The division tool, after so many subtractions. The first step has the table for all.
    Dividing {
        shown: usize,
    },
    Divided,
    Deferred(Rc<DeferredStep>),
    Rendered(Rc<RenderedStep>),
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum PairOutcome {
    Added(usize),
    Zero,
    /// It leaves a remainder, in a list that is only being checked.
    Fails,
    Skipped(Skip),
}

impl PairOutcome {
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
    /// The tables stay packed until the step is looked at, which keeps long traces small.
    #[serde(with = "serde_bytes")]
    packed: Vec<u8>,
}

impl Step {
    /// For a divided pair, `tables` are the S-polynomial and its division; otherwise at most a division.
    pub(crate) fn new(event: Event, tables: &[DivisionTable], conditions: Vec<Exact>) -> Self {
        let parts = match tables {
            _ if matches!(event, Event::Dividing { .. }) => 1,
            [] => 1,
            // The dividend, each subtraction, the outcome.
            [division] => division.lines.len() + 2,
            // The lcm, the S-polynomial, the outcome.
            [_, division] if division.start.is_empty() => 3,
            // Between those last two: each subtraction, and the identity.
            [.., division] => division.lines.len() + 4,
        };
        let mut packed = postcard::to_allocvec(tables).expect("a table is plain data");
        packed.shrink_to_fit();
        Self {
            event,
            parts,
            conditions,
            packed,
        }
    }

    pub fn tables(&self) -> Vec<DivisionTable> {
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

/// A step whose scene the tool builds from `data`, when it is looked at.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct DeferredStep {
    pub data: Packed,
    pub is_last: bool,
    /// Whether the next step shows all that this one does, so that a document can leave it out.
    pub is_superseded: bool,
    /// The list on show, unless it is that of the elements so far.
    pub basis: Option<Vec<Rc<ListedPolynomial>>>,
    /// Whether that list is known to be a Gröbner basis.
    pub is_groebner: bool,
}

impl DeferredStep {
    pub fn new<T: Serialize>(data: &T) -> Self {
        Self {
            data: Packed::new(data),
            ..Self::default()
        }
    }

    pub fn last<T: Serialize>(data: &T) -> Self {
        Self {
            is_last: true,
            ..Self::new(data)
        }
    }
}

impl From<DeferredStep> for Event {
    fn from(step: DeferredStep) -> Self {
        Self::Deferred(Rc::new(step))
    }
}

impl Event {
    /// Whether it is the last of its run.
    pub fn is_end(&self) -> bool {
        match self {
            Self::Result(_) => true,
            Self::Deferred(step) => step.is_last,
            Self::Rendered(step) => step.is_last,
            _ => false,
        }
    }

    pub fn rendered(&self) -> Option<&RenderedStep> {
        match self {
            Self::Rendered(step) => Some(step),
            _ => None,
        }
    }

    /// The pairs that leave the queue in this step.
    pub fn settled_pairs(&self) -> &[Pair] {
        match self {
            Self::Pair { pair, .. } => std::slice::from_ref(pair),
            Self::Unneeded { pairs, .. } => pairs,
            _ => &[],
        }
    }

    /// Whether a criterion rules a pair out in this step.
    pub fn is_skipped_pair(&self) -> bool {
        matches!(
            self,
            Self::Pair {
                outcome: PairOutcome::Skipped(_),
                ..
            }
        )
    }

    /// The data of a deferred step, if they are of this type.
    pub fn data<T: DeserializeOwned + 'static>(&self) -> Option<&T> {
        match self {
            Self::Deferred(step) => step.data.get(),
            _ => None,
        }
    }
}

/// A piece of an answer. [`Update::Setup`] comes first, unless the input is refused.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Update {
    Setup(Box<Setup>),
    /// It comes before the step that first shows it.
    Element(Element),
    Step(Step),
    /// The work done so far, in the units of a [`Budget`].
    Progress(u64),
    /// Always the last.
    Ended(Ending),
}
