//! Who is doing a worksheet. Several students may use one computer.

use std::rc::Rc;

use exercises::progress::{NamedPart, Work};
use problem::Worksheet;
use yew::prelude::*;

use super::store;
use crate::browser::storage::Slot;
use crate::browser::value_of;

#[derive(Clone, PartialEq)]
pub struct Student {
    /// `None` until a name is confirmed, where one is needed. It may be empty where none is.
    pub name: Option<String>,
    /// What is in the box. The questions follow it only once it is complete.
    typed: UseStateHandle<String>,
    pub confirm: Callback<String>,
}

#[hook]
pub fn use_student(sheet: &Rc<Worksheet>) -> Student {
    let here = Slot::StudentHere.read().filter(|name| !name.is_empty());
    let typed = use_state_eq(|| here.clone().or(Slot::Student.read()).unwrap_or_default());
    // The name from an earlier visit may be that of the last person at this computer.
    let confirmed = use_state_eq(|| here.or_else(|| typed.is_empty().then(String::new)));
    let name = Option::clone(&confirmed)
        .filter(|name| !sheet.has_variants || !sheet.variant_of(name).is_empty());
    let confirm = {
        let (sheet, typed, before) = (sheet.clone(), typed.setter(), name.clone());
        Callback::from(move |name: String| {
            if before
                .as_ref()
                .is_some_and(|before| before.trim().is_empty())
            {
                claim_unnamed_work(&sheet, &name);
            }
            Slot::Student.write(&name);
            Slot::StudentHere.write(&name);
            typed.set(name.clone());
            confirmed.set(Some(name));
        })
    };
    Student {
        name,
        typed,
        confirm,
    }
}

/// Whoever answers first and gives their name afterwards keeps their answers.
fn claim_unnamed_work(sheet: &Worksheet, student: &str) {
    let unnamed = NamedPart::on_sheet(sheet, "");
    let mut claimed = Vec::new();
    for (from, to) in unnamed.into_iter().zip(NamedPart::on_sheet(sheet, student)) {
        if from.name != to.name && store::read(&to.name) == Work::default() {
            claimed.push((from.name.clone(), (to.name, store::read(&from.name))));
        }
    }
    let (old_names, work): (Vec<String>, Vec<_>) = claimed.into_iter().unzip();
    store::merge(work);
    store::clear(|name| old_names.iter().any(|old| old == name));
}

#[derive(Properties, PartialEq)]
pub struct NameFormProps {
    pub sheet: Rc<Worksheet>,
    pub student: Student,
}

#[component]
pub fn NameForm(NameFormProps { sheet, student }: &NameFormProps) -> Html {
    let set_typed = student.typed.setter();
    let oninput = move |event: InputEvent| set_typed.set(value_of(&event));
    let typed = String::clone(&student.typed);
    let onsubmit = student.confirm.reform(move |event: SubmitEvent| {
        event.prevent_default();
        typed.clone()
    });
    let onchange = student.confirm.reform(|event: Event| value_of(&event));
    let label = if sheet.has_variants {
        "Your name or number, which chooses your own questions"
    } else {
        "Your name or number, for the hand-in"
    };
    html! {
        <form class="fields student" {onsubmit}>
            <label>
                { label }
                <input value={String::clone(&student.typed)} {oninput} {onchange} autocomplete="off" />
            </label>
            if student.name.is_none() {
                <button class="primary">{ "Start" }</button>
            }
        </form>
    }
}
