//! A card that walks round the page. The page stays usable beneath it.

use web_sys::HtmlElement;
use yew::prelude::*;

use crate::browser::document;

/// The class of what is pointed at, a title, and what there is to say.
const STOPS: [(&str, &str, &str); 5] = [
    (
        "problem-bar",
        "The problem",
        "These polynomials generate an ideal. Edit takes your own, and the menus change how the algorithm runs.",
    ),
    (
        "step",
        "One step at a time",
        "Each step is worked out here. Click a word with a dotted line for its meaning and an example.",
    ),
    (
        "side",
        "The basis and its pairs",
        "Each element keeps its colour in every pane. Every pair must be tested; click a waiting one to take it next.",
    ),
    (
        "staircase",
        "The staircase",
        "Each point is a monomial. A leading monomial covers all its multiples, and every new element covers more.",
    ),
    (
        "controls",
        "Your turn",
        "Press Next or the → key. The address follows every step, so you can come back to it or send it to someone.",
    ),
];

#[derive(Properties, PartialEq)]
pub struct TourProps {
    pub on_close: Callback<()>,
}

#[component]
pub fn Tour(TourProps { on_close }: &TourProps) -> Html {
    let (stop, onward) = (use_state(|| 0), use_node_ref());
    let ((class, title, words), is_last) = (STOPS[*stop], *stop + 1 == STOPS.len());
    use_effect_with((class, onward.clone()), |(class, onward)| {
        onward
            .cast::<HtmlElement>()
            .and_then(|button| button.focus().ok());
        let target = document()
            .query_selector(&format!(".{class}"))
            .ok()
            .flatten();
        if let Some(target) = &target {
            target.set_attribute("data-toured", "").ok();
            // On a phone the side column has no box of its own.
            target
                .first_element_child()
                .iter()
                .for_each(web_sys::Element::scroll_into_view);
        }
        move || {
            target
                .iter()
                .for_each(|target| drop(target.remove_attribute("data-toured")))
        }
    });
    let advance = {
        let (stop, on_close) = (stop.clone(), on_close.clone());
        move |_| {
            if is_last {
                on_close.emit(())
            } else {
                stop.set(*stop + 1)
            }
        }
    };
    let close = on_close.clone();
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Escape" {
            close.emit(());
        }
    };
    html! {
        <div class={classes!("tour", format!("at-{class}"))} role="dialog" aria-label="Tour" {onkeydown}>
            <div aria-live="polite"><h2>{ title }</h2><p>{ words }</p></div>
            <div class="dialog-foot">
                <span class="aside">{ format!("{} of {}", *stop + 1, STOPS.len()) }</span>
                <button class="quiet" hidden={is_last} onclick={on_close.reform(drop)}>{ "Skip" }</button>
                <button class="primary" ref={onward} onclick={advance}>{ if is_last { "Finish" } else { "Continue" } }</button>
            </div>
        </div>
    }
}
