//! The side panes of the tools whose steps arrive ready to be shown: an outline or a queue, and
//! the basis.

use document::grouped;
use tools::{TraceCursor, Waiting};
use yew::prelude::*;

use super::basis::BasisPane;
use crate::components::{formula_view, sentence_view};
use crate::hooks::Move;

const LONGEST_OUTLINE: usize = 200;

#[derive(Properties, PartialEq)]
pub struct OutlinePanesProps {
    pub cursor: TraceCursor,
    pub go: Callback<Move>,
}

#[component]
pub fn OutlinePanes(OutlinePanesProps { cursor, go }: &OutlinePanesProps) -> Html {
    let basis = html! { <BasisPane cursor={cursor.clone()} /> };
    if let Some(rendered) = cursor.rendered()
        && let Some(waiting) = &rendered.queue
    {
        return html! { <div class="side">{ basis }{ queue(waiting) }</div> };
    }
    let basis = (cursor.element_count() > 0).then_some(basis);
    html! { <div class="side outlined">{ outline(cursor, go) }{ basis }</div> }
}

fn outline(cursor: &TraceCursor, go: &Callback<Move>) -> Html {
    let mut listed = Vec::new();
    let mut current = None;
    for (step, rendered) in cursor.trace.rendered_steps() {
        if rendered.heading.is_empty() {
            continue;
        }
        if step <= cursor.place.step {
            current = Some(step);
        }
        if step < LONGEST_OUTLINE || rendered.is_last {
            listed.push((step, &rendered.heading));
        }
    }
    let go_to = |step: usize| {
        let place = cursor.trace.finished(step);
        go.reform(move |_| Move::To(place))
    };
    html! {
        <section class="card outline" aria-label="Outline">
            <header><h2 class="pane-title">{ "The reasoning, step by step" }</h2></header>
            <ol class="scrolls">
                for (step, heading) in listed {
                    <li>
                        <button
                            aria-current={(Some(step) == current).then_some("step")}
                            onclick={go_to(step)}
                        >
                            { sentence_view(heading) }
                        </button>
                    </li>
                }
            </ol>
        </section>
    }
}

fn queue(waiting: &Waiting) -> Html {
    let left_out = waiting.count.saturating_sub(waiting.first.len());
    html! {
        <section class="card queue" aria-label="Pair queue">
            <header>
                <h2 class="pane-title">{ "Pair queue" }</h2>
                <span class="aside">{ format!("{} waiting", grouped(waiting.count)) }</span>
            </header>
            <div class="column-heads" aria-hidden="true">
                <span>{ "pair" }</span>
                <span>{ &waiting.measure }</span>
            </div>
            <div class="scrolls" tabindex="0">
                <ol>
                    for [pair, measure] in &waiting.first {
                        <li class="waiting-row">
                            { formula_view(pair.clone()) }
                            { formula_view(measure.clone()) }
                        </li>
                    }
                </ol>
                if left_out > 0 {
                    <p class="waiting-row aside">{ format!("{} more", grouped(left_out)) }</p>
                }
            </div>
        </section>
    }
}
