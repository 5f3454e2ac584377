//! One subtraction of a division.

use algebra::{Interrupt, Subtraction};
use document::{DisplayPolynomial, Formula, Number, Sentence, formula, sentence};

use crate::marking::Marking;
use crate::mistake::Mistake;
use crate::question::Question;
use crate::shared::difference::first_difference;
use crate::shared::division::HandDivision;

/// It has the same hints as the question for the remainder.
pub fn question(division: &HandDivision, for_remainder: &Question) -> Result<Question, Interrupt> {
    let context = division.context;
    let divisors = division.divisors.polynomials;
    let left = match context.ring.subtractions(division.f, divisors).next() {
        Some((_, subtraction)) => division.after(&subtraction)?,
        None => division.f.clone(),
    };
    let f = context.formula(division.f);
    Ok(Question {
        prompt: sentence!("Cancel one term of {f}. What is left?", f),
        key: context.text(&left),
        ..for_remainder.clone()
    })
}

/// A subtraction that the student may have meant.
struct Guess {
    /// `2x·g₁`
    multiple: Formula,
    left: DisplayPolynomial,
    /// How many terms of `left` are in the answer.
    shared_terms: usize,
}

/// Marks what is left after one subtraction, or several.
pub fn mark(division: &HandDivision, answer: &DisplayPolynomial) -> Result<Marking, Interrupt> {
    let context = division.context;
    let divisors = &division.divisors;
    let mut best: Option<Guess> = None;
    for (monomial, subtraction) in context.ring.subtractions(division.f, divisors.polynomials) {
        let name = divisors.name(subtraction.divisor);
        let left = division.after(&subtraction)?;
        let shared = left
            .terms()
            .iter()
            .filter(|term| answer.terms().contains(term));
        let guess = Guess {
            multiple: context.multiple(&subtraction.multiplier, &name),
            shared_terms: shared.count(),
            left,
        };
        if division.counts_as(answer, &guess.left) {
            return Ok(Marking::right(sentence!(
                "Subtracting {multiple} cancels {monomial}.",
                multiple = guess.multiple,
                monomial = context.monomial(monomial)
            )));
        }
        if let Some(marking) = mark_if_sign_slip(division, &subtraction, &guess, answer)? {
            return Ok(marking);
        }
        match &best {
            Some(best) if best.shared_terms >= guess.shared_terms => {}
            _ => best = Some(guess),
        }
    }
    match best {
        Some(guess) => mark_no_single_subtraction(division, &guess, answer),
        None => Ok(Marking::wrong(sentence!(
            "No term of {f} can be cancelled, so it is the remainder.",
            f = context.formula(division.f)
        ))),
    }
}

/// For an answer in which the multiple of the divisor, or its tail, was added.
fn mark_if_sign_slip(
    division: &HandDivision,
    subtraction: &Subtraction<Number>,
    guess: &Guess,
    answer: &DisplayPolynomial,
) -> Result<Option<Marking>, Interrupt> {
    let context = division.context;
    let ring = &context.ring;
    let divisor = &division.divisors.polynomials[subtraction.divisor];
    let product = ring.scale(&subtraction.multiplier, divisor, &context.meter)?;
    let tail = &product.terms()[1..];
    let tail_added = ring.sum([tail, tail, guess.left.terms()].concat());
    let all_added = division.after(&Subtraction {
        divisor: subtraction.divisor,
        multiplier: context.negated(&subtraction.multiplier),
    })?;
    if (*answer != tail_added && *answer != all_added) || division.can_reach(answer)? {
        return Ok(None);
    }
    let mut terms = [division.f.terms(), product.terms()].concat();
    if *answer == tail_added {
        terms[division.f.terms().len()] = context.negated(product.leading_term());
    }
    let line = formula!(
        "{terms} = {answer}",
        terms = context.notation.sum(&terms),
        answer = context.formula(answer)
    );
    let equation = formula!(
        "{multiple} = {product}",
        multiple = guess.multiple,
        product = context.formula(&product)
    );
    let feedback = sentence!(
        "Your answer is {line}. You subtract {equation}, so the minus must reach each of its terms.",
        line,
        equation
    );
    Ok(Some(Marking::mistaken(Mistake::SignSlip, feedback)))
}

fn mark_no_single_subtraction(
    division: &HandDivision,
    nearest: &Guess,
    answer: &DisplayPolynomial,
) -> Result<Marking, Interrupt> {
    if division.counts_as(answer, division.f) {
        let feedback = sentence!("Nothing has been subtracted yet.");
        return Ok(Marking::wrong(feedback));
    }
    if division.can_reach(answer)? {
        let feedback = sentence!("That takes several subtractions at once.");
        return Ok(Marking::right(feedback));
    }
    let fault = sentence!(
        "No subtraction leaves that. Say you subtract {multiple}.",
        multiple = nearest.multiple
    );
    let difference = first_difference(division.context, answer, &nearest.left);
    Ok(Marking::wrong(Sentence::paragraph([fault, difference])))
}
