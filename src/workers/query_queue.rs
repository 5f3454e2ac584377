//! A queue of short queries, which one worker answers in turn. Each has a small budget, so none is
//! stopped once it has begun.

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::rc::{Rc, Weak};

use problem::{InputError, Key};
use worker::Request;
use worker::queries::Query;
use yew::Callback;
use yew::platform::pinned::oneshot;
use yew::platform::spawn_local;

use super::client::{Client, OnBytes};

thread_local! {
    static CLIENT: RefCell<Client> = RefCell::default();
    static QUEUE: RefCell<VecDeque<Entry>> = RefCell::default();
    static IS_BUSY: Cell<bool> = const { Cell::new(false) };
}

struct Entry {
    request: Request,
    /// Gone if the query is withdrawn.
    on_bytes: Weak<OnBytes>,
}

/// Dropping it withdraws the query.
pub struct PendingQuery {
    _on_bytes: Rc<OnBytes>,
}

pub fn enqueue<Q: Query>(
    query: Q,
    on_reply: Callback<Result<Q::Reply, InputError>>,
) -> PendingQuery {
    let encoded = postcard::to_allocvec(&query.into_any()).expect("a query is plain data");
    let on_bytes = Rc::new(on_reply.reform(decode_reply::<Q>));
    let entry = Entry {
        request: Request::Query(encoded),
        on_bytes: Rc::downgrade(&on_bytes),
    };
    QUEUE.with_borrow_mut(|queue| queue.push_back(entry));
    if !IS_BUSY.get() {
        IS_BUSY.set(true);
        spawn_local(async { send_next() });
    }
    PendingQuery {
        _on_bytes: on_bytes,
    }
}

/// Enqueues a query and waits for its reply.
pub async fn reply_to<Q: Query>(query: Q) -> Result<Q::Reply, InputError> {
    let (sender, receiver) = oneshot::channel();
    let sender = Cell::new(Some(sender));
    let on_reply = Callback::from(move |reply| {
        if let Some(sender) = sender.take() {
            let _ = sender.send(reply);
        }
    });
    let _pending = enqueue(query, on_reply);
    receiver
        .await
        .expect("the query is pending until its reply comes")
}

fn decode_reply<Q: Query>(bytes: Option<Vec<u8>>) -> Result<Q::Reply, InputError> {
    match bytes {
        Some(bytes) => postcard::from_bytes(&bytes).expect("the worker is of this same build"),
        None => Err(InputError::of(
            Key::Ideal,
            "The computation stopped unexpectedly, perhaps for lack of memory or of a network.",
        )),
    }
}

fn send_next() {
    let Some(entry) = QUEUE.with_borrow_mut(pop_skipping_withdrawn) else {
        IS_BUSY.set(false);
        return;
    };
    let on_bytes = Callback::from(move |bytes| {
        // Later, since the client cannot be used from inside its own listener.
        spawn_local(async { send_next() });
        if let Some(on_bytes) = entry.on_bytes.upgrade() {
            on_bytes.emit(bytes);
        }
    });
    CLIENT.with_borrow_mut(|client| client.ask_once(&entry.request, on_bytes));
}

fn pop_skipping_withdrawn(queue: &mut VecDeque<Entry>) -> Option<Entry> {
    while let Some(entry) = queue.pop_front() {
        if entry.on_bytes.strong_count() > 0 {
            return Some(entry);
        }
    }
    None
}
