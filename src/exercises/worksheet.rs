//! A worksheet as a student sees it.

use std::rc::Rc;

use lesson::Fix;
use lesson::exercise::hand_in;
use lesson::exercise::progress::name_on;
use lesson::problem::link::Page;
use lesson::problem::{Key, Problem, Worksheet};
use yew::prelude::*;

use super::card::ExerciseView;
use super::sheet_paper::SheetPaper;
use super::store::{self, StorageNotice, use_store};
use crate::address::Address;
use crate::browser::storage::Slot;
use crate::browser::{files, value_of, window};
use crate::components::Notes;
use crate::header::Header;

#[derive(Properties, PartialEq)]
pub struct WorksheetPageProps {
    pub address: Address,
}

#[component]
pub fn WorksheetPage(WorksheetPageProps { address }: &WorksheetPageProps) -> Html {
    let problem = &address.problem;
    let read = use_memo(problem.clone(), |problem| {
        Worksheet::parse(problem.get(Key::Sheet)).map(|(sheet, notes)| (Rc::new(sheet), notes))
    });
    // The questions follow the name only once it is complete.
    let (typed, student) = (
        use_state_eq(|| Slot::Student.read().unwrap_or_default()),
        use_state_eq(|| Slot::Student.read().unwrap_or_default()),
    );
    let Some((sheet, notes)) = &*read else {
        return html! {
            <>
                <Header {problem} page={Page::Worksheet} />
                <main class="reading narrow" data-state="error">
                    <Notes notes={address.notes.clone()} on_fix={Callback::<Fix>::noop()} />
                    <p class="mistake">
                        <span role="alert">{ "This link holds no worksheet. It may have been cut off: ask for it again." }</span>
                        <a href={Page::WorksheetEditor.link(&Problem::default())}>{ "Make a worksheet" }</a>
                    </p>
                </main>
            </>
        };
    };
    let oninput = {
        let typed = typed.setter();
        move |event: InputEvent| {
            Slot::Student.write(&value_of(&event));
            typed.set(value_of(&event));
        }
    };
    let settle = {
        let (typed, student) = (typed.clone(), student.setter());
        Callback::from(move |()| student.set(String::clone(&typed)))
    };
    let is_waiting = sheet.has_variants && sheet.variant_of(&student).is_empty();
    let questions = if is_waiting {
        Vec::new()
    } else {
        sheet.questions_for(&student)
    };
    html! {
        <>
            <Header {problem} page={Page::Worksheet}>
                <button onclick={|_| drop(window().print())}>{ "Print" }</button>
            </Header>
            <main class="reading narrow" data-state="done">
                <Notes notes={[&address.notes[..], notes].concat()} on_fix={Callback::<Fix>::noop()} />
                <StorageNotice />
                <div class="typed-text"><h2 class="scene-title">{ sheet.title() }</h2><p>{ &sheet.note }</p></div>
                <form class="fields student" onsubmit={settle.reform(|event: SubmitEvent| event.prevent_default())}>
                    <label>
                        { if sheet.has_variants { "Your name or number, which chooses your own questions" } else { "Your name or number, for the hand-in" } }
                        <input value={String::clone(&typed)} {oninput} onchange={settle.reform(drop)} autocomplete="off" />
                    </label>
                    if is_waiting {
                        <button class="primary">{ "Start" }</button>
                    }
                </form>
                for (number, question) in (1..).zip(&questions) {
                    <section class="card padded" aria-label={format!("Question {number}")}>
                        <h3 class="pane-title">{ format!("Question {number}") }</h3>
                        <ExerciseView id={format!("answer-{number}")} name={name_on(sheet, question)} problem={question.clone()} />
                    </section>
                }
                if !is_waiting {
                    <HandIn {sheet} student={String::clone(&student)} />
                }
            </main>
            <SheetPaper {sheet} student={String::clone(&student)} has_key=false />
        </>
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
    let work: Vec<_> = sheet
        .questions_for(student)
        .iter()
        .map(|question| store::read(&name_on(sheet, question)))
        .collect();
    let (answered, count) = (
        work.iter()
            .filter(|work| !work.answer.trim().is_empty())
            .count(),
        work.len(),
    );
    let has_name = !student.trim().is_empty();
    let save = {
        let (sheet, student) = (sheet.clone(), student.clone());
        move |_| {
            let name = format!(
                "{}-{}.json",
                files::file_stem(&sheet.name, "worksheet"),
                files::file_stem(&student, "student")
            );
            files::save(
                &name,
                &files::text_blob(
                    "application/json",
                    &hand_in::write(&sheet, &student, work.clone()),
                ),
            );
        }
    };
    html! {
        <div class="buttons">
            <button class="primary" disabled={!has_name} onclick={save}>{ "Save my hand-in" }</button>
            <span>{ format!("{answered} of {count} answered.") }{ (!has_name).then_some(" Enter your name or number at the top first.") }</span>
            <p class="aside">{ "Nothing is sent from here: give the file to your teacher. It holds your name, your answers, earlier attempts and the number of hints taken." }</p>
        </div>
    }
}
