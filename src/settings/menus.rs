//! The menus of the problem bar.

use algebra::Order;
use document::{Detail, Name};
use problem::settings::{CRITERIA, STRATEGIES, read_field, read_order_for};
use problem::{DEPARTURES, Departure, Key};
use syntax::{Choice, FieldName, ORDERS, choice_of, order_name};
use tools::Setup;
use yew::prelude::*;

use crate::browser::value_of;
use crate::components::{Menu, formula_view};
use crate::props::{Shared, When};

#[derive(Properties, PartialEq)]
pub struct SettingProps {
    pub setup: Shared<Setup>,
    pub on_change: Callback<Vec<(Key, String)>>,
    #[prop_or_default]
    pub can_have_parameters: bool,
}

impl SettingProps {
    fn set<E>(&self, key: Key, value: String) -> Callback<E> {
        self.on_change.reform(move |_| vec![(key, value.clone())])
    }

    fn choices<T: PartialEq>(&self, key: Key, choices: &[Choice<T>], chosen: &T) -> Html {
        let button = |choice: &Choice<T>| {
            option(
                choice.label.into(),
                choice.summary,
                choice.value == *chosen,
                self.set(key, choice.name.into()),
            )
        };
        choices.iter().map(button).collect()
    }
}

fn option(
    label: Html,
    summary: &'static str,
    is_chosen: bool,
    onclick: Callback<MouseEvent>,
) -> Html {
    html! {
        <button class="option closes" aria-pressed={is_chosen.to_string()} {onclick}>
            <strong>{ label }</strong>{ " " }<span>{ summary }</span>
        </button>
    }
}

fn chip(name: &'static str, value: Html) -> Html {
    html! { <><span class="chip-name">{ name }</span>{ " " }{ value }</> }
}

#[component]
pub fn OrderMenu(props: &SettingProps) -> Html {
    let setup = &props.setup;
    html! {
        <Menu label={chip("Order", html! { <>{ order_name(&setup.order) }{ ", " }{ formula_view(setup.ranking()) }</> })}>
            { props.choices(Key::Order, ORDERS, &setup.order) }
            <OtherOrder setup={setup} on_change={&props.on_change} />
            // The names of a map's target go with its coordinates, and cannot move alone.
            if setup.variables.len() > 1 && !setup.has_map() { { ranking(props) } }
        </Menu>
    }
}

/// For a tool that chooses the order itself.
#[component]
pub fn RankingMenu(props: &SettingProps) -> Html {
    html! { <Menu label={chip("Variables", formula_view(props.setup.ranking()))}>{ ranking(props) }</Menu> }
}

fn ranking(props: &SettingProps) -> Html {
    let (setup, notation) = (&props.setup, props.setup.notation(Detail::BRIEF));
    let variable = |place: usize| {
        let name = &setup.variables[place];
        // The largest goes round to the end, so that every button does something.
        let mut moved = setup.variables.clone();
        if place == 0 {
            moved.rotate_left(1)
        } else {
            moved.swap(place - 1, place)
        }
        let label = format!(
            "Make {name} {}",
            if place == 0 { "the smallest" } else { "larger" }
        );
        let onclick = props
            .on_change
            .reform(move |_| vec![(Key::Vars, moved.join(",")), (Key::Window, String::new())]);
        html! { <button key={name.as_str()} title={label.clone()} aria-label={label} {onclick}>{ formula_view(notation.variable(place)) }</button> }
    };
    html! {
        <div class="menu-section">
            <p>{ "The variables in order. Click one to move it forward." }</p>
            <div class="variables">{ for (0..setup.variables.len()).map(variable) }</div>
        </div>
    }
}

fn symbols(props: &SettingProps) -> Html {
    let setup = &props.setup;
    let symbol = |name: &String| {
        let is_parameter = setup.parameters.contains(name);
        let moved = |list: &[String]| {
            let kept = list
                .iter()
                .filter(|each| *each != name)
                .chain((!list.contains(name)).then_some(name));
            kept.cloned().collect::<Vec<_>>().join(",")
        };
        let mut changes = vec![
            (Key::Vars, moved(&setup.variables)),
            (Key::Params, moved(&setup.parameters)),
        ];
        changes.extend(
            [
                Key::Drop,
                Key::Values,
                Key::Window,
                Key::Slice,
                Key::Axes,
                Key::Between,
            ]
            .map(|key| (key, String::new())),
        );
        changes.extend(
            choice_of(ORDERS, &setup.order)
                .is_none()
                .then(|| (Key::Order, String::new())),
        );
        html! {
            <button key={name.as_str()} aria-label={format!("{name} is a parameter")} aria-pressed={is_parameter.to_string()}
                disabled={!is_parameter && setup.variables.len() == 1} onclick={props.on_change.reform(move |_| changes.clone())}>{ formula_view(document::Formula::from(Name::new(name))) }</button>
        }
    };
    // So that no button moves when it is clicked.
    let mut all: Vec<&String> = Vec::new();
    for name in setup.variables.iter().chain(&setup.parameters) {
        all.insert(all.partition_point(|other| *other < name), name);
    }
    html! {
        <div class="menu-section">
            <p>{ "Click a symbol to make it a parameter, which is part of the coefficients, or a variable again." }</p>
            <div class="variables toggles">{ for all.into_iter().map(symbol) }</div>
        </div>
    }
}

