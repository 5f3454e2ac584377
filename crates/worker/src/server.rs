//! What runs inside a worker.

use std::cell::{Cell, RefCell};

use algebra::Budget;
use js_sys::{Array, Date, Uint8Array};
use problem::Problem;
use tools::{Thumbnail, Update, names};
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

use crate::queries::AnyQuery;
use crate::request::Request;

/// Milliseconds before the first batch, within which small problems arrive whole, and between later ones.
const FIRST_BATCH: f64 = 30.0;
const LATER_BATCHES: f64 = 120.0;

/// A result alone has no step to show early, and drawing its problem meanwhile would only hold it up.
const FIRST_BATCH_OF_RESULT: f64 = 280.0;
const GLANCE: Budget = Budget {
    work: 10_000_000,
    bytes: 8 << 20,
};
const SPARE_BYTES: usize = 4 << 20;

/// It calls nothing else, so that the other tools stay out of the first page's module.
pub fn serve_stepper() {
    serve(|request| respond(request, tools::answer_in_stepper));
}

pub fn serve_every_tool() {
    tools::warm_up(&|update| drop(postcard::to_allocvec(&[update])));
    serve(|request| match request {
        Request::Query(packed) => post_bytes(&unpack::<AnyQuery>(packed).reply()),
        _ => respond(request, tools::answer),
    });
}

fn serve(handle: fn(&Request)) {
    let listener = Closure::<dyn Fn(MessageEvent)>::new(move |message: MessageEvent| {
        handle(&unpack(&Uint8Array::new(&message.data()).to_vec()));
    });
    scope().set_onmessage(Some(listener.into_js_value().unchecked_ref()));
}

fn unpack<T: serde::de::DeserializeOwned>(bytes: &[u8]) -> T {
    postcard::from_bytes(bytes).expect("the page is of this same build")
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn respond(request: &Request, answer: fn(&Problem, Option<Budget>, &dyn Fn(Update))) {
    let is_result =
        matches!(request, Request::Answer { problem, .. } if !tools::info(&problem.tool).has_steps);
    let (batch, due) = (
        RefCell::new(Vec::new()),
        Cell::new(
            Date::now()
                + if is_result {
                    FIRST_BATCH_OF_RESULT
                } else {
                    FIRST_BATCH
                },
        ),
    );
    let to_skip = Cell::new(if let Request::Answer { held, .. } = request {
        *held
    } else {
        0
    });
    let send = |update: Update| {
        if matches!(update, Update::Element(_) | Update::Step(_)) && to_skip.get() > 0 {
            return to_skip.set(to_skip.get() - 1);
        }
        let (is_progress, is_last) = (
            matches!(update, Update::Progress(_)),
            matches!(update, Update::Ended(_)),
        );
        if is_progress {
            keep_spare_memory();
        }
        batch.borrow_mut().push(update);
        // A result waits for the end that follows it, so that the page draws once.
        let may_post = matches!(request, Request::Answer { .. }) && (is_progress || !is_result);
        if is_last || (may_post && Date::now() > due.get()) {
            post(&batch.take());
            due.set(Date::now() + LATER_BATCHES);
        }
    };
    match request {
        Request::Query(_) => unreachable!("queries go to the engine"),
        Request::Preview(problem) => answer(problem, None, &send),
        Request::Thumbnail(problem) => {
            let result_only = match tools::info(&problem.tool).thumbnail {
                Thumbnail::ReducedBasis => problem.clone().in_tool(names::BASIS),
                _ => problem.clone(),
            };
            answer(&result_only, Some(GLANCE), &send);
        }
        Request::Answer {
            problem,
            extensions,
            ..
        } => answer(problem, Some(tools::budget(*extensions)), &send),
    }
}

/// Grows the memory at once. The allocator would do it page by page, and each time is slow.
fn keep_spare_memory() {
    let mut spare = Vec::<u8>::new();
    spare.try_reserve_exact(SPARE_BYTES).ok();
    std::hint::black_box(spare);
}

fn post(batch: &[Update]) {
    post_bytes(&postcard::to_allocvec(batch).expect("updates are plain data"));
}

fn post_bytes(bytes: &[u8]) {
    let bytes = Uint8Array::from(bytes);
    scope()
        .post_message_with_transfer(&bytes, &Array::of1(&bytes.buffer()))
        .expect("bytes can be posted");
}
