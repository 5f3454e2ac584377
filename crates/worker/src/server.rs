//! How a worker answers the page's requests.

use std::cell::RefCell;

use algebra::Budget;
use problem::Problem;
use tools::{Thumbnail, Update, names};

use crate::batch::{Batcher, Schedule};
use crate::messages;
use crate::queries::AnyQuery;
use crate::request::Request;

const THUMBNAIL_BUDGET: Budget = Budget {
    work: 10_000_000,
    bytes: 8 << 20,
};
const MEMORY_GROWTH_BYTES: usize = 4 << 20;

/// Answers a problem with a stream of updates. With no budget it only reads the problem.
type Answer = fn(&Problem, Option<Budget>, &dyn Fn(Update));

/// It reaches no other tool and no query, so that they stay out of the page's program.
pub fn serve_stepper() {
    messages::listen(|request| respond(request, tools::answer_in_stepper));
}

pub fn serve_every_tool() {
    // The browser compiles code when it first runs, and that goes for the encoding too.
    tools::warm_up(&|update| {
        let _ = postcard::to_allocvec(&[update]);
    });
    messages::listen(|request| respond(request, tools::answer));
}

pub fn serve_queries() {
    messages::listen(|request| {
        let Request::Query(bytes) = request else {
            unreachable!("problems go to the tools");
        };
        let query: AnyQuery = messages::decode(bytes);
        messages::post(&query.encoded_reply());
    });
}

fn respond(request: &Request, answer: Answer) {
    let batcher = RefCell::new(batcher_for(request));
    let send = |update: Update| {
        if matches!(update, Update::Progress(_)) {
            grow_memory();
        }
        batcher.borrow_mut().push(update);
    };
    match request {
        Request::Query(_) => unreachable!("queries have a worker of their own"),
        Request::Preview(problem) => answer(problem, None, &send),
        Request::Thumbnail(problem) => {
            answer(&thumbnail_problem(problem), Some(THUMBNAIL_BUDGET), &send);
        }
        Request::Answer {
            problem,
            extensions,
            ..
        } => answer(problem, Some(tools::budget(*extensions)), &send),
    }
}

fn batcher_for(request: &Request) -> Batcher {
    let Request::Answer {
        problem,
        already_received,
        ..
    } = request
    else {
        return Batcher::new(Schedule::OnlyAtEnd, 0);
    };
    let schedule = if tools::info(&problem.tool).has_steps {
        Schedule::AfterAnyUpdate
    } else {
        Schedule::AfterProgress
    };
    Batcher::new(schedule, *already_received)
}

/// A thumbnail of the reduced basis needs none of the steps that lead to it.
fn thumbnail_problem(problem: &Problem) -> Problem {
    match tools::info(&problem.tool).thumbnail {
        Thumbnail::ReducedBasis => problem.clone().in_tool(names::BASIS),
        _ => problem.clone(),
    }
}

/// Grows the memory at once. The allocator would do it page by page, and each time is slow.
fn grow_memory() {
    let mut block = Vec::<u8>::new();
    let _ = block.try_reserve_exact(MEMORY_GROWTH_BYTES);
    std::hint::black_box(block);
}
