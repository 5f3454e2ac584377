//! The side panes of the tools whose steps arrive ready to be shown: an outline or a queue, and the basis.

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
    match cursor
        .rendered()
        .and_then(|rendered| rendered.queue.as_ref())
    {
        Some(waiting) => html! { <div class="side">{ basis }{ queue(waiting) }</div> },
        None => {
            html! { <div class="side outlined">{ outline(cursor, go) }{ (cursor.element_count() > 0).then_some(basis) }</div> }
        }
    }
}

fn outline(cursor: &TraceCursor, go: &Callback<Move>) -> Html {
    let headed = || {
        cursor
            .trace
            .rendered_steps()
            .filter(|(_, rendered)| !rendered.heading.is_empty())
    };
    let current = headed()
        .map(|(step, _)| step)
        .take_while(|&step| step <= cursor.place.step)
        .last();
    html! {
        <section class="card outline" aria-label="Outline">
            <header><h2 class="pane-title">{ "The reasoning, step by step" }</h2></header>
            <ol class="scrolls">
                for (step, rendered) in headed().filter(|(step, rendered)| *step < LONGEST_OUTLINE || rendered.is_last) {
                    <li>
                        <button aria-current={(Some(step) == current).then_some("step")} onclick={go.reform({ let place = cursor.trace.finished(step); move |_| Move::To(place) })}>
                            { sentence_view(&rendered.heading) }
                        </button>
                    </li>
                }
            </ol>
        </section>
    }
}

fn queue(
    Waiting {
        count,
        measure,
        first,
    }: &Waiting,
) -> Html {
    html! {
        <section class="card queue" aria-label="Pair queue">
            <header><h2 class="pane-title">{ "Pair queue" }</h2><span class="aside">{ format!("{} waiting", grouped(*count)) }</span></header>
            <div class="column-heads" aria-hidden="true"><span>{ "pair" }</span><span>{ measure }</span></div>
            <div class="scrolls" tabindex="0">
                <ol>
                    for [pair, measure] in first { <li class="waiting-row">{ formula_view(pair.clone()) }{ formula_view(measure.clone()) }</li> }
                </ol>
                if *count > first.len() { <p class="waiting-row aside">{ format!("{} more", grouped(count - first.len())) }</p> }
            </div>
        </section>
    }
}
