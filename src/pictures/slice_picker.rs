//! With four or more variables: which are drawn, and where the others are held.

use algebra::Monomial;
use lesson::figure::View;
use lesson::notation::{Detail, Notation};
use lesson::problem::Key;
use lesson::prose;
use lesson::scene::Sentence;
use yew::prelude::*;

use crate::address::{Go, use_navigator};
use crate::browser::value_of;
use crate::components::{prose, tex};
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

#[component]
pub fn SlicePicker(
    SlicePickerProps {
        variables,
        view,
        words,
        base,
    }: &SlicePickerProps,
) -> Html {
    let (navigator, notation) = (use_navigator(), Notation::new(variables, Detail::BRIEF));
    let adjust = Callback::from(move |(key, value): (Key, String)| {
        navigator.dispatch(Go::Adjust(key, value))
    });
    let axis = |place: usize| {
        let (names, axes) = (variables.clone(), view.axes.clone());
        let onchange = adjust.reform(move |event: Event| {
            let mut axes = axes.clone();
            match value_of(&event)
                .parse::<usize>()
                .ok()
                .map(|chosen| (chosen, axes.iter().position(|&axis| axis == chosen)))
            {
                None => axes.truncate(2),
                Some((_, Some(other))) => axes.swap(place, other),
                Some((chosen, None)) if place == axes.len() => axes.push(chosen),
                Some((chosen, None)) => axes[place] = chosen,
            }
            (
                Key::Axes,
                axes.iter()
                    .map(|&axis| names[axis].as_str())
                    .collect::<Vec<_>>()
                    .join(","),
            )
        });
        let chosen = view.axes.get(place).copied();
        let is_offered = |variable: &usize| chosen.is_some() || !view.axes.contains(variable);
        // A changed key makes a new option, which is what moves the selection.
        let option = |value: Option<usize>| {
            html! {
                <option key={format!("{value:?} {}", value == chosen)} value={value.map(|v| v.to_string()).unwrap_or_default()} selected={value == chosen}>
                    { value.map_or("none", |variable| &variables[variable]) }
                </option>
            }
        };
        let values = (0..variables.len())
            .filter(is_offered)
            .map(Some)
            .chain((place == 2).then_some(None));
        html! { <select aria-label={format!("Axis {}", place + 1)} {onchange}>{ for values.map(option) }</select> }
    };
    let write = |exponents: &[u32]| {
        exponents
            .iter()
            .map(u32::to_string)
            .collect::<Vec<_>>()
            .join(",")
    };
    let exponent = |variable: usize| {
        let exponents = base.exponents().to_vec();
        let oninput = adjust.when(move |event: InputEvent| {
            let mut exponents = exponents.clone();
            exponents[variable] = value_of(&event).parse().ok()?;
            Some((Key::Slice, write(&exponents)))
        });
        html! {
            <label>
                { tex(notation.variable(variable)) }
                <input type="number" min="0" aria-label={format!("Exponent of {}", variables[variable])} value={base.exponents()[variable].to_string()} {oninput} />
            </label>
        }
    };
    let fixed = if view.slice.is_none() {
        write(base.exponents())
    } else {
        String::new()
    };
    html! {
        <details class="slice">
            <summary>{ prose(&prose!("Slice: {}", words)) }</summary>
            <div>{ "Axes" }{ for (0..3).map(axis) }</div>
            <div>{ "Exponents" }{ for (0..variables.len()).filter(|variable| !view.axes.contains(variable)).map(exponent) }</div>
            <label>
                <input type="checkbox" checked={view.slice.is_none()} onchange={adjust.reform(move |_| (Key::Slice, fixed.clone()))} />
                { " Follow the current step" }
            </label>
        </details>
    }
}
