//! The ordinary page: header, problem bar, and the panes or the editor.

use std::rc::Rc;

use problem::{Key, Problem};
use tools::{ListRole, Setup, Trace, TraceCursor};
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

impl MainViewProps {
    /// The setup of this problem, once it has been read.
    fn setup(&self) -> Option<&Rc<Setup>> {
        Some(&self.handle.run.trace.as_ref()?.setup)
    }

    /// While the next problem is being read, the last one stays on show.
    fn shown_trace(&self) -> Option<&Rc<Trace>> {
        match &self.handle.run.trace {
            Some(trace) => Some(trace),
            None => Some(&self.cursor.as_ref()?.trace),
        }
    }
}

#[component]
pub fn MainView(props: &MainViewProps) -> Html {
    let problem = &props.problem;
    let run = &props.handle.run;
    let editing = use_editing(props.visit, run.is_unreadable());
    let present = use_present(editing.is_open, props.cursor.clone());
    // The editor tells what is wrong with unreadable text.
    let has_status = !(run.is_unreadable() && matches!(run.status, Status::Refused(_)));
    html! {
        <>
            { header(props, editing.is_open, &present) }
            <main data-state={run.state()}>
                if !editing.is_open && let Some(trace) = props.shown_trace() {
                    <ProblemBar
                        setup={&trace.setup}
                        {problem}
                        opened={&props.opened}
                        on_edit={Some(editing.open.clone())}
                    />
                }
                { props.notices.on_link.clone() }
                if editing.is_open {
                    { editor(props, editing.close) }
                } else {
                    { props.notices.on_reading.clone() }
                    if let Some(cursor) = &props.cursor {
                        <Panes
                            cursor={cursor.clone()}
                            {problem}
                            go={&props.go}
                            on_edit={editing.open}
                        />
                        if tools::info(&problem.tool).has_steps {
                            <Controls
                                cursor={cursor.clone()}
                                go={&props.go}
                                is_working={run.status == Status::Working}
                            />
                        }
                    }
                }
                if has_status {
                    <StatusBar handle={props.handle.clone()} {problem} />
                }
            </main>
        </>
    }
}

struct Editing {
    is_open: bool,
    open: Callback<()>,
    close: Callback<()>,
}

/// Whether the editor is open. When it closes, the step takes the focus.
#[hook]
fn use_editing(visit: u32, is_unreadable: bool) -> Editing {
    // The editor belongs to one visit, so that opening any problem closes it.
    let edited_visit = use_state_eq(|| None);
    let is_open = is_unreadable || *edited_visit == Some(visit);
    let open = use_callback((edited_visit.setter(), visit), |(), (edited, visit)| {
        edited.set(Some(*visit))
    });
    let close = use_callback(edited_visit.setter(), |(), edited| edited.set(None));
    let was_open = use_mut_ref(|| false);
    use_effect_with(is_open, move |&is_open| {
        let has_closed = was_open.replace(is_open) && !is_open;
        if has_closed && let Ok(Some(pane)) = document().query_selector(".step .scrolls") {
            let _ = pane.unchecked_into::<HtmlElement>().focus();
        }
    });
    Editing {
        is_open,
        open,
        close,
    }
}

/// Begins a presentation. The key P does so too, outside the editor.
#[hook]
fn use_present(is_editing: bool, cursor: Option<TraceCursor>) -> Callback<()> {
    let navigator = use_navigator();
    let present = Callback::from(move |()| present::begin(&navigator, cursor.as_ref()));
    let on_key = present.when(move |event: KeyboardEvent| {
        if is_editing || !event.key().eq_ignore_ascii_case("p") || !keyboard::is_for_page(&event) {
            return None;
        }
        event.prevent_default();
        Some(())
    });
    use_listener("keydown", on_key);
    present
}

fn header(props: &MainViewProps, is_editing: bool, present: &Callback<()>) -> Html {
    let problem = &props.problem;
    let has_panes = tools::info(&problem.tool).list_role == ListRole::Growing
        && !is_editing
        && props.cursor.is_some();
    html! {
        <Header {problem} setup={props.setup().map(Shared::of)} {has_panes}>
            if !is_editing && let Some(trace) = props.shown_trace() {
                <button id="present" title="Key: P" onclick={present.reform(|_| ())}>
                    { "Present" }
                </button>
                <ExportMenu {problem} {trace} cursor={props.cursor.clone()} />
                <ShareButton {problem} cursor={props.cursor.clone()} />
            }
        </Header>
    }
}

fn editor(props: &MainViewProps, on_close: Callback<()>) -> Html {
    let setup = props.setup();
    let problem = if setup.is_some_and(|setup| setup.variables_are_implied) {
        Rc::new(Problem::clone(&props.problem).with(Key::Vars, ""))
    } else {
        props.problem.clone()
    };
    let can_close = !props.handle.run.is_unreadable();
    html! {
        <Editor
            key={props.visit}
            {problem}
            stated={setup.map(|setup| setup.stated.clone()).unwrap_or_default()}
            on_start={&props.notices.mark_seen}
            on_close={can_close.then_some(on_close)}
        />
    }
}
