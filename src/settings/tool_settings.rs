//! The settings that are the very point of a tool, and so are not folded away.

use std::rc::Rc;

use document::{Formula, Name};
use problem::{Key, Problem};
use tools::{Control, ControlChoice, Setup};
use yew::prelude::*;

use crate::address::use_adjust;
use crate::components::{Slider, SliderRange, formula_view};
use crate::props::{Shared, When};

#[derive(Properties, PartialEq)]
pub struct ToolSettingsProps {
    /// While a change is being answered, this is still the setup from before it.
    pub setup: Shared<Setup>,
    pub problem: Rc<Problem>,
}

#[component]
pub fn ToolSettings(ToolSettingsProps { setup, problem }: &ToolSettingsProps) -> Html {
    let adjust = use_adjust();
    let Some(control) = &setup.control else {
        return html! { <span hidden=true /> };
    };
    let on_change = |&key: &Key| adjust.reform(move |value| (key, value));
    let body = match control {
        Control::Slider {
            key,
            label,
            highest,
        } => html! {
            <Slider
                name={label.clone()}
                value={problem.get(*key).to_owned()}
                range={SliderRange::new(0.0..=f64::from(*highest), 1.0)}
                on_change={on_change(key)}
            />
        },
        Control::ParameterSliders { key, values } => (0..values.len())
            .map(|place| parameter_slider(setup, values, place, problem.get(*key), on_change(key)))
            .collect(),
        Control::Variables {
            key,
            label,
            chosen,
            why_not_none,
        } => html! {
            <span class="toggles">
                <span aria-hidden="true">{ label }</span>
                for place in 0..setup.variables.len() {
                    { variable_toggle(setup, place, chosen, label, why_not_none, on_change(key)) }
                }
            </span>
        },
        Control::Choices { key, choices } => html! {
            <span class="toggles">
                for choice in choices {
                    { choice_button(choice, on_change(key)) }
                }
            </span>
        },
    };
    html! {
        <div class="tool-settings" role="group" aria-label="Settings of this tool">{ body }</div>
    }
}

/// It shows the value as it was typed in `setting`, if it was.
fn parameter_slider(
    setup: &Setup,
    values: &[String],
    place: usize,
    setting: &str,
    on_change: Callback<String>,
) -> Html {
    let name = &setup.parameters[place];
    let prefix = format!("{name}=");
    let typed = setting
        .split(',')
        .find_map(|item| item.strip_prefix(&prefix));
    let value = typed.unwrap_or(&values[place]).to_owned();

    let named = setup.parameters.iter().zip(values);
    let items: Vec<String> = named
        .map(|(name, value)| format!("{name}={value}"))
        .collect();
    let on_change = on_change.reform(move |value: String| {
        let mut items = items.clone();
        items[place] = format!("{prefix}{value}");
        items.join(",")
    });
    html! {
        <Slider
            name={format!("Value of {name}")}
            symbol={Formula::from(Name::new(name))}
            {value}
            range={SliderRange::new(-5.0..=5.0, 0.5)}
            is_exact=true
            {on_change}
        />
    }
}

fn variable_toggle(
    setup: &Setup,
    place: usize,
    chosen: &[usize],
    label: &str,
    why_not_none: &str,
    on_change: Callback<String>,
) -> Html {
    let mut toggled = Vec::new();
    for (each, name) in setup.variables.iter().enumerate() {
        if chosen.contains(&each) != (each == place) {
            toggled.push(name.as_str());
        }
    }
    let setting = toggled.join(",");
    let is_last = setting.is_empty();
    let name = &setup.variables[place];
    html! {
        <button
            aria-label={format!("{label} {name}")}
            aria-pressed={chosen.contains(&place).to_string()}
            title={is_last.then(|| why_not_none.to_owned())}
            onclick={on_change.when(move |_| (!is_last).then(|| setting.clone()))}
        >
            { formula_view(Name::new(name).into()) }
        </button>
    }
}

fn choice_button(choice: &ControlChoice, on_change: Callback<String>) -> Html {
    let value = choice.value.clone();
    html! {
        <button
            title={choice.summary.clone()}
            aria-pressed={choice.is_chosen.to_string()}
            onclick={on_change.reform(move |_| value.clone())}
        >
            { &choice.label }
        </button>
    }
}
