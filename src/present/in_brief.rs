//! The basis and the queue, in two lines each.

use document::{Detail, EntryState, grouped};
use tools::all::divide::quotients_so_far;
use tools::{ListRole, TraceCursor};
use yew::prelude::*;

use super::fit::{each, use_fit};
use crate::components::{PolynomialList, formula_view};
use crate::hooks::Size;

const PAIRS_SHOWN: usize = 8;
const MEMBERS_SHOWN: usize = 24;

#[derive(Properties, PartialEq)]
pub struct BriefProps {
    pub cursor: TraceCursor,
}

#[component]
pub fn BriefBasis(BriefProps { cursor }: &BriefProps) -> Html {
    let frame = use_node_ref();
    let Size { width, height } = use_fit(&frame, |frame| {
        each(frame, "li:not(.in-use, .added, :last-child)")
    });
    let mut entries = cursor.entries();
    // The pane is two lines high, so its shape tells how many terms it holds. Past that, only leading terms show.
    let cost = |terms: usize| {
        let notation = cursor.setup().notation(Detail { terms, digits: 7 });
        entries
            .iter()
            .map(|entry| {
                1.9 + 0.17 * notation.polynomial(&entry.listed.polynomial).text().len() as f32
            })
            .sum::<f32>()
    };
    let limits = 2.45 * width as f32 / height.max(1) as f32;
    let terms = [9, 6, 5, 4]
        .into_iter()
        .find(|&terms| entries.len() <= 12 && cost(terms) <= limits)
        .unwrap_or(1);
    let older = entries.len().saturating_sub(MEMBERS_SHOWN);
    entries.retain(|entry| entry.number >= older || entry.state != EntryState::Unused);
    html! {
        <section class={classes!("brief-basis", (older > 0).then_some("has-older"))} aria-label="Basis" ref={frame}>
            <div class="squeezed">
                <PolynomialList setup={&cursor.trace.setup} {entries} detail={Detail { terms, digits: 7 }} are_inputs={cursor.shows_inputs()} />
            </div>
        </section>
    }
}

#[component]
pub fn BriefQueue(BriefProps { cursor }: &BriefProps) -> Html {
    let (frame, queue, notation) = (
        use_node_ref(),
        cursor.queue(),
        cursor.setup().notation(Detail::BRIEF),
    );
    use_fit(&frame, |frame| {
        each(frame, ".pairs li").into_iter().rev().collect()
    });
    if cursor.tool().list_role == ListRole::Divisors {
        let answers = quotients_so_far(cursor, &notation, 4)
            .into_iter()
            .map(|equation| html! { <li>{ formula_view(equation) }</li> });
        return html! { <section class="brief-queue answers" aria-label="Quotients" ref={frame}><div class="squeezed"><ol>{ for answers }</ol></div></section> };
    }
    let (tally, count, pairs): (_, _, Vec<_>) = match cursor
        .rendered()
        .and_then(|rendered| rendered.queue.as_ref())
    {
        Some(waiting) => (
            String::new(),
            waiting.count,
            waiting
                .first
                .iter()
                .take(PAIRS_SHOWN)
                .map(|[pair, _]| pair.clone())
                .collect(),
        ),
        None => (
            format!("{} done, ", grouped(queue.done())),
            queue.waiting().len(),
            queue
                .waiting()
                .iter()
                .take(PAIRS_SHOWN)
                .map(|pair| notation.pair(*pair))
                .collect(),
        ),
    };
    html! {
        <section class="brief-queue" aria-label="Pair queue" ref={frame}>
            <div class="squeezed">
                <p class="aside">{ format!("Pairs: {tally}{} waiting", grouped(count)) }</p>
                <ol class={classes!("pairs", (count > PAIRS_SHOWN).then_some("has-more"))}>
                    for pair in pairs {
                        <li>{ formula_view(pair) }</li>
                    }
                </ol>
            </div>
        </section>
    }
}
