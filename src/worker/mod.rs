//! The worker, in which all algebra runs. [`client`] is the page's end of it.

pub mod client;
pub mod queries;
pub mod tutor;

use std::cell::{Cell, RefCell};

use algebra::Budget;
use js_sys::{Array, Date, Uint8Array};
use lesson::answer::{self, Update};
use lesson::problem::{Problem, Tool};
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

#[derive(Serialize, Deserialize)]
pub enum Request {
    Query(queries::AnyQuery),
    Preview(Problem),
    /// The result alone, in one batch, if it comes quickly.
    Glance(Problem),
    Answer {
        problem: Problem,
        /// How many times the budget is doubled.
        extensions: u32,
        /// How many elements and steps the page already has. A run is repeatable, so going on is
        /// starting again, and nothing is lost with a worker.
        held: usize,
    },
}

/// Milliseconds before the first batch, within which small problems arrive whole, and between later ones.
const FIRST_BATCH: f64 = 30.0;
const LATER_BATCHES: f64 = 120.0;

const GLANCE: Budget = Budget { work: 10_000_000, bytes: 8 << 20 };

pub fn serve() {
    let listener = Closure::<dyn Fn(MessageEvent)>::new(|message: MessageEvent| {
        respond(
            &postcard::from_bytes(&Uint8Array::new(&message.data()).to_vec()).expect("the page is this same program"),
        );
    });
    scope().set_onmessage(Some(listener.into_js_value().unchecked_ref()));
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn respond(request: &Request) {
    let (batch, due) = (RefCell::new(Vec::new()), Cell::new(Date::now() + FIRST_BATCH));
    let to_skip = Cell::new(if let Request::Answer { held, .. } = request { *held } else { 0 });
    let send = |update: Update| {
        if matches!(update, Update::Element(_) | Update::Step(_)) && to_skip.get() > 0 {
            return to_skip.set(to_skip.get() - 1);
        }
        let is_last = matches!(update, Update::Ended(_));
        batch.borrow_mut().push(update);
        if is_last || (Date::now() > due.get() && !matches!(request, Request::Glance(_))) {
            post(&batch.take());
            due.set(Date::now() + LATER_BATCHES);
        }
    };
    match request {
        Request::Query(query) => post_bytes(&query.reply()),
        Request::Preview(problem) => post(&match answer::preview(problem) {
            Ok(setup) => vec![Update::Setup(setup.into()), Update::Ended(Ok(()))],
            Err(error) => vec![Update::Ended(Err(error.into()))],
        }),
        Request::Glance(problem) => {
            let mut result_only = problem.clone();
            result_only.tool = if problem.tool.has_f() { problem.tool } else { Tool::Basis };
            answer::answer(&result_only, GLANCE, &send);
        }
        Request::Answer { problem, extensions, .. } => answer::answer(problem, answer::budget(*extensions), &send),
    }
}

fn post(batch: &[Update]) {
    post_bytes(&postcard::to_allocvec(batch).expect("updates are plain data"));
}

fn post_bytes(bytes: &[u8]) {
    let bytes = Uint8Array::from(bytes);
    scope().post_message_with_transfer(&bytes, &Array::of1(&bytes.buffer())).expect("bytes can be posted");
}
