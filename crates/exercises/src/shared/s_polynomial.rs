//! Asking for an S-polynomial, and marking one.

use algebra::buchberger::Pair;
use algebra::{Field, Interrupt};
use document::{DisplayPolynomial, Formula, Number, Sentence, formula, sentence};
use problem::Key;

use super::difference::first_difference;
use super::s_polynomial_slips::mark_if_slip;
use super::worked;
use crate::answer::Form;
use crate::context::TaskContext;
use crate::marking::Marking;
use crate::named_list::NamedList;
use crate::question::Question;

/// A pair whose S-polynomial is to be found.
pub struct PairToCombine<'a> {
    pub context: &'a TaskContext,
    pub list: NamedList<'a>,
    pub pair: Pair,
}

impl PairToCombine<'_> {
    fn lcm(&self) -> Formula {
        self.context.monomial(&self.list.lcm(self.pair))
    }

    fn still_has_lcm(&self, answer: &DisplayPolynomial) -> bool {
        !answer.is_zero() && *answer.leading_monomial() == self.list.lcm(self.pair)
    }

    /// `S(f, g) = y·f − x·g`
    fn equation(&self) -> Result<Formula, Interrupt> {
        let context = self.context;
        let s = context.s_polynomial(self.list.polynomials, self.pair)?;
        Ok(formula!(
            "{name} = {left}{minus_right}",
            name = self.list.s_polynomial_name(self.pair),
            left = context.multiple(&s.left, &self.list.name(self.pair.i)),
            minus_right = context.minus_multiple(&s.right, &self.list.name(self.pair.j))
        ))
    }

    pub fn question(&self) -> Result<Question, Interrupt> {
        let context = self.context;
        let name = self.list.s_polynomial_name(self.pair);
        let idea = sentence!(
            "Multiply each polynomial by a term, so that both lead with the lcm of the leading \
             monomials. Then subtract."
        );
        let first_line = sentence!(
            "The lcm is {lcm}, so {equation}.",
            lcm = self.lcm(),
            equation = self.equation()?
        );
        let solution = worked::at_pair(context, self.list.polynomials, &[self.pair]);
        let s = context.s_polynomial(self.list.polynomials, self.pair)?;
        Ok(Question {
            prompt: sentence!("What is the S-polynomial {name}?", name),
            form: Form::Polynomial,
            hints: [idea, first_line],
            solution: solution.with(Key::Step, "1.2"),
            key: context.text(&s.value),
        })
    }

    pub fn mark(&self, answer: &DisplayPolynomial) -> Result<Marking, Interrupt> {
        let context = self.context;
        let s = context.s_polynomial(self.list.polynomials, self.pair)?;
        let equation = self.equation()?;
        if let Some(ratio) = context.ring.ratio(answer, &s.value) {
            return Ok(Marking::right(self.confirm(&ratio, &equation, &s.value)));
        }
        if let Some(marking) = mark_if_slip(context, &self.list, self.pair, answer)? {
            return Ok(marking);
        }
        let remainder = context.remainder(&s.value, self.list.polynomials)?;
        let feedback = if !answer.is_zero() && context.are_proportional(answer, &remainder) {
            sentence!("That is its remainder. The S-polynomial is what you had before dividing.")
        } else if self.still_has_lcm(answer) {
            sentence!(
                "Your answer still has {lcm}, which must cancel in {equation}.",
                lcm = self.lcm(),
                equation
            )
        } else {
            Sentence::paragraph([
                sentence!("Work out {equation}.", equation),
                first_difference(context, answer, &s.value),
            ])
        };
        Ok(Marking::wrong(feedback))
    }

    /// For an answer that is `ratio` times the S-polynomial `s`.
    fn confirm(&self, ratio: &Number, equation: &Formula, s: &DisplayPolynomial) -> Sentence {
        let field = self.context.ring.field();
        if *ratio == field.one() {
            return sentence!("In {equation}, the leading terms cancel.", equation);
        }
        let result = formula!("{equation} = {s}", equation, s = self.context.formula(s));
        if *ratio == field.negate(&field.one()) {
            sentence!(
                "You subtracted the other way round, which serves as well. Here {result}.",
                result
            )
        } else {
            sentence!(
                "Books scale it differently, and any nonzero multiple serves. Here {result}.",
                result
            )
        }
    }
}