#[component]
fn OtherOrder(props: &SettingProps) -> Html {
    let (setup, count) = (&props.setup, props.setup.ranked().1.len());
    let is_other = choice_of(ORDERS, &setup.order).is_none();
    let typed = use_state(|| {
        if is_other {
            order_name(&setup.order)
        } else {
            String::new()
        }
    });
    let read = read_order_for(&typed, count);
    let chosen = read
        .as_ref()
        .ok()
        .filter(|_| !typed.is_empty())
        .map(order_name);
    let (disabled, setter) = (chosen.is_none(), typed.setter());
    let onsubmit = props.on_change.when(move |event: SubmitEvent| {
        event.prevent_default();
        chosen.clone().map(|order| vec![(Key::Order, order)])
    });
    let samples = [
        ("weights", Order::Weights((1..).take(count).collect())),
        ("elimination", Order::Elimination(1)),
        (
            "blocks",
            Order::Blocks(
                [1, count - 1]
                    .into_iter()
                    .filter(|&size| size > 0)
                    .collect(),
            ),
        ),
        ("matrix", Order::Matrix(Order::Grlex.square_matrix(count))),
    ];
    let sample = |(name, order): (&'static str, Order)| {
        let setter = typed.setter();
        html! { <button type="button" class="small" onclick={move |_| setter.set(order_name(&order))}>{ name }</button> }
    };
    html! {
        <details class="menu-section" open={is_other}>
            <summary>{ "Other orders" }</summary>
            <form class="other-order" {onsubmit}>
                <div class="variables">{ for samples.into_iter().map(sample) }</div>
                <input aria-label="Another order" spellcheck="false" autocapitalize="off" value={String::clone(&typed)}
                    oninput={move |event: InputEvent| setter.set(value_of(&event))} />
                <button {disabled}>{ "Use" }</button>
                if let Err(error) = &read {
                    <p role="alert" class="error-text">{ &error.message }</p>
                }
            </form>
        </details>
    }
}

#[component]
pub fn ConventionsMenu(props: &SettingProps) -> Html {
    let (course, tool) = (props.setup.course, tools::info(&props.setup.tool));
    let taken = course.departures();
    let applies = |name: &str| tool.conventions.contains(&name);
    let count = taken.iter().filter(|name| applies(name)).count();
    html! {
        <Menu label={chip("Conventions", if count == 0 { html! {} } else { html! { count } })}>
            <p class="menu-section aside">{ "To match your course where it differs from Cox, Little and O’Shea." }</p>
            for Departure { name, label, summary } in DEPARTURES.into_iter().filter(|departure| applies(departure.name)) {
                <button class="option" aria-pressed={taken.contains(&name).to_string()} onclick={props.set(Key::Conventions, course.toggled(name))}>
                    <strong>{ label }</strong>{ " " }<span>{ summary }</span>
                </button>
            }
        </Menu>
    }
}

#[component]
pub fn FieldMenu(props: &SettingProps) -> Html {
    let field = props.setup.field;
    let typed = use_state(|| {
        if let FieldName::Prime(prime) = field {
            prime.to_string()
        } else {
            "7".to_owned()
        }
    });
    let read = read_field(&format!("GF({})", typed.trim()));
    let oninput = {
        let typed = typed.setter();
        move |event: InputEvent| typed.set(value_of(&event))
    };
    let prime = read.as_ref().ok().map(FieldName::to_string);
    let onsubmit = props.on_change.when(move |event: SubmitEvent| {
        event.prevent_default();
        prime.clone().map(|field| vec![(Key::Field, field)])
    });
    html! {
        <Menu label={chip("Field", formula_view(props.setup.field_symbol()))}>
            { option("Rational numbers".into(), "Exact fractions.", field == FieldName::Rationals, props.set(Key::Field, "QQ".into())) }
            if props.can_have_parameters && field == FieldName::Rationals { { symbols(props) } }
            <form class="menu-section" {onsubmit} hidden={!props.setup.parameters.is_empty()}>
                <label>{ "Integers modulo the prime " }<input inputmode="numeric" size="9" value={(*typed).clone()} {oninput} /></label>
                <button disabled={read.is_err()}>{ "Use" }</button>
                if let (Err(error), false) = (&read, typed.trim().is_empty()) {
                    <p role="alert" class="error-text">{ &error.message }</p>
                }
            </form>
        </Menu>
    }
}

#[component]
pub fn StrategyMenu(props: &SettingProps) -> Html {
    let setup = &props.setup;
    let toggle = props.set(
        Key::Autoreduce,
        if setup.pair_options().autoreduce {
            "no"
        } else {
            "yes"
        }
        .into(),
    );
    html! {
        <Menu label={chip("Strategy", choice_of(STRATEGIES, &setup.pair_options().strategy).map_or("", |choice| choice.label).into())}>
            { props.choices(Key::Strategy, STRATEGIES, &setup.pair_options().strategy) }
            <label class="menu-section">
                <input type="checkbox" checked={setup.pair_options().autoreduce} onchange={toggle} />{ " Auto-reduce the input first" }
            </label>
        </Menu>
    }
}

#[component]
pub fn CriteriaMenu(props: &SettingProps) -> Html {
    html! {
        <Menu label={chip("Criteria", choice_of(CRITERIA, &props.setup.pair_options().criteria).map_or("", |choice| choice.label).into())}>
            { props.choices(Key::Criteria, CRITERIA, &props.setup.pair_options().criteria) }
        </Menu>
    }
}
