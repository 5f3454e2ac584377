//! The leading term, and sorting.

use std::hash::Hasher;

use algebra::{Monomial, Poly};
use document::{Formula, Sentence, math, prose};
use problem::Key;
use syntax::order_name;
use tools::{DisplayField, decision, names, order_rule};

use crate::slips::{Rival, sorted, support};
use crate::tutor::Tutor;
use crate::{Form, Marking, Mistake, Question};

impl<F: DisplayField> Tutor<'_, F> {
    /// In an order of terms that gives nothing away, and is always the same.
    pub(super) fn shuffled_f(&self) -> Formula {
        let mut terms = self.shown(&self.f).into_terms();
        let whole = self.math(&self.f).text();
        terms.sort_by_cached_key(|term| {
            let mut hasher = fnv::FnvHasher::default();
            [self.monomial(&term.monomial).text().as_str(), &whole]
                .iter()
                .for_each(|text| hasher.write(text.as_bytes()));
            hasher.finish() >> 32
        });
        if terms[0].monomial == *self.f.leading_monomial() {
            terms.rotate_left(1);
        }
        self.notation.sum(&terms)
    }

    pub(super) fn ask_lead(&self) -> Question {
        let key = self.text(&[self.ring.sum(vec![self.f.leading_term().clone()])]);
        self.ask_of_order(
            prose!("What is the leading term of {}?", self.notation.dividend()),
            Form::Polynomial,
            key,
        )
    }

    pub(super) fn ask_sort(&self) -> Question {
        let question = prose!(
            "Sort the monomials of {}, largest first.",
            self.notation.dividend()
        );
        self.ask_of_order(
            question,
            Form::Sequence,
            self.text(&self.as_polynomials(&support(&self.f))),
        )
    }

    fn ask_of_order(&self, question: Sentence, form: Form, key: String) -> Question {
        let first_line = match &support(&self.f)[..] {
            [.., larger, smaller] => prose!("To begin with, {}", self.why_larger(larger, smaller)),
            _ => prose!("There is only one term."),
        };
        let solution = self.in_tool(names::ORDERS).with(Key::Step, "0");
        Question {
            prompt: question,
            form,
            hints: [order_rule(&self.notation, &self.setup.order), first_line],
            solution,
            key,
        }
    }

    pub fn why_larger(&self, larger: &Monomial, smaller: &Monomial) -> Sentence {
        let reason = decision(
            &self.notation,
            &self.setup.order,
            &[larger.clone(), smaller.clone()],
        );
        prose!(
            "{}. {}",
            math!("{} > {}", self.monomial(larger), self.monomial(smaller)),
            reason
        )
    }

    /// The marking for an answer that `fits` another order.
    pub(super) fn under_rival(
        &self,
        mut fits: impl FnMut(&Rival) -> bool,
        here: Sentence,
    ) -> Option<Marking> {
        let rival = Rival::all(&self.setup.order, self.ring.variables())
            .into_iter()
            .find(|rival| fits(rival))?;
        let ranking = Formula::join(
            rival
                .ranking
                .iter()
                .map(|&variable| self.notation.variable(variable)),
            &document::formula!(" > "),
        );
        let said = prose!(
            "That is the answer for {} with {}. In {}, {}",
            order_name(&rival.order),
            ranking,
            self.order_in_words(),
            here
        );
        Some(Marking::named(rival.mistake(&self.setup.order), said))
    }

    pub(super) fn mark_lead(&self, answer: &Poly<F>) -> Marking {
        let (field, lead, f) = (
            self.ring.field(),
            self.f.leading_term(),
            self.notation.dividend(),
        );
        let [term] = answer.terms() else {
            return Marking::wrong(prose!(
                "The leading term is one of the terms of {}, and {} is not.",
                f,
                self.math(answer)
            ));
        };
        if term == lead {
            return Marking::right(prose!(
                "No other monomial of {} is larger than {}.",
                f,
                self.monomial(&lead.monomial)
            ));
        }
        if term.monomial == lead.monomial {
            let said = prose!(
                "{} is the largest monomial, but look at its coefficient in {}: it is not {}.",
                self.monomial(&term.monomial),
                f,
                self.number(&term.coefficient)
            );
            let is_dropped =
                [field.one(), field.negate(&lead.coefficient)].contains(&term.coefficient);
            return if is_dropped {
                Marking::named(Mistake::MonomialForTerm, said)
            } else {
                Marking::wrong(said)
            };
        }
        let monomials = support(&self.f);
        let Some(place) = monomials
            .iter()
            .position(|monomial| *monomial == term.monomial)
        else {
            return Marking::wrong(prose!("{} has no term like {}.", f, self.term(term)));
        };
        let beaten = self.why_larger(&monomials[place - 1], &term.monomial);
        let fits = |rival: &Rival| sorted(&rival.as_order(), monomials.clone())[0] == term.monomial;
        self.under_rival(fits, beaten.clone())
            .unwrap_or_else(|| Marking::wrong(prose!("It is not the largest: {}", beaten)))
    }

    pub(super) fn mark_sort(&self, answer: &[Poly<F>]) -> Marking {
        let (right, f) = (support(&self.f), self.notation.dividend());
        let mut given: Vec<Monomial> = Vec::new();
        for entry in answer {
            match entry.terms() {
                [term] if given.contains(&term.monomial) => {
                    return Marking::wrong(prose!(
                        "{} is in your list twice.",
                        self.monomial(&term.monomial)
                    ));
                }
                [term] if right.contains(&term.monomial) => given.push(term.monomial.clone()),
                _ => {
                    return Marking::wrong(prose!(
                        "{} is not one of the terms of {}.",
                        self.math(entry),
                        f
                    ));
                }
            }
        }
        if let Some(missing) = right.iter().find(|monomial| !given.contains(monomial)) {
            return Marking::wrong(prose!(
                "{} is missing from your list.",
                self.monomial(missing)
            ));
        }
        let Some(swapped) = given
            .windows(2)
            .find(|two| self.ring.order().compare(&two[0], &two[1]).is_lt())
        else {
            return Marking::right(prose!("Each is larger than the next."));
        };
        let beaten = self.why_larger(&swapped[1], &swapped[0]);
        self.under_rival(
            |rival| sorted(&rival.as_order(), right.clone()) == given,
            beaten.clone(),
        )
        .unwrap_or_else(|| {
            Marking::wrong(match given.iter().eq(right.iter().rev()) {
                true => prose!("That is smallest first. Turn the list round."),
                false => prose!("The first two that are the wrong way round: {}", beaten),
            })
        })
    }
}
