//! With four or more variables: which are drawn, and where the others are held.

use algebra::Monomial;
use document::figure::View;
use document::{Detail, Notation, Sentence, sentence};
use problem::Key;
use yew::prelude::*;

use crate::address::use_adjust;
use crate::browser::value_of;
use crate::components::{formula_view, sentence_view};
use crate::props::When;

#[derive(Properties, PartialEq)]
pub struct SlicePickerProps {
    pub variables: Vec<String>,
    pub view: View,
    /// Which monomials are drawn.
    pub words: Sentence,
    /// The monomial that the slice goes through.
    pub base: Monomial,
}

/// The third axis may be left out, for a flat picture.
const OPTIONAL_AXIS: usize = 2;

#[component]
pub fn SlicePicker(props: &SlicePickerProps) -> Html {
    let adjust = use_adjust();
    let follows_step = props.view.slice.is_none();
    let toggled = if follows_step {
        slice_setting(props.base.exponents())
    } else {
        String::new()
    };
    let toggle = adjust.reform(move |_| (Key::Slice, toggled.clone()));
    let held = (0..props.variables.len()).filter(|variable| !props.view.axes.contains(variable));
    html! {
        <details class="slice">
            <summary>{ sentence_view(&sentence!("Slice: {slice}", slice = props.words)) }</summary>
            <div>
                { "Axes" }
                for axis in 0..3 {
                    { axis_select(props, axis, &adjust) }
                }
            </div>
            <div>
                { "Exponents" }
                for variable in held {
                    { exponent_field(props, variable, &adjust) }
                }
            </div>
            <label>
                <input type="checkbox" checked={follows_step} onchange={toggle} />
                { " Follow the current step" }
            </label>
        </details>
    }
}

fn axis_select(props: &SlicePickerProps, axis: usize, adjust: &Callback<(Key, String)>) -> Html {
    let variables = props.variables.clone();
    let axes = props.view.axes.clone();
    let onchange = adjust.reform(move |event: Event| {
        let changed = with_axis(axes.clone(), axis, value_of(&event).parse().ok());
        let names: Vec<&str> = changed.iter().map(|&i| variables[i].as_str()).collect();
        (Key::Axes, names.join(","))
    });
    let chosen = props.view.axes.get(axis).copied();
    let mut options = Vec::new();
    for (variable, name) in props.variables.iter().enumerate() {
        // An axis that is not in use has no variable to give in exchange.
        if chosen.is_some() || !props.view.axes.contains(&variable) {
            options.push(option(variable.to_string(), name, chosen == Some(variable)));
        }
    }
    if axis == OPTIONAL_AXIS {
        options.push(option(String::new(), "none", chosen.is_none()));
    }
    html! { <select aria-label={format!("Axis {}", axis + 1)} {onchange}>{ for options }</select> }
}

fn option(value: String, label: &str, selected: bool) -> Html {
    // A changed key makes a new option, which is what moves the selection.
    let key = format!("{value} {selected}");
    html! { <option {key} {value} {selected}>{ label }</option> }
}

/// Puts a variable on an axis. If it was on another, the two change places.
fn with_axis(mut axes: Vec<usize>, axis: usize, variable: Option<usize>) -> Vec<usize> {
    let Some(variable) = variable else {
        axes.truncate(OPTIONAL_AXIS);
        return axes;
    };
    if let Some(other) = axes.iter().position(|&drawn| drawn == variable) {
        axes.swap(axis, other);
    } else if axis == axes.len() {
        axes.push(variable);
    } else {
        axes[axis] = variable;
    }
    axes
}

fn exponent_field(
    props: &SlicePickerProps,
    variable: usize,
    adjust: &Callback<(Key, String)>,
) -> Html {
    let notation = Notation::new(&props.variables, Detail::BRIEF);
    let base = props.base.clone();
    let oninput = adjust.when(move |event: InputEvent| {
        let mut exponents = base.exponents().to_vec();
        exponents[variable] = value_of(&event).parse().ok()?;
        Some((Key::Slice, slice_setting(&exponents)))
    });
    html! {
        <label>
            { formula_view(notation.variable(variable)) }
            <input
                type="number"
                min="0"
                aria-label={format!("Exponent of {}", props.variables[variable])}
                value={props.base.exponents()[variable].to_string()}
                {oninput}
            />
        </label>
    }
}

fn slice_setting(exponents: &[u32]) -> String {
    let written: Vec<String> = exponents.iter().map(u32::to_string).collect();
    written.join(",")
}
