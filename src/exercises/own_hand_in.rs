//! The foot of a worksheet: saving a hand-in, going on from one, and leaving the computer.

use std::rc::Rc;

use exercises::hand_in::HandIn;
use exercises::marks::{points_of, written};
use exercises::progress::{NamedPart, is_of_another_student, name_of};
use problem::Worksheet;
use web_sys::File;
use yew::platform::spawn_local;
use yew::prelude::*;

use super::course_site::report_on;
use super::store;
use super::store::use_store;
use super::student::Student;
use crate::browser::files;
use crate::components::{ChooseFiles, Dialog};

#[derive(Properties, PartialEq)]
pub struct OwnHandInProps {
    pub sheet: Rc<Worksheet>,
    pub parts: Rc<Vec<NamedPart>>,
    pub student: Student,
}

#[component]
pub fn OwnHandIn(props: &OwnHandInProps) -> Html {
    use_store();
    let error = use_state_eq(|| None::<String>);
    let is_leaving = use_state_eq(|| false);
    let on_files = {
        let (sheet, confirm) = (props.sheet.clone(), props.student.confirm.clone());
        let set_error = error.setter();
        move |files: Vec<File>| {
            let Some(file) = files.into_iter().next() else {
                return;
            };
            let (sheet, confirm, set_error) = (sheet.clone(), confirm.clone(), set_error.clone());
            spawn_local(async move { set_error.set(open(&file, &sheet, &confirm).await.err()) });
        }
    };
    let setter = is_leaving.setter();
    let set_leaving = Callback::from(move |is_leaving| setter.set(is_leaving));
    html! {
        <>
            if let Some(name) = &props.student.name {
                { saving(props, name) }
            }
            <div class="buttons keeping">
                <ChooseFiles label="Go on from my hand-in" class="quiet" {on_files} />
                if props.student.name.is_some() {
                    <button class="quiet" onclick={set_leaving.reform(|_| true)}>
                        { "Leave this computer clean" }
                    </button>
                }
            </div>
            if let Some(error) = &*error {
                <p class="mistake" role="alert">{ error }</p>
            }
            if *is_leaving {
                { leaving_dialog(&props.student, set_leaving.reform(|()| false)) }
            }
        </>
    }
}

fn saving(props: &OwnHandInProps, student: &str) -> Html {
    let report = report_on(&props.parts);
    let count = report.work.len();
    let answered = report
        .work
        .iter()
        .filter(|work| !work.answer.trim().is_empty())
        .count();
    let most: f64 = props
        .parts
        .iter()
        .map(|named| points_of(&named.part.problem).unwrap_or(1.0))
        .sum();
    let points = format!(
        " Points so far: {} of {}.",
        written(most * report.score()),
        written(most)
    );
    let has_name = !student.trim().is_empty();
    let hand_in = HandIn {
        student: student.to_owned(),
        saved: String::new(),
        sheet: Worksheet::clone(&props.sheet),
        work: report.work,
    };
    html! {
        <div class="buttons">
            <button class="primary" disabled={!has_name} onclick={move |_| save(hand_in.clone())}>
                { "Save my hand-in" }
            </button>
            <span>
                { format!("{answered} of {count} answered.") }
                { if has_name { &points } else { " Enter your name or number at the top first." } }
            </span>
            <p class="aside">
                { "Nothing is sent from here: give the file to your teacher, who marks unchecked answers too. \
                   It has your name, \
                   the time, your answers, earlier attempts and the number of hints taken. Keep \
                   it too: Safari may clear a site’s storage after a week unused." }
            </p>
        </div>
    }
}

fn save(mut hand_in: HandIn) {
    hand_in.saved = js_sys::Date::new_0().to_iso_string().into();
    let sheet_name = files::file_stem(&hand_in.sheet.name, "worksheet");
    let student_name = files::file_stem(&hand_in.student, "student");
    let name = format!("{sheet_name}-{student_name}.json");
    files::save_text(&name, "application/json", &hand_in.write());
}

/// Takes the answers to those questions that the worksheet still has.
async fn open(file: &File, sheet: &Worksheet, confirm: &Callback<String>) -> Result<(), String> {
    let refusal = |reason: String| format!("“{}” was not opened. {reason}", file.name());
    let hand_in = HandIn::read(&files::read_bytes(file).await?).map_err(refusal)?;
    let parts = NamedPart::on_sheet(sheet, &hand_in.student);
    let mut found = Vec::new();
    for (old, work) in hand_in
        .sheet
        .parts_for(&hand_in.student)
        .iter()
        .zip(hand_in.work)
    {
        let is_same = |new: &&NamedPart| name_of(&new.part.problem) == name_of(&old.problem);
        if let Some(new) = parts.iter().find(is_same) {
            found.push((new.name.clone(), work));
        }
    }
    if found.is_empty() {
        let title = hand_in.sheet.title();
        return Err(refusal(format!("It is for another worksheet, “{title}”.")));
    }
    store::merge(found);
    confirm.emit(hand_in.student);
    Ok(())
}

fn leaving_dialog(student: &Student, on_close: Callback<()>) -> Html {
    let student = student.clone();
    let leave = on_close.reform(move |_| {
        let name = student.name.as_deref().unwrap_or_default();
        store::clear(|stored| !is_of_another_student(stored, name));
        student.confirm.emit(String::new());
    });
    html! {
        <Dialog title="Leave this computer clean?" {on_close}>
            <p>
                { "This deletes your name, your answers on every worksheet, and the progress in \
                   lessons and practice from this browser. Other students’ worksheets stay." }
            </p>
            <p>{ "Save your hand-in first. Once you have sent it, delete that file too." }</p>
            <div class="dialog-foot">
                <button class="primary" onclick={leave}>{ "Delete my work" }</button>
            </div>
        </Dialog>
    }
}
