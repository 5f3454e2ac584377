//! The lists of keys and of words.

use document::glossary::ENTRIES;
use yew::prelude::*;

use crate::components::explanation;
use crate::controls::KEYS;

pub fn reference() -> Html {
    html! {
        <>
            <h3>{ "Keys" }</h3>
            { key_table(KEYS) }
            <h3>{ "Words" }</h3>
            for entry in ENTRIES {
                <details class="word">
                    <summary>{ entry.name() }</summary>
                    { explanation(entry) }
                </details>
            }
        </>
    }
}

/// Each row is some keys, split by spaces, and what they do.
pub fn key_table(rows: &[(&'static str, &'static str)]) -> Html {
    html! {
        <dl class="keys">
            for (keys, action) in rows {
                <dt>
                    for key in keys.split(' ') {
                        <kbd>{ key }</kbd>
                    }
                </dt>
                <dd>{ *action }</dd>
            }
        </dl>
    }
}
