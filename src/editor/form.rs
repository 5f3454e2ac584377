//! The editor's form, and starting what is typed in it.

use std::rc::Rc;

use problem::file::ProblemFile;
use problem::{Fix, InputError, Key, Note, Problem, file};
use tools::CATALOG;
use yew::prelude::*;

use super::dialect_picker::DialectPicker;
use super::draft::{Draft, use_draft};
use super::fields::Fields;
use super::preview::{Preview, passed_over};
use super::reading::{Reading, use_reading};
use crate::address::{Go, use_navigator};
use crate::browser::{files, value_of};
use crate::components::{Notes, OpenFile, TextBox, fix_button};
use crate::props::When;

#[derive(Properties, PartialEq)]
pub struct EditorProps {
    pub problem: Rc<Problem>,
    /// Settings that the text of `problem` already states.
    pub stated: Vec<(Key, String)>,
    /// Gives the text that is started, and the notes on it that have been on show here.
    pub on_start: Callback<(String, Vec<Note>)>,
    /// `None` if there is nothing to go back to.
    pub on_close: Option<Callback<()>>,
}

/// The notes on the file that was opened last, or why it could not be opened.
type FileNotes = Result<Vec<Note>, String>;

#[component]
pub fn Editor(props: &EditorProps) -> Html {
    let draft = use_draft(&props.problem);
    let (reading, is_current) = use_reading(&draft.problem);
    let start = use_start(props, &draft, &reading, is_current);
    let file_notes = use_state(|| FileNotes::Ok(Vec::new()));
    let on_file = use_open_file(&draft, file_notes.setter());

    let problem = &draft.problem;
    let on_change = draft.on_change();
    // A repair rewrites the text that was read, so it must not be applied to newer text.
    let read = problem.clone();
    let on_fix = draft
        .set
        .when(move |fix: Fix| is_current.then(|| Problem::clone(&read).fixed(&fix)));
    let onkeydown = shortcuts(start.clone(), props.on_close.clone());
    let onsubmit = start.reform(|event: SubmitEvent| event.prevent_default());
    let current_error = if is_current { reading.error() } else { None };
    let saved = match reading.setup() {
        Some(setup) if is_current => Rc::new(setup.pin(problem)),
        _ => problem.clone(),
    };
    let mut notes = file_notes.as_ref().cloned().unwrap_or_default();
    if let Some(setup) = reading.setup() {
        notes.extend_from_slice(&setup.notes);
    }
    html! {
        <form class="editor" aria-label="Edit the problem" {onkeydown} {onsubmit}>
            <div class="card">
                for input in tools::info(&problem.tool).inputs {
                    { text_box(&draft, input.key, input.label, current_error) }
                }
                { typing_help() }
                if let Some(error) = reading.error() {
                    <div class="mistake">
                        <span role="alert" id="mistake">{ &error.message }</span>
                        { for error.fixes.iter().map(|fix| fix_button(fix, &on_fix)) }
                    </div>
                }
                if let Err(message) = &*file_notes {
                    <div class="mistake"><span role="alert">{ message }</span></div>
                }
                <Fields {problem} reading={reading.clone()} on_change={&on_change} />
                { buttons(props.on_close.as_ref(), on_file, saved) }
            </div>
            <section class="card" aria-label="Read as">
                <header>
                    <h2 class="pane-title">{ "Read as" }</h2>
                    if tools::info(&problem.tool).offers(Key::Ideal) {
                        <DialectPicker {problem} reading={reading.clone()} {on_change} />
                    }
                </header>
                <Preview reading={reading.clone()} />
                <Notes {notes} {on_fix} />
                { reading.setup().map(passed_over) }
            </section>
        </form>
    }
}

