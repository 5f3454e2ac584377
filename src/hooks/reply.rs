//! The reply to a query, as it arrives from the tutor's worker.

use std::rc::Rc;

use lesson::InputError;
use yew::prelude::*;

use crate::worker::queries::Query;
use crate::worker::tutor::consult;

pub type Reply<Q> = Result<Rc<<Q as Query>::Reply>, Rc<InputError>>;

/// The latest reply, and whether it is to `query` as it stands. With no query there is none.
#[hook]
pub fn use_reply<Q: Query>(query: Option<Q>) -> (Option<Reply<Q>>, bool) {
    let latest = use_state(|| None::<(Q, Reply<Q>)>);
    let setter = latest.setter();
    use_effect_with(query.clone(), move |query| {
        let ticket = query.clone().map(|query| {
            let on_reply = {
                let query = query.clone();
                move |reply: Result<Q::Reply, InputError>| {
                    setter.set(Some((query.clone(), reply.map(Rc::new).map_err(Rc::new))))
                }
            };
            consult(query, on_reply.into())
        });
        move || drop(ticket)
    });
    match (&query, &*latest) {
        (Some(query), Some((asked, reply))) => (Some(reply.clone()), asked == query),
        _ => (None, query.is_none()),
    }
}
