//! The page for a problem: the stepper, and its "result only".

mod basis_pane;
mod controls;
mod keys;
mod panes;
pub mod pointing;
mod queue_pane;
mod slice_picker;
mod staircase;
mod staircase_pane;
mod step_pane;
mod timeline;
mod walk;

use std::rc::Rc;

use controls::Controls;
use lesson::Fix;
use lesson::problem::{Key, Problem, Tool, link};
use panes::Panes;
use walk::use_walk;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use crate::address::{Address, Go, use_navigator};
use crate::browser::{document, history};
use crate::components::{Header, Notes, ProblemBar, StatusBar};
use crate::editor::Editor;
use crate::hooks::{Status, use_run};
use crate::props::Shared;

#[derive(Properties, PartialEq)]
pub struct ProblemPageProps {
    pub address: Address,
}

#[component]
pub fn ProblemPage(ProblemPageProps { address }: &ProblemPageProps) -> Html {
    let (navigator, handle) = (use_navigator(), use_run(&address.problem));
    let (run, walk) = (&handle.run, use_walk(&address.problem, &handle.run));
    let setup = run.trace.as_ref().map(|trace| trace.setup.clone());
    // The problem with its settings spelt out and no step, so that stepping leaves it as it is.
    let pinned = use_memo(
        (Problem::clone(&address.problem).with(Key::Step, ""), setup.as_ref().map(Shared::of)),
        |(problem, _)| setup.as_ref().map_or_else(|| problem.clone(), |setup| setup.pin(problem)),
    );
    let stem = use_memo(pinned.clone(), |pinned| link::stem(pinned));
    use_effect_with((stem, walk.position, setup.is_some(), address.visit), |(stem, position, is_read, _)| {
        if *is_read {
            history::replace(format!("{stem}{position}"));
        }
    });
    use_effect_with(pinned.get(Key::Title).to_owned(), |title| {
        document().set_title(&if title.is_empty() {
            "Staircase: Gröbner bases, step by step".into()
        } else {
            format!("{title} · Staircase")
        });
    });

    // The editor belongs to one visit, so that opening any problem closes it.
    let editing = use_state_eq(|| None);
    let is_unreadable = setup.is_none() && run.status != Status::Working;
    let is_editing = is_unreadable || *editing == Some(address.visit);
    let on_edit = use_callback((editing.setter(), address.visit), |(), (editing, visit)| editing.set(Some(*visit)));
    let on_close = use_callback(editing.setter(), |(), editing| editing.set(None));
    let had_editor = use_mut_ref(|| false);
    use_effect_with(is_editing, move |is_editing| {
        let focus = document().get_element_by_id("next").filter(|_| had_editor.replace(*is_editing) && !is_editing);
        focus.and_then(|button| button.unchecked_into::<HtmlElement>().focus().ok());
    });

    let is_spoken_for = is_editing && matches!(run.status, Status::Refused(_)) && setup.is_none();
    let mut notes = address.notes.clone();
    notes.extend(setup.iter().filter(|_| !is_editing).flat_map(|setup| setup.notes.iter().cloned()));
    let on_fix = {
        let problem = address.problem.clone();
        move |fix: Fix| {
            navigator.dispatch(Go::Open(Problem::clone(&problem).with(Key::Step, "").fixed(&fix), Vec::new()))
        }
    };
    let state = match &run.status {
        Status::Working => "working",
        status if status.is_error() => "error",
        _ => "done",
    };
    // While the next problem is being read, the last one stays on show.
    let shown_setup = setup.clone().or_else(|| walk.moment.as_ref().map(|moment| moment.trace.setup.clone()));
    html! {
        <>
            <Header problem={&pinned} />
            <main data-state={state} class={pinned.tool.name()}>
                if let (Some(setup), false) = (&shown_setup, is_editing) {
                    <ProblemBar {setup} problem={&pinned} {on_edit} />
                }
                <Notes {notes} {on_fix} />
                if is_editing {
                    <Editor
                        key={address.visit}
                        problem={Rc::new(match &setup {
                            Some(setup) if setup.variables_are_implied => Problem::clone(&pinned).with(Key::Vars, ""),
                            _ => Problem::clone(&pinned),
                        })}
                        stated={setup.as_ref().map(|setup| setup.stated.clone()).unwrap_or_default()}
                        on_close={(!is_unreadable).then_some(on_close)}
                    />
                } else if let Some(moment) = &walk.moment {
                    <Panes moment={moment.clone()} problem={&pinned} go={&walk.go} />
                    if pinned.tool == Tool::Steps {
                        <Controls moment={moment.clone()} go={&walk.go} is_working={run.status == Status::Working} />
                    }
                }
                if !is_spoken_for {
                    <StatusBar handle={handle.clone()} problem={&pinned} />
                }
            </main>
        </>
    }
}
