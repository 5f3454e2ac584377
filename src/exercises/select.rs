//! The menus of the worksheet editor.

use exercises::{LEVELS, Task};
use yew::prelude::*;

use crate::browser::value_of;

pub struct SelectOption {
    value: String,
    label: String,
}

impl SelectOption {
    pub fn new(value: impl ToString, label: impl ToString) -> Self {
        Self {
            value: value.to_string(),
            label: label.to_string(),
        }
    }
}

pub fn select(
    label: &'static str,
    options: Vec<SelectOption>,
    chosen: &str,
    on_change: Callback<String>,
) -> Html {
    html! {
        <label>
            { label }
            <select onchange={on_change.reform(|event: Event| value_of(&event))}>
                for option in options {
                    // A changed key makes a new option, which is what moves the selection.
                    <option
                        key={format!("{} {}", option.value, option.value == chosen)}
                        selected={option.value == chosen}
                        value={option.value.clone()}
                    >
                        { option.label }
                    </option>
                }
            </select>
        </label>
    }
}

pub fn task_options() -> Vec<SelectOption> {
    let option = |task: &Task| SelectOption::new(task.name(), task.label());
    Task::ALL.iter().map(option).collect()
}

pub fn level_options() -> Vec<SelectOption> {
    (1..=LEVELS)
        .map(|level| SelectOption::new(level, level))
        .collect()
}
