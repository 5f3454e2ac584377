//! The divisors, to reorder and choose from, and the quotients as they grow.

use std::cell::RefCell;
use std::rc::Rc;

use document::{BasisEntry, Detail, EntryState, Notation, TONES, formula};
use problem::settings::write_places;
use problem::{Key, Problem};
use tools::all::divide::{Divide, fitting_divisors, quotients_so_far, using};
use tools::{Tool, TraceCursor};
use yew::prelude::*;

use super::props::PaneProps;
use crate::address::{Go, use_navigator};
use crate::browser::focus_by_id;
use crate::components::formula_view;
use crate::props::When;

const MOST_DIVISORS: usize = 60;

/// Moves a divisor to another place in the list.
struct Reorder {
    from: usize,
    to: usize,
}

#[component]
pub fn DivisionPanes(PaneProps { cursor, problem }: &PaneProps) -> Html {
    let navigator = use_navigator();
    let dragged = use_mut_ref(|| None);
    let open = Callback::from(move |problem| navigator.dispatch(Go::Open(problem, Vec::new())));
    let entries = cursor.entries();
    let list = DivisorList {
        notation: cursor.setup().notation(Detail::BRIEF),
        count: entries.len(),
        fitting: fitting_divisors(cursor),
        dragged,
        on_reorder: reorder_handler(cursor, problem, &open),
        on_use: {
            let cursor = cursor.clone();
            let problem = problem.clone();
            open.reform(move |place| using(&cursor, place, &problem))
        },
    };
    let hint = if list.fitting.len() > 1 {
        "More than one fits the next term. Choose one, or Next takes the first."
    } else {
        "They are tried from the top. Drag one, or use its arrows, to change the order."
    };
    html! {
        <div class="side">
            <section class="card basis divisors" aria-label="Divisors">
                <header><h2 class="pane-title">{ "Divisors" }</h2></header>
                <div class="scrolls">
                    <ul class="polynomials">
                        for entry in entries.iter().take(MOST_DIVISORS) {
                            { list.item(entry) }
                        }
                    </ul>
                </div>
                <p class="why aside">{ hint }</p>
            </section>
            { quotients(cursor) }
        </div>
    }
}

fn reorder_handler(
    cursor: &TraceCursor,
    problem: &Problem,
    open: &Callback<Problem>,
) -> Callback<Reorder> {
    // At the end, the other order is wanted for its remainder.
    let step = if cursor.is_division_done() {
        cursor.trace.position(cursor.place).to_string()
    } else {
        String::new()
    };
    let restarted = problem.restarted().with(Key::Step, step);
    let arrangement = match Divide::options(cursor.setup()) {
        Some(options) => options.arrangement.clone(),
        None => Vec::new(),
    };
    open.reform(move |Reorder { from, to }| {
        let mut places = arrangement.clone();
        let moved = places.remove(from);
        places.insert(to, moved);
        restarted.clone().with(Key::Arrange, write_places(&places))
    })
}

struct DivisorList {
    notation: Notation,
    count: usize,
    /// The places of those whose leading terms divide the next term.
    fitting: Vec<usize>,
    /// The place of the one that is being dragged.
    dragged: Rc<RefCell<Option<usize>>>,
    on_reorder: Callback<Reorder>,
    on_use: Callback<usize>,
}

impl DivisorList {
    fn item(&self, entry: &BasisEntry) -> Html {
        let place = entry.number;
        let name = self.notation.input(place);
        let f = self.notation.with_lead_marked(&entry.listed.polynomial);
        let above = place.checked_sub(1);
        let below = (place + 1 < self.count).then_some(place + 1);
        html! {
            <li
                class={(entry.state == EntryState::InUse).then_some("in-use")}
                data-text={entry.listed.text.clone()}
                data-el={(place + 1).to_string()}
                data-tone={(place % TONES).to_string()}
                draggable="true"
                ondragstart={self.drag_handler(place)}
                ondrop={self.drop_handler(place)}
                ondragover={|event: DragEvent| event.prevent_default()}
            >
                <span class="formula">{ formula_view(formula!("{name} = {f}", name, f)) }</span>
                if self.fitting.len() > 1 && self.fitting.contains(&place) {
                    <button
                        class="small"
                        aria-label={format!("Use {} next", name.text())}
                        onclick={self.on_use.reform(move |_| place)}
                    >
                        { "use" }
                    </button>
                }
                { self.arrow("up", "↑", place, above) }
                { self.arrow("down", "↓", place, below) }
            </li>
        }
    }

    fn arrow(&self, way: &'static str, sign: &'static str, from: usize, to: Option<usize>) -> Html {
        let onclick = self.on_reorder.when(move |_| {
            let to = to?;
            // The focus goes with the divisor.
            focus_by_id(&format!("divisor-{way}-{to}"));
            Some(Reorder { from, to })
        });
        let name = self.notation.input(from).text();
        html! {
            <button
                id={format!("divisor-{way}-{from}")}
                class="quiet"
                aria-label={format!("Move {name} {way}")}
                aria-disabled={to.is_none().then_some("true")}
                {onclick}
            >
                { sign }
            </button>
        }
    }

    fn drag_handler(&self, place: usize) -> Callback<DragEvent> {
        let dragged = self.dragged.clone();
        Callback::from(move |event: DragEvent| {
            // Firefox starts no drag without data.
            if let Some(data) = event.data_transfer() {
                let _ = data.set_data("text/plain", "");
            }
            dragged.replace(Some(place));
        })
    }

    fn drop_handler(&self, to: usize) -> Callback<DragEvent> {
        let dragged = self.dragged.clone();
        let count = self.count;
        self.on_reorder.when(move |event: DragEvent| {
            event.prevent_default();
            let from = dragged.take()?;
            (from != to && from < count).then_some(Reorder { from, to })
        })
    }
}

fn quotients(cursor: &TraceCursor) -> Html {
    let title = if cursor.is_division_done() {
        "Quotients and remainder"
    } else {
        "Quotients and remainder so far"
    };
    let notation = cursor.setup().notation(Detail::PAGE);
    html! {
        <section class="card queue" aria-label="Quotients">
            <header><h2 class="pane-title">{ title }</h2></header>
            <div class="scrolls answers" tabindex="0">
                for equation in quotients_so_far(cursor, &notation, MOST_DIVISORS) {
                    <p data-text={equation.text()}>{ formula_view(equation.clone()) }</p>
                }
            </div>
        </section>
    }
}
