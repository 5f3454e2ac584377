//! A technical term that opens its definition.

use lesson::glossary::Entry;
use yew::prelude::*;

use crate::components::{Dialog, prose};

#[derive(Properties, PartialEq)]
pub struct TermProps {
    pub entry: &'static Entry,
    pub words: AttrValue,
}

#[component]
pub fn Term(TermProps { entry, words }: &TermProps) -> Html {
    // Holding the entry closes the dialog if the step changes beneath it.
    let opened = use_state(|| None::<&'static Entry>);
    let (open, close, entry) = (opened.setter(), opened.setter(), *entry);
    html! {
        <>
            <button class="term-word" aria-haspopup="dialog" onclick={move |_| open.set(Some(entry))}>{ words }</button>
            if *opened == Some(entry) {
                <Dialog class="definition" title={entry.name()} on_close={move |()| close.set(None)}>{ explanation(entry) }</Dialog>
            }
        </>
    }
}

pub fn explanation(entry: &Entry) -> Html {
    html! {
        <>
            <p>{ prose(&entry.definition()) }</p>
            <p class="callout"><b>{ "Example. " }</b>{ prose(&entry.example()) }</p>
        </>
    }
}
