//! The divisors, to reorder and choose from, and the quotients as they grow.

use document::{BasisEntry, Detail, EntryState, TONES, math, prose};
use problem::Key;
use problem::settings::write_places;
use tools::all::divide::quotients_so_far;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::props::PaneProps;
use crate::address::{Go, use_navigator};
use crate::browser::document;
use crate::components::{formula_view, sentence_view};
use crate::props::When;

const MOST_DIVISORS: usize = 60;

#[component]
pub fn DivisionPanes(PaneProps { cursor, problem }: &PaneProps) -> Html {
    let (navigator, dragged) = (use_navigator(), use_mut_ref(|| None::<usize>));
    let open = Callback::from(move |problem| navigator.dispatch(Go::Open(problem, Vec::new())));
    let (notation, members, fitting) = (
        cursor.setup().notation(Detail::BRIEF),
        cursor.entries(),
        tools::all::divide::fitting_divisors(cursor),
    );
    // At the end, the other order is wanted for its remainder.
    let step = if cursor.is_division_done() {
        cursor.trace.position(cursor.place).to_string()
    } else {
        String::new()
    };
    let (arrangement, base) = (
        <tools::all::divide::Divide as tools::Tool>::options(cursor.setup())
            .map(|options| options.arrangement.clone())
            .unwrap_or_default(),
        problem.restarted().with(Key::Step, step),
    );
    let shift = open.reform(move |(from, to): (usize, usize)| {
        let mut places = arrangement.clone();
        let moved = places.remove(from);
        places.insert(to, moved);
        base.clone().with(Key::Arrange, write_places(&places))
    });
    let count = members.len();
    let item = |member: &BasisEntry| {
        let (place, name) = (member.number, notation.input(member.number));
        let mover = |way: &'static str, sign: &'static str, to: Option<usize>| {
            let to = to.filter(|&to| to < count);
            let onclick = shift.when(move |_| {
                // The focus goes with the divisor.
                document()
                    .get_element_by_id(&format!("divisor-{way}-{}", to?))
                    .and_then(|button| button.unchecked_into::<HtmlElement>().focus().ok());
                Some((place, to?))
            });
            html! {
                <button id={format!("divisor-{way}-{place}")} class="quiet" aria-label={format!("Move {} {way}", name.text())}
                    aria-disabled={to.is_none().then_some("true")} {onclick}>{ sign }</button>
            }
        };
        let (held, dropped, chosen) = (
            dragged.clone(),
            dragged.clone(),
            (cursor.clone(), problem.clone()),
        );
        let ondragstart = move |event: DragEvent| {
            // Firefox starts no drag without data.
            event
                .data_transfer()
                .and_then(|data| data.set_data("text/plain", "").ok());
            held.replace(Some(place));
        };
        let ondrop = shift.when(move |event: DragEvent| {
            event.prevent_default();
            Some((
                dropped
                    .take()
                    .filter(|&from| from != place && from < count)?,
                place,
            ))
        });
        html! {
            <li class={(member.state == EntryState::InUse).then_some("in-use")} data-text={member.listed.text.clone()} data-el={(place + 1).to_string()}
                data-tone={(place % TONES).to_string()} draggable="true" {ondragstart} {ondrop} ondragover={|event: DragEvent| event.prevent_default()}>
                <span class="formula">{ formula_view(math!("{} = {}", name, notation.with_lead_marked(&member.listed.polynomial))) }</span>
                if fitting.len() > 1 && fitting.contains(&place) {
                    <button class="small" aria-label={format!("Use {} next", name.text())} onclick={open.reform(move |_| tools::all::divide::using(&chosen.0, place, &chosen.1))}>{ "use" }</button>
                }
                { mover("up", "↑", place.checked_sub(1)) }{ mover("down", "↓", Some(place + 1)) }
            </li>
        }
    };
    let hint = match fitting.len() {
        0 | 1 => {
            prose!("They are tried from the top. Drag one, or use its arrows, to change the order.")
        }
        _ => prose!("More than one fits the next term. Choose one, or Next takes the first."),
    };
    html! {
        <div class="side">
            <section class="card basis divisors" aria-label="Divisors">
                <header><h2 class="pane-title">{ "Divisors" }</h2></header>
                <div class="scrolls"><ul class="polynomials">{ for members.iter().take(MOST_DIVISORS).map(item) }</ul></div>
                <p class="why aside">{ sentence_view(&hint) }</p>
            </section>
            <section class="card queue" aria-label="Quotients">
                <header><h2 class="pane-title">{ if cursor.is_division_done() { "Quotients and remainder" } else { "Quotients and remainder so far" } }</h2></header>
                <div class="scrolls answers" tabindex="0">
                    for equation in quotients_so_far(cursor, &cursor.setup().notation(Detail::PAGE), MOST_DIVISORS) {
                        <p data-text={equation.text().clone()}>{ formula_view(equation) }</p>
                    }
                </div>
            </section>
        </div>
    }
}
