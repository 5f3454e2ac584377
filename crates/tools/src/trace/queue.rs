//! The pair queue at one moment.

use std::rc::Rc;

use algebra::buchberger::{Criteria, ElementHead, Pair, Skip, Strategy, WaitingPair};

use super::cursor::TraceCursor;
use super::history::Trace;
use super::step::{Event, PairOutcome};

/// The settled pairs, the one in hand, then those that wait, in the order in which they would be taken.
pub struct Queue<'a> {
    cursor: &'a TraceCursor,
    /// How many pairs are settled or in hand.
    taken: usize,
    waiting: Vec<Pair>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct QueueRow {
    pub pair: Pair,
    pub turn: PairState,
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
        let (trace, step, elements) = (&self.trace, self.place.step, self.element_count());
        let taken = trace.marks[step].settled;
        // Manual choices and Gebauer–Möller's discards come before the strategy's own favourite.
        let is_discard = |step: usize| {
            trace.setup.pair_options().criteria == Criteria::GebauerMoeller
                && matches!(
                    trace.steps[step].event,
                    Event::Pair {
                        outcome: PairOutcome::Skipped(_),
                        ..
                    }
                )
        };
        let coming = &trace.settled[taken..];
        let pinned = &coming[..coming.len().min(
            coming
                .iter()
                .take_while(|(_, step)| is_discard(*step))
                .count()
                + 1,
        )];
        let is_pinned = |pair: Pair| {
            pinned
                .binary_search_by_key(&trace.settled_in[pair.serial()], |(_, step)| *step)
                .is_ok_and(|place| pinned[place].0 == pair)
        };
        let ranking = trace.ranking();
        let rest = ranking.iter().filter(|pair| {
            pair.j < elements && trace.settled_in[pair.serial()] > step && !is_pinned(**pair)
        });
        let waiting = pinned
            .iter()
            .map(|(pair, _)| pair)
            .filter(|pair| pair.j < elements)
            .chain(rest)
            .copied()
            .collect();
        Queue {
            cursor: self,
            taken,
            waiting,
        }
    }
}

impl Queue<'_> {
    pub fn len(&self) -> usize {
        self.taken + self.waiting.len()
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    pub fn done(&self) -> usize {
        self.cursor.trace.marks[self.cursor.last_finished()].settled
    }

    pub fn waiting(&self) -> &[Pair] {
        &self.waiting
    }

    /// The row to keep in view.
    pub fn focus(&self) -> usize {
        self.taken.saturating_sub(1)
    }

    pub fn row(&self, row: usize) -> QueueRow {
        let cursor = self.cursor;
        let Some(place) = row.checked_sub(self.taken) else {
            let (pair, step) = cursor.trace.settled[row];
            let is_current = step == cursor.place.step;
            let turn = match cursor.trace.steps[step].event {
                _ if is_current && !cursor.is_finished() => PairState::InHand,
                Event::Pair { outcome, .. } => PairState::Settled { outcome, step },
                Event::Unneeded { unit, .. } => PairState::Settled {
                    outcome: PairOutcome::Skipped(Skip::Unneeded { unit }),
                    step,
                },
                _ => unreachable!("only those two events settle pairs"),
            };
            return QueueRow {
                pair,
                turn,
                is_current,
            };
        };
        let pair = self.waiting[place];
        let turn = match cursor.added() {
            // The pair in hand may yet bring one that goes first.
            _ if place == 0 && cursor.is_finished() && !cursor.has_failed() => PairState::Next,
            Some(added) if added == pair.j => PairState::New,
            _ => PairState::Waiting,
        };
        QueueRow {
            pair,
            turn,
            is_current: false,
        }
    }
}

impl Trace {
    pub fn weigh(&self, pair: Pair) -> WaitingPair {
        let weights = |element: usize| ElementHead {
            lead: self.elements[element].lead(),
            sugar: self.elements[element].sugar,
        };
        WaitingPair::new(pair, weights(pair.i), weights(pair.j))
    }

    /// The step that settles a pair, if it has arrived.
    pub fn step_of(&self, pair: Pair) -> Option<usize> {
        self.settled_in
            .get(pair.serial())
            .copied()
            .filter(|&step| step != usize::MAX)
    }

    fn ranking(&self) -> Rc<[Pair]> {
        let rank = || {
            let by_age = (0..self.elements.len()).flat_map(|j| (0..j).map(move |i| Pair { i, j }));
            let Some(strategy) = self
                .setup
                .pair_options()
                .strategy
                .filter(|&strategy| strategy != Strategy::First)
            else {
                return by_age.collect();
            };
            let mut weighed: Vec<WaitingPair> = by_age.map(|pair| self.weigh(pair)).collect();
            weighed.sort_by(|a, b| strategy.compare(&self.setup.order, a, b));
            weighed.into_iter().map(|waiting| waiting.pair).collect()
        };
        self.ranking.get_or_init(rank).clone()
    }
}
