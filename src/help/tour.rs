//! A card that goes round the page. The page stays usable beneath it.

use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use crate::browser::{document, window};
use crate::props::When;

struct Stop {
    /// The class of what is pointed at.
    class: &'static str,
    title: &'static str,
    text: &'static str,
}

const STOPS: &[Stop] = &[
    Stop {
        class: "problem-bar",
        title: "The problem",
        text: "Each polynomial, set to zero, is an equation. Edit takes your own, and the menus \
               change how the algorithm runs.",
    },
    Stop {
        class: "step",
        title: "One step at a time",
        text: "Each step is worked out here. Click a word with a dotted line for its meaning and \
               an example.",
    },
    Stop {
        class: "side",
        title: "The basis and its pairs",
        text: "The basis is the list of polynomials so far, each in its own colour. Every two of \
               them must be tested together; click a waiting pair to take it next.",
    },
    Stop {
        class: "staircase",
        title: "The staircase",
        text: "Each point is a product of variables, such as xy. A polynomial can cancel every \
               multiple of its largest one. Those are covered, and each new polynomial covers more.",
    },
    Stop {
        class: "controls",
        title: "Go on",
        text: "Press Next or the → key. The address follows every step, so you can come back to \
               it or send it to someone.",
    },
];

#[derive(Properties, PartialEq)]
pub struct TourProps {
    pub on_close: Callback<()>,
}

#[component]
pub fn Tour(TourProps { on_close }: &TourProps) -> Html {
    let index = use_state(|| 0);
    let main_button = use_node_ref();
    let stop = &STOPS[*index];
    let is_last = *index + 1 == STOPS.len();
    use_effect_with((stop.class, main_button.clone()), |(class, button)| {
        if let Some(button) = button.cast::<HtmlElement>() {
            let _ = button.focus();
        }
        let target = point_at(class);
        move || {
            if let Some(target) = target {
                let _ = target.remove_attribute("data-toured");
            }
        }
    });
    // On a phone the tour scrolls from pane to pane, and would end far from the step.
    use_effect_with((), |()| || window().scroll_to_with_x_and_y(0.0, 0.0));

    let skip = on_close.reform(|_| ());
    let advance = if is_last {
        skip.clone()
    } else {
        let index = index.clone();
        Callback::from(move |_| index.set(*index + 1))
    };
    let onkeydown = on_close.when(|event: KeyboardEvent| (event.key() == "Escape").then_some(()));
    let class = classes!("tour", format!("at-{}", stop.class));
    html! {
        <div {class} role="dialog" aria-label="Tour" {onkeydown}>
            <div aria-live="polite">
                <h2>{ stop.title }</h2>
                <p>{ stop.text }</p>
            </div>
            <div class="dialog-foot">
                <span class="aside">{ format!("{} of {}", *index + 1, STOPS.len()) }</span>
                <button class="quiet" hidden={is_last} onclick={skip}>{ "Skip" }</button>
                <button class="primary" ref={main_button} onclick={advance}>
                    { if is_last { "Finish" } else { "Continue" } }
                </button>
            </div>
        </div>
    }
}

/// Marks the element of this class, and brings it into view.
fn point_at(class: &str) -> Option<Element> {
    let target = document().query_selector(&format!(".{class}")).ok()??;
    let _ = target.set_attribute("data-toured", "");
    // On a phone the side column has no box of its own.
    if let Some(child) = target.first_element_child() {
        child.scroll_into_view();
    }
    Some(target)
}
