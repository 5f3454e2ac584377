//! Asking for a remainder, and marking one.

use algebra::{Budget, DivisionOptions, Field, Freedom, Interrupt, Meter, Poly, Ring, Subtraction};
use document::{DisplayPolynomial, Formula, Number, Sentence, formula, sentence};
use problem::Key;
use tools::all::divide::orders_to_try;
use tools::{OPTIONAL_WORK, names};

use super::difference::first_difference;
use super::division_working::PartialDivision;
use super::worked;
use crate::answer::Form;
use crate::context::TaskContext;
use crate::marking::Marking;
use crate::mistake::Mistake;
use crate::named_list::NamedList;
use crate::question::Question;

/// For the search among divisions that cancel terms out of order, which can be vast.
const OUT_OF_ORDER_BUDGET: Budget = Budget {
    work: OPTIONAL_WORK.work / 8,
    ..OPTIONAL_WORK
};

/// How far a right remainder may be from the textbook's.
#[derive(Clone, Copy, PartialEq)]
pub enum Tolerance {
    /// The first divisor that fits must be used.
    Exact,
    /// Any divisor that fits may be used.
    AnyDivisor,
    /// For an S-polynomial: only the ideal matters, so any nonzero multiple will do too.
    AnyDivisorAndScale,
}

/// What is left if f is divided fully by the first divisor, then by the second, and so on.
pub fn after_one_pass<F: Field>(
    ring: &Ring<F>,
    f: &Poly<F>,
    divisors: &[Poly<F>],
    meter: &Meter,
) -> Result<Poly<F>, Interrupt> {
    let mut left = f.clone();
    for divisor in divisors.chunks(1) {
        left = ring.divide(&left, divisor, meter)?.remainder;
    }
    Ok(left)
}

/// A term that a division could still cancel.
pub struct DivisibleTerm {
    pub term: Formula,
    /// `LT(g₁) = x`
    pub lead: Formula,
}

impl DivisibleTerm {
    /// The largest in f.
    pub fn find(
        context: &TaskContext,
        f: &DisplayPolynomial,
        divisors: &NamedList,
    ) -> Option<Self> {
        let (monomial, subtraction) = context.ring.subtractions(f, divisors.polynomials).next()?;
        let term = f.terms().iter().find(|term| term.monomial == *monomial)?;
        let divisor = &divisors.polynomials[subtraction.divisor];
        Some(Self {
            term: context.term(term),
            lead: formula!(
                "LT({name}) = {term}",
                name = divisors.name(subtraction.divisor),
                term = context.term(divisor.leading_term())
            ),
        })
    }
}

/// A division that the student is to do.
pub struct HandDivision<'a> {
    pub context: &'a TaskContext,
    pub f: &'a DisplayPolynomial,
    pub divisors: NamedList<'a>,
    pub tolerance: Tolerance,
}

impl<'a> HandDivision<'a> {
    /// The textbook's division of the problem's f by its polynomials.
    pub fn of_problem(context: &'a TaskContext) -> Self {
        Self {
            context,
            f: &context.f,
            divisors: context.inputs(),
            tolerance: Tolerance::Exact,
        }
    }

    fn allows_scaling(&self) -> bool {
        self.tolerance == Tolerance::AnyDivisorAndScale
    }

    /// Whether an answer is as good as `other`.
    pub fn counts_as(&self, answer: &DisplayPolynomial, other: &DisplayPolynomial) -> bool {
        answer == other || (self.allows_scaling() && self.context.are_proportional(answer, other))
    }

    /// What one subtraction leaves of f.
    pub fn after(&self, subtraction: &Subtraction<Number>) -> Result<DisplayPolynomial, Interrupt> {
        self.context.ring.subtract_multiple(
            self.f.clone(),
            &subtraction.multiplier,
            &self.divisors.polynomials[subtraction.divisor],
            &self.context.meter,
        )
    }

    /// Whether some division of f passes through `goal`.
    pub fn can_reach(&self, goal: &DisplayPolynomial) -> Result<bool, Interrupt> {
        let ring = &self.context.ring;
        let divisors = self.divisors.polynomials;
        let is_allowed = |ratio: &Number| self.allows_scaling() || *ratio == ring.field().one();
        let meter = &self.context.meter;
        if ring.can_reach(self.f, divisors, goal, &is_allowed, Freedom::Divisor, meter)? {
            return Ok(true);
        }
        let meter = Meter::new(OUT_OF_ORDER_BUDGET, &|_| {});
        let freedom = Freedom::TermAndDivisor;
        let found = ring.can_reach(self.f, divisors, goal, &is_allowed, freedom, &meter);
        Ok(found.unwrap_or(false))
    }

