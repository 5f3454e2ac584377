//! The menu of the field of coefficients, and of the parameters in it.

use document::Name;
use problem::Key;
use problem::settings::read_field;
use syntax::{FieldName, NumberField, ORDERS, choice_of};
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

/// A kind of field, of which one is chosen by typing something.
#[derive(PartialEq)]
struct Family {
    label: &'static str,
    example: &'static str,
    /// The setting, from what was typed.
    spell: Spelling,
}

#[derive(PartialEq)]
enum Spelling {
    Modulus,
    Size,
    Radicands,
    Polynomial,
}

const MODULAR: Family = Family {
    label: "Integers modulo the prime ",
    example: "7",
    spell: Spelling::Modulus,
};

const FINITE: Family = Family {
    label: "The finite field whose size is ",
    example: "4",
    spell: Spelling::Size,
};

const WITH_ROOTS: Family = Family {
    label: "Fractions and the square roots of ",
    example: "2, 3",
    spell: Spelling::Radicands,
};

const WITH_GENERATOR: Family = Family {
    label: "Fractions and a root of ",
    example: "a^3 - 2",
    spell: Spelling::Polynomial,
};

impl Spelling {
    fn setting(&self, typed: &str) -> String {
        match self {
            Self::Modulus => format!("Z/{typed}"),
            Self::Size => format!("GF({typed})"),
            Self::Radicands => {
                let radicands = typed.split([',', ' ']).filter(|each| !each.is_empty());
                let roots: Vec<String> = radicands.map(|each| format!("sqrt({each})")).collect();
                format!("QQ({})", roots.join(","))
            }
            Self::Polynomial => {
                let from_letter = typed.trim_start_matches(|ch: char| !ch.is_alphabetic());
                let name = from_letter.split(|ch: char| !ch.is_alphabetic()).next();
                let name = name.filter(|name| !name.is_empty()).unwrap_or("a");
                format!("QQ[{name}]/({typed})")
            }
        }
    }
}

#[component]
pub fn FieldMenu(props: &SettingProps) -> Html {
    let setup = &props.setup;
    let choice = |label, summary, setting: &str| {
        let is_chosen = setup.field.to_string() == setting;
        option(
            label,
            summary,
            is_chosen,
            props.set(Key::Field, setting.into()),
        )
    };
    let on_choose = props.on_change.reform(|field| vec![(Key::Field, field)]);
    let prime = match setup.field.prime_field {
        FieldName::Prime(prime) if setup.has_prime_field() => Some(prime.to_string()),
        _ => None,
    };
    html! {
        <Menu label={chip("Field", formula_view(setup.field_symbol()))}>
            { choice("Rational numbers", "Exact fractions.", "QQ") }
            if setup.parameters.is_empty() {
                <FamilyForm family={&MODULAR} start={prime} on_choose={&on_choose} />
            }
            if setup.parameters.is_empty() && props.is_watching {
                <details class="menu-section" open={!setup.has_prime_field()}>
                    <summary>{ "Algebraic numbers" }</summary>
                    { choice("Fractions and i", "The square of i is −1.", "QQ(i)") }
                    <FamilyForm family={&WITH_ROOTS} on_choose={&on_choose} />
                    <FamilyForm family={&WITH_GENERATOR} on_choose={&on_choose} />
                    <FamilyForm family={&FINITE} {on_choose} />
                </details>
            }
            if props.is_watching && setup.field.is_rationals() {
                { symbols(props) }
            }
        </Menu>
    }
}

#[derive(Properties, PartialEq)]
struct FamilyFormProps {
    family: &'static Family,
    /// What the box begins with, in place of the family's example.
    #[prop_or_default]
    start: Option<String>,
    on_choose: Callback<String>,
}

#[component]
fn FamilyForm(props: &FamilyFormProps) -> Html {
    let family = props.family;
    let typed = use_state(|| props.start.clone().unwrap_or(family.example.into()));
    let read = read_field(&family.spell.setting(typed.trim()));
    let setter = typed.setter();
    let oninput = move |event: InputEvent| setter.set(value_of(&event));
    let field = read.as_ref().ok().map(NumberField::to_string);
    let onsubmit = props.on_choose.when(move |event: SubmitEvent| {
        event.prevent_default();
        field.clone()
    });
    html! {
        <form class="menu-section family" {onsubmit}>
            <label>
                <span>{ family.label }</span>
                <input
                    value={String::clone(&typed)}
                    {oninput}
                    spellcheck="false"
                    autocapitalize="off"
                />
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
