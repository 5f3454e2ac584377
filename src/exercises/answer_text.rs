//! The box for a typed answer, with a row of keys for phones, and the answer as it is read.

use document::Name;
use exercises::{Form, ParsedAnswer};
use problem::{Fix, InputError};
use wasm_bindgen::JsCast;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::browser::keyboard::keep_focus;
use crate::browser::{document, target_within, value_of};
use crate::components::{Notes, TextBox, fix_button, formula_view, sentence_view};
use crate::props::{Shared, When};

const MOST_VARIABLE_KEYS: usize = 8;

#[derive(Properties, PartialEq)]
pub struct AnswerTextProps {
    pub id: AttrValue,
    pub form: Form,
    pub variables: Vec<String>,
    /// The choice that the answer begins with, if the box has only the reason.
    pub start: AttrValue,
    pub text: AttrValue,
    pub echo: Option<Result<Shared<ParsedAnswer>, Shared<InputError>>>,
    /// Until Check is pressed, text that cannot be read may only be unfinished.
    pub is_checked: bool,
    pub takes_focus: bool,
    /// It gets the whole answer.
    pub on_text: Callback<String>,
    pub on_check: Callback<()>,
}

impl AnswerTextProps {
    fn on_typed(&self) -> Callback<String> {
        let start = self.start.clone();
        self.on_text.reform(move |typed| format!("{start}{typed}"))
    }
}

#[component]
pub fn AnswerText(props: &AnswerTextProps) -> Html {
    let id = &props.id;
    let echo_id = format!("{id}-read");
    let mistake = match &props.echo {
        Some(Err(error)) if props.is_checked => error.span.clone(),
        _ => None,
    };
    let skipped = props.start.len();
    let mistake =
        mistake.map(|span| span.start.saturating_sub(skipped)..span.end.saturating_sub(skipped));
    let label = if skipped == 0 {
        "Your answer"
    } else {
        "Your reason"
    };
    let oninput = props
        .on_typed()
        .reform(|event: InputEvent| value_of(&event));
    let onkeydown = props.on_check.when(|event: KeyboardEvent| {
        let is_enter = event.key() == "Enter" && !event.shift_key() && !event.is_composing();
        if !is_enter || target_within(&event, "textarea").is_none() {
            return None;
        }
        event.prevent_default();
        Some(())
    });
    html! {
        <div class="answer-text" {onkeydown}>
            <label class="unseen" for={id}>{ label }</label>
            <TextBox
                {id}
                is_first={props.takes_focus}
                text={&props.text}
                placeholder={props.form.placeholder()}
                described_by={echo_id.clone()}
                {mistake}
                {oninput}
            />
            <button class="primary" onclick={props.on_check.reform(|_| ())}>{ "Check" }</button>
            if !props.form.keys().is_empty() {
                { key_row(props) }
            }
            <div class="echo" id={echo_id}>{ echo(props) }</div>
        </div>
    }
}

fn key_row(props: &AnswerTextProps) -> Html {
    html! {
        <div class="key-row" role="group" aria-label="Keys" onmousedown={keep_focus}>
            for name in props.variables.iter().take(MOST_VARIABLE_KEYS) {
                { key(props, name, name, formula_view(Name::new(name).into())) }
            }
            for sign in props.form.keys() {
                { sign_key(props, sign) }
            }
        </div>
    }
}

fn sign_key(props: &AnswerTextProps, sign: &str) -> Html {
    let label = sign.trim().replace('-', "−");
    key(props, sign, &label, Html::from(&label))
}

fn key(props: &AnswerTextProps, typed: &str, label: &str, face: Html) -> Html {
    let id = props.id.clone();
    let typed = typed.to_owned();
    let onclick = props.on_typed().when(move |_| type_into(&id, &typed));
    html! { <button type="button" aria-label={format!("Type {label}")} {onclick}>{ face }</button> }
}

/// Types at the caret of the text box with this id, and gives the whole new text.
fn type_into(id: &str, typed: &str) -> Option<String> {
    let area: HtmlTextAreaElement = document().get_element_by_id(id)?.unchecked_into();
    let start = area.selection_start().ok()??;
    let end = area.selection_end().ok()??;
    area.set_range_text_with_start_and_end_and_mode(typed, start, end, "end")
        .ok()?;
    let _ = area.focus();
    Some(area.value())
}

fn echo(props: &AnswerTextProps) -> Html {
    let on_fix = props.on_text.reform(|fix: Fix| fix.value);
    match &props.echo {
        Some(Ok(echo)) => html! {
            <>
                <p><span class="aside">{ "Read as " }</span>{ sentence_view(&echo.reading) }</p>
                <Notes notes={echo.notes.clone()} {on_fix} />
            </>
        },
        Some(Err(error)) if props.is_checked => html! {
            <p class="mistake">
                <span role="alert">
                    { &error.message }
                    <span class="aside">{ " This does not count as an attempt." }</span>
                </span>
                { for error.fixes.iter().map(|fix| fix_button(fix, &on_fix)) }
            </p>
        },
        Some(Err(_)) => html! { <p class="aside">{ "This cannot be read yet." }</p> },
        None => html! { <p class="aside">{ "Your answer is shown here before it is marked." }</p> },
    }
}
