//! Help: the keys, the words, and a tour.

mod tour;

use lesson::glossary::ENTRIES;
use tour::Tour;
use yew::prelude::*;

use crate::browser::keyboard;
use crate::browser::storage::Slot;
use crate::components::{Dialog, explanation};
use crate::controls;
use crate::hooks::use_listener;
use crate::props::When;

#[derive(Clone, Copy, PartialEq)]
enum Showing {
    Nothing,
    /// The tour is offered, until it is taken or declined.
    Offer,
    Tour,
    Reference,
}

#[derive(Properties, PartialEq)]
pub struct HelpProps {
    /// Whether the panes that the tour points at are on the page.
    pub has_panes: bool,
}

#[component]
pub fn Help(HelpProps { has_panes }: &HelpProps) -> Html {
    let showing = use_state_eq(|| {
        if Slot::Tour.read().is_none() {
            Showing::Offer
        } else {
            Showing::Nothing
        }
    });
    let show = use_callback(showing.setter(), |next: Showing, showing| {
        Slot::Tour.write("offered");
        showing.set(next);
    });
    use_listener(
        "keydown",
        show.when(|event: KeyboardEvent| {
            (event.key() == "?" && keyboard::is_for_page(&event)).then_some(Showing::Reference)
        }),
    );
    let take_tour = html! { <button class="link" onclick={show.reform(|_| Showing::Tour)}>{ "Take the tour" }</button> };
    let on_close = show.reform(|()| Showing::Nothing);
    html! {
        <div class="help">
            if *showing == Showing::Offer && *has_panes {
                <span class="offer">
                    <span>{ "New here?" }</span>{ take_tour.clone() }
                    <button class="dismiss" aria-label="Dismiss the tour" onclick={on_close.reform(drop)} />
                </span>
            }
            <button class="icon quiet" aria-label="Help" title="Keys and words" onclick={show.reform(|_| Showing::Reference)}>{ "?" }</button>
            if *showing == Showing::Tour && *has_panes {
                <Tour {on_close} />
            } else if *showing == Showing::Reference {
                <Dialog title="Help" {on_close}>
                    { has_panes.then_some(take_tour) }
                    <h3>{ "Keys" }</h3>
                    { key_table(controls::KEYS) }
                    <h3>{ "Words" }</h3>
                    for entry in ENTRIES {
                        <details class="word"><summary>{ entry.name() }</summary>{ explanation(entry) }</details>
                    }
                </Dialog>
            }
        </div>
    }
}

/// Each row is some keys, split by spaces, and what they do.
pub fn key_table(rows: &[(&'static str, &'static str)]) -> Html {
    html! {
        <dl class="keys">
            for (keys, action) in rows {
                <dt>{ for keys.split(' ').map(|key| html! { <kbd>{ key }</kbd> }) }</dt><dd>{ *action }</dd>
            }
        </dl>
    }
}
