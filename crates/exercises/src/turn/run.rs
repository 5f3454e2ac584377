//! A run done by hand: the list so far, and what the student is to do next.

use algebra::buchberger::Pair;
use algebra::{Monomial, Poly, Polynomial};
use document::{Formula, Letter, Sentence, formula};
use serde::{Deserialize, Serialize};
use tools::{DisplayField, ListRole};

use crate::context::TaskContext;
use crate::named_list::NamedList;
use crate::shared::criteria::PairToSkip;
use crate::shared::division::{HandDivision, Tolerance};
use crate::shared::pairs::pairs_among;
use crate::shared::s_polynomial::PairToCombine;

/// What is asked next. A pair goes through the stages from `Lcm` to `Corner`, unless it is skipped
/// or reduces to zero.
#[derive(Clone)]
pub enum Stage<F: DisplayField> {
    ChoosingPair,
    Lcm(Pair),
    Criterion(Pair),
    SPolynomial(Pair),
    Dividing {
        /// There is none in the division tool.
        pair: Option<Pair>,
        /// What is left to divide.
        left: Poly<F>,
    },
    Corner {
        pair: Pair,
        remainder: Poly<F>,
    },
    Reducing,
    Finished,
}

impl<F: DisplayField> Stage<F> {
    /// The pair in hand.
    pub fn pair(&self) -> Option<Pair> {
        match *self {
            Self::Lcm(pair) | Self::Criterion(pair) | Self::SPolynomial(pair) => Some(pair),
            Self::Corner { pair, .. } => Some(pair),
            Self::Dividing { pair, .. } => pair,
            Self::ChoosingPair | Self::Reducing | Self::Finished => None,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct DonePair {
    pub pair: Pair,
    /// What came of it, such as "reduced to 0".
    pub result: Sentence,
}

pub struct Run<'a, F: DisplayField> {
    pub context: &'a TaskContext<F>,
    /// The basis so far, or the divisors.
    pub list: Vec<Poly<F>>,
    pub done: Vec<DonePair>,
    pub stage: Stage<F>,
    /// The lines written so far for this pair or division.
    pub working: Vec<Formula>,
    /// On the last move.
    pub remark: Option<Sentence>,
    /// Whether the last element has only just been added.
    pub has_new: bool,
    /// How far out the lattice reaches. It only grows, so that it keeps still from move to move.
    pub farthest: Monomial,
    /// The moves that were right, as the setting `moves` spells them.
    pub moves: Vec<String>,
}

impl<'a, F: DisplayField> Run<'a, F> {
    /// Before the first move.
    pub fn new(context: &'a TaskContext<F>) -> Self {
        let mut run = Self {
            context,
            list: context.generators.clone(),
            done: Vec::new(),
            stage: Stage::ChoosingPair,
            working: Vec::new(),
            remark: None,
            has_new: false,
            farthest: Monomial::one(context.ring.variables()),
            moves: Vec::new(),
        };
        if run.is_single_division() {
            run.stage = Stage::Dividing {
                pair: None,
                left: context.f.clone(),
            };
            run.working.push(formula!(
                "{name} = {f}",
                name = context.notation.dividend(),
                f = context.formula(&context.f)
            ));
        }
        run
    }

    pub fn is_single_division(&self) -> bool {
        tools::info(&self.context.setup.tool).list_role == ListRole::Divisors
    }

    pub fn named_list(&self) -> NamedList<'_, F> {
        let letter = if self.is_single_division() {
            Letter::INPUT
        } else {
            Letter::ELEMENT
        };
        NamedList {
            polynomials: &self.list,
            letter,
            notation: &self.context.notation,
        }
    }

    pub fn has_constant(&self) -> bool {
        self.list.iter().any(Polynomial::is_unit)
    }

    pub fn pairs_done(&self) -> Vec<Pair> {
        self.done.iter().map(|done| done.pair).collect()
    }

    /// The pairs still to do. Once the list has a constant, there are none.
    pub fn pairs_waiting(&self) -> Vec<Pair> {
        if self.has_constant() {
            return Vec::new();
        }
        let done = self.pairs_done();
        pairs_among(self.list.len())
            .filter(|pair| !done.contains(pair))
            .collect()
    }

    /// "(g₁, g₂) and (g₁, g₃)"
    pub fn pair_names(&self, pairs: &[Pair]) -> Sentence {
        Sentence::listing(pairs.iter().map(|pair| self.context.notation.pair(*pair)))
    }

    pub fn pair_to_skip<'b>(&'b self, pair: Pair, done: &'b [Pair]) -> PairToSkip<'b, F> {
        PairToSkip {
            context: self.context,
            list: self.named_list(),
            pair,
            done,
        }
    }

    pub fn pair_to_combine(&self, pair: Pair) -> PairToCombine<'_, F> {
        PairToCombine {
            context: self.context,
            list: self.named_list(),
            pair,
        }
    }

    pub fn division<'b>(&'b self, f: &'b Poly<F>) -> HandDivision<'b, F> {
        let tolerance = if self.is_single_division() {
            Tolerance::AnyDivisor
        } else {
            Tolerance::AnyDivisorAndScale
        };
        HandDivision {
            context: self.context,
            f,
            divisors: self.named_list(),
            tolerance,
        }
    }

    /// Goes on to a stage that starts on a clean page.
    pub fn begin(&mut self, stage: Stage<F>) {
        self.stage = stage;
        self.working.clear();
        self.has_new = false;
    }

    pub fn finish_pair(&mut self, pair: Pair, result: Sentence) {
        self.done.push(DonePair { pair, result });
        self.begin(Stage::ChoosingPair);
    }
}
