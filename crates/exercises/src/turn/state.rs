//! Where a run stands, for the page to show.

use std::rc::Rc;

use algebra::buchberger::Pair;
use algebra::{Interrupt, Polynomial};
use document::{Formula, ListedPolynomial, Sentence, formula, sentence};
use problem::{Key, Note, Problem};
use serde::{Deserialize, Serialize};
use tools::{Board, Setup};

use super::run::{DonePair, Run, Stage};
use super::{questions, subtraction};
use crate::answer::{Form, answer_symbols};
use crate::question::Question;
use crate::shared::worked;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct RunState {
    /// With every setting spelt out, and only the moves that are right.
    pub problem: Problem,
    pub setup: Setup,
    pub elements: Vec<Rc<ListedPolynomial>>,
    /// The pair in hand.
    pub pair: Option<Pair>,
    pub done: Vec<DonePair>,
    pub title: Sentence,
    /// The lines written so far for this pair or division.
    pub working: Vec<Formula>,
    /// In a single division, `q₁ = …` and so on.
    pub quotients: Vec<Formula>,
    /// The letters that an answer may need.
    pub symbols: Vec<String>,
    /// On the last move.
    pub remark: Option<Sentence>,
    /// `None` at the end.
    pub question: Option<Question>,
    /// During a division, the other question that may be answered.
    pub subtraction: Option<SubtractionQuestion>,
    /// Whether the answer can be clicked on the staircase.
    pub wants_corner: bool,
    pub board: Board,
    /// The same problem, worked.
    pub worked: Problem,
    pub notes: Vec<Note>,
}

/// It asks for one subtraction, in place of the whole division.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SubtractionQuestion {
    pub question: Question,
    /// What is left so far, as it would be typed.
    pub left: String,
}

impl RunState {
    pub(super) fn of(run: &Run) -> Result<Self, Interrupt> {
        let context = run.context;
        let swaps_words = context.setup.course.swaps_words;
        let question = questions::next_question(run)?;
        let mut subtraction = None;
        if let Stage::Dividing { left, .. } = &run.stage
            && let Some(for_remainder) = &question
        {
            let question = subtraction::question(&run.division(left), for_remainder)?;
            subtraction = Some(SubtractionQuestion {
                question: question.worded(swaps_words),
                left: context.text(left),
            });
        }
        let problem = context.problem.clone().with(Key::Answer, "");
        Ok(Self {
            problem: problem.with(Key::Moves, run.moves_as_setting()),
            setup: context.setup.clone(),
            elements: elements(run),
            pair: run.stage.pair(),
            done: run.done.clone(),
            title: title(run),
            working: run.working.clone(),
            quotients: quotients(run),
            symbols: answer_symbols(context, Form::List),
            remark: run.remark.clone(),
            question: question.map(|question| question.worded(swaps_words)),
            subtraction,
            wants_corner: matches!(run.stage, Stage::Corner { .. }),
            board: board(run),
            worked: worked::in_tool(context, &context.setup.tool),
            notes: Vec::from_iter(run.starts_from_other_list().then(|| {
                Note::new(
                    "Auto-reduce is on, so the inputs have been divided by one another first.",
                )
            })),
        })
    }
}

fn quotients(run: &Run) -> Vec<Formula> {
    let mut equations = Vec::new();
    for (place, quotient) in run.quotients.iter().flatten().enumerate() {
        let name = run.context.notation.quotient(place);
        equations.push(formula!(
            "{name} = {quotient}",
            name,
            quotient = run.context.formula(quotient)
        ));
    }
    equations
}

fn elements(run: &Run) -> Vec<Rc<ListedPolynomial>> {
    let mut elements = Vec::new();
    for g in &run.list {
        elements.push(Rc::new(ListedPolynomial {
            signature: None,
            polynomial: g.clone(),
            text: run.context.text(g),
        }));
    }
    elements
}

fn title(run: &Run) -> Sentence {
    if let Some(pair) = run.stage.pair() {
        return sentence!("Pair {pair}", pair = run.context.notation.pair(pair));
    }
    match run.stage {
        Stage::ChoosingPair => sentence!("Choose a pair"),
        Stage::Reducing => sentence!("Reduce the basis"),
        Stage::Finished if run.is_single_division() => sentence!("You have found the remainder"),
        Stage::Finished => sentence!("You have found the reduced basis"),
        _ => sentence!("Divide"),
    }
}

fn board(run: &Run) -> Board {
    let lcm = match run.stage {
        // It would give the answer away.
        Stage::Lcm(_) => None,
        _ => run.stage.pair().map(|pair| run.named_list().lcm(pair)),
    };
    Board {
        leads: Polynomial::leading_monomials(&run.list),
        has_new: run.has_new,
        lcm,
        far: run.farthest.clone(),
    }
}
