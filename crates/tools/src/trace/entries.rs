//! The list of polynomials as it stands at one place in a trace.

use std::rc::Rc;

use algebra::Monomial;
use algebra::buchberger::Skip;
use document::{BasisEntry, EntryState, ListedPolynomial};
use problem::Stage;

use super::cursor::TraceCursor;
use super::step::{Event, PairOutcome};

impl TraceCursor {
    /// The list on show. At the result, that is the reduced basis in order of arrival.
    pub fn entries(&self) -> Vec<BasisEntry> {
        let trace = &self.trace;
        let first_event = &trace.steps()[0].event;
        if let Event::Result(conclusion) = first_event {
            return numbered(&conclusion.basis);
        }
        if let Event::Deferred(step) = self.event()
            && let Some(basis) = &step.basis
        {
            return numbered(basis);
        }

        // The list changes while the inputs are reduced, and again after the last pair.
        let (mut entries, first_change) = match first_event {
            Event::Inputs(inputs) if self.shows_inputs() => (numbered(inputs), 0),
            _ => {
                let elements = trace.elements[..self.element_count()].iter();
                let entries = numbered(elements.map(|element| &element.listed));
                (entries, trace.first_step_from(Stage::After(0)))
            }
        };
        for step in first_change..=self.last_finished() {
            let is_current = step == self.place.step;
            apply(&trace.steps()[step].event, is_current, &mut entries);
        }
        self.mark(&mut entries);

        // The dropped ones stay on show, struck out, only in the step that drops them.
        if matches!(
            self.event(),
            Event::Monic { .. }
                | Event::TailReduced { .. }
                | Event::TailsAlreadyReduced
                | Event::Result(_)
        ) {
            entries.retain(|entry| entry.state != EntryState::Dropped);
        }
        entries
    }

    /// The entries that are not dropped, each with its leading monomial.
    pub fn corners(&self) -> Vec<(usize, Monomial)> {
        if let Some(stairs) = self.stairs()
            && let Some(leads) = &stairs.leads
        {
            return leads.iter().cloned().enumerate().collect();
        }
        let mut corners = Vec::new();
        for entry in self.entries() {
            if entry.state != EntryState::Dropped {
                let lead = entry.listed.polynomial.leading_monomial();
                corners.push((entry.number, lead.clone()));
            }
        }
        corners
    }

    /// Marks the entries that this step works with, and those that it adds.
    fn mark(&self, entries: &mut [BasisEntry]) {
        for number in self.in_use() {
            if entries[number].state == EntryState::Unused {
                entries[number].state = EntryState::InUse;
            }
        }
        let added = match self.rendered() {
            Some(step) => step.added.clone(),
            None => Vec::from_iter(self.added()),
        };
        for number in added {
            entries[number].state = EntryState::New;
        }
    }

    fn in_use(&self) -> Vec<usize> {
        let divisor = self.latest_subtraction().map(|line| line.divisor);
        match (self.event(), divisor) {
            (Event::Pair { .. } | Event::Dividing { .. }, Some(divisor)) => vec![divisor],
            (Event::Pair { pair, outcome }, None) => match outcome {
                PairOutcome::Skipped(Skip::Chain { third, .. }) => vec![pair.i, pair.j, *third],
                _ => vec![pair.i, pair.j],
            },
            (Event::Unneeded { unit, .. }, _) => vec![*unit],
            (Event::Rendered(step), _) => step.in_use.clone(),
            (Event::InputReduced { member, .. } | Event::TailReduced { member, .. }, _) => {
                divisor.into_iter().chain([*member]).collect()
            }
            _ => Vec::new(),
        }
    }
}

fn numbered<'a>(list: impl IntoIterator<Item = &'a Rc<ListedPolynomial>>) -> Vec<BasisEntry> {
    let entry = |(number, listed): (usize, &Rc<ListedPolynomial>)| BasisEntry {
        number,
        listed: listed.clone(),
        state: EntryState::Unused,
    };
    list.into_iter().enumerate().map(entry).collect()
}

/// Makes the changes of one step.
fn apply(event: &Event, is_current: bool, entries: &mut [BasisEntry]) {
    match event {
        Event::InputReduced { member, after } | Event::TailReduced { member, after } => {
            replace(&mut entries[*member], after, is_current);
        }
        Event::Monic { scaled } => {
            for (member, after) in scaled.iter() {
                replace(&mut entries[*member], after, is_current);
            }
        }
        Event::Minimal { dropped } => {
            for (member, _) in dropped.iter() {
                entries[*member].state = EntryState::Dropped;
            }
        }
        _ => {}
    }
}

fn replace(entry: &mut BasisEntry, after: &Rc<ListedPolynomial>, is_current: bool) {
    entry.listed = after.clone();
    entry.state = if after.polynomial.is_zero() {
        EntryState::Dropped
    } else if is_current {
        EntryState::New
    } else {
        EntryState::Unused
    };
}
