//! Buttons with which the student chooses the next pair.

use document::Formula;
use yew::prelude::*;

use crate::components::formula_view;

#[derive(Properties, PartialEq)]
pub struct PairPickerProps {
    pub elements: Vec<Formula>,
    /// It gets `1-3` or `stop`.
    pub on_pick: Callback<String>,
}

#[component]
pub fn PairPicker(PairPickerProps { elements, on_pick }: &PairPickerProps) -> Html {
    let first = use_state_eq(|| None::<usize>);
    let choose = {
        let first = first.clone();
        let on_pick = on_pick.clone();
        Callback::from(move |j: usize| {
            let Some(i) = *first else {
                first.set(Some(j));
                return;
            };
            first.set(None);
            if i != j {
                on_pick.emit(format!("{}-{}", i + 1, j + 1));
            }
        })
    };
    let stop = on_pick.reform(|_| "stop".to_owned());
    html! {
        <div class="answer-choices" role="group" aria-label="Your answer">
            for (element, name) in elements.iter().enumerate() {
                <button
                    class="element"
                    aria-label={name.text()}
                    aria-pressed={(*first == Some(element)).to_string()}
                    onclick={choose.reform(move |_| element)}
                >
                    { formula_view(name.clone()) }
                </button>
            }
            <button class="stop" onclick={stop}>{ "Stop: this is a Gröbner basis" }</button>
        </div>
    }
}
