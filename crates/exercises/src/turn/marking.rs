//! Marks a move, and if it is right, goes on from it.

use algebra::buchberger::{Criteria, Pair};
use algebra::{Interrupt, Poly, Polynomial};
use document::{Sentence, counted, math, prose};
use problem::settings::write_picks;
use tools::{DisplayField, Stop};

use super::{Run, SUBTRACTION, Stage};
use crate::entry::{read_choice, read_pair, slip};
use crate::tasks::Leeway;
use crate::{Form, Marking, Mistake};

impl<F: DisplayField> Run<'_, F> {
    pub(super) fn attempt(&mut self, text: &str, is_subtraction: bool) -> Result<Marking, Stop> {
        let tutor = self.tutor;
        let (marking, entry) = match &self.stage {
            Stage::Picking => match read_pair(text)? {
                Some(pair) => (self.pick(pair), write_picks(&[pair])),
                None => (self.stop()?, "stop".to_owned()),
            },
            &Stage::Criterion(pair) => {
                let choice = read_choice(Form::Criterion, text)?;
                (self.skip(pair, choice), choice.to_owned())
            }
            Stage::Reducing => {
                let list = tutor.read_list(Form::List, text)?;
                let (marking, entry) = (tutor.mark_reduced(list.clone())?, tutor.text(&list));
                if marking.is_correct {
                    let basis = tutor.basis_of(&list)?;
                    let shown = tutor
                        .notation
                        .list(basis.len(), 12, |place| tutor.math(&basis[place]));
                    (self.stage, self.working) = (Stage::Finished, vec![math!("⦃{}⦄", shown)]);
                }
                (
                    marking,
                    if list.is_empty() {
                        "none".to_owned()
                    } else {
                        entry
                    },
                )
            }
            Stage::Finished => return Err(slip("The run is finished.").into()),
            _ => {
                let answer = tutor.read_one(text)?;
                let mark = if is_subtraction && matches!(self.stage, Stage::Dividing(..)) {
                    SUBTRACTION
                } else {
                    ""
                };
                let entry = mark.to_owned() + &tutor.text(std::slice::from_ref(&answer));
                (self.take_polynomial(answer, is_subtraction)?, entry)
            }
        };
        let marking = marking.worded(tutor.setup.course.swaps_words);
        if marking.is_correct {
            self.moves.push(entry.replace(' ', "").replace(',', ", "));
            self.remark =
                Some(marking.feedback.clone()).filter(|_| !matches!(self.stage, Stage::Lcm(_)));
        }
        Ok(marking)
    }

    fn pick(&mut self, pair: Pair) -> Marking {
        if pair.j >= self.list.len() {
            return Marking::wrong(prose!(
                "The basis has only {}.",
                counted(self.list.len(), "element")
            ));
        }
        if self.pairs_done().contains(&pair) {
            return Marking::wrong(prose!(
                "The pair {} is done already.",
                self.tutor.notation.pair(pair)
            ));
        }
        (self.stage, self.working, self.has_new) = (Stage::Lcm(pair), Vec::new(), false);
        Marking::right(Sentence::default())
    }

    fn stop(&mut self) -> Result<Marking, Interrupt> {
        let (tutor, waiting) = (self.tutor, self.waiting().collect::<Vec<_>>());
        let has_unit = self.list.iter().any(Polynomial::is_unit);
        if let Some((pair, remainder)) =
            tutor.failing_pair(&self.list, waiting.iter().copied().filter(|_| !has_unit))?
        {
            let said = prose!(
                "The pair {} is not done, and its S-polynomial leaves a remainder that leads with {}.",
                tutor.notation.pair(pair),
                tutor.monomial(remainder.leading_monomial())
            );
            return Ok(match () {
                () if pair.j >= tutor.generators.len() => Marking::named(Mistake::PairMissed, said),
                () if self.done.is_empty() => Marking::named(Mistake::InputLeads, said),
                () => Marking::wrong(said),
            });
        }
        (self.stage, self.working, self.has_new) = (Stage::Reducing, Vec::new(), false);
        Ok(Marking::right(match () {
            () if has_unit => {
                prose!("A constant divides everything, so every other pair reduces to 0.")
            }
            () if waiting.is_empty() => prose!("Every pair is done, so this is a Gröbner basis."),
            () => {
                let names =
                    Sentence::listing(waiting.iter().map(|pair| tutor.notation.pair(*pair)));
                prose!(
                    "This is a Gröbner basis. But on paper you would still have to show that nothing comes of {}.",
                    names
                )
            }
        }))
    }

    fn skip(&mut self, pair: Pair, choice: &str) -> Marking {
        let (tutor, done) = (self.tutor, self.pairs_done());
        let mut marking = tutor.mark_skip(self.named(), pair, &done, choice);
        let applies = tutor.criterion(self.named(), pair, &done);
        // Dividing is never wrong in a course that has not met the criterion yet.
        let is_known = match tutor.setup.pair_options().criteria {
            Criteria::None => false,
            Criteria::Coprime => applies == "coprime",
            Criteria::Chain | Criteria::GebauerMoeller => true,
        };
        if choice == "no" && !marking.is_correct && !is_known {
            marking = Marking::right(prose!(
                "Dividing is always allowed, though the {} criterion would have saved the work. {}",
                applies,
                marking.feedback
            ));
        }
        match choice {
            _ if !marking.is_correct => {}
            "no" => self.stage = Stage::SPolynomial(pair),
            _ => self.settle(pair, prose!("skipped: {}", choice)),
        }
        marking
    }

    fn take_polynomial(
        &mut self,
        answer: Poly<F>,
        is_subtraction: bool,
    ) -> Result<Marking, Interrupt> {
        let (tutor, named) = (self.tutor, self.named());
        let mut marking = match &self.stage {
            Stage::Lcm(pair) => tutor.mark_lcm(named, *pair, &answer)?,
            Stage::SPolynomial(pair) => tutor.mark_s(named, *pair, &answer)?,
            Stage::Dividing(_, left) if is_subtraction => {
                tutor.mark_subtraction(left, named, &answer, self.leeway())?
            }
            Stage::Dividing(_, left) => self.mark_remainder(left, &answer)?,
            Stage::Corner(_, remainder) => self.mark_corner(remainder, &answer),
            _ => unreachable!("the other stages take no polynomial"),
        };
        if !marking.is_correct {
            return Ok(marking);
        }
        let given = tutor.math(&answer);
        match std::mem::replace(&mut self.stage, Stage::Finished) {
            Stage::Lcm(pair) => {
                self.far = self.far.lcm(answer.leading_monomial());
                self.working
                    .push(math!("lcm = {}", tutor.monomial(answer.leading_monomial())));
                self.stage = Stage::Criterion(pair);
            }
            Stage::SPolynomial(pair) => {
                let is_ours = answer == tutor.s_of(&self.list, pair)?.value;
                let name = tutor.notation.s_polynomial(pair);
                self.working.push(if is_ours {
                    math!("{} = {}", name, given)
                } else {
                    math!("{} ∝ {}", name, given)
                });
                self.go_on_dividing(Some(pair), answer, false, &mut marking);
            }
            Stage::Dividing(pair, left) => {
                let is_last = !is_subtraction || answer.is_zero();
                self.working
                    .extend((answer != left).then(|| math!("→ {}", given)));
                self.go_on_dividing(pair, answer, is_last, &mut marking);
            }
            Stage::Corner(pair, remainder) => {
                let element = if tutor.setup.course.arithmetic.keeps_coefficients {
                    remainder
                } else {
                    tutor.ring.monic(&remainder, tutor.meter)?
                };
                let name = tutor.notation.element(self.list.len());
                marking.feedback = prose!(
                    "{} joins the basis.",
                    math!("{} = {}", name, tutor.math(&element))
                );
                self.list.push(element);
                self.settle(pair, prose!("added {}", name));
                self.has_new = true;
            }
            _ => unreachable!("the other stages take no polynomial"),
        }
        Ok(marking)
    }

    fn go_on_dividing(
        &mut self,
        pair: Option<Pair>,
        left: Poly<F>,
        is_remainder: bool,
        marking: &mut Marking,
    ) {
        match pair {
            Some(pair) if left.is_zero() => {
                marking.feedback = prose!(
                    "{} The pair {} adds nothing.",
                    marking.feedback,
                    self.tutor.notation.pair(pair)
                );
                self.settle(pair, prose!("reduced to 0"));
            }
            Some(pair) if is_remainder => {
                self.far = left
                    .terms()
                    .iter()
                    .fold(self.far.clone(), |far, term| far.lcm(&term.monomial));
                self.stage = Stage::Corner(pair, left);
            }
            None if is_remainder => {
                self.working.push(math!(
                    "{} = {}",
                    self.tutor.notation.remainder(),
                    self.tutor.math(&left)
                ));
                self.stage = Stage::Finished;
            }
            _ => self.stage = Stage::Dividing(pair, left),
        }
    }

    pub(super) fn leeway(&self) -> Leeway {
        if matches!(self.stage, Stage::Dividing(None, _)) {
            Leeway::Choices
        } else {
            Leeway::ChoicesAndScale
        }
    }

    fn mark_remainder(&self, left: &Poly<F>, answer: &Poly<F>) -> Result<Marking, Interrupt> {
        let marking = self
            .tutor
            .mark_remainder(left, self.named(), answer, self.leeway())?;
        // After a subtraction, what is left is no longer the S-polynomial.
        let has_subtracted = self
            .moves
            .last()
            .is_some_and(|last| last.starts_with(SUBTRACTION));
        Ok(match self.tutor.divisible_term(answer, self.named()) {
            Some(witness) if has_subtracted && marking.mistake == Some(Mistake::NotDivided) => {
                Marking::named(
                    Mistake::StoppedEarly,
                    prose!("The division goes on: {}.", witness),
                )
            }
            _ => marking,
        })
    }

    fn mark_corner(&self, remainder: &Poly<F>, answer: &Poly<F>) -> Marking {
        let (tutor, lead) = (self.tutor, remainder.leading_monomial());
        match answer.terms() {
            [term] if term.monomial == *lead => Marking::right(Sentence::default()),
            [term]
                if remainder
                    .terms()
                    .iter()
                    .any(|own| own.monomial == term.monomial) =>
            {
                Marking::wrong(prose!(
                    "The corner is at the leading monomial, and {}",
                    tutor.why_larger(lead, &term.monomial)
                ))
            }
            _ => Marking::wrong(prose!(
                "{} is not a monomial of {}.",
                tutor.math(answer),
                tutor.math(remainder)
            )),
        }
    }

    fn settle(&mut self, pair: Pair, outcome: Sentence) {
        self.done.push((pair, outcome));
        (self.stage, self.working) = (Stage::Picking, Vec::new());
    }
}
