//! The editor: the text as typed, beside how it is read.

mod draft;
mod fields;
mod preview;

use std::rc::Rc;

use draft::use_draft;
use fields::Fields;
use lesson::problem::file::{self, ProblemFile};
use lesson::problem::{Key, Problem};
use lesson::{Fix, Note};
use preview::{Preview, use_preview};
use yew::prelude::*;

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

#[component]
pub fn Editor(props: &EditorProps) -> Html {
    let (navigator, draft) = (use_navigator(), use_draft(&props.problem));
    let (reading, is_current) = use_preview(&draft.problem);
    let (wants_start, file_notes) = (
        use_state_eq(|| false),
        use_state(|| Ok::<Vec<Note>, String>(Vec::new())),
    );

    // A ring that has just been pasted replaces the settings of the problem before.
    let (seen, was_current) = (use_mut_ref(|| props.stated.clone()), use_mut_ref(|| false));
    use_effect({
        let (draft, reading, wants_start, original) = (
            draft.clone(),
            reading.clone(),
            wants_start.clone(),
            props.problem.clone(),
        );
        let (navigator, on_start) = (navigator.clone(), props.on_start.clone());
        move || {
            let was_shown = was_current.replace(is_current);
            match reading.get().filter(|_| is_current) {
                Some(Ok(setup)) => {
                    let before = seen.replace(setup.stated.clone());
                    let pasted = setup.stated.iter().filter(|each| {
                        !before.contains(each) && !draft.problem.get(each.0).is_empty()
                    });
                    let updated = pasted
                        .fold(Problem::clone(&draft.problem), |problem, (key, _)| {
                            problem.with(*key, "")
                        });
                    if updated != *draft.problem {
                        draft.set.emit(updated);
                    } else if *wants_start {
                        wants_start.set(false);
                        draft.discard.emit(());
                        on_start.emit((
                            updated.get(Key::Ideal).to_owned(),
                            if was_shown {
                                setup.notes.clone()
                            } else {
                                Vec::new()
                            },
                        ));
                        navigator.dispatch(Go::Open(updated.edited_from(&original), Vec::new()));
                    }
                }
                Some(Err(_)) => wants_start.set(false),
                None => {}
            }
        }
    });

    let problem = &draft.problem;
    let change = {
        let problem = problem.clone();
        draft
            .set
            .reform(move |(key, value): (Key, String)| Problem::clone(&problem).with(key, value))
    };
    let on_fix = change.reform(|fix: Fix| (fix.key, fix.value));
    let start = Callback::from(move |()| wants_start.set(true));
    let onkeydown = {
        let (start, close) = (start.clone(), props.on_close.clone());
        move |event: KeyboardEvent| match event.key().as_str() {
            "Enter" if event.ctrl_key() || event.meta_key() => start.emit(()),
            "Escape" => close.iter().for_each(|close| close.emit(())),
            _ => {}
        }
    };
    let setup = reading.get().and_then(|reading| reading.as_ref().ok());
    let saved = setup
        .filter(|_| is_current)
        .map_or_else(|| problem.clone(), |setup| setup.pin(problem).into());
    let save = move |_| {
        let name = files::file_stem(saved.get(Key::Title), "problem") + ".txt";
        files::save(&name, &files::text_blob("text/plain", &file::write(&saved)));
    };
    let on_file = {
        let (set, file_notes, navigator) =
            (draft.set.clone(), file_notes.setter(), navigator.clone());
        move |file: Result<ProblemFile, String>| {
            file_notes.set(file.map(|file| {
                match file.problem.get(Key::Playlist) {
                    "" => set.emit(file.problem),
                    _ => navigator.dispatch(Go::Open(file.problem, file.notes.clone())),
                }
                file.notes
            }));
        }
    };

    let error = reading.get().and_then(|reading| reading.as_ref().err());
    let text_box = |key: Key, label: &'static str| {
        let mistake = error
            .filter(|error| is_current && error.key == key)
            .and_then(|error| error.span.clone());
        let oninput = change.reform(move |event: InputEvent| (key, value_of(&event)));
        html! {
            <>
                <label class="pane-title" for={key.name()}>{ label }</label>
                <TextBox id={key.name()} is_first={key == problem.tool.texts()[0].0} text={problem.get(key).to_owned()} described_by={if mistake.is_some() { "mistake" } else { "typing-help" }} mistake={mistake.clone()} {oninput} />
            </>
        }
    };
    let mut notes = file_notes.as_ref().cloned().unwrap_or_default();
    notes.extend(setup.iter().flat_map(|setup| setup.notes.iter().cloned()));
    // A repair rewrites the text that was read, so it must not be applied to newer text.
    let on_fix = on_fix.when(move |fix| is_current.then_some(fix));
    html! {
        <form class="editor" aria-label="Edit the problem" {onkeydown} onsubmit={start.reform(|event: SubmitEvent| event.prevent_default())}>
            <div class="card">
                { for problem.tool.texts().iter().map(|&(key, label)| text_box(key, label)) }
                <p class="aside" id="typing-help">
                    { "Put each on its own line, or commas between them. Type " }<code>{ "x^2y - 3z/4" }</code>{ " or " }<code>{ "xy = 1" }</code>
                    { ", or paste from a PDF, LaTeX or a computer algebra system." }
                </p>
                if let Some(error) = error {
                    <div class="mistake">
                        <span role="alert" id="mistake">{ &error.message }</span>
                        { for error.fixes.iter().map(|fix| fix_button(fix, &on_fix)) }
                    </div>
                }
                if let Err(message) = &*file_notes {
                    <div class="mistake"><span role="alert">{ message }</span></div>
                }
                <Fields {problem} reading={reading.clone()} on_change={&change} />
                <div class="buttons">
                    <button type="submit" class="primary" title="Ctrl+Enter">{ "Start" }</button>
                    if let Some(close) = &props.on_close {
                        <button type="button" onclick={close.reform(drop)}>{ "Close" }</button>
                    }
                    <OpenFile label="Open file" {on_file} />
                    <button type="button" class="quiet" onclick={save}>{ "Save file" }</button>
                </div>
            </div>
            <section class="card" aria-label="Read as">
                <h2 class="pane-title">{ "Read as" }</h2>
                <Preview reading={reading.clone()} />
                <Notes {notes} {on_fix} />
            </section>
        </form>
    }
}
