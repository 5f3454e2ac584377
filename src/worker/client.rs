//! The page's end of a worker.

use std::cell::Cell;
use std::rc::Rc;

use gloo_events::EventListener;
use js_sys::Uint8Array;
use lesson::answer::Update;
use wasm_bindgen::prelude::*;
use web_sys::{MessageEvent, Worker};
use yew::Callback;

use super::Request;

#[wasm_bindgen]
extern "C" {
    /// See static/start.js.
    #[wasm_bindgen(js_name = startWorker, catch)]
    fn start_worker() -> Result<Worker, JsValue>;
}

pub enum Reply {
    Updates(Vec<Update>),
    /// The worker is gone, most likely for lack of memory.
    Died,
}

/// Runs one request at a time. A worker is started when one is needed.
#[derive(Default)]
pub struct Client {
    worker: Option<Worker>,
    /// Also true of a dead worker, which is replaced just as a busy one is.
    is_busy: Rc<Cell<bool>>,
    listeners: Vec<EventListener>,
}

impl Client {
    pub fn ask(&mut self, request: &Request, on_reply: Callback<Reply>) {
        let is_busy = self.is_busy.clone();
        self.send(
            request,
            Callback::from(move |bytes: Option<Vec<u8>>| {
                let Some(bytes) = bytes else { return on_reply.emit(Reply::Died) };
                let updates: Vec<Update> = postcard::from_bytes(&bytes).expect("the worker is this same program");
                is_busy.set(!matches!(updates.last(), Some(Update::Ended(_))));
                on_reply.emit(Reply::Updates(updates));
            }),
        );
    }

    /// For a request with a single reply, which is `None` if the worker dies.
    pub fn ask_once(&mut self, request: &Request, on_reply: Callback<Option<Vec<u8>>>) {
        let is_busy = self.is_busy.clone();
        self.send(
            request,
            on_reply.reform(move |bytes: Option<Vec<u8>>| {
                is_busy.set(bytes.is_none());
                bytes
            }),
        );
    }

    fn send(&mut self, request: &Request, on_bytes: Callback<Option<Vec<u8>>>) {
        self.stop();
        let Some(worker) = self.worker.take().or_else(|| start_worker().ok()) else { return on_bytes.emit(None) };
        self.is_busy.set(true);
        let on_death = on_bytes.clone();
        self.listeners = vec![
            EventListener::new(&worker, "message", move |event| {
                on_bytes.emit(Some(Uint8Array::new(&event.unchecked_ref::<MessageEvent>().data()).to_vec()));
            }),
            EventListener::new(&worker, "error", move |_| on_death.emit(None)),
        ];
        let bytes = Uint8Array::from(postcard::to_allocvec(request).expect("a request is plain data").as_slice());
        worker.post_message(&bytes).expect("bytes can be posted");
        self.worker = Some(worker);
    }

    /// A computing worker reads no messages, so the only way to stop it is to end it.
    pub fn stop(&mut self) {
        self.listeners.clear();
        if let Some(worker) = self.worker.take_if(|_| self.is_busy.take()) {
            worker.terminate();
        }
    }
}

impl Drop for Client {
    fn drop(&mut self) {
        self.worker.iter().for_each(Worker::terminate);
    }
}
