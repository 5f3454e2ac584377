//! A number with a slider, and a box to type it in.

use std::ops::RangeInclusive;

use document::Formula;
use num_traits::ToPrimitive;
use syntax::read_number;
use yew::prelude::*;

use super::formula_view;
use crate::browser::value_of;
use crate::props::When;

#[derive(Clone, Copy, PartialEq)]
pub struct SliderRange {
    least: f64,
    most: f64,
    step: f64,
}

impl SliderRange {
    pub fn new(ends: RangeInclusive<f64>, step: f64) -> Self {
        Self {
            least: *ends.start(),
            most: *ends.end(),
            step,
        }
    }

    /// Whether the number counts something, so that it can be neither negative nor a fraction.
    fn is_count(self) -> bool {
        self.least >= 0.0 && self.step == 1.0
    }

    /// The number that was typed, if it is acceptable. It may lie beyond the slider's ends.
    fn read(self, text: &str) -> Option<f64> {
        let number = read_float(text)?;
        let is_natural = number >= 0.0 && number.fract() == 0.0;
        if self.is_count() && !is_natural {
            return None;
        }
        Some(number)
    }

    fn advice(self) -> &'static str {
        if self.is_count() {
            "Type a whole number."
        } else {
            "Type a number such as 2, -0.5 or 1/3."
        }
    }
}

fn read_float(text: &str) -> Option<f64> {
    read_number(text)?.to_f64()
}

#[derive(Properties, PartialEq)]
pub struct SliderProps {
    /// What a screen reader calls it, and what is shown unless there is a symbol.
    pub name: AttrValue,
    #[prop_or_default]
    pub symbol: Option<Formula>,
    pub value: AttrValue,
    pub range: SliderRange,
    /// Whether the number is given on as it was typed, which may be a fraction.
    #[prop_or_default]
    pub is_exact: bool,
    pub on_change: Callback<String>,
}

/// What is in the box while that is not the value.
struct Draft {
    text: String,
    /// The value that it began from. Any other value replaces it.
    value: AttrValue,
}

#[component]
pub fn Slider(props: &SliderProps) -> Html {
    let name = &props.name;
    let range = props.range;
    let draft = use_state(|| None::<Draft>);
    let typed = match &*draft {
        Some(draft) if draft.value == props.value => Some(draft.text.as_str()),
        _ => None,
    };
    let is_wrong = typed.is_some_and(|text| range.read(text).is_none());
    let oninput = {
        let draft = draft.setter();
        let value = props.value.clone();
        move |event: InputEvent| {
            let text = value_of(&event);
            let value = value.clone();
            draft.set(Some(Draft { text, value }));
        }
    };
    let label = match &props.symbol {
        Some(symbol) => formula_view(symbol.clone()),
        None => name.into(),
    };
    html! {
        <span class="slider">
            <span aria-hidden="true">{ label }</span>
            <input
                type="range"
                aria-label={name}
                min={range.least.to_string()}
                max={range.most.to_string()}
                step={range.step.to_string()}
                value={read_float(&props.value).unwrap_or(0.0).to_string()}
                oninput={props.on_change.reform(|event: InputEvent| value_of(&event))}
            />
            <input
                aria-label={format!("{name}, as a number")}
                aria-invalid={is_wrong.then_some("true")}
                value={typed.unwrap_or(&props.value).to_owned()}
                {oninput}
                onchange={accept_draft(props, draft.setter())}
            />
            if is_wrong {
                <span class="error-text" role="alert">{ range.advice() }</span>
            }
        </span>
    }
}

fn accept_draft(props: &SliderProps, draft: UseStateSetter<Option<Draft>>) -> Callback<Event> {
    let range = props.range;
    let is_exact = props.is_exact;
    props.on_change.when(move |event: Event| {
        let text = value_of(&event);
        let number = range.read(&text)?;
        draft.set(None);
        if is_exact {
            Some(text.replace(' ', ""))
        } else {
            Some(number.to_string())
        }
    })
}
