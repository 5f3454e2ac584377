//! How the computation is going, and what can be done about it.

use std::rc::Rc;

use algebra::buchberger::Criteria;
use algebra::{Interrupt, Order};
use document::counted;
use problem::{Key, Problem};
use tools::{LARGEST_MEMORY, OrderChoice, budget};
use yew::prelude::*;

use crate::address::{Go, use_navigator};
use crate::components::fix_button;
use crate::hooks::{RunHandle, Status};

#[derive(Properties, PartialEq)]
pub struct StatusBarProps {
    pub handle: RunHandle,
    pub problem: Rc<Problem>,
}

#[component]
pub fn StatusBar(StatusBarProps { handle, problem }: &StatusBarProps) -> Html {
    let (run, navigator) = (&handle.run, use_navigator());
    let open =
        Callback::from(move |problem: Problem| navigator.dispatch(Go::Open(problem, Vec::new())));
    let trace = run.trace.as_ref().filter(|trace| !trace.steps().is_empty());
    let kept = if trace.is_some() {
        " The steps so far are kept."
    } else {
        ""
    };
    let can_grow = budget(run.extensions).bytes < LARGEST_MEMORY;
    let (message, can_go_on) = match &run.status {
        Status::Done => return html! { <div hidden=true /> },
        Status::Working => {
            let so_far = trace.filter(|trace| trace.tool.has_pairs()).map(|t| {
                format!(
                    "{} settled, {}",
                    counted(t.pairs_settled(), "pair"),
                    counted(t.elements.len(), "element")
                )
            });
            return html! {
                <div class="status working">
                    <span role="status">{ "Computing…" }</span>
                    <span class="aside">{ so_far }</span>
                    <progress aria-label="Share of the work budget used" max={budget(run.extensions).work.to_string()} value={run.work.to_string()} />
                    <button onclick={handle.cancel.reform(drop)}>{ "Cancel" }</button>
                </div>
            };
        }
        Status::Refused(error) => {
            let problem = problem.clone();
            let on_fix = open.reform(move |fix| Problem::clone(&problem).fixed(&fix));
            return html! {
                <div class="status error"><span role="alert">{ &error.message }</span>{ for error.fixes.iter().map(|fix| fix_button(fix, &on_fix)) }</div>
            };
        }
        Status::Cancelled => (format!("Cancelled.{kept}"), true),
        Status::Crashed => (
            format!(
                "The computation stopped unexpectedly, perhaps for lack of memory or of a network.{kept}"
            ),
            true,
        ),
        Status::Interrupted(Interrupt::Work) => {
            (format!("Paused: this is taking a lot of work.{kept}"), true)
        }
        Status::Interrupted(Interrupt::Memory) if can_grow => (
            format!("Paused: this is taking a lot of memory.{kept}"),
            true,
        ),
        Status::Interrupted(Interrupt::Memory) => (
            format!("Stopped at the limit of memory for a browser tab.{kept}"),
            false,
        ),
        Status::Interrupted(overflow) => (format!("Stopped: {overflow}.{kept}"), false),
    };

    let restart = problem.restarted();
    let mut result_only = restart.clone();
    result_only.tool = tools::names::BASIS.to_owned();
    let (setup, has_steps) = (
        run.trace.as_ref().map(|trace| &trace.setup),
        tools::info(&problem.tool).offers(Key::Criteria),
    );
    let offers = [
        (
            has_steps
                && setup.is_some_and(|s| s.pair_options().criteria != Criteria::GebauerMoeller),
            "Turn criteria on",
            restart.clone().with(Key::Criteria, "gm"),
        ),
        (
            setup.is_some_and(|setup| {
                setup.order != Order::Grevlex && tools::info(&setup.tool).order == OrderChoice::Any
            }),
            "Try grevlex",
            restart.with(Key::Order, "grevlex"),
        ),
        (has_steps, "Result only", result_only),
    ];
    let is_error = run.status.is_error();
    html! {
        <div class={classes!("status", is_error.then_some("error"))}>
            <span role={if is_error { "alert" } else { "status" }}>{ message }<span class="aside">{ " Export can hand the problem to another system." }</span></span>
            if can_go_on {
                <button onclick={handle.go_on.reform(drop)}>{ "Go on" }</button>
            }
            for (_, label, problem) in offers.into_iter().filter(|(helps, ..)| *helps) {
                <button onclick={open.reform(move |_| problem.clone())}>{ label }</button>
            }
        </div>
    }
}
