//! A worksheet as a student sees it.

use std::rc::Rc;

use exercises::hand_in;
use exercises::progress::{Work, name_on};
use problem::link::Page;
use problem::{Fix, Key, Problem, Worksheet};
use tools::CATALOG;
use yew::prelude::*;

use super::card::ExerciseView;
use super::sheet_paper::SheetPaper;
use super::store;
use super::store::{StorageNotice, use_store};
use crate::address::Address;
use crate::browser::storage::Slot;
use crate::browser::{files, print, value_of};
use crate::components::Notes;
use crate::header::Header;

#[derive(Properties, PartialEq)]
pub struct WorksheetPageProps {
    pub address: Address,
}

#[component]
pub fn WorksheetPage(WorksheetPageProps { address }: &WorksheetPageProps) -> Html {
    let problem = &address.problem;
    let parsed = use_memo(problem.clone(), |problem| {
        let (sheet, notes) = Worksheet::parse(problem.get(Key::Sheet), CATALOG)?;
        Some((Rc::new(sheet), notes))
    });
    // The questions follow the name only once it is complete.
    let typed = use_state_eq(|| Slot::Student.read().unwrap_or_default());
    let student = use_state_eq(|| Slot::Student.read().unwrap_or_default());
    let Some((sheet, sheet_notes)) = &*parsed else {
        return no_worksheet(address);
    };
    let notes = [&address.notes[..], sheet_notes].concat();
    let needs_name = sheet.has_variants && sheet.variant_of(&student).is_empty();
    let questions = if needs_name {
        Vec::new()
    } else {
        sheet.questions_for(&student)
    };
    html! {
        <>
            <Header {problem} page={Page::Worksheet}>
                <button onclick={|_| print()}>{ "Print" }</button>
            </Header>
            <main class="reading narrow" data-state="done">
                <Notes {notes} on_fix={Callback::<Fix>::noop()} />
                <StorageNotice />
                <div class="typed-text">
                    <h2 class="scene-title">{ sheet.title() }</h2>
                    <p>{ &sheet.note }</p>
                </div>
                { name_form(sheet, needs_name, &typed, student.setter()) }
                for (number, question) in (1..).zip(&questions) {
                    { question_card(sheet, number, question) }
                }
                if !needs_name {
                    <HandIn {sheet} student={String::clone(&student)} />
                }
            </main>
            <SheetPaper {sheet} student={String::clone(&student)} has_key=false />
        </>
    }
}

fn no_worksheet(address: &Address) -> Html {
    let editor = Page::WorksheetEditor.link(&Problem::default(), CATALOG);
    html! {
        <>
            <Header problem={&address.problem} page={Page::Worksheet} />
            <main class="reading narrow" data-state="error">
                <Notes notes={address.notes.clone()} on_fix={Callback::<Fix>::noop()} />
                <p class="mistake">
                    <span role="alert">
                        { "This link holds no worksheet. It may have been cut off: ask for it \
                           again." }
                    </span>
                    <a href={editor}>{ "Make a worksheet" }</a>
                </p>
            </main>
        </>
    }
}

fn name_form(
    sheet: &Worksheet,
    needs_name: bool,
    typed: &UseStateHandle<String>,
    set_student: UseStateSetter<String>,
) -> Html {
    let set_typed = typed.setter();
    let oninput = move |event: InputEvent| {
        let name = value_of(&event);
        Slot::Student.write(&name);
        set_typed.set(name);
    };
    let confirm = {
        let typed = typed.clone();
        Callback::from(move |()| set_student.set(String::clone(&typed)))
    };
    let onsubmit = confirm.reform(|event: SubmitEvent| event.prevent_default());
    let onchange = confirm.reform(|_| ());
    let label = if sheet.has_variants {
        "Your name or number, which chooses your own questions"
    } else {
        "Your name or number, for the hand-in"
    };
    html! {
        <form class="fields student" {onsubmit}>
            <label>
                { label }
                <input value={String::clone(typed)} {oninput} {onchange} autocomplete="off" />
            </label>
            if needs_name {
                <button class="primary">{ "Start" }</button>
            }
        </form>
    }
}

fn question_card(sheet: &Worksheet, number: usize, question: &Problem) -> Html {
    html! {
        <section class="card padded" aria-label={format!("Question {number}")}>
            <h3 class="pane-title">{ format!("Question {number}") }</h3>
            <ExerciseView
                id={format!("answer-{number}")}
                name={name_on(sheet, question)}
                problem={question.clone()}
            />
        </section>
    }
}

#[derive(Properties, PartialEq)]
struct HandInProps {
    sheet: Rc<Worksheet>,
    student: AttrValue,
}

#[component]
fn HandIn(HandInProps { sheet, student }: &HandInProps) -> Html {
    use_store();
    let work: Vec<Work> = sheet
        .questions_for(student)
        .iter()
        .map(|question| store::read(&name_on(sheet, question)))
        .collect();
    let count = work.len();
    let answered = work
        .iter()
        .filter(|work| !work.answer.trim().is_empty())
        .count();
    let has_name = !student.trim().is_empty();
    let save = {
        let sheet = sheet.clone();
        let student = student.clone();
        move |_| save_hand_in(&sheet, &student, work.clone())
    };
    html! {
        <div class="buttons">
            <button class="primary" disabled={!has_name} onclick={save}>
                { "Save my hand-in" }
            </button>
            <span>
                { format!("{answered} of {count} answered.") }
                if !has_name {
                    { " Enter your name or number at the top first." }
                }
            </span>
            <p class="aside">
                { "Nothing is sent from here: give the file to your teacher. It holds your name, \
                   your answers, earlier attempts and the number of hints taken." }
            </p>
        </div>
    }
}

fn save_hand_in(sheet: &Worksheet, student: &str, work: Vec<Work>) {
    let sheet_name = files::file_stem(&sheet.name, "worksheet");
    let student_name = files::file_stem(student, "student");
    let name = format!("{sheet_name}-{student_name}.json");
    let json = hand_in::write(sheet, student, work);
    files::save_text(&name, "application/json", &json);
}
