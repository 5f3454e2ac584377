//! "Ask the room": a question to which a sub-step is the answer.

use algebra::buchberger::{Criteria, Pair};
use document::{Detail, Sentence, sentence};

use crate::trace::{Event, TraceCursor};

pub fn question(answer: &TraceCursor) -> Sentence {
    if let Some(pair) = answer.pair() {
        return about_pair(answer, pair);
    }
    // The later sub-steps of any other step are those of a division.
    if answer.place.part > 1 {
        return about_division(answer);
    }
    match answer.event() {
        Event::Inputs(_) | Event::InputReduced { .. } | Event::Start => {
            sentence!("Does a leading monomial divide a term of another input?")
        }
        Event::Unneeded { .. } => {
            sentence!("The basis contains a constant. What becomes of the waiting pairs?")
        }
        Event::Complete => sentence!("No pair is waiting. What do we now know about the basis?"),
        Event::Minimal { .. } => sentence!("Which elements are redundant?"),
        Event::Monic { .. } => sentence!("Which elements are not monic?"),
        Event::Result(_) => sentence!("How many solutions do the equations have?"),
        _ => sentence!("Does a leading monomial divide a term in the tail of another element?"),
    }
}

fn about_pair(answer: &TraceCursor, pair: Pair) -> Sentence {
    let notation = answer.setup().notation(Detail::BRIEF);
    let has_criteria = answer.setup().pair_options().criteria != Criteria::None;
    match answer.place.part {
        1 if has_criteria => sentence!(
            "Next is {pair}. What is the lcm of the leading monomials? May the pair be skipped?",
            pair = notation.pair(pair),
        ),
        1 => sentence!(
            "Next is {pair}. What is the lcm of the leading monomials?",
            pair = notation.pair(pair),
        ),
        2 => sentence!("What is {s}?", s = notation.s_polynomial(pair)),
        _ if answer.is_finished() => {
            sentence!("What does this mean for the basis and the staircase?")
        }
        _ => about_division(answer),
    }
}

fn about_division(answer: &TraceCursor) -> Sentence {
    if answer.is_finished() {
        sentence!("What is the remainder?")
    } else {
        sentence!("Can a term be cancelled? Which comes first, and by what multiple?")
    }
}
