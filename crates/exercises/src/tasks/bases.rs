//! Asking for a basis, and whether a list is a Gröbner basis.

use algebra::buchberger::Pair;
use algebra::{Interrupt, Meter, Monomial, Poly, Polynomial, Ring, reduced_basis};
use document::{Sentence, math, prose};
use problem::Key;
use tools::{DisplayField, OPTIONAL_WORK, names};

use crate::slips::Rival;
use crate::tutor::{Named, Tutor, pairs_among};
use crate::{Form, Marking, Mistake, Question, Task};

pub(super) fn is_multiple(monomial: &Monomial, of: &[Monomial]) -> bool {
    of.iter().any(|generator| generator.divides(monomial))
}

impl<F: DisplayField> Tutor<'_, F> {
    fn first_failure(&self, list: &[Poly<F>]) -> Result<Option<(Pair, Poly<F>)>, Interrupt> {
        self.failing_pair(list, pairs_among(list.len()))
    }

    /// The first S-polynomial that is worth working out.
    fn first_s(&self, named: Named<F>) -> Result<Sentence, Interrupt> {
        let is_coprime = |pair: &Pair| {
            named.list[pair.i]
                .leading_monomial()
                .is_coprime_to(named.list[pair.j].leading_monomial())
        };
        Ok(
            match pairs_among(named.list.len()).find(|pair| !is_coprime(pair)) {
                Some(pair) => prose!(
                    "Start with {}, and divide it by the list.",
                    math!(
                        "{} = {}",
                        self.s_name(named, pair),
                        self.math(&self.s_of(named.list, pair)?.value)
                    )
                ),
                None => {
                    prose!("No two leading monomials share a variable, so every pair reduces to 0.")
                }
            },
        )
    }

    pub(super) fn ask_is_groebner(&self) -> Result<Question, Interrupt> {
        Ok(Question {
            prompt: prose!(
                "Are these generators a Gröbner basis of {}?",
                self.ideal_name()
            ),
            form: Form::YesOrNo,
            hints: [
                prose!("They are exactly when every S-polynomial leaves the remainder 0."),
                self.first_s(self.inputs())?,
            ],
            solution: self.in_tool(names::CHECK),
            key: if self.first_failure(&self.generators)?.is_none() {
                "yes"
            } else {
                "no"
            }
            .to_owned(),
        })
    }

    pub(super) fn mark_is_groebner(&self, says_yes: bool) -> Result<Marking, Interrupt> {
        let Some((pair, remainder)) = self.first_failure(&self.generators)? else {
            let said = prose!(
                "Every S-polynomial leaves the remainder 0. A Gröbner basis need not be minimal, monic or reduced."
            );
            return Ok(Marking {
                is_correct: says_yes,
                ..Marking::wrong(said)
            });
        };
        let said = prose!(
            "{} leaves the remainder {}.",
            self.s_name(self.inputs(), pair),
            self.math(&remainder)
        );
        Ok(if says_yes {
            Marking::named(Mistake::InputLeads, said)
        } else {
            Marking::right(said)
        })
    }

    pub fn ask_basis(&self, task: Task, named: Named<F>) -> Result<Question, Interrupt> {
        let (basis, ideal) = (self.basis_of(named.list)?, self.ideal_name());
        let buchberger = "For each pair, divide the S-polynomial by the list, and add any remainder that is not 0.";
        let tidying = "Drop each element whose leading monomial is a multiple of another’s, make the rest monic, and divide each by the others.";
        let leads = Polynomial::leading_monomials(&basis);
        let solution = self
            .in_tool(names::STEPS)
            .with(Key::Criteria, "coprime")
            .with(Key::Strategy, "");
        let (question, hints, solution) = match task {
            Task::Reduced if self.first_failure(named.list)?.is_none() => (
                prose!("This list is already a Gröbner basis. What is the reduced Gröbner basis?"),
                [
                    tidying.into(),
                    prose!(
                        "The leading monomials that stay are {}.",
                        self.monomials(&leads)
                    ),
                ],
                solution
                    .with(
                        Key::Ideal,
                        if basis.is_empty() {
                            "0".to_owned()
                        } else {
                            self.text(named.list)
                        },
                    )
                    .with(Key::Step, "post1"),
            ),
            Task::Reduced => (
                prose!("Find the reduced Gröbner basis of {}.", ideal),
                [
                    prose!("First find any Gröbner basis. {}", tidying),
                    self.first_s(named)?,
                ],
                solution,
            ),
            Task::LtIdeal => (
                prose!(
                    "For {}, list monomials that generate the leading-term ideal {}.",
                    ideal,
                    self.notation.leading_term_ideal()
                ),
                [
                    prose!(
                        "It is generated by the leading monomials of a Gröbner basis. {}",
                        buchberger
                    ),
                    self.first_s(named)?,
                ],
                solution,
            ),
            _ => (
                prose!(
                    "Find a Gröbner basis of {}. Any will do: list all its elements.",
                    ideal
                ),
                [buchberger.into(), self.first_s(named)?],
                solution,
            ),
        };
        let key = self.text(&if task == Task::LtIdeal {
            self.as_polynomials(&leads)
        } else {
            basis
        });
        Ok(Question {
            prompt: question,
            form: Form::List,
            hints,
            solution,
            key: if key.is_empty() {
                "none".to_owned()
            } else {
                key
            },
        })
    }

    pub(super) fn mark_groebner(&self, answer: &[Poly<F>]) -> Result<Marking, Interrupt> {
        if answer.iter().any(Polynomial::is_zero) {
            return Ok(Marking::named(
                Mistake::ZeroOrOne,
                prose!("Your list contains 0, which has no leading term."),
            ));
        }
        let basis = self.basis_of(&self.generators)?;
        for element in answer {
            let remainder = self.remainder(element, &basis)?;
            if !remainder.is_zero() {
                let said = prose!(
                    "{} is not in the ideal: a Gröbner basis leaves it the remainder {}.",
                    self.math(element),
                    self.math(&remainder)
                );
                return Ok(Marking::named(Mistake::IdealChanged, said));
            }
        }
        let leads = Polynomial::leading_monomials(answer);
        if basis
            .iter()
            .all(|g| is_multiple(g.leading_monomial(), &leads))
        {
            return Ok(Marking::right(prose!(
                "Your list generates the ideal, and each of its S-polynomials leaves 0."
            )));
        }
        let own = self.basis_of(answer)?;
        for generator in &self.generators {
            if !self.remainder(generator, &own)?.is_zero() {
                let said = prose!(
                    "Your list generates a smaller ideal, which no longer contains {}.",
                    self.math(generator)
                );
                return Ok(Marking::named(Mistake::IdealChanged, said));
            }
        }
        self.mark_incomplete(answer)
    }

    /// For a list that generates the ideal and is no Gröbner basis.
    fn mark_incomplete(&self, answer: &[Poly<F>]) -> Result<Marking, Interrupt> {
        let is_among = |p: &Poly<F>, list: &[Poly<F>]| {
            list.iter().any(|other| self.ring.ratio(p, other).is_some())
        };
        // The inputs come first, as they would in a run, whatever order the student wrote.
        let (mut list, added): (Vec<_>, Vec<_>) = answer
            .iter()
            .cloned()
            .partition(|p| is_among(p, &self.generators));
        list.sort_by_key(|p| {
            self.generators
                .iter()
                .position(|input| self.ring.ratio(p, input).is_some())
        });
        list.extend(added.iter().cloned());
        let (pair, remainder) = self
            .first_failure(&list)?
            .expect("Buchberger's criterion fails for a list that is no Gröbner basis");
        let s = math!(
            "S({}; {})",
            self.math(&list[pair.i]),
            self.math(&list[pair.j])
        );
        let witness = prose!(
            "{} leaves the remainder {} on division by your list.",
            s,
            self.math(&remainder)
        );

        let mut has_old_pairs_done = true;
        for old in pairs_among(self.generators.len()) {
            let s = self.s_of(&self.generators, old)?.value;
            if let Some(divisible) = self
                .divisible_term(&s, self.inputs())
                .filter(|_| is_among(&s, &added))
            {
                let said = prose!(
                    "You added {} as it is, though {}. And {}",
                    self.math(&s),
                    divisible,
                    witness
                );
                return Ok(Marking::named(Mistake::NotDivided, said));
            }
            has_old_pairs_done &= self.remainder(&s, &list)?.is_zero();
        }
        if has_old_pairs_done && !added.is_empty() {
            return Ok(Marking::named(
                Mistake::PairMissed,
                prose!("The given polynomials’ pairs are done, but {}", witness),
            ));
        }
        if remainder.is_unit() {
            return Ok(Marking::named(
                Mistake::ZeroOrOne,
                prose!("{} That constant must be added.", witness),
            ));
        }
        let is_rivals = |basis: &[Poly<F>]| {
            !added.is_empty()
                && basis.len() == answer.len()
                && basis
                    .iter()
                    .all(|g| is_among(&self.ring.sum(g.terms().to_vec()), answer))
        };
        Ok(self
            .under_rival_basis(is_rivals, witness.clone())
            .unwrap_or_else(|| {
                Marking::wrong(prose!("It is not a Gröbner basis yet: {}", witness))
            }))
    }

    /// The marking for an answer that `fits` the reduced basis in another order, as far as that comes quickly.
    pub(super) fn under_rival_basis(
        &self,
        fits: impl Fn(&[Poly<F>]) -> bool,
        here: Sentence,
    ) -> Option<Marking> {
        let meter = Meter::new(OPTIONAL_WORK, &|_| {});
        let fits = |rival: &Rival| {
            let ring = Ring::new(
                self.ring.field().clone(),
                self.ring.variables(),
                rival.as_order(),
            );
            let generators: Vec<Poly<F>> = self
                .generators
                .iter()
                .map(|g| ring.sum(g.terms().to_vec()))
                .collect();
            meter
                .spend(1)
                .and_then(|()| reduced_basis(&ring, &generators, &meter))
                .is_ok_and(|basis| fits(&basis))
        };
        self.under_rival(fits, here)
    }
}
