//! "Ask the room": a question to which a moment is the answer.

use algebra::buchberger::Criteria;
use document::{Detail, Sentence, prose};

use crate::trace::{Event, TraceCursor};

pub fn question(answer: &TraceCursor) -> Sentence {
    let (notation, part) = (answer.setup().notation(Detail::BRIEF), answer.place.part);
    match answer.event() {
        Event::Pair { pair, .. } if part == 1 => {
            let more = if answer.setup().pair_options().criteria == Criteria::None {
                ""
            } else {
                " May the pair be skipped?"
            };
            prose!(
                "Next is {}. What is the lcm of the leading monomials?{}",
                notation.pair(*pair),
                more
            )
        }
        Event::Pair { pair, .. } if part == 2 => {
            prose!("What is {}?", notation.s_polynomial(*pair))
        }
        Event::Pair { .. } if answer.is_finished() => {
            prose!("What does this mean for the basis and the staircase?")
        }
        _ if part > 1 && answer.is_finished() => prose!("What is the remainder?"),
        _ if part > 1 => {
            prose!("Can a term be cancelled? Which comes first, and by what multiple?")
        }
        Event::Inputs(_) | Event::InputReduced { .. } | Event::Start => {
            prose!("Does a leading monomial divide a term of another input?")
        }
        Event::Unneeded { .. } => {
            prose!("The basis holds a constant. What becomes of the waiting pairs?")
        }
        Event::Complete => prose!("No pair is waiting. What do we now know about the basis?"),
        Event::Minimal { .. } => prose!("Which elements are redundant?"),
        Event::Monic { .. } => prose!("Which elements are not monic?"),
        Event::Result(_) => prose!("How many solutions do the equations have?"),
        _ => prose!("Does a leading monomial divide a term in the tail of another element?"),
    }
}
