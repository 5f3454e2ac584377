//! The menu of the field of coefficients, and of the parameters in it.

use document::Name;
use problem::Key;
use problem::settings::read_field;
use syntax::{FieldName, ORDERS, choice_of};
use yew::prelude::*;

use super::menu_parts::{SettingProps, chip, option};
use crate::browser::value_of;
use crate::components::{Menu, formula_view};
use crate::props::When;

/// The settings that lose their meaning when the variables change.
const TIED_TO_VARIABLES: [Key; 6] = [
    Key::Drop,
    Key::Values,
    Key::Window,
    Key::Slice,
    Key::Axes,
    Key::Between,
];

#[component]
pub fn FieldMenu(props: &SettingProps) -> Html {
    let setup = &props.setup;
    let typed = use_state(|| match setup.field {
        FieldName::Prime(prime) => prime.to_string(),
        _ => "7".to_owned(),
    });
    let is_rational = setup.field == FieldName::Rationals;
    let choose_rationals = props.set(Key::Field, "QQ".into());
    html! {
        <Menu label={chip("Field", formula_view(setup.field_symbol()))}>
            { option("Rational numbers", "Exact fractions.", is_rational, choose_rationals) }
            if props.can_have_parameters && is_rational {
                { symbols(props) }
            }
            { prime_form(props, &typed) }
        </Menu>
    }
}

fn prime_form(props: &SettingProps, typed: &UseStateHandle<String>) -> Html {
    let read = read_field(&format!("GF({})", typed.trim()));
    let setter = typed.setter();
    let oninput = move |event: InputEvent| setter.set(value_of(&event));
    let field = read.as_ref().ok().map(FieldName::to_string);
    let onsubmit = props.on_change.when(move |event: SubmitEvent| {
        event.prevent_default();
        Some(vec![(Key::Field, field.clone()?)])
    });
    html! {
        <form class="menu-section" {onsubmit} hidden={!props.setup.parameters.is_empty()}>
            <label>
                { "Integers modulo the prime " }
                <input inputmode="numeric" size="9" value={String::clone(typed)} {oninput} />
            </label>
            <button disabled={read.is_err()}>{ "Use" }</button>
            if let Err(error) = &read && !typed.trim().is_empty() {
                <p role="alert" class="error-text">{ &error.message }</p>
            }
        </form>
    }
}

fn symbols(props: &SettingProps) -> Html {
    let setup = &props.setup;
    let mut names: Vec<&String> = setup.variables.iter().chain(&setup.parameters).collect();
    // So that no button moves when it is clicked.
    names.sort();
    let advice = "Click a symbol to make it a parameter, which is part of the coefficients, or a \
                  variable again.";
    html! {
        <div class="menu-section">
            <p>{ advice }</p>
            <div class="variables toggles">
                { for names.into_iter().map(|name| symbol_toggle(props, name)) }
            </div>
        </div>
    }
}

fn symbol_toggle(props: &SettingProps, name: &String) -> Html {
    let setup = &props.setup;
    let mut changes = vec![
        (Key::Vars, toggled(&setup.variables, name)),
        (Key::Params, toggled(&setup.parameters, name)),
    ];
    for key in TIED_TO_VARIABLES {
        changes.push((key, String::new()));
    }
    if choice_of(ORDERS, &setup.order).is_none() {
        changes.push((Key::Order, String::new()));
    }
    let is_parameter = setup.parameters.contains(name);
    html! {
        <button
            key={name.as_str()}
            aria-label={format!("{name} is a parameter")}
            aria-pressed={is_parameter.to_string()}
            disabled={!is_parameter && setup.variables.len() == 1}
            onclick={props.on_change.reform(move |_| changes.clone())}
        >
            { formula_view(Name::new(name).into()) }
        </button>
    }
}

/// The list as a setting: without the name if it has it, and otherwise with it at the end.
fn toggled(list: &[String], name: &String) -> String {
    let mut list = list.to_vec();
    if list.contains(name) {
        list.retain(|each| each != name);
    } else {
        list.push(name.clone());
    }
    list.join(",")
}
