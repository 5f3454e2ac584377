//! Marking the normal form of the problem's f.

use algebra::Interrupt;
use document::{DisplayPolynomial, Sentence, sentence};

use super::difference::first_difference;
use super::division_working::PartialDivision;
use super::lead_ideal::is_multiple;
use crate::context::TaskContext;
use crate::marking::Marking;
use crate::mistake::Mistake;

pub fn mark_normal_form(
    context: &TaskContext,
    answer: &DisplayPolynomial,
) -> Result<Marking, Interrupt> {
    let basis = context.basis()?;
    let right = context.remainder(&context.f, &basis)?;
    let f = context.notation.dividend();
    if *answer == right {
        return Ok(Marking::right(sentence!(
            "It differs from {f} by a member of the ideal, and no leading monomial of a Gröbner \
             basis divides any of its terms.",
            f
        )));
    }
    if context.remainder(answer, &basis)? != right {
        let fault = sentence!(
            "No division of {f} leaves {answer}: their difference is not in the ideal.",
            f,
            answer = context.formula(answer)
        );
        // Against 0 the comparison would be the answer.
        let hint = if right.is_zero() || answer.is_zero() {
            Sentence::default()
        } else {
            first_difference(context, answer, &right)
        };
        return Ok(Marking::wrong(Sentence::paragraph([fault, hint])));
    }
    let (monomial, subtraction) = context
        .ring
        .subtractions(answer, &basis)
        .next()
        .expect("it is not reduced");
    let objection = sentence!(
        "But the ideal contains {g}, whose leading monomial divides {monomial}.",
        g = context.formula(&basis[subtraction.divisor]),
        monomial = context.monomial(monomial)
    );
    let leads = DisplayPolynomial::leading_monomials(&context.generators);
    let is_remainder = answer
        .terms()
        .iter()
        .all(|term| !is_multiple(&term.monomial, &leads));
    if is_remainder
        && *answer != context.f
        && let Some(division) =
            PartialDivision::leaving(context, &context.f, &context.generators, answer)?
    {
        let diagnosis = sentence!(
            "That is a remainder on division by the generators: {line}.",
            line = division.line(context, &context.f, &context.inputs())
        );
        return Ok(Marking::mistaken(
            Mistake::OtherDivisorOrder,
            Sentence::paragraph([diagnosis, objection]),
        ));
    }
    let so_far = sentence!("It differs from {f} by a member of the ideal.", f);
    Ok(Marking::wrong(Sentence::paragraph([so_far, objection])))
}
