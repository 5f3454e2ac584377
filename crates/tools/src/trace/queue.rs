//! The pair queue at one place in a trace.

use algebra::buchberger::{Criteria, Pair, Skip};

use super::cursor::TraceCursor;
use super::history::{SettledPair, Trace};
use super::step::{Event, PairOutcome};

/// The settled pairs, the one in hand, then those that wait, in the order in which they would be
/// taken.
pub struct Queue<'a> {
    cursor: &'a TraceCursor,
    /// How many pairs are settled or in hand.
    taken: usize,
    waiting: Vec<Pair>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct QueueRow {
    pub pair: Pair,
    pub state: PairState,
    /// Whether this step is about it.
    pub is_current: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PairState {
    Settled {
        outcome: PairOutcome,
        step: usize,
    },
    InHand,
    Next,
    /// It came with the element that this step added.
    New,
    Waiting,
}

impl TraceCursor {
    pub fn queue(&self) -> Queue<'_> {
        let trace = &self.trace;
        let taken = trace.totals[self.place.step].settled;
        let elements = self.element_count();

        let first = known_to_come_first(trace, taken);
        let mut waiting: Vec<Pair> = first.iter().map(|settled| settled.pair).collect();
        waiting.retain(|pair| pair.j < elements);
        for &pair in trace.ranking() {
            let is_waiting = match trace.step_of(pair) {
                Some(step) => step > self.place.step && !is_among(first, pair, step),
                None => true,
            };
            if is_waiting && pair.j < elements {
                waiting.push(pair);
            }
        }
        Queue {
            cursor: self,
            taken,
            waiting,
        }
    }
}

/// Gebauer and Möller's discards, and then the pair that the run really took next. That may be a
/// manual choice, so these go before the strategy's own favourite.
fn known_to_come_first(trace: &Trace, taken: usize) -> &[SettledPair] {
    let coming = &trace.settled[taken..];
    let mut count = 1;
    if trace.setup.pair_options().criteria == Criteria::GebauerMoeller {
        let is_skipped =
            |settled: &&SettledPair| trace.steps()[settled.step].event.is_skipped_pair();
        count += coming.iter().take_while(is_skipped).count();
    }
    &coming[..count.min(coming.len())]
}

fn is_among(settled: &[SettledPair], pair: Pair, step: usize) -> bool {
    let found = settled.binary_search_by_key(&step, |settled| settled.step);
    found.is_ok_and(|place| settled[place].pair == pair)
}

impl Queue<'_> {
    pub fn len(&self) -> usize {
        self.taken + self.waiting.len()
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// How many pairs are settled.
    pub fn done(&self) -> usize {
        self.cursor.trace.totals[self.cursor.last_finished()].settled
    }

    pub fn waiting(&self) -> &[Pair] {
        &self.waiting
    }

    /// The row to keep in view.
    pub fn focus(&self) -> usize {
        self.taken.saturating_sub(1)
    }

    pub fn row(&self, row: usize) -> QueueRow {
        match row.checked_sub(self.taken) {
            Some(place) => self.waiting_row(place),
            None => self.taken_row(row),
        }
    }

    fn taken_row(&self, row: usize) -> QueueRow {
        let trace = &self.cursor.trace;
        let SettledPair { pair, step } = trace.settled[row];
        let is_current = step == self.cursor.place.step;
        let outcome = match trace.steps()[step].event {
            Event::Pair { outcome, .. } => outcome,
            Event::Unneeded { unit, .. } => PairOutcome::Skipped(Skip::Unneeded { unit }),
            _ => unreachable!("only those two events settle pairs"),
        };
        let state = if is_current && !self.cursor.is_finished() {
            PairState::InHand
        } else {
            PairState::Settled { outcome, step }
        };
        QueueRow {
            pair,
            state,
            is_current,
        }
    }

    fn waiting_row(&self, place: usize) -> QueueRow {
        let cursor = self.cursor;
        let pair = self.waiting[place];
        // The pair in hand may yet bring one that goes first.
        let state = if place == 0 && cursor.is_finished() && !cursor.has_failed() {
            PairState::Next
        } else if cursor.added() == Some(pair.j) {
            PairState::New
        } else {
            PairState::Waiting
        };
        QueueRow {
            pair,
            state,
            is_current: false,
        }
    }
}
