//! Long text, to be read whole and copied.

use gloo_timers::callback::Timeout;
use web_sys::HtmlTextAreaElement;
use yew::platform::spawn_local;
use yew::prelude::*;

use super::Dialog;
use crate::browser::clipboard;

/// Laying out more than this would stall the page. Copy still gives all of it.
const SHOWN_BYTES: usize = 200_000;

#[derive(Properties, PartialEq)]
pub struct CopyBoxProps {
    pub label: AttrValue,
    pub text: AttrValue,
}

#[component]
pub fn CopyBox(CopyBoxProps { label, text }: &CopyBoxProps) -> Html {
    let (area, outcome) = (use_node_ref(), use_state_eq(|| ""));
    use_effect_with(*outcome, {
        let outcome = outcome.setter();
        move |_| {
            let timer = Timeout::new(4000, move || outcome.set(""));
            move || drop(timer)
        }
    });
    let copy = {
        let (area, outcome, text) = (area.clone(), outcome.setter(), text.clone());
        move |_| {
            let (area, outcome, text) = (area.clone(), outcome.clone(), text.clone());
            spawn_local(async move {
                if clipboard::copy(&text).await {
                    return outcome.set("Copied");
                }
                if let Some(area) = area.cast::<HtmlTextAreaElement>() {
                    area.set_value(&text);
                    area.select();
                }
                outcome.set("Selected: press Ctrl+C or ⌘C");
            });
        }
    };
    let shown = &text[..text.floor_char_boundary(SHOWN_BYTES)];
    let rows = shown
        .lines()
        .map(|line| line.len() / 70 + 1)
        .sum::<usize>()
        .clamp(1, 10);
    html! {
        <div class="copy-box">
            <span class="label">{ label }{ (shown.len() < text.len()).then_some(" (the beginning; Copy gives all)") }</span>
            <span role="status">{ *outcome }</span>
            <button aria-label={format!("Copy {label}")} onclick={copy}>{ "Copy" }</button>
            <textarea ref={area} readonly=true aria-label={label} rows={rows.to_string()} value={shown.to_owned()} />
        </div>
    }
}

#[derive(Properties, PartialEq)]
pub struct InFullProps {
    /// Each polynomial's name and plain text.
    pub polynomials: Vec<(String, String)>,
    pub on_close: Callback<()>,
}

#[component]
pub fn InFull(
    InFullProps {
        polynomials,
        on_close,
    }: &InFullProps,
) -> Html {
    let boxes = if polynomials.len() <= 8 {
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
    html! { <Dialog title="In full" {on_close}>{ boxes }</Dialog> }
}
