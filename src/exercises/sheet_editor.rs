//! Where a teacher makes a worksheet.

use std::rc::Rc;

use exercises::Task;
use problem::file::ProblemFile;
use problem::link::Page;
use problem::{Fix, Key, Note, Problem, Worksheet};
use tools::CATALOG;
use worker::queries::CheckWorksheet;
use yew::prelude::*;

use super::links::with_playlist;
use super::ready_sheets::ready_sheets;
use super::select::{select, task_options};
use super::sheet_exports::SheetExports;
use super::sheet_paper::SheetPaper;
use super::sheet_question::{EMPTY_BOX, Question};
use super::sheet_rules::sheet_rules;
use super::sheet_state::{SheetState, fresh_seed, use_sheet};
use crate::address::Address;
use crate::browser::storage::Slot;
use crate::browser::value_of;
use crate::components::{Notes, OpenFile, note_view};
use crate::header::Header;
use crate::hooks::use_reply;
use crate::share::LinkButton;

/// The task that is offered first for a new question.
const FIRST_TASK: &str = "spoly";

/// The settings that a question of the teacher's own takes from the problem that they came from.
const COPIED: [Key; 7] = [
    Key::Vars,
    Key::Params,
    Key::Order,
    Key::Field,
    Key::Conventions,
    Key::F,
    Key::Ideal,
];

#[derive(Properties, PartialEq)]
pub struct WorksheetEditorProps {
    pub address: Address,
}

#[component]
pub fn WorksheetEditor(WorksheetEditorProps { address }: &WorksheetEditorProps) -> Html {
    let problem = &address.problem;
    let state = use_sheet(problem);
    let notes = use_state(|| address.notes.clone());
    let new_task = use_state_eq(|| FIRST_TASK.to_owned());
    let class = use_state_eq(|| Slot::Class.read().unwrap_or_default());
    let sheet = &state.sheet;
    let count = sheet.questions.len();
    let checked = use_reply(Some(CheckWorksheet {
        sheet: Worksheet::clone(sheet),
    }));
    let is_broken = matches!(checked.reply, Some(Err(_)));
    let shared = if count == 0 || is_broken {
        None
    } else {
        Some(Problem::default().with(Key::Sheet, sheet.write(CATALOG)))
    };
    let set_notes = notes.setter();
    let on_error = move |message| set_notes.set(vec![Note::new(message)]);
    let on_file = file_opener(state.clone(), String::clone(&new_task), notes.setter());
    html! {
        <>
            <Header {problem} page={Page::WorksheetEditor}>
                <SheetExports {sheet} is_ready={shared.is_some()} class={String::clone(&class)} {on_error} />
                <LinkButton
                    title="Share the worksheet with your class"
                    page={Page::Worksheet}
                    problem={shared.clone()}
                />
            </Header>
            <main class="reading playlist" data-state="done">
                <Notes notes={Vec::clone(&notes)} on_fix={Callback::<Fix>::noop()} />
                { name_and_files(&state, on_file) }
                { sheet_settings(&state, &class) }
                { sheet_rules(&state) }
                if is_broken {
                    <p class="status notice">
                        { "Mend what is marked in red below, to share or export this sheet." }
                    </p>
                }
                if let Some(before) = state.before.clone() {
                    { undo_notice(before, &state) }
                }
                for (index, question) in sheet.questions.iter().cloned().enumerate() {
                    <Question {question} {index} {count} rules={sheet.rules} edit={state.on_edit(index)} />
                }
                { new_question(&state, &new_task, problem) }
                if count == 0 {
                    { ready_sheets(&state) }
                }
                { footnote(shared, problem) }
            </main>
            <SheetPaper {sheet} student="" has_key=true />
        </>
    }
}

/// A worksheet file replaces the sheet, and a problem file adds a question to it.
fn file_opener(
    state: SheetState,
    new_task: String,
    notes: UseStateSetter<Vec<Note>>,
) -> Callback<Result<ProblemFile, String>> {
    Callback::from(move |file: Result<ProblemFile, String>| {
        let file = match file {
            Ok(file) => file,
            Err(message) => return notes.set(vec![Note::new(message)]),
        };
        notes.set(file.notes);
        if let Some((sheet, _)) = Worksheet::parse(file.problem.get(Key::Sheet), CATALOG) {
            state.replace(sheet);
        } else if file.problem.get(Key::Task).is_empty() {
            state.add(own_question(&new_task, &file.problem));
        } else {
            state.add(file.problem);
        }
    })
}

