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
    /// See static/start.js.
    #[wasm_bindgen(js_name = startWorker)]
    fn start_worker(module: &str) -> Promise;
}

/// A worker that is ready or on its way, and is ended when this is dropped.
struct Started {
    worker: Promise,
    is_engine: bool,
}

impl Drop for Started {
    fn drop(&mut self) {
        let worker = JsFuture::from(self.worker.clone());
        spawn_local(async {
            worker
                .await
                .into_iter()
                .for_each(|worker| Worker::from(worker).terminate())
        });
    }
}

pub enum Reply {
    Updates(Vec<Update>),
    /// The worker is gone for lack of memory, or could not be fetched.
    Died,
}

/// Runs one request at a time. A worker is started when one is needed.
#[derive(Default)]
pub struct Client {
    started: Option<Started>,
    /// Also true of a dead worker, which is replaced just as a busy one is.
    is_busy: Rc<Cell<bool>>,
    listeners: Rc<OnceCell<[EventListener; 2]>>,
}

impl Client {
    pub fn ask(&mut self, request: &Request, on_reply: Callback<Reply>) {
        let is_busy = self.is_busy.clone();
        self.send(
            request,
            Callback::from(move |bytes: Option<Vec<u8>>| {
                let Some(bytes) = bytes else {
                    return on_reply.emit(Reply::Died);
                };
                let updates: Vec<Update> =
                    postcard::from_bytes(&bytes).expect("the worker is of this same build");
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
        let is_engine = !request.is_for_stepper();
        self.started
            .take_if(|started| is_engine && !started.is_engine);
        let start = || Started {
            worker: start_worker(if is_engine { "engine" } else { "app" }),
            is_engine,
        };
        let worker = JsFuture::from(self.started.get_or_insert_with(start).worker.clone());
        self.is_busy.set(true);
        let bytes = Uint8Array::from(
            postcard::to_allocvec(request)
                .expect("a request is plain data")
                .as_slice(),
        );
        let (listeners, is_timed) = (
            Rc::downgrade(&self.listeners),
            matches!(request, Request::Answer { .. }),
        );
        spawn_local(async move {
            let worker = worker.await.map(Worker::from);
            let Some(listeners) = listeners.upgrade() else {
                return;
            };
            let Ok(worker) = worker else {
                return on_bytes.emit(None);
            };
            let on_death = on_bytes.clone();
            listeners.get_or_init(|| {
                let on_message = EventListener::new(&worker, "message", move |event| {
                    on_bytes.emit(Some(
                        Uint8Array::new(&event.unchecked_ref::<MessageEvent>().data()).to_vec(),
                    ));
                });
                [
                    on_message,
                    EventListener::new(&worker, "error", move |_| on_death.emit(None)),
                ]
            });
            window()
                .performance()
                .filter(|_| is_timed)
                .and_then(|clock| clock.mark("asked").ok());
            worker.post_message(&bytes).expect("bytes can be posted");
        });
    }

    /// A computing worker reads no messages, so the only way to stop it is to end it.
    pub fn stop(&mut self) {
        self.listeners = Rc::default();
        self.started.take_if(|_| self.is_busy.take());
    }
}
