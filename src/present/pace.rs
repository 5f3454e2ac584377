//! How far one press of the clicker goes among the pairs.

use std::ops::RangeInclusive;

use document::{Sentence, grouped};
use tools::{Event, PairOutcome, Trace, TraceCursor, question, question_on_whole_pair};

use crate::hooks::Move;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Shortcut {
    /// A press shows a whole pair.
    WholePairs,
    /// A press passes all the pairs in a row that add nothing.
    SkipZeros,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Pace {
    takes_whole_pairs: bool,
    skips_zeros: bool,
}

impl Pace {
    pub fn has(self, shortcut: Shortcut) -> bool {
        match shortcut {
            Shortcut::WholePairs => self.takes_whole_pairs,
            Shortcut::SkipZeros => self.skips_zeros,
        }
    }

    pub fn toggled(mut self, shortcut: Shortcut) -> Self {
        match shortcut {
            Shortcut::WholePairs => self.takes_whole_pairs = !self.takes_whole_pairs,
            Shortcut::SkipZeros => self.skips_zeros = !self.skips_zeros,
        }
        self
    }

    /// What a move comes to at this pace.
    pub fn applied_to(self, chosen: Move, cursor: &TraceCursor) -> Move {
        let trace = &cursor.trace;
        if self.skips_zeros {
            if chosen == Move::Next
                && let Some(next) = trace.next(cursor.place)
                && let Some(zeros) = zeros_around(trace, next.step)
            {
                return Move::To(trace.finished(*zeros.end()));
            }
            if chosen == Move::Back
                && let Some(zeros) = zeros_around(trace, cursor.place.step)
            {
                return Move::To(trace.finished(zeros.start().saturating_sub(1)));
            }
        }
        match chosen {
            Move::Next if self.takes_whole_pairs => Move::NextStep,
            Move::Back if self.takes_whole_pairs => Move::PreviousStep,
            _ => chosen,
        }
    }

    /// `next` is the sub-step after the one on show. A pair that will be passed over is asked about
    /// like any other, or the question would give it away.
    pub fn question(self, next: &TraceCursor) -> Sentence {
        if self.takes_whole_pairs || (self.skips_zeros && next.place.part == 1) {
            question_on_whole_pair(next)
        } else {
            question(next)
        }
    }

    /// Tells the room about the pairs that it has not seen.
    pub fn remark(self, cursor: &TraceCursor) -> Option<String> {
        if !self.skips_zeros || !cursor.is_finished() {
            return None;
        }
        let step = cursor.place.step;
        let passed = step - zeros_around(&cursor.trace, step)?.start();
        match passed {
            0 => None,
            1 => Some("The pair before this one added nothing either.".to_owned()),
            _ => Some(format!(
                "The {count} pairs before this one added nothing either.",
                count = grouped(passed)
            )),
        }
    }
}

/// The steps in a row, this one among them, whose pairs reduce to zero or are known to.
fn zeros_around(trace: &Trace, step: usize) -> Option<RangeInclusive<usize>> {
    let steps = trace.steps();
    let is_zero = |&step: &usize| match steps[step].event {
        Event::Pair { outcome, .. } => {
            matches!(outcome, PairOutcome::Zero | PairOutcome::Skipped(_))
        }
        _ => false,
    };
    let first = (0..=step).rev().take_while(is_zero).last()?;
    let last = (step..steps.len()).take_while(is_zero).last()?;
    Some(first..=last)
}
