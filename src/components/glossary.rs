//! A technical term that opens its definition.

use document::glossary::Entry;
use document::{Sentence, glossary};
use yew::prelude::*;

use super::Dialog;
use super::math::{prose, prose_with};

/// Makes a button of each technical term that is not yet in `explained`.
pub fn explained_prose(prose: &Sentence, explained: &mut Vec<&'static Entry>) -> Html {
    prose_with(prose, &mut |words| {
        let (mut pieces, mut copied) = (Vec::new(), 0);
        for (range, entry) in glossary::find(words) {
            if !explained.contains(&entry) {
                explained.push(entry);
                let end = range.end
                    + words[range.end..]
                        .find(' ')
                        .unwrap_or(words.len() - range.end);
                pieces.push(html! { { &words[copied.min(range.start)..range.start] } });
                pieces.push(html! { <span class="unbroken"><Term {entry} words={words[range.clone()].to_owned()} />{ &words[range.end..end] }</span> });
                copied = end;
            }
        }
        pieces
            .into_iter()
            .chain([html! { { &words[copied..] } }])
            .collect()
    })
}

#[derive(Properties, PartialEq)]
struct TermProps {
    entry: &'static Entry,
    words: AttrValue,
}

#[component]
fn Term(TermProps { entry, words }: &TermProps) -> Html {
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
