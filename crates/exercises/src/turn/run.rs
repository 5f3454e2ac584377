//! A run done by hand: the list so far, and what the student is to do next.

use algebra::buchberger::Pair;
use algebra::reduction::Interreduction;
use algebra::{Interrupt, Monomial, Polynomial};
use document::{DisplayPolynomial, Formula, Letter, Sentence, formula};
use problem::Key;
use serde::{Deserialize, Serialize};
use tools::ListRole;

use crate::context::TaskContext;
use crate::named_list::NamedList;
use crate::shared::criteria::PairToSkip;
use crate::shared::division::{HandDivision, Tolerance};
use crate::shared::pairs::pairs_among;
use crate::shared::s_polynomial::PairToCombine;

/// It begins the setting `moves` of a run that starts from the auto-reduced inputs. Links of
/// version 1 may have moves on the inputs as typed, whatever `autoreduce` says.
pub const AUTOREDUCED: &str = "autoreduced";

/// What is asked next. A pair goes through the stages from `Lcm` to `Corner`, unless it is skipped
/// or reduces to zero.
#[derive(Clone)]
pub enum Stage {
    ChoosingPair,
    Lcm(Pair),
    Criterion(Pair),
    SPolynomial(Pair),
    Dividing {
        /// There is none in the division tool.
        pair: Option<Pair>,
        /// What is left to divide.
        left: DisplayPolynomial,
    },
    Corner {
        pair: Pair,
        remainder: DisplayPolynomial,
    },
    Reducing,
    Finished,
}

impl Stage {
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

pub struct Run<'a> {
    pub context: &'a TaskContext,
    /// The basis so far, or the divisors.
    pub list: Vec<DisplayPolynomial>,
    pub done: Vec<DonePair>,
    pub stage: Stage,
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
    /// In a single division, the quotients so far, as long as they can be told from the moves.
    pub quotients: Option<Vec<DisplayPolynomial>>,
    is_autoreduced: bool,
}

impl<'a> Run<'a> {
    /// Before the first move.
    pub fn new(context: &'a TaskContext) -> Result<Self, Interrupt> {
        let moves = context.problem.get(Key::Moves).trim();
        let is_autoreduced = context.setup.pair_options().autoreduce
            && (moves.is_empty() || moves.starts_with(AUTOREDUCED));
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
            quotients: None,
            is_autoreduced,
        };
        if is_autoreduced {
            run.list = Interreduction::new(&context.ring, run.list).finish(&context.meter)?;
        }
        if run.is_single_division() {
            run.quotients = Some(vec![Polynomial::zero(); run.list.len()]);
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
        Ok(run)
    }

    pub fn moves_as_setting(&self) -> String {
        let moves = self.moves.join(";");
        if self.is_autoreduced && !moves.is_empty() {
            return format!("{AUTOREDUCED};{moves}");
        }
        moves
    }

    /// Whether the list is not the one that was typed.
    pub fn starts_from_other_list(&self) -> bool {
        self.is_autoreduced && self.moves.is_empty() && self.list != self.context.generators
    }

    pub fn is_single_division(&self) -> bool {
        tools::info(&self.context.setup.tool).list_role == ListRole::Divisors
    }

    pub fn named_list(&self) -> NamedList<'_> {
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

    pub fn pair_to_skip<'b>(&'b self, pair: Pair, done: &'b [Pair]) -> PairToSkip<'b> {
        PairToSkip {
            context: self.context,
            list: self.named_list(),
            pair,
            done,
        }
    }

    pub fn pair_to_combine(&self, pair: Pair) -> PairToCombine<'_> {
        PairToCombine {
            context: self.context,
            list: self.named_list(),
            pair,
        }
    }

    pub fn division<'b>(&'b self, f: &'b DisplayPolynomial) -> HandDivision<'b> {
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
    pub fn begin(&mut self, stage: Stage) {
        self.stage = stage;
        self.working.clear();
        self.has_new = false;
    }

    pub fn finish_pair(&mut self, pair: Pair, result: Sentence) {
        self.done.push(DonePair { pair, result });
        self.begin(Stage::ChoosingPair);
    }
}
