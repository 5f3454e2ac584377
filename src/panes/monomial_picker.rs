//! Picks the two monomials that the Orders tool compares.

use algebra::Monomial;
use document::Detail;
use problem::Key;
use tools::all::orders::ascent;
use yew::prelude::*;

use super::props::PaneProps;
use crate::address::{Go, use_navigator};
use crate::components::formula_view;
use crate::components::pointing::monomial_key;

const MOST_TERMS: usize = 24;

#[component]
pub fn MonomialPicker(PaneProps { cursor, problem }: &PaneProps) -> Html {
    let (navigator, setup) = (use_navigator(), cursor.setup());
    let Some(sorted_terms) = tools::all::orders::sorted_terms(&cursor.trace) else {
        return html! { <div class="side" /> };
    };
    let (notation, [older, newer]) = (setup.notation(Detail::WHOLE), &sorted_terms.monomials);
    let own: Vec<Monomial> = setup
        .f
        .iter()
        .flat_map(|f| f.terms())
        .take(MOST_TERMS)
        .map(|term| term.monomial.clone())
        .collect();
    let others: Vec<Monomial> = ascent(setup, None)
        .into_iter()
        .filter(|monomial| !own.contains(monomial))
        .collect();
    let button = |monomial: &Monomial| {
        // The one picked last stays, and the other gives way.
        let kept = if monomial == newer { older } else { newer };
        let between = format!(
            "{},{}",
            notation.monomial(kept).text(),
            notation.monomial(monomial).text()
        );
        let (chosen, navigator) = (
            problem
                .restarted()
                .with(Key::Between, between)
                .with(Key::Step, "1"),
            navigator.clone(),
        );
        html! {
            <button aria-label={notation.monomial(monomial).text()} aria-pressed={sorted_terms.monomials.contains(monomial).to_string()} data-at={monomial_key(monomial)}
                onclick={move |_| navigator.dispatch(Go::Open(chosen.clone(), Vec::new()))}>{ formula_view(notation.monomial(monomial)) }</button>
        }
    };
    html! {
        <div class="side">
            <section class="card queue rivals" aria-label="Monomials to compare">
                <header><h2 class="pane-title">{ "Pick two to compare" }</h2></header>
                <div class="scrolls">
                    <p class="aside">{ "From the polynomial" }</p><div class="variables">{ for own.iter().map(button) }</div>
                    <p class="aside">{ "Others" }</p><div class="variables">{ for others.iter().map(button) }</div>
                </div>
            </section>
        </div>
    }
}
