//! The editor's settings, beneath the polynomials.

use std::rc::Rc;

use lesson::problem::settings::{ORDERS, order_name};
use lesson::problem::{Key, Problem, Tool};
use yew::prelude::*;

use super::preview::Reading;
use crate::browser::value_of;

#[derive(Properties, PartialEq)]
pub struct FieldsProps {
    pub problem: Rc<Problem>,
    pub reading: Reading,
    pub on_change: Callback<(Key, String)>,
}

#[component]
pub fn Fields(
    FieldsProps {
        problem,
        reading,
        on_change,
    }: &FieldsProps,
) -> Html {
    let setup = reading.get().and_then(|reading| reading.as_ref().ok());
    let is_at_fault =
        |key: Key| matches!(reading.get(), Some(Err(error)) if error.key == key).then_some("true");
    let field = |key: Key, label: &'static str, placeholder: String| {
        let oninput = on_change.reform(move |event: InputEvent| (key, value_of(&event)));
        html! {
            <label>
                { label }
                <input value={problem.get(key).to_owned()} {placeholder} {oninput} aria-invalid={is_at_fault(key)}
                    spellcheck="false" autocapitalize="off" autocomplete="off" />
            </label>
        }
    };
    let order = match (setup, problem.get(Key::Order)) {
        (Some(setup), "") => order_name(&setup.order),
        (None, "") => "grevlex".to_owned(),
        (_, typed) => typed.to_owned(),
    };
    let other = ORDERS
        .iter()
        .all(|choice| choice.name != order)
        .then_some(order.as_str());
    let onchange = on_change.reform(|event: Event| (Key::Order, value_of(&event)));
    html! {
        <>
            <div class="fields">
                { field(Key::Vars, "Variables, largest first", setup.map(|setup| setup.variables.join(", ")).unwrap_or_default()) }
                if problem.tool.has_map() { { field(Key::To, "Names in the target", setup.map(|setup| setup.particulars.targets.join(", ")).unwrap_or_default()) } }
                if problem.tool.reads(Key::Drop) { { field(Key::Drop, "Eliminate", setup.map(|setup| setup.variables[0].clone()).unwrap_or_default()) } }
                <label hidden={problem.tool == Tool::Solve}>
                    { "Order" }
                    <select {onchange} aria-invalid={is_at_fault(Key::Order)}>
                        for name in ORDERS.iter().map(|choice| choice.name).chain(other) {
                            // A changed key makes a new option, which is what moves the selection.
                            <option key={format!("{name} {}", name == order)} selected={name == order}>{ name }</option>
                        }
                    </select>
                </label>
                { field(Key::Field, "Field", setup.map_or("QQ".to_owned(), |setup| setup.field.to_string())) }
                { field(Key::Params, "Parameters", "none".to_owned()) }
            </div>
            <details>
                <summary>{ "Title and note" }</summary>
                <div class="fields">{ field(Key::Title, "Title", String::new()) }{ field(Key::Note, "Note", String::new()) }</div>
            </details>
        </>
    }
}