    /// The remainder in the course's textbook.
    pub fn remainder_of(
        &self,
        f: &DisplayPolynomial,
        divisors: &[DisplayPolynomial],
    ) -> Result<DisplayPolynomial, Interrupt> {
        let context = self.context;
        let options = DivisionOptions {
            leads_only: context.setup.course.arithmetic.reduces_leads_only,
            choices: &[],
        };
        let division = context
            .ring
            .divide_with(options, f, divisors, &context.meter)?;
        Ok(division.remainder)
    }

    /// `dividend` is what the question calls f.
    pub fn question(&self, dividend: Formula) -> Result<Question, Interrupt> {
        let context = self.context;
        let divisors = self.divisors.polynomials;
        let mut prompt = vec![sentence!(
            "Divide {dividend} by {divisors}. What is the remainder?",
            dividend,
            divisors = formula!("({names})", names = self.divisors.names())
        )];
        if self.tolerance == Tolerance::Exact && divisors.len() > 1 {
            prompt.push(sentence!("Always use the first divisor that fits."));
        }
        let idea = sentence!(
            "Find the largest term that a divisor’s leading term divides, and subtract the \
             multiple of that divisor which cancels it. Repeat."
        );
        let remainder = self.remainder_of(self.f, divisors)?;
        Ok(Question {
            prompt: Sentence::paragraph(prompt),
            form: Form::Polynomial,
            hints: [idea, self.first_line(&remainder)?],
            solution: worked::in_tool(context, names::DIVIDE)
                .with(Key::Arrange, "")
                .with(Key::F, context.text(self.f))
                .with(Key::Ideal, context.ideal_text(divisors))
                .without(&[Key::Dialect]),
            key: context.text(&remainder),
        })
    }

    fn first_line(&self, remainder: &DisplayPolynomial) -> Result<Sentence, Interrupt> {
        let context = self.context;
        let f = context.formula(self.f);
        let mut subtractions = context.ring.subtractions(self.f, self.divisors.polynomials);
        if remainder != self.f
            && let Some((monomial, subtraction)) = subtractions.next()
        {
            let name = self.divisors.name(subtraction.divisor);
            let line = formula!(
                "({f}){minus_multiple} = {left}",
                f,
                minus_multiple = context.minus_multiple(&subtraction.multiplier, &name),
                left = context.formula(&self.after(&subtraction)?)
            );
            let monomial = context.monomial(monomial);
            return Ok(sentence!(
                "First cancel {monomial}: {line}.",
                monomial,
                line
            ));
        }
        Ok(sentence!(
            "There is nothing to cancel, so all of {f} is the remainder.",
            f
        ))
    }

    pub fn mark_remainder(&self, answer: &DisplayPolynomial) -> Result<Marking, Interrupt> {
        let right = self.remainder_of(self.f, self.divisors.polynomials)?;
        if *answer == right {
            return Ok(Marking::right(sentence!("Nothing more can be cancelled.")));
        }
        if self.counts_as(answer, &right) {
            return Ok(Marking::right(sentence!(
                "It is a multiple of the remainder {right}, which serves as well here.",
                right = self.context.formula(&right)
            )));
        }
        if let Some(divisible) = self.term_left_to_cancel(answer) {
            return self.mark_unfinished(answer, &right, divisible);
        }
        if !self.can_reach(answer)? {
            return Ok(self.mark_unreachable(answer, &right));
        }
        if self.tolerance == Tolerance::Exact {
            let feedback = self.explain_other_choices(answer)?;
            return Ok(Marking::mistaken(Mistake::OtherDivisorOrder, feedback));
        }
        Ok(Marking::right(sentence!(
            "Always taking the first divisor that fits leaves {right}, but your choices are as \
             valid.",
            right = self.context.formula(&right)
        )))
    }

    /// What keeps an answer from being a remainder.
    fn term_left_to_cancel(&self, answer: &DisplayPolynomial) -> Option<DivisibleTerm> {
        let mut terms = answer.terms().to_vec();
        if self.context.setup.course.arithmetic.reduces_leads_only {
            terms.truncate(1);
        }
        DivisibleTerm::find(self.context, &self.context.ring.sum(terms), &self.divisors)
    }

