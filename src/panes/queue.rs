//! The pair queue. Only the rows in view are drawn.

use std::ops::Range;
use std::rc::Rc;

use algebra::Monomial;
use document::{Detail, grouped};
use problem::Problem;
use tools::{PairState, Queue, QueueRow, Setup, TraceCursor, queue_verdict, why_next};
use web_sys::Element;
use yew::prelude::*;

use crate::address::{Go, Navigator, use_navigator};
use crate::components::pointing::{monomial_key, pair_key};
use crate::components::{formula_view, sentence_view};
use crate::hooks::{Move, use_after_layout, use_latest, use_size, use_style};
use crate::props::Shared;

/// In pixels.
const ROW_HEIGHT: usize = 28;
/// Rows drawn beyond each edge, so that Tab and quick scrolling find them.
const EXTRA_ROWS: usize = 4;
/// A queue this short is drawn whole.
const SHORT_QUEUE: usize = 45;

#[derive(Properties, PartialEq)]
pub struct QueuePaneProps {
    pub cursor: TraceCursor,
    pub problem: Rc<Problem>,
    pub go: Callback<Move>,
}

#[component]
pub fn QueuePane(props: &QueuePaneProps) -> Html {
    let cursor = &props.cursor;
    let navigator = use_navigator();
    let pane = use_node_ref();
    let list = use_node_ref();
    let queue = cursor.queue();
    let Scrolling { rows, onscroll } = use_scrolling(&pane, &list, cursor, &queue);
    let on_choose = use_latest(choice_handler(props, navigator));
    let notation = cursor.setup().notation(Detail::BRIEF);
    let done = grouped(queue.done());
    let waiting = grouped(queue.waiting().len());
    html! {
        <section class="card queue" aria-label="Pair queue">
            <header>
                <h2 class="pane-title">{ "Pair queue" }</h2>
                <span class="aside">{ format!("{done} done, {waiting} waiting") }</span>
            </header>
            <div class="column-heads" aria-hidden="true">
                <span>{ "pair" }</span>
                <span>{ "lcm" }</span>
            </div>
            <div class="scrolls" ref={pane} {onscroll}>
                <ol ref={list}>
                    for place in rows {
                        <Row
                            key={queue.row(place).pair.serial()}
                            setup={&cursor.trace.setup}
                            row={queue.row(place)}
                            lcm={cursor.lcm(queue.row(place).pair)}
                            {place}
                            queue_length={queue.len()}
                            on_choose={&on_choose}
                        />
                    }
                </ol>
            </div>
            <p class="why aside">{ sentence_view(&why_next(cursor, &queue, &notation)) }</p>
        </section>
    }
}

fn choice_handler(props: &QueuePaneProps, navigator: Navigator) -> Callback<QueueRow> {
    let cursor = props.cursor.clone();
    let problem = props.problem.clone();
    let go = props.go.clone();
    Callback::from(move |row: QueueRow| match row.state {
        PairState::Settled { step, .. } => go.emit(Move::To(cursor.trace.finished(step))),
        PairState::InHand => go.emit(Move::NextStep),
        _ => {
            let branch = cursor.trace.branch(&problem, cursor.place, row.pair);
            navigator.dispatch(Go::Open(branch, Vec::new()));
        }
    })
}

#[derive(Properties, PartialEq)]
struct RowProps {
    setup: Shared<Setup>,
    row: QueueRow,
    lcm: Monomial,
    place: usize,
    queue_length: usize,
    on_choose: Callback<QueueRow>,
}

#[component]
fn Row(props: &RowProps) -> Html {
    let RowProps { row, ref lcm, .. } = *props;
    let notation = props.setup.notation(Detail::BRIEF);
    let verdict = queue_verdict(row, &notation);
    let (class, action) = match row.state {
        PairState::Settled { .. } => ("settled", "Show this step"),
        PairState::InHand => ("in-hand", "Finish this pair"),
        _ => ("waiting", "Take this pair now"),
    };
    let label = format!(
        "{pair}, lcm {lcm}, {state}",
        pair = notation.pair(row.pair).text(),
        lcm = notation.monomial(lcm).text(),
        state = if verdict.is_empty() {
            "waiting".into()
        } else {
            verdict.text()
        }
    );
    html! {
        <li
            aria-posinset={(props.place + 1).to_string()}
            aria-setsize={props.queue_length.to_string()}
        >
            <button
                {class}
                title={action}
                aria-label={label}
                aria-current={row.is_current.then_some("step")}
                data-pair={pair_key(row.pair)}
                data-at={monomial_key(lcm)}
                onclick={props.on_choose.reform(move |_| row)}
            >
                <span>{ formula_view(notation.pair(row.pair)) }</span>
                <span class="lcm-cell">{ formula_view(notation.monomial(lcm)) }</span>
                <span class="verdict">{ sentence_view(&verdict) }</span>
            </button>
        </li>
    }
}

struct Scrolling {
    /// The rows to draw.
    rows: Range<usize>,
    onscroll: Callback<Event>,
}

/// Makes `list` as tall as the whole queue, and finds which of its rows show in `pane`.
#[hook]
fn use_scrolling(
    pane: &NodeRef,
    list: &NodeRef,
    cursor: &TraceCursor,
    queue: &Queue<'_>,
) -> Scrolling {
    let redraw = use_force_update();
    let visible = (use_size(pane).height as usize / ROW_HEIGHT).max(1);

    // The first row in view follows the scroll bar, and jumps when a step takes the focus out of
    // view. It jumps only once for each step, so that the reader can scroll away again.
    let top = use_mut_ref(|| 0);
    let followed = use_mut_ref(|| None);
    let situation = (queue.focus(), visible, Shared::of(&cursor.trace.setup));
    let jump = if followed.borrow().as_ref() == Some(&situation) {
        None
    } else {
        jump_to_show(queue.focus(), *top.borrow(), visible)
    };
    let first = jump
        .unwrap_or(*top.borrow())
        .min(queue.len().saturating_sub(visible));
    let rows = if queue.len() <= SHORT_QUEUE {
        0..queue.len()
    } else {
        first.saturating_sub(EXTRA_ROWS)..queue.len().min(first + visible + EXTRA_ROWS)
    };
    use_style(list, "--row-height", format!("{ROW_HEIGHT}px"));
    use_style(list, "height", format!("{}px", queue.len() * ROW_HEIGHT));
    use_style(
        list,
        "padding-top",
        format!("{}px", rows.start * ROW_HEIGHT),
    );
    use_effect_with(situation.clone(), {
        let top = top.clone();
        move |situation| {
            followed.replace(Some(situation.clone()));
            if jump.is_some() {
                top.replace(first);
            }
        }
    });
    use_after_layout(pane, situation, move |pane| {
        if jump.is_some() {
            pane.scroll_to_with_x_and_y(0.0, (first * ROW_HEIGHT) as f64);
        }
    });
    let onscroll = Callback::from(move |event: Event| {
        let now = event.target_unchecked_into::<Element>().scroll_top() as usize / ROW_HEIGHT;
        if top.replace(now) != now {
            redraw.force_update();
        }
    });
    Scrolling { rows, onscroll }
}

/// The row to put at the top so that row `focus` shows. `None` if it shows already, or if the pane
/// is not laid out yet.
fn jump_to_show(focus: usize, top: usize, visible: usize) -> Option<usize> {
    let in_view = top..(top + visible).saturating_sub(2);
    if in_view.contains(&focus) || visible <= 1 {
        return None;
    }
    Some(focus.saturating_sub(visible / 3))
}
