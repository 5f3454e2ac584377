//! The results of many problems, each as far as a short computation gets.

use std::rc::Rc;

use problem::Problem;
use tools::{Trace, Update, new_trace};
use worker::Request;
use yew::prelude::*;

use crate::props::Shared;
use crate::workers::client::{Client, Reply};

#[derive(Clone, PartialEq)]
pub enum QuickResult {
    Pending,
    Unreadable,
    Ready(Shared<Trace>),
}

impl QuickResult {
    fn from_reply(reply: Reply) -> Self {
        let Reply::Updates(updates) = reply else {
            return Self::Unreadable;
        };
        let mut updates = updates.into_iter();
        let Some(Update::Setup(setup)) = updates.next() else {
            return Self::Unreadable;
        };
        let mut trace = new_trace(*setup);
        for update in updates {
            trace.absorb(update);
        }
        Self::Ready(Shared(Rc::new(trace)))
    }
}

/// For `data-state` on `<main>`.
pub fn page_state(results: &[QuickResult]) -> &'static str {
    if results.contains(&QuickResult::Pending) {
        "working"
    } else {
        "done"
    }
}

/// A result for each problem. One worker takes the problems in turn.
#[hook]
pub fn use_quick_results(problems: &[Problem]) -> Vec<QuickResult> {
    let client = use_mut_ref(Client::default);
    let known = use_mut_ref(Vec::<(Problem, QuickResult)>::new);
    let redraw = use_force_update();

    let mut results = Vec::new();
    let mut first_pending = None;
    for problem in problems.iter().map(Problem::mathematics) {
        if let Some((_, result)) = known.borrow().iter().find(|(asked, _)| *asked == problem) {
            results.push(result.clone());
        } else {
            results.push(QuickResult::Pending);
            first_pending.get_or_insert(problem);
        }
    }
    use_effect_with(first_pending, move |first_pending| {
        let Some(problem) = first_pending.clone() else {
            return;
        };
        let request = Request::Thumbnail(problem.clone());
        let on_reply = Callback::from(move |reply: Reply| {
            known
                .borrow_mut()
                .push((problem.clone(), QuickResult::from_reply(reply)));
            redraw.force_update();
        });
        client.borrow_mut().ask(&request, on_reply);
    });
    results
}
