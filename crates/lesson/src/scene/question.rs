//! "Ask the room": a question to which a moment is the answer.

use algebra::buchberger::Criteria;
use document::{Detail, Sentence, prose};

use crate::problem::Tool;
use crate::trace::{Event, TraceCursor};

/// Moments that could follow the same screen get the same question, so that it gives nothing away.
pub fn question(answer: &TraceCursor) -> Sentence {
    ask(answer).worded(answer.setup().course.swaps_words)
}

fn ask(answer: &TraceCursor) -> Sentence {
    let (notation, part) = (answer.setup().notation(Detail::BRIEF), answer.place.part);
    match answer.event() {
        Event::Dividing { .. } | Event::Divided => {
            prose!("Can a term be cancelled? Which comes first, and by what multiple?")
        }
        Event::Rendered(_) if answer.setup().tool == Tool::Signatures => {
            prose!("Must the next in the queue be reduced, or can it be dropped?")
        }
        Event::Rendered(rendered) if rendered.is_last => prose!("So what is the answer?"),
        Event::Rendered(rendered) if rendered.heading.is_empty() => {
            prose!("What comes next, and what will it change?")
        }
        Event::Rendered(rendered) => prose!("Next: {}. What do you expect?", rendered.heading),
        Event::Remainders(_) => {
            prose!("Would another order of the divisors leave the same remainder?")
        }
        Event::Verdict(_) => {
            prose!("Is it a Gröbner basis? If so, is it minimal, and is it reduced?")
        }
        Event::Contest => answer
            .trace
            .sortings()
            .map_or_else(Sentence::default, |sortings| {
                let [a, b] = sortings
                    .rivals
                    .each_ref()
                    .map(|rival| notation.monomial(rival));
                prose!("Which is larger in each order: {} or {}?", a, b)
            }),
        Event::Sorted(_) | Event::Path => prose!("Starting from 1, which monomials come next?"),
        Event::Cone(_) | Event::Fan => {
            prose!("As the weight turns further, what changes, and what does not?")
        }
        Event::Trial(_) | Event::Compared => prose!("Will the next run take more work, or less?"),
        Event::Pair { pair, .. } if part == 1 => {
            let more = if answer.setup().criteria == Criteria::None {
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
