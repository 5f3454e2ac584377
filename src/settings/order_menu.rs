//! The menus of the monomial order, and of the order of the variables.

use algebra::Order;
use document::{Detail, Notation};
use problem::Key;
use problem::settings::read_order_for;
use syntax::{ORDERS, choice_of, order_name};
use yew::prelude::*;

use super::menu_parts::{SettingProps, chip};
use crate::browser::value_of;
use crate::components::{Menu, formula_view};
use crate::props::When;

#[component]
pub fn OrderMenu(props: &SettingProps) -> Html {
    let setup = &props.setup;
    let value = html! {
        <>{ order_name(&setup.order) }{ ", " }{ formula_view(setup.ranking()) }</>
    };
    html! {
        <Menu label={chip("Order", value)}>
            { props.choices(Key::Order, ORDERS, &setup.order) }
            <OtherOrder {setup} on_change={&props.on_change} />
            // The names of a map's target go with its coordinates, and cannot move alone.
            if setup.variables.len() > 1 && !setup.has_map() {
                { ranking(props) }
            }
        </Menu>
    }
}

/// For a tool that chooses the order itself.
#[component]
pub fn RankingMenu(props: &SettingProps) -> Html {
    let label = chip("Variables", formula_view(props.setup.ranking()));
    html! { <Menu {label}>{ ranking(props) }</Menu> }
}

fn ranking(props: &SettingProps) -> Html {
    let notation = props.setup.notation(Detail::BRIEF);
    let places = 0..props.setup.variables.len();
    html! {
        <div class="menu-section">
            <p>{ "The variables in order. Click one to move it forward." }</p>
            <div class="variables">
                { for places.map(|place| variable_button(props, &notation, place)) }
            </div>
        </div>
    }
}

fn variable_button(props: &SettingProps, notation: &Notation, place: usize) -> Html {
    let name = &props.setup.variables[place];
    let mut moved = props.setup.variables.clone();
    // The largest goes round to the end, so that every button does something.
    let label = if place == 0 {
        moved.rotate_left(1);
        format!("Make {name} the smallest")
    } else {
        moved.swap(place - 1, place);
        format!("Make {name} larger")
    };
    let changes = vec![(Key::Vars, moved.join(",")), (Key::Window, String::new())];
    let onclick = props.on_change.reform(move |_| changes.clone());
    html! {
        <button key={name.as_str()} title={label.clone()} aria-label={label} {onclick}>
            { formula_view(notation.variable(place)) }
        </button>
    }
}

#[component]
fn OtherOrder(props: &SettingProps) -> Html {
    let setup = &props.setup;
    let count = setup.ranked().1.len();
    let is_other = choice_of(ORDERS, &setup.order).is_none();
    let typed = use_state(|| {
        if is_other {
            order_name(&setup.order)
        } else {
            String::new()
        }
    });
    let read = read_order_for(&typed, count);
    let chosen = match &read {
        Ok(order) if !typed.is_empty() => Some(order_name(order)),
        _ => None,
    };
    let disabled = chosen.is_none();
    let onsubmit = props.on_change.when(move |event: SubmitEvent| {
        event.prevent_default();
        Some(vec![(Key::Order, chosen.clone()?)])
    });
    let setter = typed.setter();
    let on_type = Callback::from(move |text| setter.set(text));
    html! {
        <details class="menu-section" open={is_other}>
            <summary>{ "Other orders" }</summary>
            <form class="other-order" {onsubmit}>
                { sample_orders(count, &on_type) }
                <input
                    aria-label="Another order"
                    spellcheck="false"
                    autocapitalize="off"
                    value={String::clone(&typed)}
                    oninput={on_type.reform(|event: InputEvent| value_of(&event))}
                />
                <button {disabled}>{ "Use" }</button>
                if let Err(error) = &read {
                    <p role="alert" class="error-text">{ &error.message }</p>
                }
            </form>
        </details>
    }
}

/// Buttons that type an order of each kind, for `count` variables.
fn sample_orders(count: usize, on_type: &Callback<String>) -> Html {
    let button = |name: &'static str, order: Order| {
        let onclick = on_type.reform(move |_| order_name(&order));
        html! { <button type="button" class="small" {onclick}>{ name }</button> }
    };
    let mut blocks = vec![1, count - 1];
    blocks.retain(|&size| size > 0);
    html! {
        <div class="variables">
            { button("weights", Order::Weights((1..).take(count).collect())) }
            { button("elimination", Order::Elimination(1)) }
            { button("blocks", Order::Blocks(blocks)) }
            { button("matrix", Order::Matrix(Order::Grlex.square_matrix(count))) }
        </div>
    }
}
