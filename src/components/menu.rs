//! A button that unfolds a panel beneath itself.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, Node};
use yew::prelude::*;

use crate::browser::target_within;
use crate::hooks::use_listener;
use crate::props::When;

#[derive(Properties, PartialEq)]
pub struct MenuProps {
    pub label: Html,
    pub children: Html,
}

/// A click on anything of class `closes` in the panel folds it again.
#[component]
pub fn Menu(props: &MenuProps) -> Html {
    let is_open = use_state_eq(|| false);
    let menu = use_node_ref();
    let button = use_node_ref();
    let close_if_outside = {
        let is_open = is_open.setter();
        let menu = menu.clone();
        Callback::from(move |event: Event| {
            if is_outside(&event, &menu) {
                is_open.set(false);
            }
        })
    };
    use_listener("pointerdown", close_if_outside.clone());
    use_listener("focusin", close_if_outside);
    let close = {
        let is_open = is_open.setter();
        let button = button.clone();
        Callback::from(move |()| {
            if let Some(button) = button.cast::<HtmlElement>() {
                let _ = button.focus();
            }
            is_open.set(false);
        })
    };
    let onkeydown = close.when(|event: KeyboardEvent| (event.key() == "Escape").then_some(()));
    let onclick = close.when(|event: MouseEvent| target_within(&event, ".closes").map(|_| ()));
    let toggle = {
        let is_open = is_open.clone();
        move |_| is_open.set(!*is_open)
    };
    html! {
        <div class="menu" ref={menu} {onkeydown}>
            <button
                class="menu-button"
                ref={button}
                aria-expanded={is_open.to_string()}
                onclick={toggle}
            >
                { props.label.clone() }
            </button>
            if *is_open {
                <div class="menu-panel" {onclick}>{ props.children.clone() }</div>
            }
        </div>
    }
}

fn is_outside(event: &Event, menu: &NodeRef) -> bool {
    let Some(menu) = menu.cast::<Element>() else {
        return false;
    };
    let target: Option<Node> = event.target().and_then(|target| target.dyn_into().ok());
    !menu.contains(target.as_ref())
}
