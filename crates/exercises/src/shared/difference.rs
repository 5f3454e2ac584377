//! Where a wrong polynomial first differs from the right one.

use algebra::{Monomial, Term};
use document::{DisplayPolynomial, Formula, Number, Sentence, sentence};

use crate::context::TaskContext;

enum Difference {
    Coefficient { given: Formula, right: Formula },
    Extra { term: Formula },
    Missing { monomial: Formula },
    MissingConstant,
}

/// Goes down from the largest term. It says nothing if the two are equal.
pub fn first_difference(
    context: &TaskContext,
    answer: &DisplayPolynomial,
    right: &DisplayPolynomial,
) -> Sentence {
    let both = answer.terms().iter().zip(right.terms());
    let agreed = both.take_while(|(given, right)| given == right).count();
    let given = answer.terms().get(agreed);
    let Some(difference) = Difference::between(context, given, right.terms().get(agreed)) else {
        return Sentence::default();
    };
    if agreed == 0 {
        return difference.at_the_start();
    }
    let start = context.notation.sum(&answer.terms()[..agreed]);
    Sentence::paragraph([
        sentence!("It is right as far as {start}.", start),
        difference.further_on(),
    ])
}

impl Difference {
    fn between(
        context: &TaskContext,
        given: Option<&Term<Number>>,
        right: Option<&Term<Number>>,
    ) -> Option<Self> {
        let Some(given) = given else {
            return Some(Self::missing(context, &right?.monomial));
        };
        if let Some(right) = right {
            if right.monomial == given.monomial {
                return Some(Self::Coefficient {
                    given: context.term(given),
                    right: context.term(right),
                });
            }
            let order = context.ring.order();
            if order.compare(&right.monomial, &given.monomial).is_gt() {
                return Some(Self::missing(context, &right.monomial));
            }
        }
        let term = context.term(given);
        Some(Self::Extra { term })
    }

    fn missing(context: &TaskContext, monomial: &Monomial) -> Self {
        if monomial.is_one() {
            return Self::MissingConstant;
        }
        let monomial = context.monomial(monomial);
        Self::Missing { monomial }
    }

    fn at_the_start(&self) -> Sentence {
        match self {
            Self::Coefficient { given, right } => sentence!(
                "Compare from the largest term: your {given} should be {right}.",
                given,
                right
            ),
            Self::Extra { term } => sentence!(
                "Compare from the largest term: your {term} should not be there.",
                term
            ),
            Self::Missing { monomial } => sentence!(
                "Compare from the largest term: a term in {monomial} is missing.",
                monomial
            ),
            Self::MissingConstant => {
                sentence!("Compare from the largest term: a constant term is missing.")
            }
        }
    }

    fn further_on(&self) -> Sentence {
        match self {
            Self::Coefficient { given, right } => {
                sentence!("Then your {given} should be {right}.", given, right)
            }
            Self::Extra { term } => sentence!("Then your {term} should not be there.", term),
            Self::Missing { monomial } => {
                sentence!("Then a term in {monomial} is missing.", monomial)
            }
            Self::MissingConstant => sentence!("Then a constant term is missing."),
        }
    }
}
