//! Says what the text was taken for, and lets the user choose another reading.

use std::rc::Rc;

use problem::settings::read_choice;
use problem::{Key, Problem};
use syntax::{DIALECTS, detect};
use yew::prelude::*;

use super::reading::Reading;
use crate::browser::value_of;

#[derive(Properties, PartialEq)]
pub struct DialectPickerProps {
    pub problem: Rc<Problem>,
    pub reading: Reading,
    pub on_change: Callback<(Key, String)>,
}

#[component]
pub fn DialectPicker(props: &DialectPickerProps) -> Html {
    let problem = &props.problem;
    // Once for each reading and not for each key, since the text may be long.
    let likeliest = *use_memo(props.reading.clone(), |_| detect(problem.get(Key::Ideal)));
    let chosen = read_choice(Key::Dialect, DIALECTS, problem.get(Key::Dialect));
    let shown = chosen.ok().flatten().unwrap_or(likeliest);
    // Choosing what the text looks like leaves it to the text again.
    let onchange = props.on_change.reform(move |event: Event| {
        let name = Some(value_of(&event)).filter(|name| name != likeliest.name());
        (Key::Dialect, name.unwrap_or_default())
    });
    html! {
        <select aria-label="Kind of text" {onchange}>
            for dialect in DIALECTS.iter().filter_map(|choice| choice.value) {
                // A changed key makes a new option, which is what moves the selection.
                <option
                    key={format!("{} {}", dialect.name(), dialect == shown)}
                    value={dialect.name()}
                    selected={dialect == shown}
                >
                    { dialect.label() }
                </option>
            }
        </select>
    }
}
