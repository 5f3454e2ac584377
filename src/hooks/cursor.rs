//! Where in the trace the page is, and the ways to move.

use problem::{Key, Mode, Position, Problem};
use tools::{CATALOG, Place, TraceCursor, locate};
use yew::prelude::*;

use super::run::{Run, Status};
use crate::address::{Go, use_navigator};
use crate::browser::pause;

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
        let trace = &cursor.trace;
        let here = cursor.place;
        let place = match self {
            Self::Next => trace.next(here),
            Self::Back => trace.previous(here),
            Self::NextStep => trace.next_step(here),
            Self::PreviousStep => trace.previous_step(here),
            Self::Start if here.step == 0 => None,
            Self::Start => Some(trace.finished(0)),
            Self::End if trace.position(here) == Position::END => None,
            // The end can be asked for before it has arrived.
            Self::End => return Some(Position::END),
            Self::To(place) => Some(place),
        };
        place.map(|place| trace.position(place))
    }
}

pub struct CursorHandle {
    /// While a new problem is being read, this is still in the trace of the one before.
    pub cursor: Option<TraceCursor>,
    /// What the address should say: where the cursor is, or the step that is waited for.
    pub position: Position,
    pub go: Callback<Move>,
}

#[hook]
pub fn use_cursor(problem: &Problem, run: &Run) -> CursorHandle {
    let navigator = use_navigator();
    let shown = use_mut_ref(|| None::<TraceCursor>);
    let mut position = wanted_position(problem);
    let mut cursor = None;
    if let Some(trace) = &run.trace {
        let found = locate(trace, problem, position);
        if let Some(place) = found {
            position = trace.position(place);
        }
        if let Some(place) = found.or(trace.last()) {
            cursor = Some(match &*shown.borrow() {
                Some(shown) => shown.moved(trace.clone(), place),
                None => TraceCursor::new(trace.clone(), place),
            });
        }
    } else if run.status == Status::Working {
        cursor = shown.borrow().clone();
    }
    use_effect({
        let shown = shown.clone();
        let cursor = cursor.clone();
        move || *shown.borrow_mut() = cursor
    });

    let go = use_callback(
        (navigator, run.trace.is_some()),
        move |chosen: Move, (navigator, has_trace)| {
            let target = match &*shown.borrow() {
                Some(cursor) if *has_trace => chosen.from(cursor),
                _ => None,
            };
            if let Some(position) = target {
                if matches!(chosen, Move::Start | Move::End) {
                    pause::end_stepping();
                } else {
                    pause::begin_stepping();
                }
                navigator.dispatch(Go::Adjust(Key::Step, position.to_string()));
                navigator.dispatch(Go::Adjust(Key::Weight, String::new()));
            }
        },
    );
    CursorHandle {
        cursor,
        position,
        go,
    }
}

fn wanted_position(problem: &Problem) -> Position {
    let step = match problem.get(Key::Step) {
        "" if Mode::of(problem, CATALOG) == Mode::Present => "0",
        "" => tools::info(&problem.tool).first_step(),
        step => step,
    };
    Position::parse(step).unwrap_or_default()
}
