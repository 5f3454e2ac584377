//! Who is doing a worksheet. Several students may use one computer.

use std::rc::Rc;

use exercises::progress::{NamedPart, Work};
use problem::Worksheet;
use yew::prelude::*;

use super::store;
use super::store::use_store;
use crate::browser::storage::Slot;
use crate::browser::value_of;

#[derive(Clone, PartialEq)]
pub struct Student {
    /// `None` until a name is confirmed, where one is needed. It may be empty where none is.
    pub name: Option<String>,
    /// What is in the box. The questions follow it only once it is complete.
    typed: UseStateHandle<String>,
    /// The name before this one, which may have been mistyped.
    earlier: Option<String>,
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
    let earlier = use_state_eq(|| None);
    let confirm = {
        let earlier = earlier.setter();
        let (sheet, typed, before) = (sheet.clone(), typed.setter(), name.clone());
        Callback::from(move |name: String| {
            match before.as_deref() {
                Some(before) if before.trim().is_empty() => {
                    move_work(&movable_work(&sheet, "", &name))
                }
                Some(before) if before != name => earlier.set(Some(before.to_owned())),
                _ => {}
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
        earlier: Option::clone(&earlier),
        confirm,
    }
}

/// The old and the new name of each piece of work that could go from one student's name to another.
fn movable_work(sheet: &Worksheet, from: &str, to: &str) -> Vec<(String, String)> {
    let has_work = |named: &NamedPart| store::read(&named.name) != Work::default();
    NamedPart::on_sheet(sheet, from)
        .into_iter()
        .zip(NamedPart::on_sheet(sheet, to))
        .filter(|(old, new)| old.part == new.part && has_work(old) && !has_work(new))
        .map(|(old, new)| (old.name, new.name))
        .collect()
}

fn move_work(names: &[(String, String)]) {
    store::merge(
        names
            .iter()
            .map(|(old, new)| (new.clone(), store::read(old)))
            .collect::<Vec<_>>(),
    );
    store::clear(|name| names.iter().any(|(old, _)| old == name));
}

/// It is not done unasked, since the new name may be the next student's.
fn offer_to_move(sheet: &Worksheet, student: &Student) -> Option<Html> {
    let (earlier, name) = (student.earlier.as_ref()?, student.name.as_ref()?);
    let names = movable_work(sheet, earlier, name);
    if names.is_empty() || name.trim().is_empty() {
        return None;
    }
    Some(html! {
        <p class="aside typed-text">
            { format!("Were you “{earlier}” just now? ") }
            <button class="link" onclick={move |_| move_work(&names)}>{ "Move my answers to this name" }</button>
        </p>
    })
}

#[derive(Properties, PartialEq)]
pub struct NameFormProps {
    pub sheet: Rc<Worksheet>,
    pub student: Student,
}

#[component]
pub fn NameForm(NameFormProps { sheet, student }: &NameFormProps) -> Html {
    use_store();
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
        <div>
            <form class="fields student" {onsubmit}>
                <label>
                    { label }
                    <input value={String::clone(&student.typed)} {oninput} {onchange} autocomplete="off" />
                </label>
                if student.name.is_none() {
                    <button class="primary">{ "Start" }</button>
                }
            </form>
            { offer_to_move(sheet, student) }
        </div>
    }
}
