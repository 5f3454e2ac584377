//! Picks the two monomials that the Orders tool compares.

use algebra::Monomial;
use document::{Detail, Notation};
use problem::{Key, Problem};
use tools::all::orders::{ascent, sorted_terms};
use yew::prelude::*;

use super::props::PaneProps;
use crate::address::{Go, Navigator, use_navigator};
use crate::components::formula_view;
use crate::components::pointing::monomial_key;

const MOST_TERMS: usize = 24;

#[component]
pub fn MonomialPicker(PaneProps { cursor, problem }: &PaneProps) -> Html {
    let navigator = use_navigator();
    let setup = cursor.setup();
    let Some(sorted) = sorted_terms(&cursor.trace) else {
        return html! { <div class="side" /> };
    };
    let terms = setup.f.iter().flat_map(|f| f.terms()).take(MOST_TERMS);
    let own: Vec<Monomial> = terms.map(|term| term.monomial.clone()).collect();
    let mut others = ascent(setup, None);
    others.retain(|monomial| !own.contains(monomial));

    let notation = setup.notation(Detail::WHOLE);
    let picked = &sorted.monomials;
    let button = |monomial| monomial_button(monomial, picked, &notation, problem, &navigator);
    html! {
        <div class="side">
            <section class="card queue monomial-picker" aria-label="Monomials to compare">
                <header><h2 class="pane-title">{ "Pick two to compare" }</h2></header>
                <div class="scrolls">
                    <p class="aside">{ "From the polynomial" }</p>
                    <div class="variables">{ for own.iter().map(button) }</div>
                    <p class="aside">{ "Others" }</p>
                    <div class="variables">{ for others.iter().map(button) }</div>
                </div>
            </section>
        </div>
    }
}

fn monomial_button(
    monomial: &Monomial,
    picked: &[Monomial; 2],
    notation: &Notation,
    problem: &Problem,
    navigator: &Navigator,
) -> Html {
    // The one picked last stays, and the other gives way.
    let [older, newer] = picked;
    let kept = if monomial == newer { older } else { newer };
    let formula = notation.monomial(monomial);
    let name = formula.text();
    let between = format!("{},{name}", notation.monomial(kept).text());
    let chosen = problem
        .restarted()
        .with(Key::Between, between)
        .with(Key::Step, "1");
    let navigator = navigator.clone();
    let onclick = move |_| navigator.dispatch(Go::Open(chosen.clone(), Vec::new()));
    html! {
        <button
            aria-label={name}
            aria-pressed={picked.contains(monomial).to_string()}
            data-at={monomial_key(monomial)}
            {onclick}
        >
            { formula_view(formula) }
        </button>
    }
}
