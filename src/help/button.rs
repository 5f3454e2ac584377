//! The Help button, and the offer of a tour beside it.

use yew::prelude::*;

use super::reference::reference;
use super::tour::Tour;
use crate::browser::keyboard;
use crate::browser::storage::Slot;
use crate::components::Dialog;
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
    let on_key = show.when(|event: KeyboardEvent| {
        let asks_for_help = event.key() == "?" && keyboard::is_for_page(&event);
        asks_for_help.then_some(Showing::Reference)
    });
    use_listener("keydown", on_key);

    let start_tour = show.reform(|_| Showing::Tour);
    let open_reference = show.reform(|_| Showing::Reference);
    let dismiss = show.reform(|_| Showing::Nothing);
    let on_close = show.reform(|()| Showing::Nothing);
    let tour_button = html! {
        <button class="link" onclick={start_tour}>{ "Take the tour" }</button>
    };
    html! {
        <div class="help">
            if *showing == Showing::Offer && *has_panes {
                <span class="offer">
                    <span>{ "New here?" }</span>
                    { tour_button.clone() }
                    <button class="dismiss" aria-label="Dismiss the tour" onclick={dismiss} />
                </span>
            }
            <button
                class="icon quiet"
                aria-label="Help"
                title="Keys and words"
                onclick={open_reference}
            >
                { "?" }
            </button>
            if *showing == Showing::Tour && *has_panes {
                <Tour {on_close} />
            } else if *showing == Showing::Reference {
                <Dialog title="Help" {on_close}>
                    if *has_panes {
                        { tour_button }
                    }
                    { reference() }
                </Dialog>
            }
        </div>
    }
}
