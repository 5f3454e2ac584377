//! The editor's settings, beneath the polynomials.

use std::rc::Rc;

use problem::{Key, Problem};
use syntax::{ORDERS, order_name};
use tools::{OrderChoice, Setup};
use yew::prelude::*;

use super::reading::Reading;
use crate::browser::value_of;

#[derive(Properties, PartialEq)]
pub struct FieldsProps {
    pub problem: Rc<Problem>,
    pub reading: Reading,
    pub on_change: Callback<(Key, String)>,
}

#[component]
pub fn Fields(props: &FieldsProps) -> Html {
    let tool = tools::info(&props.problem.tool);
    html! {
        <>
            <div class="fields">
                { props.text_field(Key::Vars, "Variables, largest first") }
                if tool.offers(Key::Map) {
                    { props.text_field(Key::To, "Names in the target") }
                } else if props.has_new_variable() {
                    { props.text_field(Key::To, "New variable") }
                }
                if tool.offers(Key::Drop) {
                    { props.text_field(Key::Drop, "Eliminate") }
                }
                { props.order_field() }
                { props.text_field(Key::Field, "Field") }
                { props.text_field(Key::Params, "Parameters") }
            </div>
            <details>
                <summary>{ "Title and note" }</summary>
                <div class="fields">
                    { props.text_field(Key::Title, "Title") }
                    { props.text_field(Key::Note, "Note") }
                </div>
            </details>
        </>
    }
}

impl FieldsProps {
    fn text_field(&self, key: Key, label: &'static str) -> Html {
        let oninput = self
            .on_change
            .reform(move |event: InputEvent| (key, value_of(&event)));
        html! {
            <label>
                { label }
                <input
                    value={self.problem.get(key).to_owned()}
                    placeholder={self.default_value(key)}
                    {oninput}
                    aria-invalid={self.is_at_fault(key).then_some("true")}
                    spellcheck="false"
                    autocapitalize="off"
                    autocomplete="off"
                />
            </label>
        }
    }

    fn has_new_variable(&self) -> bool {
        let is_read = |setup: &Setup| setup.pin(&self.problem).has(Key::To);
        tools::info(&self.problem.tool).offers(Key::To)
            && (self.problem.has(Key::To) || self.reading.setup().is_some_and(is_read))
    }

    fn order_field(&self) -> Html {
        let order = match self.problem.get(Key::Order) {
            "" => self.default_value(Key::Order),
            typed => typed.to_owned(),
        };
        let mut names: Vec<&str> = ORDERS.iter().map(|choice| choice.name).collect();
        if !names.contains(&order.as_str()) {
            names.push(&order);
        }
        let onchange = self
            .on_change
            .reform(|event: Event| (Key::Order, value_of(&event)));
        html! {
            <label hidden={tools::info(&self.problem.tool).order == OrderChoice::AlwaysLex}>
                { "Order" }
                <select {onchange} aria-invalid={self.is_at_fault(Key::Order).then_some("true")}>
                    for name in names {
                        // A changed key makes a new option, which is what moves the selection.
                        <option key={format!("{name} {}", name == order)} selected={name == order}>
                            { name }
                        </option>
                    }
                </select>
            </label>
        }
    }

    /// What a setting is taken to be when it is left empty.
    fn default_value(&self, key: Key) -> String {
        match (key, self.reading.setup()) {
            (Key::Vars, Some(setup)) => setup.variables.join(", "),
            (Key::To, Some(setup)) if setup.has_map() => setup.targets.join(", "),
            (Key::To, Some(setup)) => setup.pin(&self.problem).get(Key::To).to_owned(),
            (Key::Drop, Some(setup)) => setup.pin(&self.problem).get(Key::Drop).replace(',', ", "),
            (Key::Order, Some(setup)) => order_name(&setup.order),
            (Key::Order, None) => "grevlex".to_owned(),
            (Key::Field, Some(setup)) => setup.field.to_string(),
            (Key::Field, None) => "QQ".to_owned(),
            (Key::Params, Some(setup)) if !setup.parameters.is_empty() => {
                setup.parameters.join(", ")
            }
            (Key::Params, _) => "none".to_owned(),
            _ => String::new(),
        }
    }

    fn is_at_fault(&self, key: Key) -> bool {
        self.reading.error().is_some_and(|error| error.key == key)
    }
}
