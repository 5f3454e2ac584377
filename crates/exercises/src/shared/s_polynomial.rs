//! Asking for an S-polynomial, and marking one.

use algebra::buchberger::Pair;
use algebra::{Field, Interrupt, Meter, Monomial, Poly, Ring, Term};
use document::{Formula, Sentence, formula, sentence};
use problem::Key;
use tools::DisplayField;

use super::difference::first_difference;
use super::pairs::state_leads;
use super::worked;
use crate::answer::Form;
use crate::context::TaskContext;
use crate::marking::Marking;
use crate::mistake::Mistake;
use crate::named_list::NamedList;
use crate::question::Question;

/// What a mistake leads to.
pub struct WrongAnswer<F: Field> {
    pub mistake: Mistake,
    pub value: Poly<F>,
}

/// Wrong S-polynomials, the most specific first. Some may happen to be right.
pub fn wrong_s_polynomials<F: Field>(
    ring: &Ring<F>,
    f: &Poly<F>,
    g: &Poly<F>,
    meter: &Meter,
) -> Result<[WrongAnswer<F>; 4], Interrupt> {
    let as_term = |monomial: &Monomial| Term {
        coefficient: ring.field().one(),
        monomial: monomial.clone(),
    };
    let s = ring.s_polynomial(f, g, meter)?;
    let left = ring.scale(&s.left, f, meter)?;
    let right = ring.scale(&s.right, g, meter)?;
    let left_unscaled = ring.scale(&as_term(&s.left.monomial), f, meter)?;
    let gcd = f.leading_monomial().checked_div(&s.right.monomial);
    let gcd = gcd.expect("lcm / LM(g) divides LM(f)");
    Ok([
        WrongAnswer {
            mistake: Mistake::CoefficientsIgnored,
            value: ring.subtract_multiple(left_unscaled, &as_term(&s.right.monomial), g, meter)?,
        },
        WrongAnswer {
            mistake: Mistake::ProductForLcm,
            value: ring.scale(&as_term(&gcd), &s.value, meter)?,
        },
        // The two products are added.
        WrongAnswer {
            mistake: Mistake::SignSlip,
            value: ring.sum([left.terms(), right.terms()].concat()),
        },
        // The minus reaches only the leading term.
        WrongAnswer {
            mistake: Mistake::SignSlip,
            value: ring.sum([&left.terms()[1..], &right.terms()[1..]].concat()),
        },
    ])
}

/// A pair whose S-polynomial is to be found.
pub struct PairToCombine<'a, F: DisplayField> {
    pub context: &'a TaskContext<F>,
    pub list: NamedList<'a, F>,
    pub pair: Pair,
}

impl<F: DisplayField> PairToCombine<'_, F> {
    fn f(&self) -> &Poly<F> {
        &self.list.polynomials[self.pair.i]
    }

    fn g(&self) -> &Poly<F> {
        &self.list.polynomials[self.pair.j]
    }

    fn lcm(&self) -> Formula {
        self.context.monomial(&self.list.lcm(self.pair))
    }

    fn still_has_lcm(&self, answer: &Poly<F>) -> bool {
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

    pub fn mark(&self, answer: &Poly<F>) -> Result<Marking, Interrupt> {
        let context = self.context;
        let s = context.s_polynomial(self.list.polynomials, self.pair)?;
        let equation = self.equation()?;
        if let Some(ratio) = context.ring.ratio(answer, &s.value) {
            return Ok(Marking::right(self.confirm(&ratio, &equation, &s.value)));
        }
        let difference = formula!(
            "({left}) − ({right})",
            left = context.formula(&context.ring.scale(&s.left, self.f(), &context.meter)?),
            right = context.formula(&context.ring.scale(&s.right, self.g(), &context.meter)?)
        );
        if let Some(mistake) = self.recognise_mistake(answer)? {
            let feedback = self.explain_mistake(mistake, answer, &difference)?;
            return Ok(Marking::mistaken(mistake, feedback));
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
    fn confirm(&self, ratio: &F::Element, equation: &Formula, s: &Poly<F>) -> Sentence {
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

    /// A mistake that leads to this very answer, or failing that, to a multiple of it.
    fn recognise_mistake(&self, answer: &Poly<F>) -> Result<Option<Mistake>, Interrupt> {
        let context = self.context;
        let candidates = wrong_s_polynomials(&context.ring, self.f(), self.g(), &context.meter)?;
        for wrong in &candidates {
            if wrong.value == *answer {
                return Ok(Some(wrong.mistake));
            }
        }
        for wrong in &candidates {
            if context.are_proportional(answer, &wrong.value) {
                return Ok(Some(wrong.mistake));
            }
        }
        Ok(None)
    }

    /// `difference` has the two products written out in brackets.
    fn explain_mistake(
        &self,
        mistake: Mistake,
        answer: &Poly<F>,
        difference: &Formula,
    ) -> Result<Sentence, Interrupt> {
        let context = self.context;
        Ok(match mistake {
            Mistake::CoefficientsIgnored => sentence!(
                "Your answer still has {term}. The leading terms {first} and {second} have \
                 different coefficients.",
                term = context.term(answer.leading_term()),
                first = context.term(self.f().leading_term()),
                second = context.term(self.g().leading_term())
            ),
            Mistake::ProductForLcm => {
                let first = self.f().leading_monomial();
                let product = first.times(self.g().leading_monomial())?;
                let fault = sentence!(
                    "You raised both to their product {product}, where {lcm} will do.",
                    product = context.monomial(&product),
                    lcm = self.lcm()
                );
                Sentence::paragraph([state_leads(&self.list, self.pair), fault])
            }
            _ if self.still_has_lcm(answer) => sentence!(
                "You added the two products, so {lcm} did not cancel. It is {difference}.",
                lcm = self.lcm(),
                difference
            ),
            _ => sentence!(
                "In {difference}, your minus reached only the first term of the second bracket.",
                difference
            ),
        })
    }
}
