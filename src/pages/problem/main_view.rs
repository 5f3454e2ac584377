//! The ordinary page: header, problem bar, and the panes or the editor.

use std::rc::Rc;

use problem::{Key, Problem};
use tools::{ListRole, TraceCursor};
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::notices::Notices;
use super::status_bar::StatusBar;
use crate::address::use_navigator;
use crate::browser::{document, keyboard};
use crate::controls::Controls;
use crate::editor::Editor;
use crate::header::Header;
use crate::hooks::{Move, RunHandle, Status, use_listener};
use crate::panes::Panes;
use crate::present;
use crate::props::{Shared, When};
use crate::settings::ProblemBar;
use crate::share::{ExportMenu, ShareButton};

#[derive(Properties, PartialEq)]
pub struct MainViewProps {
    /// With every setting spelt out, once it has been read.
    pub problem: Rc<Problem>,
    pub opened: Rc<Problem>,
    pub handle: RunHandle,
    pub cursor: Option<TraceCursor>,
    pub go: Callback<Move>,
    pub notices: Notices,
    pub visit: u32,
}

#[component]
pub fn MainView(
    MainViewProps {
        problem,
        opened,
        handle,
        cursor,
        go,
        notices,
        visit,
    }: &MainViewProps,
) -> Html {
    let (navigator, run) = (use_navigator(), &handle.run);
    let setup = run.trace.as_ref().map(|trace| &trace.setup);
    // The editor belongs to one visit, so that opening any problem closes it.
    let editing = use_state_eq(|| None);
    let is_editing = run.is_unreadable() || *editing == Some(*visit);
    let on_edit = use_callback((editing.setter(), *visit), |(), (editing, visit)| {
        editing.set(Some(*visit))
    });
    let on_close = use_callback(editing.setter(), |(), editing| editing.set(None));
    let had_editor = use_mut_ref(|| false);
    use_effect_with(is_editing, move |&is_editing| {
        if had_editor.replace(is_editing) && !is_editing {
            let pane = document().query_selector(".step .scrolls").ok().flatten();
            pane.and_then(|pane| pane.unchecked_into::<HtmlElement>().focus().ok());
        }
    });
    let present = Callback::from(move |()| present::begin(&navigator));
    use_listener(
        "keydown",
        present.when(move |event: KeyboardEvent| {
            (event.key().eq_ignore_ascii_case("p") && keyboard::is_for_page(&event) && !is_editing)
                .then(|| event.prevent_default())
        }),
    );

    // While the next problem is being read, the last one stays on show.
    let shown_setup = setup.or(cursor.as_ref().map(|cursor| &cursor.trace.setup));
    let shown_trace = run
        .trace
        .as_ref()
        .or(cursor.as_ref().map(|cursor| &cursor.trace));
    let has_panes = tools::info(&problem.tool).list_role == ListRole::Growing
        && !is_editing
        && cursor.is_some();
    html! {
        <>
            <Header {problem} setup={setup.map(Shared::of)} {has_panes}>
                if let (Some(trace), false) = (shown_trace, is_editing) {
                    <button id="present" title="Key: P" onclick={present.reform(drop)}>{ "Present" }</button>
                    <ExportMenu {problem} {trace} cursor={cursor.clone()} />
                    <ShareButton {problem} cursor={cursor.clone()} />
                }
            </Header>
            <main data-state={run.state()}>
                if let (Some(setup), false) = (shown_setup, is_editing) {
                    <ProblemBar {setup} {problem} {opened} on_edit={Some(on_edit)} />
                }
                { notices.on_link.clone() }
                if is_editing {
                    <Editor
                        key={*visit}
                        problem={match setup {
                            Some(setup) if setup.variables_are_implied => Rc::new(Problem::clone(problem).with(Key::Vars, "")),
                            _ => problem.clone(),
                        }}
                        stated={setup.map(|setup| setup.stated.clone()).unwrap_or_default()}
                        on_start={&notices.mark_seen}
                        on_close={(!run.is_unreadable()).then_some(on_close)}
                    />
                } else {
                    { notices.on_reading.clone() }
                    if let Some(cursor) = cursor {
                        <Panes cursor={cursor.clone()} {problem} {go} />
                        if tools::info(&problem.tool).has_steps {
                            <Controls cursor={cursor.clone()} {go} is_working={run.status == Status::Working} />
                        }
                    }
                }
                // The editor tells what is wrong with unreadable text.
                if !(run.is_unreadable() && matches!(run.status, Status::Refused(_))) {
                    <StatusBar handle={handle.clone()} {problem} />
                }
            </main>
        </>
    }
}
