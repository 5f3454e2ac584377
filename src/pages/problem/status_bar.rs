//! How the computation is going, and what can be done about it.

use std::rc::Rc;

use algebra::buchberger::Criteria;
use algebra::{Interrupt, Order};
use document::counted;
use problem::{Fix, Key, Problem};
use tools::names::BASIS;
use tools::{LARGEST_MEMORY, OrderChoice, Trace, budget};
use yew::prelude::*;

use crate::address::{Go, use_navigator};
use crate::components::fix_button;
use crate::hooks::{Run, RunHandle, Status};

#[derive(Properties, PartialEq)]
pub struct StatusBarProps {
    pub handle: RunHandle,
    pub problem: Rc<Problem>,
}

/// Why a computation ended before its result.
struct Halt {
    reason: String,
    can_go_on: bool,
}

impl Halt {
    fn pause(reason: &str) -> Self {
        Self {
            reason: reason.to_owned(),
            can_go_on: true,
        }
    }

    fn stop(reason: &str) -> Self {
        Self {
            reason: reason.to_owned(),
            can_go_on: false,
        }
    }
}

#[component]
pub fn StatusBar(props: &StatusBarProps) -> Html {
    let navigator = use_navigator();
    let open = Callback::from(move |problem| navigator.dispatch(Go::Open(problem, Vec::new())));
    let run = &props.handle.run;
    let can_grow = budget(run.extensions).bytes < LARGEST_MEMORY;
    let halt = match &run.status {
        Status::Done => return html! { <div hidden=true /> },
        Status::Working => return working(&props.handle),
        Status::Refused(error) => return refused(&error.message, &error.fixes, props, &open),
        Status::Cancelled => Halt::pause("Cancelled."),
        Status::Crashed => Halt::pause(
            "The computation stopped unexpectedly, perhaps for lack of memory or of a network. \
             If it happens again, send this page’s link to whoever gave you the site.",
        ),
        Status::Interrupted(Interrupt::Work) => {
            Halt::pause("Paused: this is taking a lot of work.")
        }
        Status::Interrupted(Interrupt::Memory) if can_grow => {
            Halt::pause("Paused: this is taking a lot of memory.")
        }
        Status::Interrupted(Interrupt::Memory) => {
            Halt::stop("Stopped at the limit of memory for a browser tab.")
        }
        Status::Interrupted(overflow) => Halt::stop(&format!("Stopped: {overflow}.")),
    };
    halted(halt, props, &open)
}

fn trace_with_steps(run: &Run) -> Option<&Trace> {
    run.trace
        .as_deref()
        .filter(|trace| !trace.steps().is_empty())
}

fn working(handle: &RunHandle) -> Html {
    let run = &handle.run;
    let so_far = match trace_with_steps(run) {
        Some(trace) if trace.tool.has_pairs() => Some(format!(
            "{pairs} settled, {elements}",
            pairs = counted(trace.pairs_settled(), "pair"),
            elements = counted(trace.elements.len(), "element")
        )),
        _ => None,
    };
    html! {
        <div class="status working">
            <span role="status">{ "Computing…" }</span>
            <span class="aside">{ so_far }</span>
            <progress
                aria-label="Share of the work budget used"
                max={budget(run.extensions).work.to_string()}
                value={run.work.to_string()}
            />
            <button onclick={handle.cancel.reform(|_| ())}>{ "Cancel" }</button>
        </div>
    }
}

fn refused(message: &str, fixes: &[Fix], props: &StatusBarProps, open: &Callback<Problem>) -> Html {
    let problem = props.problem.clone();
    let on_fix = open.reform(move |fix| Problem::clone(&problem).fixed(&fix));
    html! {
        <div class="status error">
            <span role="alert">{ message }</span>
            { for fixes.iter().map(|fix| fix_button(fix, &on_fix)) }
        </div>
    }
}

fn halted(halt: Halt, props: &StatusBarProps, open: &Callback<Problem>) -> Html {
    let run = &props.handle.run;
    let mut message = halt.reason;
    if trace_with_steps(run).is_some() {
        message += " The steps so far are kept.";
    }
    let is_error = run.status.is_error();
    html! {
        <div class={classes!("status", is_error.then_some("error"))}>
            <span role={if is_error { "alert" } else { "status" }}>
                { message }
                <span class="aside">{ " Export can hand the problem to another system." }</span>
            </span>
            if halt.can_go_on {
                <button onclick={props.handle.go_on.reform(|_| ())}>{ "Go on" }</button>
            }
            for Alternative { label, problem } in alternatives(&props.problem, run) {
                <button onclick={open.reform(move |_| problem.clone())}>{ label }</button>
            }
        </div>
    }
}

/// A form of the problem that may take less work.
struct Alternative {
    label: &'static str,
    problem: Problem,
}

fn alternatives(problem: &Problem, run: &Run) -> Vec<Alternative> {
    let has_criteria = tools::info(&problem.tool).offers(Key::Criteria);
    let mut alternatives = Vec::new();
    if let Some(trace) = &run.trace {
        let setup = &trace.setup;
        if has_criteria && setup.pair_options().criteria != Criteria::GebauerMoeller {
            alternatives.push(Alternative {
                label: "Turn criteria on",
                problem: problem.restarted().with(Key::Criteria, "gm"),
            });
        }
        if setup.order != Order::Grevlex && tools::info(&setup.tool).order == OrderChoice::Any {
            alternatives.push(Alternative {
                label: "Try grevlex",
                problem: problem.restarted().with(Key::Order, "grevlex"),
            });
        }
    }
    if has_criteria {
        let mut problem = problem.restarted();
        problem.tool = BASIS.to_owned();
        alternatives.push(Alternative {
            label: "Result only",
            problem,
        });
    }
    alternatives
}
