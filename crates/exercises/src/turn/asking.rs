//! What the student is asked next.

use std::rc::Rc;

use algebra::buchberger::Pair;
use algebra::{Interrupt, Poly, Polynomial, Subtraction};
use document::{ListedPolynomial, Sentence, math, prose};
use problem::Key;
use problem::settings::write_picks;
use tools::{Board, DisplayField, names};

use super::{Run, RunState, Stage};
use crate::{Form, Question, Task};

impl<F: DisplayField> Run<'_, F> {
    pub(super) fn turn(&self) -> Result<RunState, Interrupt> {
        let (tutor, named, swaps_words) = (
            self.tutor,
            self.named(),
            self.tutor.setup.course.swaps_words,
        );
        let (pair, ask) = match &self.stage {
            Stage::Picking => (None, Some(self.ask_pair())),
            &Stage::Lcm(pair) => (Some(pair), Some(tutor.ask_lcm(named, pair))),
            &Stage::Criterion(pair) => {
                // The pairs that are done have a pane of their own, and may have added elements since.
                let solution = tutor
                    .at_pair(&self.list, &[pair])
                    .with(Key::Criteria, "chain");
                let ask = tutor.ask_skip(named, pair, &self.pairs_done());
                let solution = if ask.key == "chain" {
                    ask.solution.clone()
                } else {
                    solution
                };
                (
                    Some(pair),
                    Some(Question {
                        prompt: prose!("May this pair be skipped?"),
                        solution,
                        ..ask
                    }),
                )
            }
            &Stage::SPolynomial(pair) => (Some(pair), Some(tutor.ask_s(named, pair)?)),
            Stage::Dividing(pair, left) => (
                *pair,
                Some(tutor.ask_remainder(left, named, tutor.math(left), self.leeway())?),
            ),
            Stage::Corner(pair, remainder) => {
                (Some(*pair), Some(self.ask_corner(*pair, remainder)))
            }
            Stage::Reducing => (None, Some(tutor.ask_basis(Task::Reduced, named)?)),
            Stage::Finished => (None, None),
        };
        let subtraction = match (&self.stage, &ask) {
            (Stage::Dividing(_, left), Some(whole)) => Some((
                self.ask_subtraction(left, whole)?.worded(swaps_words),
                tutor.text(std::slice::from_ref(left)),
            )),
            _ => None,
        };
        let title = match (&self.stage, pair) {
            (_, Some(pair)) => prose!("Pair {}", tutor.notation.pair(pair)),
            (Stage::Picking, _) => prose!("Choose a pair"),
            (Stage::Reducing, _) => prose!("Reduce the basis"),
            (Stage::Finished, _) if tutor.setup.tool == names::DIVIDE => {
                prose!("You have found the remainder")
            }
            (Stage::Finished, _) => prose!("You have found the reduced basis"),
            _ => prose!("Divide"),
        };
        let leads = Polynomial::leading_monomials(&self.list);
        let lcm = pair
            .filter(|_| !matches!(self.stage, Stage::Lcm(_)))
            .map(|Pair { i, j }| leads[i].lcm(&leads[j]));
        let listed = |g: &Poly<F>| {
            Rc::new(ListedPolynomial {
                signature: None,
                polynomial: tutor.shown(g),
                text: tutor.text(std::slice::from_ref(g)),
            })
        };
        Ok(RunState {
            problem: tutor
                .problem
                .clone()
                .with(Key::Answer, "")
                .with(Key::Moves, self.moves.join(";")),
            setup: tutor.setup.clone(),
            elements: self.list.iter().map(listed).collect(),
            pair,
            done: self
                .done
                .iter()
                .cloned()
                .map(|(pair, result)| super::DonePair { pair, result })
                .collect(),
            title,
            working: self.working.clone(),
            remark: self.remark.clone(),
            question: ask.map(|ask| ask.worded(swaps_words)),
            subtraction: subtraction
                .map(|(question, left)| super::SubtractionQuestion { question, left }),
            wants_corner: matches!(self.stage, Stage::Corner(..)),
            board: Board {
                leads,
                has_new: self.has_new,
                lcm,
                far: self.far.clone(),
            },
            worked: tutor.in_tool(&tutor.setup.tool),
            notes: Vec::new(),
        })
    }

    fn ask_pair(&self) -> Question {
        let (tutor, has_unit) = (self.tutor, self.list.iter().any(Polynomial::is_unit));
        let waiting: Vec<Pair> = self.waiting().filter(|_| !has_unit).collect();
        let first_line = match () {
            () if has_unit => prose!("The basis holds a constant, so no other pair is needed."),
            () if waiting.is_empty() => prose!("Every pair is done."),
            () => prose!(
                "Still to do: {}.",
                Sentence::listing(waiting.iter().map(|pair| tutor.notation.pair(*pair)))
            ),
        };
        let next = &waiting[..waiting.len().min(1)];
        Question {
            prompt: prose!("Which two elements come next? Or is it time to stop?"),
            form: Form::Pair,
            hints: [
                prose!(
                    "Every two elements make a pair, the added ones too. Take them in any order, until all are done."
                ),
                first_line,
            ],
            solution: if next.is_empty() {
                tutor.in_tool(names::STEPS)
            } else {
                tutor.at_pair(&self.list, next).with(Key::Step, "1.1")
            },
            key: if next.is_empty() {
                "stop".to_owned()
            } else {
                write_picks(next)
            },
        }
    }

    fn ask_subtraction(&self, left: &Poly<F>, whole: &Question) -> Result<Question, Interrupt> {
        let tutor = self.tutor;
        let after = match tutor.ring.subtractions(left, &self.list).next() {
            Some((
                _,
                Subtraction {
                    divisor,
                    multiplier,
                },
            )) => tutor.ring.subtract_multiple(
                left.clone(),
                &multiplier,
                &self.list[divisor],
                tutor.meter,
            )?,
            None => left.clone(),
        };
        let question = prose!("Cancel one term of {}. What is left?", tutor.math(left));
        Ok(Question {
            prompt: question,
            key: tutor.text(&[after]),
            ..whole.clone()
        })
    }

    fn ask_corner(&self, pair: Pair, remainder: &Poly<F>) -> Question {
        let (tutor, lead) = (self.tutor, remainder.leading_monomial());
        let name = tutor.notation.element(self.list.len());
        Question {
            prompt: prose!(
                "The remainder {} is not 0, so it joins the basis as {}. At which monomial is its corner?",
                tutor.math(remainder),
                name
            ),
            form: Form::Polynomial,
            hints: [
                prose!("Each element covers its leading monomial and every multiple of that."),
                prose!(
                    "In {}, {}.",
                    tutor.order_in_words(),
                    math!("LM = {}", tutor.monomial(lead))
                ),
            ],
            solution: tutor.at_pair(&self.list, &[pair]),
            key: tutor.text(&tutor.as_polynomials(std::slice::from_ref(lead))),
        }
    }
}
