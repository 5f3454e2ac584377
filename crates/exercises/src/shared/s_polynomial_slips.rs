//! The usual mistakes in an S-polynomial, each with the line of working that makes it.

use algebra::buchberger::Pair;
use algebra::{Field, Interrupt, Monomial, Scaling, Term};
use document::{DisplayPolynomial, Formula, Number, Sentence, formula, sentence};

use crate::context::TaskContext;
use crate::marking::Marking;
use crate::mistake::Mistake;
use crate::named_list::NamedList;

/// One way to go wrong.
struct Slip {
    mistake: Mistake,
    value: DisplayPolynomial,
    /// What was written down before the terms were collected.
    working: Formula,
    explanation: Sentence,
}

/// Names a mistake only if it gives this very answer.
pub fn mark_if_slip(
    context: &TaskContext,
    list: &NamedList,
    pair: Pair,
    answer: &DisplayPolynomial,
) -> Result<Option<Marking>, Interrupt> {
    // A student may scale as another book does, or take the two the other way round.
    let course = context.setup.course.arithmetic.scaling;
    for scaling in [course, Scaling::default(), Scaling::Cross, Scaling::First] {
        for places in [[pair.i, pair.j], [pair.j, pair.i]] {
            let slips = Products::new(context, list, places, scaling)?.slips()?;
            if let Some(slip) = slips.into_iter().find(|slip| slip.value == *answer) {
                let line = formula!(
                    "{working} = {answer}",
                    working = slip.working,
                    answer = context.formula(answer)
                );
                let feedback = Sentence::paragraph([
                    sentence!("Your answer is {line}.", line),
                    slip.explanation,
                ]);
                return Ok(Some(Marking::mistaken(slip.mistake, feedback)));
            }
        }
    }
    Ok(None)
}

/// The two polynomials, and what each should be multiplied by.
struct Products<'a> {
    context: &'a TaskContext,
    names: [Formula; 2],
    polynomials: [&'a DisplayPolynomial; 2],
    multipliers: [Term<Number>; 2],
    lcm: Monomial,
}

impl<'a> Products<'a> {
    fn new(
        context: &'a TaskContext,
        list: &NamedList<'a>,
        places: [usize; 2],
        scaling: Scaling,
    ) -> Result<Self, Interrupt> {
        let [f, g] = places.map(|place| &list.polynomials[place]);
        let s = context
            .ring
            .scaled_s_polynomial(f, g, scaling, &context.meter)?;
        Ok(Self {
            context,
            names: places.map(|place| list.name(place)),
            polynomials: [f, g],
            multipliers: [s.left, s.right],
            lcm: f.leading_monomial().lcm(g.leading_monomial()),
        })
    }

    /// The most specific first.
    fn slips(&self) -> Result<Vec<Slip>, Interrupt> {
        let mut slips = vec![self.without_coefficients()?, self.with_product()?];
        slips.extend(self.with_wrong_signs()?);
        for missed in [[true, true], [true, false], [false, true]] {
            slips.push(self.with_tails_missed(missed)?);
        }
        Ok(slips)
    }

    fn times(
        &self,
        side: usize,
        multiplier: &Term<Number>,
    ) -> Result<DisplayPolynomial, Interrupt> {
        self.context
            .ring
            .scale(multiplier, self.polynomials[side], &self.context.meter)
    }

    /// The value of a·f − b·g, and that formula.
    fn difference(
        &self,
        [a, b]: &[Term<Number>; 2],
    ) -> Result<(DisplayPolynomial, Formula), Interrupt> {
        let context = self.context;
        let value = context
            .ring
            .subtract(self.times(0, a)?, &self.times(1, b)?, &context.meter)?;
        let [f, g] = &self.names;
        Ok((
            value,
            Formula::row([context.multiple(a, f), context.minus_multiple(b, g)]),
        ))
    }

    fn without_coefficients(&self) -> Result<Slip, Interrupt> {
        let context = self.context;
        let mut bare = self.multipliers.clone();
        for multiplier in &mut bare {
            multiplier.coefficient = context.ring.field().one();
        }
        let (value, working) = self.difference(&bare)?;
        let [first, second] = self.polynomials.map(|f| context.term(f.leading_term()));
        Ok(Slip {
            mistake: Mistake::CoefficientsIgnored,
            value,
            working,
            explanation: sentence!(
                "The leading terms {first} and {second} have different coefficients, so {lcm} does not cancel.",
                first,
                second,
                lcm = context.monomial(&self.lcm)
            ),
        })
    }

    fn with_product(&self) -> Result<Slip, Interrupt> {
        let [first, second] = self.polynomials.map(DisplayPolynomial::leading_monomial);
        let mut multipliers = self.multipliers.clone();
        multipliers[0].monomial = second.clone();
        multipliers[1].monomial = first.clone();
        let (value, working) = self.difference(&multipliers)?;
        Ok(Slip {
            mistake: Mistake::ProductForLcm,
            value,
            working,
            explanation: sentence!(
                "That raises both leading monomials to their product {product}, where {lcm} will do.",
                product = self.context.monomial(&first.times(second)?),
                lcm = self.context.monomial(&self.lcm)
            ),
        })
    }

    fn with_wrong_signs(&self) -> Result<[Slip; 2], Interrupt> {
        let context = self.context;
        let left = self.times(0, &self.multipliers[0])?;
        let right = self.times(1, &self.multipliers[1])?;
        let [first, second] = [&left, &right].map(|product| context.formula(product));
        let added = Slip {
            mistake: Mistake::SignSlip,
            value: context.ring.sum([left.terms(), right.terms()].concat()),
            working: formula!("({first}) + ({second})", first, second),
            explanation: sentence!(
                "The two products are added there, so {lcm} does not cancel.",
                lcm = context.monomial(&self.lcm)
            ),
        };
        let lead_negated = [context.negated(right.leading_term())];
        let terms = [left.terms(), &lead_negated, &right.terms()[1..]].concat();
        let minus_stops_short = Slip {
            mistake: Mistake::SignSlip,
            working: context.notation.sum(&terms),
            value: context.ring.sum(terms),
            explanation: sentence!(
                "In {difference}, the minus reached only the first term of the second bracket.",
                difference = formula!("({first}) − ({second})", first, second)
            ),
        };
        Ok([added, minus_stops_short])
    }

    fn with_tails_missed(&self, missed: [bool; 2]) -> Result<Slip, Interrupt> {
        let context = self.context;
        let mut sides = Vec::new();
        for (side, is_missed) in missed.into_iter().enumerate() {
            let mut terms = self.times(side, &self.multipliers[side])?.into_terms();
            if is_missed {
                terms.splice(1.., self.polynomials[side].terms()[1..].iter().cloned());
            }
            sides.push(context.ring.sum(terms));
        }
        let side = usize::from(!missed[0]);
        let product = formula!(
            "{multiple} = {product}",
            multiple = context.multiple(&self.multipliers[side], &self.names[side]),
            product = context.formula(&self.times(side, &self.multipliers[side])?)
        );
        Ok(Slip {
            mistake: Mistake::TailNotMultiplied,
            value: context
                .ring
                .subtract(sides[0].clone(), &sides[1], &context.meter)?,
            working: formula!(
                "({left}) − ({right})",
                left = context.formula(&sides[0]),
                right = context.formula(&sides[1])
            ),
            explanation: sentence!("But a multiplier reaches every term: {product}.", product),
        })
    }
}
