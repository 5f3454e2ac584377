//! What was decided on the user's behalf, each with the other choice.

use problem::{Fix, Note};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct NotesProps {
    pub notes: Vec<Note>,
    pub on_fix: Callback<Fix>,
    #[prop_or_default]
    pub on_dismiss: Option<Callback<Note>>,
}

#[component]
pub fn Notes(props: &NotesProps) -> Html {
    // Never nothing at all: Yew can misplace a new sibling next to a component that has no node.
    html! {
        <ul class="notes" aria-label="Notes" hidden={props.notes.is_empty()}>
            for note in &props.notes {
                <li>
                    <span>{ &note.message }</span>
                    { note.fix.as_ref().map(|fix| fix_button(fix, &props.on_fix)) }
                    if let Some(on_dismiss) = &props.on_dismiss {
                        { dismiss_button(note.clone(), on_dismiss) }
                    }
                </li>
            }
        </ul>
    }
}

fn dismiss_button(note: Note, on_dismiss: &Callback<Note>) -> Html {
    let onclick = on_dismiss.reform(move |_| note.clone());
    html! { <button class="dismiss" aria-label="Dismiss this note" {onclick} /> }
}

pub fn fix_button(fix: &Fix, on_fix: &Callback<Fix>) -> Html {
    let chosen = fix.clone();
    let onclick = on_fix.reform(move |_| chosen.clone());
    html! { <button type="button" class="small" {onclick}>{ &fix.label }</button> }
}
