//! The menus of how the algorithm runs: its strategy, its criteria, and a course's conventions.

use problem::settings::{CRITERIA, STRATEGIES};
use problem::{DEPARTURES, Departure, Key};
use syntax::{Choice, choice_of};
use yew::prelude::*;

use super::menu_parts::{SettingProps, chip};
use crate::components::Menu;

#[component]
pub fn StrategyMenu(props: &SettingProps) -> Html {
    let options = props.setup.pair_options();
    let toggled = if options.autoreduce { "no" } else { "yes" };
    let onchange = props.set(Key::Autoreduce, toggled.into());
    html! {
        <Menu label={chip("Strategy", label_of(STRATEGIES, &options.strategy))}>
            { props.choices(Key::Strategy, STRATEGIES, &options.strategy) }
            <label class="menu-section">
                <input type="checkbox" checked={options.autoreduce} {onchange} />
                { " Auto-reduce the input first" }
            </label>
        </Menu>
    }
}

#[component]
pub fn CriteriaMenu(props: &SettingProps) -> Html {
    let criteria = props.setup.pair_options().criteria;
    html! {
        <Menu label={chip("Criteria", label_of(CRITERIA, &criteria))}>
            { props.choices(Key::Criteria, CRITERIA, &criteria) }
        </Menu>
    }
}

fn label_of<T: PartialEq>(choices: &'static [Choice<T>], chosen: &T) -> Html {
    choice_of(choices, chosen)
        .map_or("", |choice| choice.label)
        .into()
}

#[component]
pub fn ConventionsMenu(props: &SettingProps) -> Html {
    let course = props.setup.course;
    let offered = tools::info(&props.setup.tool).conventions;
    let taken = course.departures();
    let count = taken.iter().filter(|name| offered.contains(name)).count();
    let value = if count == 0 {
        html! {}
    } else {
        html! { count }
    };
    let departures = DEPARTURES
        .into_iter()
        .filter(|departure| offered.contains(&departure.name));
    html! {
        <Menu label={chip("Conventions", value)}>
            <p class="menu-section aside">
                { "To match your course where it differs from Cox, Little and O’Shea." }
            </p>
            for Departure { name, label, summary } in departures {
                <button
                    class="option"
                    aria-pressed={taken.contains(&name).to_string()}
                    onclick={props.set(Key::Conventions, course.toggled(name))}
                >
                    <strong>{ label }</strong>{ " " }<span>{ summary }</span>
                </button>
            }
        </Menu>
    }
}