/// Gives the callback that starts the draft. It waits until the text has been read as it stands.
#[hook]
fn use_start(
    props: &EditorProps,
    draft: &Draft,
    reading: &Reading,
    is_current: bool,
) -> Callback<()> {
    let navigator = use_navigator();
    let wants_start = use_state_eq(|| false);
    let last_stated = use_mut_ref(|| props.stated.clone());
    let was_current = use_mut_ref(|| false);
    let request_start = wants_start.setter();
    let draft = draft.clone();
    let reading = reading.clone();
    let original = props.problem.clone();
    let on_start = props.on_start.clone();
    use_effect(move || {
        let notes_were_shown = was_current.replace(is_current);
        if !is_current {
            return;
        }
        let Some(setup) = reading.setup() else {
            wants_start.set(false);
            return;
        };
        let stated_before = last_stated.replace(setup.stated.clone());
        let problem = without_newly_stated(&draft.problem, &setup.stated, &stated_before);
        if problem != *draft.problem {
            draft.set.emit(problem);
        } else if *wants_start {
            wants_start.set(false);
            draft.discard.emit(());
            let seen_notes = if notes_were_shown {
                setup.notes.clone()
            } else {
                Vec::new()
            };
            on_start.emit((problem.get(Key::Ideal).to_owned(), seen_notes));
            navigator.dispatch(Go::Open(problem.edited_from(&original), Vec::new()));
        }
    });
    Callback::from(move |()| request_start.set(true))
}

/// A ring that has just been pasted into the text replaces the settings of the problem before.
fn without_newly_stated(
    problem: &Problem,
    stated: &[(Key, String)],
    stated_before: &[(Key, String)],
) -> Problem {
    let mut problem = problem.clone();
    for setting @ (key, _) in stated {
        if !stated_before.contains(setting) && !problem.get(*key).is_empty() {
            problem.set(*key, "");
        }
    }
    problem
}

/// A file with one problem becomes the draft, and a playlist is opened at once.
#[hook]
fn use_open_file(
    draft: &Draft,
    notes: UseStateSetter<FileNotes>,
) -> Callback<Result<ProblemFile, String>> {
    let navigator = use_navigator();
    let set_draft = draft.set.clone();
    Callback::from(move |file: Result<ProblemFile, String>| match file {
        Ok(file) => {
            if file.problem.get(Key::Playlist).is_empty() {
                set_draft.emit(file.problem);
            } else {
                navigator.dispatch(Go::Open(file.problem, file.notes.clone()));
            }
            notes.set(Ok(file.notes));
        }
        Err(message) => notes.set(Err(message)),
    })
}

fn shortcuts(start: Callback<()>, close: Option<Callback<()>>) -> Callback<KeyboardEvent> {
    Callback::from(move |event: KeyboardEvent| {
        if event.key() == "Enter" && (event.ctrl_key() || event.meta_key()) {
            start.emit(());
        } else if event.key() == "Escape"
            && let Some(close) = &close
        {
            close.emit(());
        }
    })
}

fn text_box(draft: &Draft, key: Key, label: &'static str, error: Option<&InputError>) -> Html {
    let mistake = match error {
        Some(error) if error.key == key => error.span.clone(),
        _ => None,
    };
    let described_by = if mistake.is_some() {
        "mistake"
    } else {
        "typing-help"
    };
    let first_key = tools::info(&draft.problem.tool).inputs[0].key;
    let oninput = draft
        .on_change()
        .reform(move |event: InputEvent| (key, value_of(&event)));
    html! {
        <>
            <label class="pane-title" for={key.name()}>{ label }</label>
            <TextBox
                id={key.name()}
                is_first={key == first_key}
                text={draft.problem.get(key).to_owned()}
                {described_by}
                {mistake}
                {oninput}
            />
        </>
    }
}

fn typing_help() -> Html {
    html! {
        <p class="aside" id="typing-help">
            { "Put each on its own line, or commas between them. Type " }
            <code>{ "x^2y - 3z/4" }</code>
            { " or " }
            <code>{ "xy = 1" }</code>
            { ", or paste from a PDF, LaTeX or a computer algebra system." }
        </p>
    }
}

fn buttons(
    on_close: Option<&Callback<()>>,
    on_file: Callback<Result<ProblemFile, String>>,
    saved: Rc<Problem>,
) -> Html {
    let save = move |_| {
        let name = files::file_stem(saved.get(Key::Title), "problem") + ".txt";
        files::save_text(&name, "text/plain", &file::write(&saved, CATALOG));
    };
    html! {
        <div class="buttons">
            <button type="submit" class="primary" title="Ctrl+Enter">{ "Start" }</button>
            if let Some(on_close) = on_close {
                <button type="button" onclick={on_close.reform(|_| ())}>{ "Close" }</button>
            }
            <OpenFile label="Open file" {on_file} />
            <button type="button" class="quiet" onclick={save}>{ "Save file" }</button>
        </div>
    }
}
