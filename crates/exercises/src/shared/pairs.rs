//! The pairs of a list: which one a question is about, and which fail Buchberger's criterion.

use algebra::Interrupt;
use algebra::buchberger::Pair;
use document::{DisplayPolynomial, Sentence, sentence};
use problem::{InputError, Key};
use tools::Setup;

use crate::context::TaskContext;
use crate::named_list::NamedList;

/// All pairs of so many elements, oldest first.
pub fn pairs_among(count: usize) -> impl Iterator<Item = Pair> {
    (0..count).flat_map(|j| (0..j).map(move |i| Pair { i, j }))
}

/// The last of the setting `picks`, or else the first two polynomials.
pub fn pair_in_question(setup: &Setup) -> Pair {
    match setup.pair_options().picks.last() {
        Some(pair) => *pair,
        None => Pair { i: 0, j: 1 },
    }
}

pub fn check_picks(setup: &Setup) -> Result<(), InputError> {
    let count = setup.generators.len();
    if count < 2 {
        let message = "A pair needs two nonzero polynomials.";
        return Err(InputError::of(Key::Ideal, message));
    }
    let picks = &setup.pair_options().picks;
    if picks.iter().any(|pair| pair.j >= count) {
        let message = format!("The pairs must be of polynomials 1 to {count}.");
        return Err(InputError::of(Key::Picks, message));
    }
    Ok(())
}

pub fn state_leads(list: &NamedList, pair: Pair) -> Sentence {
    sentence!(
        "The leading monomials are {first} and {second}.",
        first = list.lead_formula(pair.i),
        second = list.lead_formula(pair.j)
    )
}

/// A pair whose S-polynomial leaves a remainder other than 0.
pub struct FailingPair {
    pub pair: Pair,
    pub remainder: DisplayPolynomial,
}

/// `None` exactly if the list is a Gröbner basis.
pub fn first_failing_pair(
    context: &TaskContext,
    list: &[DisplayPolynomial],
) -> Result<Option<FailingPair>, Interrupt> {
    first_failing_among(context, list, pairs_among(list.len()))
}

pub fn first_failing_among(
    context: &TaskContext,
    list: &[DisplayPolynomial],
    pairs: impl IntoIterator<Item = Pair>,
) -> Result<Option<FailingPair>, Interrupt> {
    for pair in pairs {
        let s = context.s_polynomial(list, pair)?;
        let remainder = context.remainder(&s.value, list)?;
        if !remainder.is_zero() {
            return Ok(Some(FailingPair { pair, remainder }));
        }
    }
    Ok(None)
}
