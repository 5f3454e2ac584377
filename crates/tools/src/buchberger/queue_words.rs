//! What the pair queue says.

use algebra::buchberger::{Criteria, Skip, Strategy};
use document::{Formula, Notation, Sentence, prose};

use crate::trace::{Event, PairOutcome, PairState, Queue, QueueRow, TraceCursor};

/// The last column of the pair queue.
pub fn queue_verdict(row: QueueRow, notation: &Notation) -> Sentence {
    match row.turn {
        PairState::Settled { outcome, .. } => match outcome {
            PairOutcome::Added(element) => {
                prose!(
                    "{} {}",
                    if row.is_current { "gives" } else { "gave" },
                    notation.element(element)
                )
            }
            PairOutcome::Zero => prose!("remainder 0"),
            PairOutcome::Fails => prose!("fails"),
            PairOutcome::Skipped(Skip::Chain { third, .. }) => {
                prose!("chain via {}", notation.element(third))
            }
            PairOutcome::Skipped(_) => outcome.name().into(),
        },
        PairState::InHand => prose!("in hand"),
        PairState::Next => prose!("next"),
        PairState::New => prose!("new"),
        PairState::Waiting => Sentence::default(),
    }
}

/// Which pair comes next, and why.
pub fn why_next(cursor: &TraceCursor, queue: &Queue, notation: &Notation) -> Sentence {
    let (trace, setup) = (&cursor.trace, cursor.setup());
    if cursor.has_failed() {
        return prose!("No more pairs need testing.");
    }
    let Some(&next) = queue.waiting().first() else {
        return match () {
            () if cursor.shows_inputs() => prose!("Pairs are formed once the inputs are reduced."),
            () if !cursor.is_finished() => prose!("No other pair is waiting."),
            () => prose!("No pair is waiting."),
        };
    };
    let event = trace.step_of(next).map(|step| &trace.steps()[step].event);
    let is_discard = setup.pair_options().criteria == Criteria::GebauerMoeller
        && matches!(
            event,
            Some(Event::Pair {
                outcome: PairOutcome::Skipped(_),
                ..
            })
        );
    let reason = match setup.pair_options().strategy {
        _ if !cursor.is_finished() => {
            return match setup.pair_options().strategy {
                Some(Strategy::First) => prose!("The pair that has waited longest goes next."),
                Some(Strategy::Normal) => prose!("The pair with the smallest lcm goes next."),
                Some(Strategy::Sugar) => prose!("The pair with the least sugar goes next."),
                None => prose!("Finish this pair, or click another to take it instead."),
            };
        }
        _ if matches!(event, Some(Event::Unneeded { .. })) => {
            return prose!("The basis holds a constant, so no pair is needed.");
        }
        None if queue.done() < setup.pair_options().picks.len() => prose!("it was chosen"),
        _ if is_discard => prose!("pairs that a criterion rules out leave first"),
        None => {
            return prose!(
                "Click the pair to take next. Otherwise it is {}.",
                notation.pair(next)
            );
        }
        _ if queue.waiting().len() == 1 => prose!("it is the only one"),
        Some(Strategy::First) => prose!("it has waited longest"),
        Some(Strategy::Normal) => prose!(
            "no lcm is smaller than {}",
            notation.monomial(&cursor.lcm(next))
        ),
        Some(Strategy::Sugar) => prose!(
            "no sugar is less than its {}",
            Formula::integer(trace.weigh(next).sugar)
        ),
    };
    prose!("Next is {}: {}.", notation.pair(next), reason)
}
