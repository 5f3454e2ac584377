//! The screen that a presentation opens with: the question, and what is given.

use document::{Detail, Sentence};
use tools::solution::givens;
use tools::{TraceCursor, main_question};
use yew::prelude::*;

use super::fit::use_fit;
use crate::components::{formula_view, sentence_view};

const MOST_POLYNOMIALS: usize = 24;

/// Whether the tool's first step already says more than the problem does.
pub fn has_opening(cursor: &TraceCursor) -> bool {
    !cursor.tool().has_lists()
}

#[derive(Properties, PartialEq)]
pub struct OpeningProps {
    pub cursor: TraceCursor,
    /// The order and the field.
    pub ring: Sentence,
    pub note: AttrValue,
    pub onclick: Callback<MouseEvent>,
}

#[component]
pub fn Opening(props: &OpeningProps) -> Html {
    let frame = use_node_ref();
    use_fit(&frame, |_| Vec::new());
    let setup = props.cursor.setup();
    let question = main_question(props.cursor.tool(), setup);
    html! {
        <section
            class="stage-step opening"
            aria-label="Current step"
            ref={frame}
            onclick={&props.onclick}
        >
            <div class="squeezed">
                <h2>{ sentence_view(&question) }</h2>
                for given in givens(setup, &setup.notation(Detail::PAGE), MOST_POLYNOMIALS) {
                    <p class="given">{ formula_view(given) }</p>
                }
                <p class="aside">{ sentence_view(&props.ring) }</p>
                if !props.note.is_empty() {
                    <p class="callout note">{ &props.note }</p>
                }
            </div>
        </section>
    }
}