fn name_and_files(state: &SheetState, on_file: Callback<Result<ProblemFile, String>>) -> Html {
    let rename = state.changing(|sheet, event: InputEvent| sheet.name = value_of(&event));
    let is_blank = *state.sheet == Worksheet::default();
    let start_again = {
        let state = state.clone();
        move |_| state.replace(Worksheet::default())
    };
    html! {
        <div class="buttons">
            <input
                class="name"
                aria-label="Name of the worksheet"
                placeholder="Name of the worksheet"
                value={state.sheet.name.clone()}
                oninput={rename}
            />
            <OpenFile label="Open a file" {on_file} />
            <button class="quiet" disabled={is_blank} onclick={start_again}>
                { "Start again" }
            </button>
        </div>
    }
}

fn sheet_settings(state: &SheetState, class: &UseStateHandle<String>) -> Html {
    let sheet = &state.sheet;
    let set_note = state.changing(|sheet, event: InputEvent| sheet.note = value_of(&event));
    let toggle_variants = state.changing(|sheet, _| sheet.has_variants = !sheet.has_variants);
    let setter = class.setter();
    let set_class = move |event: InputEvent| {
        Slot::Class.write(&value_of(&event));
        setter.set(value_of(&event));
    };
    html! {
        <>
            <input
                aria-label="Instructions"
                placeholder="Instructions for the class, with formulas between dollar signs"
                value={sheet.note.clone()}
                oninput={set_note}
            />
            if sheet.note.contains('$') {
                <p class="typed-text">{ note_view(&sheet.note) }</p>
            }
            <label>
                <input type="checkbox" checked={sheet.has_variants} onchange={toggle_variants} />
                { " Each student’s name or number gives them their own generated questions" }
            </label>
            if sheet.has_variants {
                <label class="class-list aside">
                    { "Your class, one to a line. The LaTeX export then has a copy and a key for \
                       each. This list stays in this browser until you delete it." }
                    <textarea rows="2" value={String::clone(class)} oninput={set_class} />
                </label>
            }
        </>
    }
}

fn undo_notice(before: Rc<Worksheet>, state: &SheetState) -> Html {
    let has_one_less = before.questions.len() == state.sheet.questions.len() + 1;
    let message = if has_one_less && before.name == state.sheet.name {
        "A question was removed."
    } else {
        "The worksheet was replaced."
    };
    let undo = state.set.reform(move |_| Worksheet::clone(&before));
    html! {
        <p class="status undo" role="status">
            <span>{ message }</span>
            <button onclick={undo}>{ "Undo" }</button>
        </p>
    }
}

fn new_question(state: &SheetState, task: &UseStateHandle<String>, from: &Problem) -> Html {
    let setter = task.setter();
    let choose_task = Callback::from(move |task| setter.set(task));
    let generated = Problem::default()
        .with(Key::Task, task.as_str())
        .with(Key::Level, "1");
    let add_generated = state.changing(move |sheet, _| {
        let question = generated.clone().with(Key::Seed, fresh_seed());
        sheet.questions.push(question);
    });
    let own = own_question(task, from);
    let add_own = state.changing(move |sheet, _| sheet.questions.push(own.clone()));
    html! {
        <div class="fields adding">
            { select("New question", task_options(), task, choose_task) }
            <button onclick={add_generated}>{ "Add a generated one" }</button>
            <button onclick={add_own}>{ "Add my own" }</button>
        </div>
    }
}

fn own_question(task: &str, from: &Problem) -> Problem {
    let mut question = Problem::default();
    for key in COPIED {
        question.set(key, from.get(key));
    }
    let inputs = Task::read(task).map_or(&[][..], |task| tools::info(task.tool()).inputs);
    let is_needed = |key| {
        inputs
            .iter()
            .any(|input| input.key == key && !input.is_optional)
    };
    if !is_needed(Key::Ideal) {
        question.set(Key::Ideal, "");
    } else if !question.has(Key::Ideal) {
        question.set(Key::Ideal, "x^2 - y, xy - 1");
        question.set(Key::Order, "lex");
    }
    for key in [Key::F, Key::Map] {
        if is_needed(key) && !question.has(key) {
            question.set(key, EMPTY_BOX);
        }
    }
    question.with(Key::Task, task)
}

fn footnote(shared: Option<Problem>, from: &Problem) -> Html {
    html! {
        <p class="aside">
            if let Some(shared) = shared {
                <a href={Page::Worksheet.link(&with_playlist(shared, from), CATALOG)}>
                    { "See it as a student" }
                </a>
                { ". " }
            }
            { "Students get their answers marked as they go, and save a file for you to drop on \
               Hand-ins. " }
            { "Or export a SCORM package, and your course site keeps the marks. " }
            { "The app can solve every question, so this suits homework and not examinations." }
        </p>
    }
}
