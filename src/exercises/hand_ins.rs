//! Where a teacher drops a class's files.

use std::rc::Rc;

use document::counted;
use exercises::hand_in::{Class, Roster};
use problem::link::Page;
use problem::{Problem, file};
use web_sys::File;
use yew::platform::spawn_local;
use yew::prelude::*;

use super::class_table::class_table;
use super::marked_files::{Change, MarkedFiles, mark_files};
use crate::browser::files;
use crate::browser::storage::Slot;
use crate::components::{ChooseFiles, DropZone};
use crate::header::Header;

#[derive(Properties, PartialEq)]
pub struct HandInsPageProps {
    pub problem: Rc<Problem>,
}

#[component]
pub fn HandInsPage(HandInsPageProps { problem }: &HandInsPageProps) -> Html {
    let hand_ins = use_reducer(MarkedFiles::stored);
    let roster = use_state(|| {
        Roster::read(Slot::Roster.read()?.as_bytes())
            .ok()
            .map(Rc::new)
    });
    let on_files = use_callback(hand_ins.dispatcher(), |files: Vec<File>, dispatcher| {
        spawn_local(mark_files(files, dispatcher.clone()));
    });
    let is_working = hand_ins.waiting > 0;
    // Hundreds of rows are drawn once, and not again for each file.
    let marked = if is_working {
        &[]
    } else {
        &hand_ins.marked[..]
    };
    let classes = Class::all(marked.iter().map(Rc::as_ref));
    let several_sheets = format!(
        "These files are of {} worksheets with different questions. Each has a table of its own.",
        classes.len()
    );
    html! {
        <>
            <Header {problem} page={Page::HandIns} />
            <main class="reading hand-ins" data-state={if is_working { "working" } else { "done" }}>
                { introduction(&hand_ins, &roster, &on_files) }
                if !hand_ins.errors.is_empty() {
                    <div class="mistake" role="alert">
                        <ul>
                            for error in &hand_ins.errors {
                                <li>{ error }</li>
                            }
                        </ul>
                    </div>
                }
                for note in &hand_ins.notes {
                    <p class="aside">{ note }</p>
                }
                if classes.len() > 1 {
                    <p class="status notice">{ several_sheets }</p>
                }
                for class in &classes {
                    { class_table(class, roster.as_deref(), marked) }
                }
                <DropZone label="Drop the hand-ins to mark them" {on_files} />
            </main>
        </>
    }
}

type RosterState = UseStateHandle<Option<Rc<Roster>>>;

fn introduction(
    hand_ins: &UseReducerHandle<MarkedFiles>,
    roster: &RosterState,
    on_files: &Callback<Vec<File>>,
) -> Html {
    let dispatcher = hand_ins.dispatcher();
    let clear = move |_| dispatcher.dispatch(Change::Clear);
    html! {
        <div>
            <h2 class="scene-title">{ "Hand-ins" }</h2>
            <p class="aside">
                { "Drop your students’ files, or the zip from your course site, anywhere on this \
                   page. Every answer is marked afresh. The marks and the class list stay in this \
                   browser until you clear them; Safari may do so after a week unused." }
            </p>
            <div class="buttons">
                <ChooseFiles label="Choose files" class="primary" multiple=true {on_files} />
                { roster_buttons(roster, hand_ins.dispatcher()) }
                if !hand_ins.marked.is_empty() {
                    <button class="quiet" onclick={clear}>{ "Clear the table" }</button>
                }
                <span role="status">
                    if hand_ins.waiting > 0 {
                        { format!("Marking: {} to go…", hand_ins.waiting) }
                    }
                </span>
            </div>
        </div>
    }
}

fn roster_buttons(roster: &RosterState, dispatcher: UseReducerDispatcher<MarkedFiles>) -> Html {
    let setter = roster.setter();
    if let Some(roster) = &**roster {
        let clear = move |_| {
            Slot::Roster.write("");
            setter.set(None);
        };
        let size = counted(roster.size(), "student");
        return html! {
            <button class="quiet" onclick={clear}>
                { format!("Clear the class list ({size})") }
            </button>
        };
    }
    let on_files = move |files: Vec<File>| {
        let (setter, dispatcher) = (setter.clone(), dispatcher.clone());
        spawn_local(async move {
            let Some(file) = files.first() else { return };
            match read_roster(file).await {
                Ok(roster) => setter.set(Some(Rc::new(roster))),
                Err(error) => dispatcher.dispatch(Change::Refused(error)),
            }
        });
    };
    html! { <ChooseFiles label="Add a class list" class="" {on_files} /> }
}

async fn read_roster(source: &File) -> Result<Roster, String> {
    let bytes = files::read_bytes(source).await?;
    let roster = Roster::read(&bytes)
        .map_err(|reason| format!("“{}” is no class list. {reason}", source.name()))?;
    Slot::Roster.write(&file::decode(&bytes));
    Ok(roster)
}
