//! Whether a list is the reduced basis.

use algebra::{Interrupt, Poly};
use document::{Sentence, prose};
use tools::DisplayField;

use crate::tutor::Tutor;
use crate::{Marking, Mistake};

impl<F: DisplayField> Tutor<'_, F> {
    pub fn mark_reduced(&self, entered: Vec<Poly<F>>) -> Result<Marking, Interrupt> {
        // A basis is a set.
        let mut answer: Vec<Poly<F>> = Vec::new();
        for element in entered {
            self.meter.spend(answer.len() as u64)?;
            answer.extend((!answer.contains(&element)).then_some(element));
        }
        let marking = self.mark_groebner(&answer)?;
        if !marking.is_correct {
            return Ok(marking);
        }
        if let Some(unit) = answer
            .iter()
            .find(|g| g.is_unit())
            .filter(|_| answer.len() > 1)
        {
            return Ok(Marking::named(
                Mistake::ZeroOrOne,
                prose!(
                    "Your list has the constant {}, which divides everything else.",
                    self.math(unit)
                ),
            ));
        }
        let fault = |mistake: Mistake, fault: Sentence| {
            Ok(Marking::named(
                mistake,
                prose!("It is a Gröbner basis, but {}.", fault),
            ))
        };
        if let Some(g) = answer
            .iter()
            .find(|g| g.leading_term().coefficient != self.ring.field().one())
        {
            return fault(
                Mistake::NotMonic,
                prose!(
                    "{} has the leading coefficient {}",
                    self.math(g),
                    self.number(&g.leading_term().coefficient)
                ),
            );
        }
        let divided = |places: std::ops::Range<usize>| {
            let terms = answer.iter().rev().flat_map(|g| {
                g.terms()
                    .iter()
                    .take(places.end)
                    .skip(places.start)
                    .map(move |term| (g, term))
            });
            terms.into_iter().find_map(|(g, term)| {
                let other = answer.iter().find(|other| {
                    *other != g && other.leading_monomial().divides(&term.monomial)
                })?;
                let [own, lead] = [self.term(term), self.monomial(other.leading_monomial())];
                Some(prose!(
                    "{} in {} is a multiple of {}, which leads {}",
                    own,
                    self.math(g),
                    lead,
                    self.math(other)
                ))
            })
        };
        match (divided(0..1), divided(1..usize::MAX)) {
            (Some(witness), _) => fault(
                Mistake::NotMinimal,
                prose!("the leading monomial {}", witness),
            ),
            (None, Some(witness)) => fault(Mistake::NotReduced, prose!("the term {}", witness)),
            (None, None) => Ok(Marking::right(prose!(
                "It is the only reduced Gröbner basis of this ideal in this order."
            ))),
        }
    }
}
