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
pub fn Notes(
    NotesProps {
        notes,
        on_fix,
        on_dismiss,
    }: &NotesProps,
) -> Html {
    // Never nothing at all: Yew can misplace a new sibling next to a component that has no node.
    html! {
        <ul class="notes" aria-label="Notes" hidden={notes.is_empty()}>
            for note in notes {
                <li>
                    <span>{ &note.message }</span>
                    { note.fix.as_ref().map(|fix| fix_button(fix, on_fix)) }
                    if let Some((dismiss, note)) = on_dismiss.as_ref().zip(Some(note.clone())) {
                        <button class="dismiss" aria-label="Dismiss this note" onclick={dismiss.reform(move |_| note.clone())} />
                    }
                </li>
            }
        </ul>
    }
}

pub fn fix_button(fix: &Fix, on_fix: &Callback<Fix>) -> Html {
    let chosen = fix.clone();
    html! { <button type="button" class="small" onclick={on_fix.reform(move |_| chosen.clone())}>{ &fix.label }</button> }
}
