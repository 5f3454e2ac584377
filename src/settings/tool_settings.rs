//! The settings that are the very point of a tool, and so are not folded away.

use std::rc::Rc;

use document::Detail;
use lesson::answer::Setup;
use lesson::problem::settings::OPERATIONS;
use lesson::problem::{Key, Problem, Tool};
use yew::prelude::*;

use crate::address::{Go, use_navigator};
use crate::components::{Slider, tex};
use crate::props::{Shared, When};

#[derive(Properties, PartialEq)]
pub struct ToolSettingsProps {
    /// While a change is being answered, this is still the setup from before it.
    pub setup: Shared<Setup>,
    pub problem: Rc<Problem>,
}

#[component]
pub fn ToolSettings(ToolSettingsProps { setup, problem }: &ToolSettingsProps) -> Html {
    let (navigator, own, notation) = (
        use_navigator(),
        &setup.particulars,
        setup.notation(Detail::BRIEF),
    );
    let adjust = Callback::from(move |(key, value): (Key, String)| {
        navigator.dispatch(Go::Adjust(key, value))
    });
    let body = match setup.tool {
        Tool::Matrix => html! {
            <Slider name="Largest degree of a multiplier" value={problem.get(Key::Degree).to_owned()} range={[0.0, 8.0, 1.0]} on_change={adjust.reform(|value| (Key::Degree, value))} />
        },
        Tool::Values => {
            let slider = |place: usize| {
                let (names, mut values) = (
                    setup.parameters.clone(),
                    own.values
                        .iter()
                        .map(ToString::to_string)
                        .collect::<Vec<_>>(),
                );
                let typed = problem
                    .get(Key::Values)
                    .split(',')
                    .find_map(|item| item.strip_prefix(&format!("{}=", names[place])));
                let value = typed.map_or_else(|| std::mem::take(&mut values[place]), str::to_owned);
                let on_change = adjust.reform(move |value: String| {
                    let item = |each: usize| {
                        format!(
                            "{}={}",
                            names[each],
                            if each == place { &value } else { &values[each] }
                        )
                    };
                    (
                        Key::Values,
                        (0..names.len()).map(item).collect::<Vec<_>>().join(","),
                    )
                });
                html! { <Slider name={format!("Value of {}", setup.parameters[place])} symbol={document::Formula::from(notation.parameter_names()[place].clone())} {value} range={[-5.0, 5.0, 0.5]} is_exact=true {on_change} /> }
            };
            (0..own.values.len()).map(slider).collect()
        }
        Tool::Eliminate => {
            let button = |variable: usize| {
                let toggled = (0..setup.variables.len())
                    .filter(|each| own.drop.contains(each) != (*each == variable));
                let names = toggled
                    .map(|each| setup.variables[each].as_str())
                    .collect::<Vec<_>>()
                    .join(",");
                let is_last = names.is_empty();
                html! {
                    <button aria-label={format!("Eliminate {}", setup.variables[variable])} aria-pressed={own.drop.contains(&variable).to_string()}
                        title={is_last.then_some("At least one variable is eliminated")} onclick={adjust.when(move |_| (!is_last).then(|| (Key::Drop, names.clone())))}>
                        { tex(notation.variable(variable)) }
                    </button>
                }
            };
            html! { <span class="toggles"><span aria-hidden="true">{ "Eliminate" }</span>{ for (0..setup.variables.len()).map(button) }</span> }
        }
        Tool::Ideals => html! {
            <span class="toggles">
                for choice in OPERATIONS {
                    <button title={choice.summary} aria-pressed={(choice.value == own.operation).to_string()} onclick={adjust.reform(|_| (Key::Op, choice.name.into()))}>{ choice.label }</button>
                }
            </span>
        },
        _ => return html! { <span hidden=true /> },
    };
    html! { <div class="tool-settings" role="group" aria-label="Settings of this tool">{ body }</div> }
}
