//! The reply to a query, as it arrives from the worker.

use std::rc::Rc;

use problem::InputError;
use worker::queries::Query;
use yew::prelude::*;

use crate::workers::query_queue::{PendingQuery, enqueue};

pub type Reply<Q> = Result<Rc<<Q as Query>::Reply>, Rc<InputError>>;

pub struct LatestReply<Q: Query> {
    /// With no query there is none.
    pub reply: Option<Reply<Q>>,
    /// Whether it is to the query as it stands.
    pub is_current: bool,
}

impl<Q: Query> LatestReply<Q> {
    /// The reply, unless it is to an earlier query.
    pub fn current(&self) -> Option<&Reply<Q>> {
        if self.is_current {
            self.reply.as_ref()
        } else {
            None
        }
    }

    /// The reply, unless it is an error. It may be to an earlier query.
    pub fn value(&self) -> Option<&Rc<Q::Reply>> {
        self.reply.as_ref()?.as_ref().ok()
    }

    /// For `data-state` on `<main>`.
    pub fn state(&self) -> &'static str {
        match self.current() {
            None => "working",
            Some(Ok(_)) => "done",
            Some(Err(_)) => "error",
        }
    }
}

#[hook]
pub fn use_reply<Q: Query>(query: Option<Q>) -> LatestReply<Q> {
    let latest = use_state(|| None::<(Q, Reply<Q>)>);
    let setter = latest.setter();
    use_effect_with(query.clone(), move |query| {
        let pending = query.as_ref().map(|query| ask(query, setter));
        move || drop(pending)
    });
    match (&query, &*latest) {
        (Some(query), Some((asked, reply))) => LatestReply {
            reply: Some(reply.clone()),
            is_current: asked == query,
        },
        _ => LatestReply {
            reply: None,
            is_current: query.is_none(),
        },
    }
}

fn ask<Q: Query>(query: &Q, latest: UseStateSetter<Option<(Q, Reply<Q>)>>) -> PendingQuery {
    let asked = query.clone();
    let on_reply = Callback::from(move |reply: Result<Q::Reply, InputError>| {
        let reply = reply.map(Rc::new).map_err(Rc::new);
        latest.set(Some((asked.clone(), reply)));
    });
    enqueue(query.clone(), on_reply)
}
