//! The menu of how the algorithm runs: its strategy, its criteria, and a course's conventions.

use problem::settings::{CRITERIA, STRATEGIES};
use problem::{DEPARTURES, Departure, Key};
use syntax::choice_of;
use tools::{PairOptions, Setup};
use yew::prelude::*;

use super::menu_parts::{SettingProps, chip};
use crate::components::Menu;

#[component]
pub fn MethodMenu(props: &SettingProps) -> Html {
    let tool = tools::info(&props.setup.tool);
    let criteria = props.setup.pair_options().criteria;
    html! {
        <Menu label={chip("Method", summary(&props.setup).into())}>
            <div class="method-groups">
                if tool.offers(Key::Criteria) {
                    if props.is_watching {
                        { group("Strategy", "Which pair comes next.", strategy(props)) }
                    }
                    { group(
                        "Criteria",
                        "Which pairs are skipped.",
                        props.choices(Key::Criteria, CRITERIA, &criteria),
                    ) }
                }
                if !tool.conventions.is_empty() {
                    { group(
                        "Conventions",
                        "Where your course differs from Cox, Little and O’Shea.",
                        conventions(props),
                    ) }
                }
            </div>
        </Menu>
    }
}

/// How the method differs from the textbook's, in a word or two.
fn summary(setup: &Setup) -> String {
    let options = setup.pair_options();
    let textbook = PairOptions::TEXTBOOK;
    let mut changes = Vec::new();
    if options.strategy != textbook.strategy {
        changes.extend(choice_of(STRATEGIES, &options.strategy).map(|choice| choice.label));
    }
    if options.criteria != textbook.criteria {
        changes.extend(choice_of(CRITERIA, &options.criteria).map(|choice| choice.label));
    }
    if options.autoreduce {
        changes.push("Auto-reduce");
    }
    let taken = setup.course.departures();
    for departure in offered_departures(setup) {
        if taken.contains(&departure.name) {
            changes.push(departure.label);
        }
    }
    match changes[..] {
        [] => "Textbook".to_owned(),
        [_] | [_, _] => changes.join(", "),
        _ => format!("{} changes", changes.len()),
    }
}

fn offered_departures(setup: &Setup) -> impl Iterator<Item = Departure> {
    let offered = tools::info(&setup.tool).conventions;
    DEPARTURES
        .into_iter()
        .filter(|departure| offered.contains(&departure.name))
}

fn group(name: &'static str, purpose: &'static str, choices: Html) -> Html {
    html! {
        <div role="group" aria-label={name}>
            <p class="group-name" aria-hidden="true">{ name }</p>
            <p class="group-purpose">{ purpose }</p>
            { choices }
        </div>
    }
}

fn strategy(props: &SettingProps) -> Html {
    let options = props.setup.pair_options();
    let toggled = if options.autoreduce { "no" } else { "yes" };
    let onchange = props.set(Key::Autoreduce, toggled.into());
    html! {
        <>
            { props.choices(Key::Strategy, STRATEGIES, &options.strategy) }
            <label class="menu-section">
                <input type="checkbox" checked={options.autoreduce} {onchange} />
                { " Auto-reduce the input first" }
            </label>
        </>
    }
}

fn conventions(props: &SettingProps) -> Html {
    let course = props.setup.course;
    let taken = course.departures();
    html! {
        for Departure { name, label, summary } in offered_departures(&props.setup) {
            <button
                class="option"
                aria-pressed={taken.contains(&name).to_string()}
                onclick={props.set(Key::Conventions, course.toggled(name))}
            >
                <strong>{ label }</strong>{ " " }<span>{ summary }</span>
            </button>
        }
    }
}
