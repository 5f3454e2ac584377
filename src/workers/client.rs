//! The page's end of a worker.

use std::cell::{Cell, OnceCell};
use std::rc::Rc;

use gloo_events::EventListener;
use js_sys::{Promise, Uint8Array};
use tools::Update;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{MessageEvent, Worker};
use worker::Request;
use yew::Callback;
use yew::platform::spawn_local;

use crate::browser::window;

#[wasm_bindgen]
extern "C" {
    /// See static/start/workers.js.
    #[wasm_bindgen(js_name = startWorker)]
    fn start_worker(part: &str) -> Promise;
}

/// Takes each message of a worker, and `None` if the worker dies.
pub(super) type OnBytes = Callback<Option<Vec<u8>>>;

pub enum Reply {
    Updates(Vec<Update>),
    /// The worker is gone for lack of memory, or could not be fetched.
    Died,
}

/// Runs one request at a time. A worker is started when one is needed.
#[derive(Default)]
pub struct Client {
    worker: Option<WorkerHandle>,
    /// Also true of a dead worker, which is replaced just as a busy one is.
    is_busy: Rc<Cell<bool>>,
    /// Those of the current request, once its worker is ready.
    listeners: Rc<OnceCell<Listeners>>,
}

impl Client {
    pub fn ask(&mut self, request: &Request, on_reply: Callback<Reply>) {
        let is_busy = self.is_busy.clone();
        let on_bytes = on_reply.reform(move |bytes: Option<Vec<u8>>| {
            let Some(bytes) = bytes else {
                return Reply::Died;
            };
            let updates: Vec<Update> =
                postcard::from_bytes(&bytes).expect("the worker is of this same build");
            let has_ended = matches!(updates.last(), Some(Update::Ended(_)));
            is_busy.set(!has_ended);
            Reply::Updates(updates)
        });
        self.send(request, on_bytes);
    }

    /// For a request with a single reply.
    pub(super) fn ask_once(&mut self, request: &Request, on_reply: OnBytes) {
        let is_busy = self.is_busy.clone();
        let on_bytes = on_reply.reform(move |bytes: Option<Vec<u8>>| {
            is_busy.set(bytes.is_none());
            bytes
        });
        self.send(request, on_bytes);
    }

    /// A computing worker reads no messages, so the only way to stop it is to end it.
    pub fn stop(&mut self) {
        self.listeners = Rc::default();
        if self.is_busy.take() {
            self.worker = None;
        }
    }

    fn send(&mut self, request: &Request, on_bytes: OnBytes) {
        self.stop();
        let worker = self.worker_for(request).ready();
        self.is_busy.set(true);

        let encoded = postcard::to_allocvec(request).expect("a request is plain data");
        let message = Uint8Array::from(encoded.as_slice());
        let listeners = Rc::downgrade(&self.listeners);
        let is_timed = matches!(request, Request::Answer { .. });
        spawn_local(async move {
            let worker = worker.await.map(Worker::from);
            // The request may have been stopped while the worker was starting.
            let Some(listeners) = listeners.upgrade() else {
                return;
            };
            let Ok(worker) = worker else {
                on_bytes.emit(None);
                return;
            };
            listeners.get_or_init(|| Listeners::new(&worker, on_bytes));
            if is_timed && let Some(performance) = window().performance() {
                let _ = performance.mark("asked");
            }
            worker.post_message(&message).expect("bytes can be posted");
        });
    }

    /// The worker that there is, if it can answer the request, or else a new one.
    fn worker_for(&mut self, request: &Request) -> &WorkerHandle {
        let part = request.part();
        let can_answer = |worker: &WorkerHandle| {
            worker.part == part || (worker.part, part) == ("tools", "stepper")
        };
        self.worker.take_if(|worker| !can_answer(worker));
        self.worker.get_or_insert_with(|| WorkerHandle {
            promise: start_worker(part),
            part,
        })
    }
}

/// A worker that is ready or on its way, and is ended when this is dropped.
struct WorkerHandle {
    promise: Promise,
    /// See [`Request::part`].
    part: &'static str,
}

impl WorkerHandle {
    fn ready(&self) -> JsFuture {
        JsFuture::from(self.promise.clone())
    }
}

impl Drop for WorkerHandle {
    fn drop(&mut self) {
        let worker = self.ready();
        spawn_local(async {
            if let Ok(worker) = worker.await {
                Worker::from(worker).terminate();
            }
        });
    }
}

/// They listen until this is dropped.
struct Listeners {
    _on_message: EventListener,
    _on_error: EventListener,
}

impl Listeners {
    fn new(worker: &Worker, on_bytes: OnBytes) -> Self {
        let on_death = on_bytes.clone();
        Self {
            _on_message: EventListener::new(worker, "message", move |event| {
                let data = event.unchecked_ref::<MessageEvent>().data();
                on_bytes.emit(Some(Uint8Array::new(&data).to_vec()));
            }),
            _on_error: EventListener::new(worker, "error", move |_| on_death.emit(None)),
        }
    }
}
