//! The answer to a problem, as it arrives from a worker.

use std::cell::RefCell;
use std::rc::Rc;

use algebra::Interrupt;
use lesson::InputError;
use lesson::answer::{Stop, Update};
use lesson::problem::Problem;
use lesson::trace::Trace;
use yew::prelude::*;

use crate::browser::window;
use crate::props::Shared;
use crate::worker::Request;
use crate::worker::client::{Client, Reply};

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
    pub extensions: u32,
    deaths: u32,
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
            deaths: 0,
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

    fn absorb(&mut self, update: Update) {
        match (update, &mut self.trace) {
            (Update::Setup(setup), trace @ None) => *trace = Some(Rc::new(Trace::new(*setup))),
            (Update::Progress(work), _) => self.work = work,
            (Update::Ended(Ok(())), _) => self.status = Status::Done,
            (Update::Ended(Err(Stop::Refused(error))), _) => self.status = Status::Refused(error),
            (Update::Ended(Err(Stop::Interrupted(why))), _) => {
                self.status = Status::Interrupted(why)
            }
            (update, Some(trace)) => Rc::make_mut(trace).absorb(update),
            (_, None) => {}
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
                updates.into_iter().for_each(|update| run.absorb(update))
            }
            Change::Reply(Reply::Died) if run.deaths == 0 => {
                (run.deaths, run.attempt) = (1, run.attempt + 1)
            }
            Change::Reply(Reply::Died) => run.status = Status::Crashed,
            Change::Cancel => run.status = Status::Cancelled,
            Change::GoOn => {
                run.extensions += u32::from(matches!(run.status, Status::Interrupted(_)));
                (run.status, run.work, run.attempt) = (Status::Working, 0, run.attempt + 1);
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
        let (state, client) = (state.clone(), client.clone());
        move |_| {
            if !Rc::ptr_eq(&state.problem, &problem) {
                client.borrow_mut().stop();
                state.dispatch(Change::Begin(problem));
            }
        }
    });
    use_effect_with(state.attempt, {
        let (state, client) = (state.clone(), client.clone());
        move |_| {
            let held = state
                .trace
                .as_ref()
                .map_or(0, |trace| trace.elements.len() + trace.steps().len());
            let request = Request::Answer {
                problem: Problem::clone(&state.problem),
                extensions: state.extensions,
                held,
            };
            let (dispatcher, clock) = (state.dispatcher(), window().performance());
            let on_reply = move |reply: Reply| {
                if matches!(&reply, Reply::Updates(updates) if updates.last() == Some(&Update::Ended(Ok(()))))
                {
                    clock
                        .iter()
                        .for_each(|clock| drop(clock.measure_with_start_mark("answer", "asked")));
                }
                dispatcher.dispatch(Change::Reply(reply));
            };
            client.borrow_mut().ask(&request, on_reply.into());
        }
    });

    let cancel = use_callback(state.dispatcher(), move |(), dispatcher| {
        client.borrow_mut().stop();
        dispatcher.dispatch(Change::Cancel);
    });
    RunHandle {
        run,
        cancel,
        go_on: use_callback(state.dispatcher(), |(), dispatcher| {
            dispatcher.dispatch(Change::GoOn)
        }),
    }
}
