//! Where in the trace the page is, and the ways to move.

use lesson::problem::{Key, Position, Problem};
use lesson::trace::{Place, TraceCursor};
use yew::prelude::*;

use super::run::{Run, Status};
use crate::address::{Go, use_navigator};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Move {
    Next,
    Back,
    NextStep,
    PreviousStep,
    Start,
    End,
    To(Place),
}

impl Move {
    /// Where this leads, if anywhere.
    pub fn from(self, cursor: &TraceCursor) -> Option<Position> {
        let (trace, here) = (&cursor.trace, cursor.place);
        let place = match self {
            Self::Next => trace.next(here),
            Self::Back => trace.previous(here),
            Self::NextStep => trace.next_step(here),
            Self::PreviousStep => trace.previous_step(here),
            Self::Start => (here.step > 0).then(|| trace.finished(0)),
            // The end can be asked for before it has arrived.
            Self::End => return Some(Position::END).filter(|end| *end != trace.position(here)),
            Self::To(place) => Some(place),
        };
        place.map(|place| trace.position(place))
    }
}

pub struct CursorHandle {
    /// While a new problem is being read, this is still the last moment of the one before.
    pub cursor: Option<TraceCursor>,
    /// What the address should say: the moment, or the step that is waited for.
    pub position: Position,
    pub go: Callback<Move>,
}

#[hook]
pub fn use_cursor(problem: &Problem, run: &Run) -> CursorHandle {
    let (navigator, latest) = (use_navigator(), use_mut_ref(|| None::<TraceCursor>));
    let step = Some(problem.get(Key::Step))
        .filter(|step| !step.is_empty())
        .unwrap_or(problem.tool.first_step());
    let wanted = Position::parse(step).unwrap_or_default();
    let found = run.trace.as_ref().and_then(|trace| {
        trace
            .weight_of(problem)
            .map(|(_, step)| trace.finished(step))
            .or(trace.locate(wanted))
    });
    let before = latest.borrow().clone();
    let cursor = match &run.trace {
        Some(trace) => found.or(trace.last()).map(|place| match before {
            Some(before) => before.moved(trace.clone(), place),
            None => TraceCursor::new(trace.clone(), place),
        }),
        None => before.filter(|_| run.status == Status::Working),
    };
    use_effect({
        let latest = latest.clone();
        let cursor = cursor.clone();
        move || *latest.borrow_mut() = cursor
    });
    let go = use_callback(
        (navigator, run.trace.is_some()),
        move |chosen: Move, (navigator, is_current)| {
            let position = latest
                .borrow()
                .as_ref()
                .filter(|_| *is_current)
                .and_then(|cursor| chosen.from(cursor));
            if let Some(position) = position {
                navigator.dispatch(Go::Adjust(Key::Step, position.to_string()));
                navigator.dispatch(Go::Adjust(Key::Weight, String::new()));
            }
        },
    );
    CursorHandle {
        cursor,
        position: run
            .trace
            .as_ref()
            .zip(found)
            .map_or(wanted, |(trace, place)| trace.position(place)),
        go,
    }
}
