//! The answer to a problem, as it arrives from a worker.

use std::cell::RefCell;
use std::rc::Rc;

use algebra::Interrupt;
use problem::{InputError, Problem};
use tools::{Stop, Trace, Update, new_trace};
use worker::Request;
use yew::prelude::*;

use crate::browser::window;
use crate::props::Shared;
use crate::workers::client::{Client, Reply};

#[derive(Clone, Debug, PartialEq)]
pub enum Status {
    Working,
    Done,
    Interrupted(Interrupt),
    Cancelled,
    /// The worker died, and so did the one that replaced it.
    Crashed,
    Refused(InputError),
}

impl Status {
    pub fn is_error(&self) -> bool {
        matches!(
            self,
            Self::Crashed | Self::Refused(_) | Self::Interrupted(Interrupt::ExponentOverflow)
        )
    }
}

#[derive(Clone)]
pub struct Run {
    /// Only the settings that affect the answer.
    problem: Rc<Problem>,
    pub trace: Option<Rc<Trace>>,
    pub status: Status,
    pub work: u64,
    /// How many times the budget has been doubled.
    pub extensions: u32,
    has_lost_worker: bool,
    /// Each change of this sends the worker a request.
    attempt: u32,
}

impl PartialEq for Run {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Run {
    fn new(problem: Rc<Problem>) -> Self {
        Self {
            problem,
            trace: None,
            status: Status::Working,
            work: 0,
            extensions: 0,
            has_lost_worker: false,
            attempt: 0,
        }
    }

    pub fn is_unreadable(&self) -> bool {
        self.trace.is_none() && self.status != Status::Working
    }

    /// For `data-state` on `<main>`.
    pub fn state(&self) -> &'static str {
        match &self.status {
            Status::Working => "working",
            status if status.is_error() => "error",
            _ => "done",
        }
    }

    /// What to ask of a worker, which need not send the steps that are here already.
    fn request(&self) -> Request {
        let already_received = match &self.trace {
            Some(trace) => trace.elements.len() + trace.steps().len(),
            None => 0,
        };
        Request::Answer {
            problem: Problem::clone(&self.problem),
            extensions: self.extensions,
            already_received,
        }
    }

    fn absorb(&mut self, update: Update) {
        match update {
            Update::Setup(setup) if self.trace.is_none() => {
                self.trace = Some(Rc::new(new_trace(*setup)));
            }
            Update::Progress(work) => self.work = work,
            Update::Ended(Ok(())) => self.status = Status::Done,
            Update::Ended(Err(Stop::Refused(error))) => self.status = Status::Refused(error),
            Update::Ended(Err(Stop::Interrupted(why))) => self.status = Status::Interrupted(why),
            update => {
                if let Some(trace) = &mut self.trace {
                    Rc::make_mut(trace).absorb(update);
                }
            }
        }
    }
}

pub enum Change {
    Begin(Rc<Problem>),
    Reply(Reply),
    Cancel,
    GoOn,
}

impl Reducible for Run {
    type Action = Change;

    fn reduce(self: Rc<Self>, change: Change) -> Rc<Self> {
        let mut run = Rc::unwrap_or_clone(self);
        match change {
            Change::Begin(problem) => {
                run = Self {
                    attempt: run.attempt + 1,
                    ..Self::new(problem)
                }
            }
            Change::Reply(Reply::Updates(updates)) => {
                for update in updates {
                    run.absorb(update);
                }
            }
            Change::Reply(Reply::Died) if run.has_lost_worker => run.status = Status::Crashed,
            Change::Reply(Reply::Died) => {
                run.has_lost_worker = true;
                run.attempt += 1;
            }
            Change::Cancel => run.status = Status::Cancelled,
            Change::GoOn => {
                if matches!(run.status, Status::Interrupted(_)) {
                    run.extensions += 1;
                }
                run.status = Status::Working;
                run.work = 0;
                run.attempt += 1;
            }
        }
        Rc::new(run)
    }
}

#[derive(Clone, PartialEq)]
pub struct RunHandle {
    pub run: Rc<Run>,
    pub cancel: Callback<()>,
    pub go_on: Callback<()>,
}

#[hook]
pub fn use_run(problem: &Problem) -> RunHandle {
    let problem = use_memo(problem.mathematics(), Problem::clone);
    let client: Rc<RefCell<Client>> = use_mut_ref(Client::default);
    let state = use_reducer(|| Run::new(problem.clone()));
    // Until the effect below has run, the state still belongs to the problem before.
    let run = Rc::new(if Rc::ptr_eq(&state.problem, &problem) {
        Run::clone(&state)
    } else {
        Run::new(problem.clone())
    });

    use_effect_with(Shared::of(&problem), {
        let state = state.clone();
        let client = client.clone();
        move |_| {
            if !Rc::ptr_eq(&state.problem, &problem) {
                client.borrow_mut().stop();
                state.dispatch(Change::Begin(problem));
            }
        }
    });
    use_effect_with(state.attempt, {
        let state = state.clone();
        let client = client.clone();
        move |_| {
            let dispatcher = state.dispatcher();
            let on_reply = Callback::from(move |reply: Reply| {
                record_time_if_done(&reply);
                dispatcher.dispatch(Change::Reply(reply));
            });
            client.borrow_mut().ask(&state.request(), on_reply);
        }
    });

    let cancel = use_callback(state.dispatcher(), move |(), dispatcher| {
        client.borrow_mut().stop();
        dispatcher.dispatch(Change::Cancel);
    });
    let go_on = use_callback(state.dispatcher(), |(), dispatcher| {
        dispatcher.dispatch(Change::GoOn)
    });
    RunHandle { run, cancel, go_on }
}

/// The benchmark reads this measure.
fn record_time_if_done(reply: &Reply) {
    if let Reply::Updates(updates) = reply
        && updates.last() == Some(&Update::Ended(Ok(())))
        && let Some(clock) = window().performance()
    {
        let _ = clock.measure_with_start_mark("answer", "asked");
    }
}
