//! Where a teacher drops a class's files.

use std::rc::Rc;

use exercises::hand_in::{Class, MarkedHandIn};
use problem::Problem;
use problem::link::Page;
use web_sys::File;
use worker::queries::MarkHandIn;
use yew::platform::spawn_local;
use yew::prelude::*;

use super::class_table::class_table;
use crate::browser::files;
use crate::components::{ChooseFiles, DropZone};
use crate::header::Header;
use crate::workers::query_queue::reply_to;

#[derive(Clone, Default)]
struct HandIns {
    marked: Vec<Rc<MarkedHandIn>>,
    /// Why some of the latest files were left out.
    errors: Vec<String>,
    /// How many files are still to be marked.
    waiting: usize,
}

enum Change {
    Expect(usize),
    Marked(Result<MarkedHandIn, String>),
    Clear,
}

impl Reducible for HandIns {
    type Action = Change;

    fn reduce(self: Rc<Self>, change: Change) -> Rc<Self> {
        let mut hand_ins = Rc::unwrap_or_clone(self);
        match change {
            Change::Expect(count) => {
                hand_ins.waiting += count;
                hand_ins.errors.clear();
            }
            Change::Marked(Ok(hand_in)) => {
                hand_ins.waiting -= 1;
                let hand_in = Rc::new(hand_in);
                if !hand_ins.marked.contains(&hand_in) {
                    hand_ins.marked.push(hand_in);
                }
            }
            Change::Marked(Err(error)) => {
                hand_ins.waiting -= 1;
                hand_ins.errors.push(error);
            }
            Change::Clear => {
                hand_ins.marked.clear();
                hand_ins.errors.clear();
            }
        }
        Rc::new(hand_ins)
    }
}

async fn grade(file: &File) -> Result<MarkedHandIn, String> {
    let bytes = files::read_bytes(file).await?;
    let query = MarkHandIn {
        file_name: file.name(),
        bytes,
    };
    let graded = reply_to(query).await;
    graded.map_err(|error| format!("“{}” is left out. {error}", file.name()))
}

#[derive(Properties, PartialEq)]
pub struct HandInsPageProps {
    pub problem: Rc<Problem>,
}

#[component]
pub fn HandInsPage(HandInsPageProps { problem }: &HandInsPageProps) -> Html {
    let hand_ins = use_reducer(HandIns::default);
    let on_files = use_callback(hand_ins.dispatcher(), |files: Vec<File>, dispatcher| {
        let dispatcher = dispatcher.clone();
        dispatcher.dispatch(Change::Expect(files.len()));
        spawn_local(async move {
            for file in files {
                dispatcher.dispatch(Change::Marked(grade(&file).await));
            }
        });
    });
    let classes = Class::all(hand_ins.marked.iter().map(Rc::as_ref));
    let state = if hand_ins.waiting > 0 {
        "working"
    } else {
        "done"
    };
    let several_sheets = format!(
        "These files are of {} worksheets, or versions of one. Each has a table of its own.",
        classes.len()
    );
    html! {
        <>
            <Header {problem} page={Page::HandIns} />
            <main class="reading hand-ins" data-state={state}>
                { introduction(&hand_ins, &on_files) }
                if !hand_ins.errors.is_empty() {
                    <div class="mistake" role="alert">
                        <ul>
                            for error in &hand_ins.errors {
                                <li>{ error }</li>
                            }
                        </ul>
                    </div>
                }
                if classes.len() > 1 {
                    <p class="status notice">{ several_sheets }</p>
                }
                { for classes.iter().map(class_table) }
                <DropZone label="Drop the hand-ins to mark them" {on_files} />
            </main>
        </>
    }
}

fn introduction(hand_ins: &UseReducerHandle<HandIns>, on_files: &Callback<Vec<File>>) -> Html {
    let dispatcher = hand_ins.dispatcher();
    let clear = move |_| dispatcher.dispatch(Change::Clear);
    html! {
        <div>
            <h2 class="scene-title">{ "Hand-ins" }</h2>
            <p class="aside">
                { "Drop the files that your students saved from a worksheet anywhere on this \
                   page. " }
                { "Every answer is marked afresh. The files stay on this computer, and the table \
                   is gone when you leave the page." }
            </p>
            <div class="buttons">
                <ChooseFiles label="Choose files" class="primary" multiple=true {on_files} />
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
