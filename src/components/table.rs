//! A scene's tables, and its ways to other problems.

use document::{Offer, Sentence, Table};
use yew::prelude::*;

use super::sentence_view;
use crate::address::{Go, use_navigator};

/// Its first column names the rows.
pub fn matrix(Table { head, rows }: &Table) -> Html {
    html! {
        <div class="table-frame matrix" tabindex="0">
            <table>
                <thead>
                    <tr>
                        for title in head {
                            if title.is_empty() {
                                <td />
                            } else {
                                <th scope="col">{ heading(title) }</th>
                            }
                        }
                    </tr>
                </thead>
                <tbody>
                    for (key, row) in rows.iter().enumerate() {
                        <tr {key} class={row.is_marked.then_some("chosen")}>
                            for (place, cell) in row.cells.iter().enumerate() {
                                if place == 0 {
                                    <th scope="row">{ heading(cell) }</th>
                                } else {
                                    <td>{ sentence_view(cell) }</td>
                                }
                            }
                        </tr>
                    }
                </tbody>
            </table>
        </div>
    }
}

pub fn table(Table { head, rows }: &Table) -> Html {
    let has_offers = rows.iter().any(|row| row.offer.is_some());
    html! {
        <div class="table-frame plain" tabindex="0">
            <table>
                <thead>
                    <tr>
                        for title in head {
                            <th scope="col">{ heading(title) }</th>
                        }
                        if has_offers {
                            <th scope="col"><span class="unseen">{ "Open" }</span></th>
                        }
                    </tr>
                </thead>
                <tbody>
                    for (key, row) in rows.iter().enumerate() {
                        <tr {key} class={row.is_marked.then_some("chosen")}>
                            for cell in &row.cells {
                                <td>{ sentence_view(cell) }</td>
                            }
                            if has_offers {
                                <td>
                                    if let Some(offer) = &row.offer {
                                        <OfferButton offer={offer.clone()} />
                                    }
                                </td>
                            }
                        </tr>
                    }
                </tbody>
            </table>
        </div>
    }
}

#[derive(Properties, PartialEq)]
pub struct OfferProps {
    pub offer: Offer,
}

#[component]
pub fn OfferButton(OfferProps { offer }: &OfferProps) -> Html {
    let navigator = use_navigator();
    let taken = offer.clone();
    let onclick = move |_| navigator.dispatch(Go::Follow(taken.clone()));
    html! { <button class="small offer-button" {onclick}>{ &offer.label }</button> }
}

/// A screen reader repeats a heading before each cell, and finds no name in MathML.
fn heading(title: &Sentence) -> Html {
    let spoken = if title.is_empty() {
        "Row".to_owned()
    } else {
        title.text()
    };
    html! {
        <>
            <span aria-hidden="true">{ sentence_view(title) }</span>
            <span class="unseen">{ spoken }</span>
        </>
    }
}
