//! One worker that takes every query of the page in turn. Each has a small budget, so none is cancelled.

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::rc::{Rc, Weak};

use problem::{InputError, Key};
use worker::Request;
use worker::queries::{AnyQuery, Query};
use yew::Callback;
use yew::platform::spawn_local;

use super::client::Client;

type OnBytes = Callback<Option<Vec<u8>>>;

thread_local! {
    static CLIENT: RefCell<Client> = RefCell::default();
    static WAITING: RefCell<VecDeque<(Request, Weak<OnBytes>)>> = RefCell::default();
    static IS_BUSY: Cell<bool> = const { Cell::new(false) };
}

/// Dropping it withdraws the query.
pub struct Ticket {
    _on_bytes: Rc<OnBytes>,
}

pub fn consult<Q: Query>(query: Q, on_reply: Callback<Result<Q::Reply, InputError>>) -> Ticket {
    let read = |bytes: Option<Vec<u8>>| match bytes {
        Some(bytes) => postcard::from_bytes(&bytes).expect("the worker is of this same build"),
        None => Err(InputError::of(
            Key::Ideal,
            "The computation stopped unexpectedly, perhaps for lack of memory or of a network.",
        )),
    };
    let on_bytes = Rc::new(on_reply.reform(read));
    let request = Request::Query(
        postcard::to_allocvec::<AnyQuery>(&query.into()).expect("a query is plain data"),
    );
    WAITING.with_borrow_mut(|waiting| waiting.push_back((request, Rc::downgrade(&on_bytes))));
    if !IS_BUSY.replace(true) {
        spawn_local(async { take_next() });
    }
    Ticket {
        _on_bytes: on_bytes,
    }
}

/// The same, for a query that is never withdrawn.
pub async fn reply_to<Q: Query>(query: Q) -> Result<Q::Reply, InputError> {
    let (sender, receiver) = yew::platform::pinned::oneshot::channel();
    let sender = Cell::new(Some(sender));
    let _ticket = consult(
        query,
        Callback::from(move |reply| drop(sender.take().map(|sender| sender.send(reply)))),
    );
    receiver
        .await
        .expect("the ticket is held until the reply comes")
}

fn take_next() {
    let next = WAITING.with_borrow_mut(|waiting| {
        std::iter::from_fn(|| waiting.pop_front()).find(|(_, ticket)| ticket.strong_count() > 0)
    });
    let Some((request, ticket)) = next else {
        return IS_BUSY.set(false);
    };
    let on_bytes = move |bytes| {
        // Later, since the client cannot be used from inside its own listener.
        spawn_local(async { take_next() });
        if let Some(on_bytes) = ticket.upgrade() {
            on_bytes.emit(bytes);
        }
    };
    CLIENT.with_borrow_mut(|client| client.ask_once(&request, on_bytes.into()));
}
