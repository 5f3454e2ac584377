//! A technical term that opens its definition.

use document::glossary::Entry;
use document::{Sentence, glossary};
use yew::prelude::*;

use super::Dialog;
use super::typeset::{sentence_view, sentence_view_with};

/// Makes a button of each technical term that is not yet in `explained`.
pub fn explained_sentence(sentence: &Sentence, explained: &mut Vec<&'static Entry>) -> Html {
    sentence_view_with(sentence, &mut |words| explained_words(words, explained))
}

fn explained_words(words: &str, explained: &mut Vec<&'static Entry>) -> Html {
    let mut pieces = Vec::new();
    let mut copied = 0;
    for (range, entry) in glossary::find(words) {
        if explained.contains(&entry) {
            continue;
        }
        explained.push(entry);
        let before = &words[copied.min(range.start)..range.start];
        let after = &words[range.end..];
        let punctuation = &after[..after.find(' ').unwrap_or(after.len())];
        copied = range.end + punctuation.len();
        pieces.push(html! { { before } });
        pieces.push(html! {
            <span class="unbroken">
                <Term {entry} words={words[range].to_owned()} />
                { punctuation }
            </span>
        });
    }
    pieces.push(html! { { &words[copied..] } });
    Html::from_iter(pieces)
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
    let entry = *entry;
    let onclick = {
        let opened = opened.setter();
        move |_| opened.set(Some(entry))
    };
    let on_close = {
        let opened = opened.setter();
        move |()| opened.set(None)
    };
    html! {
        <>
            <button class="term-word" aria-haspopup="dialog" {onclick}>{ words }</button>
            if *opened == Some(entry) {
                <Dialog class="definition" title={entry.name()} {on_close}>
                    { explanation(entry) }
                </Dialog>
            }
        </>
    }
}

pub fn explanation(entry: &Entry) -> Html {
    html! {
        <>
            <p>{ sentence_view(&entry.definition()) }</p>
            <p class="callout"><b>{ "Example. " }</b>{ sentence_view(&entry.example()) }</p>
            { lessons::for_term(entry.name()).map(lesson_link) }
        </>
    }
}

pub fn lesson_link(name: &str) -> Html {
    html! {
        <p class="lesson-link">
            <a href={format!("#/learn?lesson={name}")}>{ "Read the lesson on this" }</a>
        </p>
    }
}