    fn mark_unfinished(
        &self,
        answer: &DisplayPolynomial,
        right: &DisplayPolynomial,
        divisible: DivisibleTerm,
    ) -> Result<Marking, Interrupt> {
        let context = self.context;
        let divisors = self.divisors.polynomials;
        let evidence = sentence!(
            "In {answer}, the term {term} is divisible by {lead}.",
            answer = context.formula(answer),
            term = divisible.term,
            lead = divisible.lead
        );
        let with_evidence = |diagnosis| Sentence::paragraph([diagnosis, evidence]);

        if self.allows_scaling() && self.counts_as(answer, self.f) {
            let feedback = with_evidence(sentence!("That is the S-polynomial itself."));
            return Ok(Marking::mistaken(Mistake::NotDivided, feedback));
        }
        let one_pass = PartialDivision::in_one_pass(context, self.f, divisors)?;
        if self.counts_as(answer, &one_pass.left) {
            let diagnosis = sentence!(
                "Using each divisor once, in turn, gives {line}.",
                line = one_pass.line(context, self.f, &self.divisors)
            );
            return Ok(Marking::mistaken(
                Mistake::OnePass,
                with_evidence(diagnosis),
            ));
        }
        let part_way = PartialDivision::all(context, self.f, divisors)?;
        if let Some(state) = part_way
            .iter()
            .find(|state| self.counts_as(answer, &state.left))
        {
            let so_far = if state.left == *self.f {
                sentence!("Nothing has been subtracted yet.")
            } else {
                let line = state.line(context, self.f, &self.divisors);
                sentence!("It is right so far: {line}.", line)
            };
            let lead = answer.leading_monomial();
            let mistake = if divisors.iter().any(|g| g.leading_monomial().divides(lead)) {
                Mistake::Unfinished
            } else {
                Mistake::StoppedEarly
            };
            return Ok(Marking::mistaken(mistake, with_evidence(so_far)));
        }
        if self.can_reach(answer)? {
            let feedback = with_evidence(sentence!("It is right so far, but not finished."));
            return Ok(Marking::wrong(feedback));
        }
        Ok(Marking::wrong(Sentence::paragraph([
            with_evidence(sentence!("That is no remainder.")),
            first_difference(context, answer, right),
        ])))
    }

    /// For an answer that looks like a remainder, but that no division leaves.
    fn mark_unreachable(&self, answer: &DisplayPolynomial, right: &DisplayPolynomial) -> Marking {
        let context = self.context;
        if let Some(ratio) = context.ring.ratio(answer, right) {
            // There are many ways to lose a sign, and no telling which.
            if *answer == context.ring.negate(right) {
                return Marking::wrong(sentence!(
                    "The remainder has these terms, but with the opposite signs."
                ));
            }
            let scaled = formula!(
                "{ratio}·({f})",
                ratio = context.number(&ratio),
                f = context.formula(self.f)
            );
            let feedback = sentence!(
                "{answer} is the remainder of {scaled}, and not of the polynomial itself.",
                answer = context.formula(answer),
                scaled
            );
            let mut marking = Marking::mistaken(Mistake::Rescaled, feedback);
            if has_fractions(right) && !has_fractions(answer) {
                marking.advice = sentence!(
                    "Clearing denominators changes the polynomial that you divide. Let the quotient have fractions."
                );
            }
            return marking;
        }
        if answer.is_zero() && right.is_unit() && self.allows_scaling() {
            let feedback = sentence!(
                "The constant {right} is left over, and that is not 0.",
                right = context.formula(right)
            );
            return Marking::mistaken(Mistake::ZeroOrOne, feedback);
        }
        let given = context.formula(answer);
        Marking::wrong(Sentence::paragraph([
            sentence!("No division leaves {given}.", given),
            first_difference(context, answer, right),
        ]))
    }

    /// For the remainder of a division that is not the textbook's.
    fn explain_other_choices(&self, answer: &DisplayPolynomial) -> Result<Sentence, Interrupt> {
        let divisors = self.divisors.polynomials;
        let given = self.context.formula(answer);
        for order in orders_to_try(divisors.len()) {
            let list: Vec<DisplayPolynomial> = order.iter().map(|&i| divisors[i].clone()).collect();
            if self.remainder_of(self.f, &list)? == *answer {
                let names = Formula::list(order.iter().map(|&i| self.divisors.name(i)));
                return Ok(sentence!(
                    "{given} is the remainder for the list {list}. Here the order is the one \
                     given.",
                    given,
                    list = formula!("({names})", names)
                ));
            }
        }
        Ok(sentence!(
            "A division can leave {given}, but not one that always takes the first divisor that \
             fits.",
            given
        ))
    }
}

fn has_fractions(f: &DisplayPolynomial) -> bool {
    let mut numbers = f
        .terms()
        .iter()
        .filter_map(|term| term.coefficient.rational());
    numbers.any(|number| !number.is_integer())
}
