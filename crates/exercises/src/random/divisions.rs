//! A random division on which the usual mistakes give different remainders.

use algebra::{Division, DivisionOptions};
use num_rational::BigRational;
use problem::{Key, Problem};

use super::generator::{Generator, RationalPolynomial, RingChoice, all_differ, is_small};
use crate::shared::division::after_one_pass;

pub fn ring_for_division(level: u8) -> RingChoice {
    match level {
        1 => RingChoice::lex(2),
        _ => RingChoice::lex_or_grlex(2),
    }
}

pub fn draw_division(generator: &mut Generator) -> Option<Problem> {
    let divisors = draw_divisors(generator);
    let f = generator.polynomial_led_by(1, 3, 4, 3);
    if !are_worth_dividing_by(&divisors) {
        return None;
    }
    let ring = &generator.ring;
    let division = ring.divide(&f, &divisors, &generator.meter).ok()?;
    if !suits_level(generator, &division, divisors.len()) {
        return None;
    }
    let mut answers = wrong_remainders(generator, &f, &divisors)?;
    answers.push(division.remainder);
    if !all_differ(&answers, |a, b| ring.ratio(a, b).is_some()) {
        return None;
    }
    let problem = generator.problem(&divisors);
    Some(problem.with(Key::F, generator.text(&f)))
}

/// One binomial, and two from level 2. At level 3, one of them is not monic.
fn draw_divisors(generator: &mut Generator) -> Vec<RationalPolynomial> {
    let lead = match generator.level {
        3 => 2 + generator.random.below(2),
        _ => 1,
    };
    let mut divisors = vec![generator.polynomial_led_by(lead, 2, 2, 2)];
    if generator.level > 1 {
        divisors.push(generator.polynomial_led_by(1, 2, 2, 2));
    }
    generator.random.shuffle(&mut divisors);
    divisors
}

/// Whether none is linear, and no leading monomial divides another.
fn are_worth_dividing_by(divisors: &[RationalPolynomial]) -> bool {
    let leads = RationalPolynomial::leading_monomials(divisors);
    divisors.iter().all(|g| g.degree() >= 2)
        && all_differ(&leads, |a, b| a.divides(b) || b.divides(a))
}

/// It must use every divisor and stay short. Fractions are for level 3.
fn suits_level(generator: &Generator, division: &Division<BigRational>, divisors: usize) -> bool {
    for divisor in 0..divisors {
        let quotient = division.quotient(divisor);
        if quotient.is_zero() || !is_small(&quotient) {
            return false;
        }
    }
    let fewest = generator.by_level([2, 3, 3]);
    let most = generator.by_level([3, 4, 5]);
    let terms = division.remainder.terms();
    let has_fraction = terms.iter().any(|term| !term.coefficient.is_integer());
    (fewest..=most).contains(&division.subtractions.len())
        && terms.len() >= 2
        && is_small(&division.remainder)
        && has_fraction == (generator.level == 3)
}

/// What the usual mistakes lead to, unless marking could not tell them apart.
fn wrong_remainders(
    generator: &Generator,
    f: &RationalPolynomial,
    divisors: &[RationalPolynomial],
) -> Option<Vec<RationalPolynomial>> {
    let ring = &generator.ring;
    let meter = &generator.meter;
    let leads_only = DivisionOptions {
        leads_only: true,
        choices: &[],
    };
    let stopped_early = ring.divide_with(leads_only, f, divisors, meter).ok()?;
    if divisors.len() == 1 {
        return Some(vec![stopped_early.remainder]);
    }
    let one_pass = after_one_pass(ring, f, divisors, meter).ok()?;
    // With nothing left to subtract, that would be a true remainder, by other choices.
    ring.subtractions(&one_pass, divisors).next()?;
    let reversed: Vec<RationalPolynomial> = divisors.iter().rev().cloned().collect();
    let by_reversed = ring.divide(f, &reversed, meter).ok()?;
    Some(vec![
        stopped_early.remainder,
        one_pass,
        by_reversed.remainder,
    ])
}
