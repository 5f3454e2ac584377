//! A number with a slider, and a box to type it in.

use document::Formula;
use num_traits::ToPrimitive;
use syntax::read_number;
use yew::prelude::*;

use super::tex;
use crate::browser::value_of;

#[derive(Properties, PartialEq)]
pub struct SliderProps {
    /// What a screen reader calls it, and what is shown unless there is a symbol.
    pub name: AttrValue,
    #[prop_or_default]
    pub symbol: Option<Formula>,
    pub value: AttrValue,
    /// The slider's ends and its step. With a step of 1 and no negative end, only such numbers can be typed.
    pub range: [f64; 3],
    /// Whether the number is given on as it was typed, which may be a fraction.
    #[prop_or_default]
    pub is_exact: bool,
    pub on_change: Callback<String>,
}

#[component]
pub fn Slider(
    SliderProps {
        name,
        symbol,
        value,
        range: [least, most, step],
        is_exact,
        on_change,
    }: &SliderProps,
) -> Html {
    // What is in the box while that is not the value, and the value that it began from.
    let typed = use_state(|| None::<(AttrValue, String)>);
    let (text, is_count) = (
        typed
            .as_ref()
            .filter(|(from, _)| from == value)
            .map(|(_, text)| text.clone()),
        *least >= 0.0 && *step == 1.0,
    );
    let number = |text: &str| read_number(text).and_then(|number| number.to_f64());
    let read = move |text: &str| {
        number(text).filter(|number| !is_count || (*number >= 0.0 && number.fract() == 0.0))
    };
    let is_wrong = text.as_deref().is_some_and(|text| read(text).is_none());
    let (setter, from) = (typed.setter(), value.clone());
    let oninput = move |event: InputEvent| setter.set(Some((from.clone(), value_of(&event))));
    let (setter, change, is_exact) = (typed.setter(), on_change.clone(), *is_exact);
    let onchange = move |event: Event| {
        let text = value_of(&event);
        if let Some(number) = read(&text) {
            setter.set(None);
            change.emit(if is_exact {
                text.replace(' ', "")
            } else {
                number.to_string()
            });
        }
    };
    html! {
        <span class="slider">
            <span aria-hidden="true">{ symbol.clone().map_or_else(|| name.into(), tex) }</span>
            <input type="range" aria-label={name} min={least.to_string()} max={most.to_string()} step={step.to_string()}
                value={number(value).unwrap_or(0.0).to_string()} oninput={on_change.reform(|event: InputEvent| value_of(&event))} />
            <input aria-label={format!("{name}, as a number")} aria-invalid={is_wrong.then_some("true")} value={text.unwrap_or(value.to_string())} {oninput} {onchange} />
            if is_wrong { <span class="error-text" role="alert">{ if is_count { "Type a whole number." } else { "Type a number such as 2, -0.5 or 1/3." } }</span> }
        </span>
    }
}
