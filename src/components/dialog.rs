//! A modal dialog, open for as long as it is rendered.

use web_sys::HtmlDialogElement;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct DialogProps {
    pub title: AttrValue,
    pub on_close: Callback<()>,
    #[prop_or_default]
    pub class: Classes,
    pub children: Html,
}

#[component]
pub fn Dialog(props: &DialogProps) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| {
        if let Some(dialog) = node.cast::<HtmlDialogElement>() {
            let _ = dialog.show_modal();
        }
    });
    // Closing it natively gives the focus back to what opened it.
    let close = {
        let node = node.clone();
        move |_| {
            if let Some(dialog) = node.cast::<HtmlDialogElement>() {
                dialog.close();
            }
        }
    };
    html! {
        <dialog
            ref={node}
            class={props.class.clone()}
            aria-label={&props.title}
            closedby="any"
            onclose={props.on_close.reform(|_| ())}
        >
            <header>
                <h2>{ &props.title }</h2>
                <button onclick={close}>{ "Close" }</button>
            </header>
            { props.children.clone() }
        </dialog>
    }
}
