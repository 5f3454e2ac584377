//! What the pair queue says.

use algebra::buchberger::{Criteria, Pair, Skip, Strategy};
use document::{Formula, Notation, Sentence, sentence};

use crate::trace::{Event, PairOutcome, PairState, Queue, QueueRow, TraceCursor};

/// The last column of the pair queue.
pub fn queue_verdict(row: QueueRow, notation: &Notation) -> Sentence {
    match row.state {
        PairState::Settled { outcome, .. } => match outcome {
            PairOutcome::Added(element) if row.is_current => {
                sentence!("gives {g}", g = notation.element(element))
            }
            PairOutcome::Added(element) => sentence!("gave {g}", g = notation.element(element)),
            PairOutcome::Zero => sentence!("remainder 0"),
            PairOutcome::Fails => sentence!("fails"),
            PairOutcome::Skipped(Skip::Coprime) => sentence!("coprime"),
            PairOutcome::Skipped(Skip::Chain { third, .. }) => {
                sentence!("chain via {g}", g = notation.element(third))
            }
            PairOutcome::Skipped(Skip::Unneeded { .. }) => sentence!("unneeded"),
        },
        PairState::InHand => sentence!("in hand"),
        PairState::Next => sentence!("next"),
        PairState::New => sentence!("new"),
        PairState::Waiting => Sentence::default(),
    }
}

/// Which pair comes next, and why.
pub fn why_next(cursor: &TraceCursor, queue: &Queue, notation: &Notation) -> Sentence {
    if cursor.has_failed() {
        return sentence!("No more pairs need testing.");
    }
    let Some(&next) = queue.waiting().first() else {
        return why_none_waits(cursor);
    };
    if cursor.is_finished() {
        return why_this_pair(cursor, queue, notation, next);
    }
    // The pair in hand may yet bring one that goes first, so only the rule is known.
    match cursor.setup().pair_options().strategy {
        Some(Strategy::First) => sentence!("The pair that has waited longest goes next."),
        Some(Strategy::Normal) => sentence!("The pair with the smallest lcm goes next."),
        Some(Strategy::Sugar) => sentence!("The pair with the least sugar goes next."),
        None => sentence!("Finish this pair, or click another to take it instead."),
    }
}

fn why_none_waits(cursor: &TraceCursor) -> Sentence {
    if cursor.shows_inputs() {
        sentence!("Pairs are formed once the inputs are reduced.")
    } else if cursor.is_finished() {
        sentence!("No pair is waiting.")
    } else {
        sentence!("No other pair is waiting.")
    }
}

fn why_this_pair(cursor: &TraceCursor, queue: &Queue, notation: &Notation, next: Pair) -> Sentence {
    let trace = &cursor.trace;
    let options = cursor.setup().pair_options();
    let pair = notation.pair(next);
    let event = trace.step_of(next).map(|step| &trace.steps()[step].event);

    if matches!(event, Some(Event::Unneeded { .. })) {
        return sentence!("The basis contains a constant, so no pair is needed.");
    }
    if options.strategy.is_none() && queue.done() < options.picks.len() {
        return sentence!("Next is {pair}: it was chosen.", pair);
    }
    if options.criteria == Criteria::GebauerMoeller && event.is_some_and(Event::is_skipped_pair) {
        return sentence!(
            "Next is {pair}: pairs that a criterion rules out leave first.",
            pair
        );
    }
    let Some(strategy) = options.strategy else {
        return sentence!("Click the pair to take next. Otherwise it is {pair}.", pair);
    };
    if queue.waiting().len() == 1 {
        return sentence!("Next is {pair}: it is the only one.", pair);
    }
    match strategy {
        Strategy::First => sentence!("Next is {pair}: it has waited longest.", pair),
        Strategy::Normal => sentence!(
            "Next is {pair}: no lcm is smaller than {lcm}.",
            pair,
            lcm = notation.monomial(&cursor.lcm(next)),
        ),
        Strategy::Sugar => sentence!(
            "Next is {pair}: no sugar is less than its {sugar}.",
            pair,
            sugar = Formula::integer(trace.weigh(next).sugar),
        ),
    }
}
