//! The box for a typed answer, with a row of keys for phones, and the answer as it is read.

use document::Name;
use lesson::exercise::{Echo, Form};
use lesson::{Fix, InputError};
use wasm_bindgen::JsCast;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::browser::keyboard::keep_focus;
use crate::browser::{document, value_of};
use crate::components::{Notes, TextBox, fix_button, prose, tex};
use crate::props::{Shared, When};

const MOST_VARIABLE_KEYS: usize = 8;
/// What each key types, and its face.
const LIST_KEYS: [(&str, &str); 5] = [
    ("^", "^"),
    ("/", "/"),
    (" + ", "+"),
    (" - ", "−"),
    (", ", ","),
];
const POINT_KEYS: [(&str, &str); 5] = [("(", "("), (")", ")"), (", ", ","), ("-", "−"), ("/", "/")];

#[derive(Properties, PartialEq)]
pub struct AnswerTextProps {
    pub id: AttrValue,
    pub form: Form,
    pub variables: Vec<String>,
    pub text: AttrValue,
    pub echo: Option<Result<Shared<Echo>, Shared<InputError>>>,
    /// Until Check is pressed, text that cannot be read may only be unfinished.
    pub is_checked: bool,
    pub takes_focus: bool,
    pub on_text: Callback<String>,
    pub on_check: Callback<()>,
}

#[component]
pub fn AnswerText(props: &AnswerTextProps) -> Html {
    let (id, on_text) = (&props.id, &props.on_text);
    let error = props.echo.as_ref().and_then(|echo| echo.as_ref().err());
    let key = |typed: &str, label: &str, face: Html| {
        let (id, typed) = (id.clone(), typed.to_owned());
        let onclick = on_text.when(move |_| {
            let area: HtmlTextAreaElement = document().get_element_by_id(&id)?.unchecked_into();
            let (start, end) = (area.selection_start().ok()??, area.selection_end().ok()??);
            area.set_range_text_with_start_and_end_and_mode(&typed, start, end, "end")
                .ok()?;
            area.focus().ok();
            Some(area.value())
        });
        html! { <button type="button" aria-label={format!("Type {label}")} {onclick}>{ face }</button> }
    };
    let (variables, signs) = match props.form {
        Form::Points => (&[][..], &POINT_KEYS[..]),
        Form::Polynomial => (&props.variables[..], &LIST_KEYS[..4]),
        _ => (&props.variables[..], &LIST_KEYS[..]),
    };
    let on_fix = on_text.reform(|fix: Fix| fix.value);
    let onkeydown = props.on_check.when(|event: KeyboardEvent| {
        let is_in_box = crate::browser::target_within(&event, "textarea").is_some();
        (event.key() == "Enter" && !event.shift_key() && !event.is_composing() && is_in_box)
            .then(|| event.prevent_default())
    });
    html! {
        <div class="answer-text" {onkeydown}>
            <label class="unseen" for={id}>{ "Your answer" }</label>
            <TextBox {id} is_first={props.takes_focus} text={&props.text} placeholder={props.form.placeholder()} described_by={format!("{id}-read")}
                mistake={error.filter(|_| props.is_checked).and_then(|error| error.span.clone())} oninput={on_text.reform(|event: InputEvent| value_of(&event))} />
            <button class="primary" onclick={props.on_check.reform(drop)}>{ "Check" }</button>
            if props.form != Form::Count {
                <div class="key-row" role="group" aria-label="Keys" onmousedown={keep_focus}>
                    for name in variables.iter().take(MOST_VARIABLE_KEYS) {
                        { key(name, name, tex(document::Formula::from(Name::new(name)))) }
                    }
                    for &(typed, face) in signs {
                        { key(typed, face, html! { face }) }
                    }
                </div>
            }
            <div class="echo" id={format!("{id}-read")}>
                { match &props.echo {
                    Some(Ok(echo)) => html! {
                        <><p><span class="aside">{ "Read as " }</span>{ prose(&echo.reading) }</p><Notes notes={echo.notes.clone()} {on_fix} /></>
                    },
                    Some(Err(error)) if props.is_checked => html! {
                        <p class="mistake">
                            <span role="alert">{ &error.message }<span class="aside">{ " This does not count as an attempt." }</span></span>
                            { for error.fixes.iter().map(|fix| fix_button(fix, &on_fix)) }
                        </p>
                    },
                    Some(Err(_)) => html! { <p class="aside">{ "This cannot be read yet." }</p> },
                    None => html! { <p class="aside">{ "Your answer is shown here before it is marked." }</p> },
                } }
            </div>
        </div>
    }
}
