//! How the text is read. A worker of its own reads it, so that typing never waits.

use std::rc::Rc;

use gloo_timers::callback::Timeout;
use problem::{InputError, Key, Problem};
use tools::{Setup, Stop, Update};
use worker::Request;
use yew::prelude::*;

use crate::props::Shared;
use crate::workers::client::{Client, Reply};

/// Milliseconds of quiet before the text is read, so that half-typed terms raise no alarm.
const PAUSE: u32 = 200;

/// What the worker made of a text. Until the first reply, it has neither a setup nor an error.
#[derive(Clone, Default, PartialEq)]
pub struct Reading(Option<Shared<Result<Setup, InputError>>>);

impl Reading {
    fn from_reply(reply: Reply) -> Self {
        let first_update = match reply {
            Reply::Updates(updates) => updates.into_iter().next(),
            Reply::Died => None,
        };
        let result = match first_update {
            Some(Update::Setup(setup)) => Ok(*setup),
            Some(Update::Ended(Err(Stop::Refused(error)))) => Err(error),
            _ => Err(InputError::of(
                Key::Ideal,
                "This could not be read, perhaps for lack of memory or of a network.",
            )),
        };
        Self(Some(Shared(Rc::new(result))))
    }

    pub fn setup(&self) -> Option<&Setup> {
        self.0.as_deref()?.as_ref().ok()
    }

    pub fn error(&self) -> Option<&InputError> {
        self.0.as_deref()?.as_ref().err()
    }
}

#[derive(Default)]
struct Latest {
    problem: Option<Rc<Problem>>,
    reading: Reading,
}

/// The latest reading, and whether it is of `problem` as it stands.
#[hook]
pub fn use_reading(problem: &Rc<Problem>) -> (Reading, bool) {
    let client = use_mut_ref(Client::default);
    let latest = use_state(Latest::default);
    let setter = latest.setter();
    let pause = if latest.problem.is_none() { 0 } else { PAUSE };
    use_effect_with(problem.clone(), move |problem| {
        let request = Request::Preview(Problem::clone(problem));
        let problem = problem.clone();
        let on_reply = Callback::from(move |reply: Reply| {
            setter.set(Latest {
                problem: Some(problem.clone()),
                reading: Reading::from_reply(reply),
            });
        });
        let timer = Timeout::new(pause, move || client.borrow_mut().ask(&request, on_reply));
        move || drop(timer)
    });
    let is_current = latest.problem.as_ref() == Some(problem);
    (latest.reading.clone(), is_current)
}
