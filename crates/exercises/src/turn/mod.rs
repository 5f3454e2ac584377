//! Your turn: a run of Buchberger's algorithm, or a division, with every step done by the student.
//!
//! The setting `moves` holds the answers that were accepted, split by semicolons. Each is marked again
//! when a link is opened, so no link can show a wrong step.

mod asking;
mod marking;

use std::rc::Rc;

use algebra::buchberger::Pair;
use algebra::{Monomial, Poly};
use document::{Formula, ListedPolynomial, Notation, Sentence};
use problem::{InputError, Key, Note, Problem};
use serde::{Deserialize, Serialize};
use tools::{Board, DisplayField, Setup, Stop, names};

use super::tutor::{Named, Tutor};
use super::{Lesson, Marking, Question, tutor};

/// Marks a move as what is left after a subtraction, and not the remainder.
const SUBTRACTION: &str = "left:";

/// Where a student's run stands.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct RunState {
    /// With every setting spelt out, and only the moves that are right.
    pub problem: Problem,
    pub setup: Setup,
    pub elements: Vec<Rc<ListedPolynomial>>,
    /// The pair in hand.
    pub pair: Option<Pair>,
    /// Each pair that is done, and what came of it.
    pub done: Vec<DonePair>,
    pub title: Sentence,
    /// The lines written so far for this pair or division.
    pub working: Vec<Formula>,
    /// On the last move.
    pub remark: Option<Sentence>,
    /// `None` at the end.
    pub question: Option<Question>,
    /// During a division: the other thing that may be entered, and what is left so far as it would be typed.
    pub subtraction: Option<SubtractionQuestion>,
    /// Whether the answer can be clicked on the staircase.
    pub wants_corner: bool,
    pub board: Board,
    /// The same problem, worked.
    pub worked: Problem,
    pub notes: Vec<Note>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct DonePair {
    pub pair: Pair,
    pub result: Sentence,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SubtractionQuestion {
    pub question: Question,
    pub left: String,
}

enum Stage<F: DisplayField> {
    Picking,
    Lcm(Pair),
    Criterion(Pair),
    SPolynomial(Pair),
    /// What is left to divide. There is no pair in the division tool.
    Dividing(Option<Pair>, Poly<F>),
    Corner(Pair, Poly<F>),
    Reducing,
    Finished,
}

struct Run<'a, F: DisplayField> {
    tutor: &'a Tutor<'a, F>,
    list: Vec<Poly<F>>,
    done: Vec<(Pair, Sentence)>,
    stage: Stage<F>,
    working: Vec<Formula>,
    remark: Option<Sentence>,
    has_new: bool,
    /// The lattice only grows, so that it holds still from move to move.
    far: Monomial,
    moves: Vec<String>,
}

impl<'a, F: DisplayField> Run<'a, F> {
    /// Goes through the setting `moves` as far as they are right, and says whether all were.
    fn replay(tutor: &'a Tutor<'a, F>) -> Result<(Self, bool), Stop> {
        let (stage, working) = match tutor.setup.tool.as_str() {
            names::DIVIDE => (
                Stage::Dividing(None, tutor.f.clone()),
                vec![document::math!(
                    "{} = {}",
                    tutor.notation.dividend(),
                    tutor.math(&tutor.f)
                )],
            ),
            _ => (Stage::Picking, Vec::new()),
        };
        let (list, far) = (
            tutor.generators.clone(),
            Monomial::one(tutor.ring.variables()),
        );
        let mut run = Self {
            tutor,
            list,
            done: Vec::new(),
            stage,
            working,
            remark: None,
            has_new: false,
            far,
            moves: Vec::new(),
        };
        for entry in tutor
            .problem
            .get(Key::Moves)
            .split(';')
            .filter(|entry| !entry.trim().is_empty())
        {
            let subtracted = entry.trim_start().strip_prefix(SUBTRACTION);
            match run.attempt(subtracted.unwrap_or(entry), subtracted.is_some()) {
                Ok(marking) if marking.is_correct => {}
                Ok(_) | Err(Stop::Refused(_)) => return Ok((run, false)),
                Err(interrupt) => return Err(interrupt),
            }
        }
        Ok((run, true))
    }

    fn named(&self) -> Named<'_, F> {
        Named {
            list: &self.list,
            name: if self.tutor.setup.tool == names::DIVIDE {
                Notation::input
            } else {
                Notation::element
            },
        }
    }

    fn pairs_done(&self) -> Vec<Pair> {
        self.done.iter().map(|(pair, _)| *pair).collect()
    }

    fn waiting(&self) -> impl Iterator<Item = Pair> {
        super::tutor::pairs_among(self.list.len())
            .filter(|pair| self.done.iter().all(|(done, _)| done != pair))
    }
}

pub fn play(problem: &Problem) -> Result<RunState, InputError> {
    struct Playing;
    impl Lesson for Playing {
        type Output = RunState;
        fn teach<F: DisplayField>(self, tutor: &Tutor<F>) -> Result<RunState, Stop> {
            let (run, is_whole) = Run::replay(tutor)?;
            let mut turn = run.turn()?;
            let cut = format!(
                "Move {} in this link is not right, so the run is taken up before it.",
                run.moves.len() + 1
            );
            turn.notes.extend((!is_whole).then(|| Note::new(cut)));
            Ok(turn)
        }
    }
    tutor(problem, Playing)
}

/// Marks the setting `answer` as the next move. With the marking comes the new value of `moves`.
pub fn attempt(problem: &Problem, is_subtraction: bool) -> Result<(Marking, String), InputError> {
    struct Attempting<'a>(&'a str, bool);
    impl Lesson for Attempting<'_> {
        type Output = (Marking, String);
        fn teach<F: DisplayField>(self, tutor: &Tutor<F>) -> Result<Self::Output, Stop> {
            let (mut run, _) = Run::replay(tutor)?;
            Ok((run.attempt(self.0, self.1)?, run.moves.join(";")))
        }
    }
    tutor(
        problem,
        Attempting(problem.get(Key::Answer), is_subtraction),
    )
}

/// The setting `moves` without its last.
pub fn without_last_move(moves: &str) -> &str {
    moves.rsplit_once(';').map_or("", |(earlier, _)| earlier)
}
