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
    let (is_open, menu, button) = (use_state_eq(|| false), use_node_ref(), use_node_ref());
    let close_if_outside = {
        let (is_open, menu) = (is_open.setter(), menu.clone());
        Callback::from(move |event: Event| {
            let target = event
                .target()
                .and_then(|target| target.dyn_into::<Node>().ok());
            if menu
                .cast::<Element>()
                .is_some_and(|menu| !menu.contains(target.as_ref()))
            {
                is_open.set(false);
            }
        })
    };
    use_listener("pointerdown", close_if_outside.clone());
    use_listener("focusin", close_if_outside);
    let close = {
        let (is_open, button) = (is_open.setter(), button.clone());
        Callback::from(move |()| {
            button
                .cast::<HtmlElement>()
                .and_then(|button| button.focus().ok());
            is_open.set(false);
        })
    };
    let onkeydown = close.when(|event: KeyboardEvent| (event.key() == "Escape").then_some(()));
    let onclick = close.when(|event: MouseEvent| target_within(&event, ".closes").map(drop));
    let toggle = {
        let is_open = is_open.clone();
        move |_| is_open.set(!*is_open)
    };
    html! {
        <div class="menu" ref={menu} {onkeydown}>
            <button class="menu-button" ref={button} aria-expanded={is_open.to_string()} onclick={toggle}>{ props.label.clone() }</button>
            if *is_open {
                <div class="menu-panel" {onclick}>{ props.children.clone() }</div>
            }
        </div>
    }
}
