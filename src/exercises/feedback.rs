//! What is said about an answer, and the hints.

use document::Sentence;
use exercises::{Marking, Question};
use problem::link;
use tools::CATALOG;
use yew::prelude::*;

use crate::components::sentence_view;

/// After the two hints in words comes the worked solution.
const HINTS: u8 = 3;

pub fn verdict(marking: &Marking) -> Html {
    if marking.is_correct {
        return praise(&marking.feedback);
    }
    let title = marking.mistake.map_or("Not yet", |mistake| mistake.title());
    html! {
        <div class="verdict-box wrong">
            <p><strong>{ title }{ "." }</strong>{ " " }{ sentence_view(&marking.feedback) }</p>
            if !marking.advice.is_empty() {
                <p>{ sentence_view(&marking.advice) }</p>
            }
        </div>
    }
}

pub fn praise(message: &Sentence) -> Html {
    html! {
        <div class="verdict-box right">
            <p><strong>{ "Right." }</strong>{ " " }{ sentence_view(message) }</p>
        </div>
    }
}

#[derive(Properties, PartialEq)]
pub struct HintsProps {
    pub question: Question,
    pub taken: u8,
    pub on_take: Callback<u8>,
    /// If the answer may be given away, so that a run never gets stuck.
    pub on_give: Option<Callback<()>>,
}

#[component]
pub fn Hints(props: &HintsProps) -> Html {
    let next = (props.taken + 1).min(HINTS);
    let onclick = props.on_take.reform(move |_| next);
    html! {
        <div class="hints">
            <ol aria-label="Hints" aria-live="polite">
                for hint in props.question.hints.iter().take(props.taken.into()) {
                    <li>{ sentence_view(hint) }</li>
                }
            </ol>
            if next < HINTS {
                <button class="link" {onclick}>
                    { if next == 1 { "Hint" } else { "Another hint" } }
                </button>
            } else {
                <a href={link::write(&props.question.solution, CATALOG)} {onclick}>
                    { "See it worked" }
                </a>
                if let Some(on_give) = &props.on_give {
                    <button class="link" onclick={on_give.reform(|_| ())}>
                        { "Do this step for me" }
                    </button>
                }
            }
        </div>
    }
}
