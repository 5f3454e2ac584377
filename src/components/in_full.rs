//! Long text, to be read whole and copied.

use gloo_timers::callback::Timeout;
use web_sys::HtmlTextAreaElement;
use yew::platform::spawn_local;
use yew::prelude::*;

use super::Dialog;
use crate::browser::clipboard;

/// Laying out more than this would stall the page. Copy still gives all of it.
const SHOWN_BYTES: usize = 200_000;
const STATUS_MILLISECONDS: u32 = 4000;
/// More polynomials than this share one box.
const MOST_BOXES: usize = 8;

#[derive(Properties, PartialEq)]
pub struct CopyBoxProps {
    pub label: AttrValue,
    pub text: AttrValue,
}

#[component]
pub fn CopyBox(CopyBoxProps { label, text }: &CopyBoxProps) -> Html {
    let area = use_node_ref();
    let status = use_state_eq(|| "");
    use_effect_with(*status, {
        let status = status.setter();
        move |_| {
            let timer = Timeout::new(STATUS_MILLISECONDS, move || status.set(""));
            move || drop(timer)
        }
    });
    let onclick = {
        let text = text.clone();
        let area = area.clone();
        let status = status.setter();
        move |_| spawn_local(copy_or_select(text.clone(), area.clone(), status.clone()))
    };
    let shown = &text[..text.floor_char_boundary(SHOWN_BYTES)];
    let rows: usize = shown.lines().map(|line| line.len() / 70 + 1).sum();
    html! {
        <div class="copy-box">
            <span class="label">
                { label }
                if shown.len() < text.len() {
                    { " (the beginning; Copy gives all)" }
                }
            </span>
            <span role="status">{ *status }</span>
            <button aria-label={format!("Copy {label}")} {onclick}>{ "Copy" }</button>
            <textarea
                ref={area}
                readonly=true
                aria-label={label}
                rows={rows.clamp(1, 10).to_string()}
                value={shown.to_owned()}
            />
        </div>
    }
}

async fn copy_or_select(text: AttrValue, area: NodeRef, status: UseStateSetter<&'static str>) {
    if clipboard::copy(&text).await {
        status.set("Copied");
        return;
    }
    if let Some(area) = area.cast::<HtmlTextAreaElement>() {
        area.set_value(&text);
        area.select();
    }
    status.set("Selected: press Ctrl+C or ⌘C");
}

#[derive(Properties, PartialEq)]
pub struct InFullProps {
    /// Each polynomial's name and plain text.
    pub polynomials: Vec<(String, String)>,
    pub on_close: Callback<()>,
}

#[component]
pub fn InFull(props: &InFullProps) -> Html {
    let polynomials = &props.polynomials;
    let boxes = if polynomials.len() <= MOST_BOXES {
        polynomials
            .iter()
            .map(|(name, text)| html! { <CopyBox label={name.clone()} text={text.clone()} /> })
            .collect()
    } else {
        let lines: Vec<String> = polynomials
            .iter()
            .map(|(name, text)| format!("{name} = {text}"))
            .collect();
        html! { <CopyBox label="all polynomials" text={lines.join("\n")} /> }
    };
    html! { <Dialog title="In full" on_close={&props.on_close}>{ boxes }</Dialog> }
}
