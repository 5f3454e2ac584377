//! Remainders, and membership.

use algebra::{DivisionOptions, Freedom, Interrupt, Meter, Poly, Subtraction, Term};
use document::{Formula, Sentence, math, prose};
use problem::Key;
use tools::all::divide::orders_to_try;
use tools::{DisplayField, OPTIONAL_WORK, names};

use crate::tutor::{Named, Tutor};
use crate::{Form, Marking, Mistake, Question, slips};

/// How far a right remainder may be from the textbook's.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Leeway {
    None,
    /// Any divisor that fits may be used.
    Choices,
    /// And only the ideal matters, so any nonzero multiple will do.
    ChoicesAndScale,
}

impl<F: DisplayField> Tutor<'_, F> {
    fn textbook_remainder(&self, f: &Poly<F>, divisors: &[Poly<F>]) -> Result<Poly<F>, Interrupt> {
        let manner = DivisionOptions {
            leads_only: self.setup.course.arithmetic.reduces_leads_only,
            choices: &[],
        };
        Ok(self
            .ring
            .divide_with(manner, f, divisors, self.meter)?
            .remainder)
    }

    pub fn ask_remainder(
        &self,
        f: &Poly<F>,
        divisors: Named<F>,
        name: Formula,
        leeway: Leeway,
    ) -> Result<Question, Interrupt> {
        let names = self
            .notation
            .list(divisors.list.len(), 5, |place| self.name(divisors, place));
        let rule = if leeway == Leeway::None && divisors.list.len() > 1 {
            " Always use the first divisor that fits."
        } else {
            ""
        };
        let remainder = self.textbook_remainder(f, divisors.list)?;
        let first_line = match self
            .ring
            .subtractions(f, divisors.list)
            .next()
            .filter(|_| remainder != *f)
        {
            Some((
                monomial,
                Subtraction {
                    divisor,
                    multiplier,
                },
            )) => {
                let left = self.ring.subtract_multiple(
                    f.clone(),
                    &multiplier,
                    &divisors.list[divisor],
                    self.meter,
                )?;
                let line = math!(
                    "({}){} = {}",
                    self.math(f),
                    self.less(&multiplier, &self.name(divisors, divisor)),
                    self.math(&left)
                );
                prose!("First cancel {}: {}.", self.monomial(monomial), line)
            }
            None => prose!(
                "There is nothing to cancel, so all of {} is the remainder.",
                self.math(f)
            ),
        };
        let nudge = prose!(
            "Find the largest term that a divisor’s leading term divides, and subtract the multiple of that divisor which cancels it. Repeat."
        );
        let solution = self
            .in_tool(names::DIVIDE)
            .with(Key::Arrange, "")
            .with(Key::F, self.text(std::slice::from_ref(f)));
        Ok(Question {
            prompt: prose!(
                "Divide {} by {}. What is the remainder?{}",
                name,
                math!("({})", names),
                rule
            ),
            form: Form::Polynomial,
            hints: [nudge, first_line],
            solution: solution.with(
                Key::Ideal,
                if divisors.list.is_empty() {
                    "0".to_owned()
                } else {
                    self.text(divisors.list)
                },
            ),
            key: self.text(&[remainder]),
        })
    }

    /// Whether a division of `f` can pass through `goal`.
    fn reaches(
        &self,
        f: &Poly<F>,
        divisors: &[Poly<F>],
        goal: &Poly<F>,
        leeway: Leeway,
    ) -> Result<bool, Interrupt> {
        let is_allowed = |ratio: &F::Element| {
            leeway == Leeway::ChoicesAndScale || *ratio == self.ring.field().one()
        };
        let search = |freedom, meter| {
            self.ring
                .can_reach(f, divisors, goal, &is_allowed, freedom, meter)
        };
        // The second search is only for work done out of order, and can be vast.
        let aside = Meter::new(
            algebra::Budget {
                work: OPTIONAL_WORK.work / 8,
                ..OPTIONAL_WORK
            },
            &|_| {},
        );
        Ok(search(Freedom::Divisor, self.meter)?
            || search(Freedom::TermAndDivisor, &aside).unwrap_or(false))
    }

    /// What keeps `p` from being a remainder.
    fn unfinished(&self, p: &Poly<F>, divisors: Named<F>) -> Option<Sentence> {
        let counted = if self.setup.course.arithmetic.reduces_leads_only {
            1
        } else {
            usize::MAX
        };
        self.divisible_term(
            &self
                .ring
                .sum(p.terms().iter().take(counted).cloned().collect()),
            divisors,
        )
    }

    pub fn mark_remainder(
        &self,
        f: &Poly<F>,
        divisors: Named<F>,
        answer: &Poly<F>,
        leeway: Leeway,
    ) -> Result<Marking, Interrupt> {
        let right = self.textbook_remainder(f, divisors.list)?;
        let ratio = self.ring.ratio(answer, &right);
        if *answer == right {
            return Ok(Marking::right(prose!("Nothing more can be cancelled.")));
        }
        if ratio.is_some() && leeway == Leeway::ChoicesAndScale {
            return Ok(Marking::right(prose!(
                "It is a multiple of the remainder {}, which serves as well here.",
                self.math(&right)
            )));
        }
        if let Some(witness) = self.unfinished(answer, divisors) {
            return self.mark_unfinished(f, divisors, answer, &right, witness, leeway);
        }
        if self.reaches(f, divisors.list, answer, leeway)? {
            if leeway != Leeway::None {
                let said = prose!(
                    "Always taking the first divisor that fits leaves {}, but your choices are as valid.",
                    self.math(&right)
                );
                return Ok(Marking::right(said));
            }
            return Ok(Marking::named(
                Mistake::OtherDivisorOrder,
                self.other_choices(f, divisors, answer)?,
            ));
        }
        Ok(match ratio {
            Some(ratio) => {
                let dividend = math!("{}·({})", self.number(&ratio), self.math(f));
                Marking::named(
                    Mistake::Rescaled,
                    prose!(
                        "{} is the remainder of {}, and not of the polynomial itself.",
                        self.math(answer),
                        dividend
                    ),
                )
            }
            None if answer.is_zero() && right.is_unit() && leeway == Leeway::ChoicesAndScale => {
                Marking::named(
                    Mistake::ZeroOrOne,
                    prose!(
                        "The constant {} is left over, and that is not 0.",
                        self.math(&right)
                    ),
                )
            }
            None => Marking::wrong(prose!(
                "No division leaves {}. {}",
                self.math(answer),
                self.departure(answer, &right)
            )),
        })
    }

    fn mark_unfinished(
        &self,
        f: &Poly<F>,
        divisors: Named<F>,
        answer: &Poly<F>,
        right: &Poly<F>,
        witness: Sentence,
        leeway: Leeway,
    ) -> Result<Marking, Interrupt> {
        let is = |other: &Poly<F>| {
            answer == other
                || (leeway == Leeway::ChoicesAndScale && self.ring.ratio(answer, other).is_some())
        };
        let said = |opening: &str| prose!("{} In {}, {}.", opening, self.math(answer), witness);
        let lead_is_stuck = !divisors
            .list
            .iter()
            .any(|g| g.leading_monomial().divides(answer.leading_monomial()));
        let is_on_the_way = self
            .ring
            .ratio(&self.textbook_remainder(answer, divisors.list)?, right)
            .is_some();
        Ok(match () {
            () if leeway == Leeway::ChoicesAndScale && is(f) => Marking::named(
                Mistake::NotDivided,
                said("That is the S-polynomial itself."),
            ),
            () if is(&slips::one_pass(&self.ring, f, divisors.list, self.meter)?) => {
                Marking::named(
                    Mistake::OnePass,
                    said("That is what is left after using each divisor in turn."),
                )
            }
            () if lead_is_stuck && is_on_the_way => Marking::named(
                Mistake::StoppedEarly,
                said("Nothing divides the first term, but the division goes on."),
            ),
            () if self.reaches(f, divisors.list, answer, leeway)? => {
                Marking::wrong(said("It is right so far, but not finished."))
            }
            () => Marking::wrong(prose!(
                "{} {}",
                said("That is no remainder."),
                self.departure(answer, right)
            )),
        })
    }

    fn other_choices(
        &self,
        f: &Poly<F>,
        divisors: Named<F>,
        answer: &Poly<F>,
    ) -> Result<Sentence, Interrupt> {
        for order in orders_to_try(divisors.list.len()) {
            let list: Vec<Poly<F>> = order
                .iter()
                .map(|&place| divisors.list[place].clone())
                .collect();
            if self.textbook_remainder(f, &list)? == *answer {
                let names = Formula::list(order.iter().map(|&place| self.name(divisors, place)));
                return Ok(prose!(
                    "{} is the remainder for the list {}. Here the order is the one given.",
                    self.math(answer),
                    math!("({})", names)
                ));
            }
        }
        Ok(prose!(
            "A division can leave {}, but not one that always takes the first divisor that fits.",
            self.math(answer)
        ))
    }

    /// Marks what is left of `f` after one subtraction, or several.
    pub fn mark_subtraction(
        &self,
        f: &Poly<F>,
        divisors: Named<F>,
        answer: &Poly<F>,
        leeway: Leeway,
    ) -> Result<Marking, Interrupt> {
        let is = |other: &Poly<F>| {
            answer == other
                || (leeway == Leeway::ChoicesAndScale && self.ring.ratio(answer, other).is_some())
        };
        let field = self.ring.field();
        let mut nearest: Option<(usize, Sentence)> = None;
        for (
            monomial,
            Subtraction {
                divisor,
                multiplier,
            },
        ) in self.ring.subtractions(f, divisors.list)
        {
            let (g, name) = (&divisors.list[divisor], self.name(divisors, divisor));
            let (left, multiple) = (
                self.ring
                    .subtract_multiple(f.clone(), &multiplier, g, self.meter)?,
                self.multiple(&multiplier, &name, true),
            );
            if is(&left) {
                return Ok(Marking::right(prose!(
                    "Subtracting {} cancels {}.",
                    multiple,
                    self.monomial(monomial)
                )));
            }
            let product = self.ring.scale(&multiplier, g, self.meter)?;
            let tail_twice = self
                .ring
                .sum([&product.terms()[1..], &product.terms()[1..], left.terms()].concat());
            let added = self.ring.subtract_multiple(
                f.clone(),
                &Term {
                    coefficient: field.negate(&multiplier.coefficient),
                    ..multiplier
                },
                g,
                self.meter,
            )?;
            if (is(&tail_twice) || is(&added)) && !self.reaches(f, divisors.list, answer, leeway)? {
                let said = prose!(
                    "You subtract {}, but the minus must reach each of its terms.",
                    math!("{} = {}", multiple, self.math(&product))
                );
                return Ok(Marking::named(Mistake::SignSlip, said));
            }
            let shared = left
                .terms()
                .iter()
                .filter(|term| answer.terms().contains(term))
                .count();
            if nearest.as_ref().is_none_or(|(most, _)| shared > *most) {
                nearest = Some((
                    shared,
                    prose!(
                        "Say you subtract {}. {}",
                        multiple,
                        self.departure(answer, &left)
                    ),
                ));
            }
        }
        Ok(match nearest {
            None => Marking::wrong(prose!(
                "No term of {} can be cancelled, so it is the remainder.",
                self.math(f)
            )),
            Some(_) if is(f) => Marking::wrong(prose!("Nothing has been subtracted yet.")),
            Some(_) if self.reaches(f, divisors.list, answer, leeway)? => {
                Marking::right(prose!("That takes several subtractions at once."))
            }
            Some((_, said)) => Marking::wrong(prose!("No subtraction leaves that. {}", said)),
        })
    }

    pub(super) fn ask_member(&self) -> Result<Question, Interrupt> {
        let (basis, f) = (self.basis_of(&self.generators)?, self.notation.dividend());
        let listed = self
            .notation
            .ideal(&basis.iter().map(|g| self.shown(g)).collect::<Vec<_>>(), 8);
        let solution = self.in_tool(names::DIVIDE).with(Key::Arrange, "");
        Ok(Question {
            prompt: prose!("Is {} in the ideal {}?", f, self.ideal_name()),
            form: Form::YesOrNo,
            hints: [
                prose!(
                    "A remainder of 0 proves it. Any other remainder disproves it only if the divisors are a Gröbner basis."
                ),
                prose!(
                    "The ideal is {}, and these are a Gröbner basis. Divide {} by them.",
                    listed,
                    f
                ),
            ],
            key: if self.remainder(&self.f, &basis)?.is_zero() {
                "yes"
            } else {
                "no"
            }
            .to_owned(),
            solution: if basis.is_empty() {
                solution
            } else {
                solution.with(Key::Ideal, self.text(&basis))
            },
        })
    }

    pub(super) fn mark_member(&self, says_yes: bool) -> Result<Marking, Interrupt> {
        let (basis, f) = (self.basis_of(&self.generators)?, self.notation.dividend());
        let (normal_form, naive) = (
            self.remainder(&self.f, &basis)?,
            self.remainder(&self.f, &self.generators)?,
        );
        let listed = math!(
            "⦃{}⦄",
            self.notation
                .list(basis.len(), 8, |place| self.math(&basis[place]))
        );
        let reason = prose!(
            "division of {} by the Gröbner basis {} leaves {}",
            f,
            listed,
            self.math(&normal_form)
        );
        Ok(match () {
            () if says_yes == normal_form.is_zero() => {
                Marking::right(prose!("Indeed, {}.", reason))
            }
            () if !says_yes && !naive.is_zero() => Marking::named(
                Mistake::OtherDivisorOrder,
                prose!(
                    "The given polynomials leave {}, but they are no Gröbner basis, and {}.",
                    self.math(&naive),
                    reason
                ),
            ),
            () => Marking::wrong(prose!("In fact, {}.", reason)),
        })
    }

    /// `I = ⟨f₁, f₂⟩`
    pub(super) fn ideal_name(&self) -> Formula {
        match self.generators.len() {
            0 => math!("I = ⟨0⟩"),
            count => math!(
                "I = ⟨{}⟩",
                self.notation
                    .list(count, 5, |place| self.notation.input(place))
            ),
        }
    }
}
