//! The basis and the queue, in two lines each.

use document::{BasisEntry, Detail, EntryState, Formula, Notation, grouped};
use tools::all::divide::quotients_so_far;
use tools::{ListRole, Setup, TraceCursor};
use yew::prelude::*;

use super::fit::{each, each_from_last, use_fit};
use crate::components::{PolynomialList, formula_view};
use crate::hooks::Size;

const PAIRS_SHOWN: usize = 8;
const ENTRIES_SHOWN: usize = 24;

#[derive(Properties, PartialEq)]
pub struct BriefProps {
    pub cursor: TraceCursor,
}

#[component]
pub fn BriefBasis(BriefProps { cursor }: &BriefProps) -> Html {
    let frame = use_node_ref();
    let size = use_fit(&frame, |frame| {
        each(frame, "li:not(.in-use, .added, :last-child)")
    });
    let mut entries = cursor.entries();
    let detail = fitting_detail(cursor.setup(), &entries, size);
    let older = entries.len().saturating_sub(ENTRIES_SHOWN);
    entries.retain(|entry| entry.number >= older || entry.state != EntryState::Unused);
    let class = classes!("brief-basis", (older > 0).then_some("has-older"));
    html! {
        <section {class} aria-label="Basis" ref={frame}>
            <div class="squeezed">
                <PolynomialList
                    setup={&cursor.trace.setup}
                    {entries}
                    {detail}
                    are_inputs={cursor.shows_inputs()}
                />
            </div>
        </section>
    }
}

/// The pane is two lines high, so its shape tells how many terms fit. Past that, only leading terms
/// show.
fn fitting_detail(setup: &Setup, entries: &[BasisEntry], size: Size) -> Detail {
    let with_terms = |terms| Detail { terms, digits: 7 };
    if entries.len() > 12 {
        return with_terms(1);
    }
    let space = 2.45 * size.width as f32 / size.height.max(1) as f32;
    for terms in [9, 6, 5, 4] {
        let notation = setup.notation(with_terms(terms));
        let mut length = 0.0;
        for entry in entries {
            let text = notation.polynomial(&entry.listed.polynomial).text();
            length += 1.9 + 0.17 * text.len() as f32;
        }
        if length <= space {
            return with_terms(terms);
        }
    }
    with_terms(1)
}

#[component]
pub fn BriefQueue(BriefProps { cursor }: &BriefProps) -> Html {
    let frame = use_node_ref();
    use_fit(&frame, |frame| each_from_last(frame, ".pairs li"));
    let notation = cursor.setup().notation(Detail::BRIEF);
    if cursor.tool().list_role == ListRole::Divisors {
        return html! {
            <section class="brief-queue answers" aria-label="Quotients" ref={frame}>
                <div class="squeezed">
                    <ol>
                        for equation in quotients_so_far(cursor, &notation, 4) {
                            <li>{ formula_view(equation) }</li>
                        }
                    </ol>
                </div>
            </section>
        };
    }
    let summary = QueueSummary::of(cursor, &notation);
    let has_more = summary.waiting > PAIRS_SHOWN;
    html! {
        <section class="brief-queue" aria-label="Pair queue" ref={frame}>
            <div class="squeezed">
                <p class="aside">{ summary.tally }</p>
                <ol class={classes!("pairs", has_more.then_some("has-more"))}>
                    for pair in summary.first_pairs {
                        <li>{ formula_view(pair) }</li>
                    }
                </ol>
            </div>
        </section>
    }
}

struct QueueSummary {
    tally: String,
    waiting: usize,
    first_pairs: Vec<Formula>,
}

impl QueueSummary {
    fn of(cursor: &TraceCursor, notation: &Notation) -> Self {
        if let Some(rendered) = cursor.rendered()
            && let Some(queue) = &rendered.queue
        {
            let first = queue.first.iter().take(PAIRS_SHOWN);
            return Self {
                tally: format!("Pairs: {waiting} waiting", waiting = grouped(queue.count)),
                waiting: queue.count,
                first_pairs: first.map(|[pair, _]| pair.clone()).collect(),
            };
        }
        let queue = cursor.queue();
        let first = queue.waiting().iter().take(PAIRS_SHOWN);
        Self {
            tally: format!(
                "Pairs: {done} done, {waiting} waiting",
                done = grouped(queue.done()),
                waiting = grouped(queue.waiting().len())
            ),
            waiting: queue.waiting().len(),
            first_pairs: first.map(|pair| notation.pair(*pair)).collect(),
        }
    }
}
