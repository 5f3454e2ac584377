//! The buttons of an answer that is chosen.

use exercises::{Form, split_reason};
use yew::prelude::*;

/// A choice that needs no reason goes to `on_answer`. Any other begins the text of the answer.
pub fn choice_buttons(
    form: Form,
    answer: &str,
    on_answer: &Callback<String>,
    on_text: &Callback<String>,
) -> Html {
    let (chosen, reason) = split_reason(answer);
    let on_click = |value: &'static str| {
        if form.needs_reason(value) {
            let text = format!("{value}: {reason}");
            on_text.reform(move |_: MouseEvent| text.clone())
        } else {
            on_answer.reform(move |_| value.to_owned())
        }
    };
    html! {
        <div class="answer-choices" role="group" aria-label="Your answer">
            for &(value, label) in form.choices() {
                <button aria-pressed={(chosen == value).to_string()} onclick={on_click(value)}>
                    { label }
                </button>
            }
        </div>
    }
}
