//! Where a teacher drops a class's files.

use std::rc::Rc;

use lesson::exercise::hand_in::{Class, Script};
use lesson::problem::Problem;
use lesson::problem::link::Page;
use web_sys::File;
use yew::platform::spawn_local;
use yew::prelude::*;

use super::class_table::class_table;
use crate::browser::files;
use crate::components::{ChooseFiles, DropZone};
use crate::header::Header;
use crate::worker::queries::Grade;
use crate::worker::tutor::reply_to;

#[derive(Clone, Default)]
struct Pile {
    scripts: Vec<Rc<Script>>,
    refusals: Vec<String>,
    waiting: usize,
}

enum Change {
    Expect(usize),
    Marked(Result<Script, String>),
    Clear,
}

impl Reducible for Pile {
    type Action = Change;

    fn reduce(self: Rc<Self>, change: Change) -> Rc<Self> {
        let mut pile = Rc::unwrap_or_clone(self);
        match change {
            Change::Expect(count) => {
                (pile.waiting, pile.refusals) = (pile.waiting + count, Vec::new())
            }
            Change::Marked(marked) => {
                pile.waiting -= 1;
                match marked {
                    Ok(script) if pile.scripts.iter().any(|known| **known == script) => {}
                    Ok(script) => pile.scripts.push(script.into()),
                    Err(refusal) => pile.refusals.push(refusal),
                }
            }
            Change::Clear => {
                pile = Self {
                    waiting: pile.waiting,
                    ..Self::default()
                }
            }
        }
        pile.into()
    }
}

async fn grade(file: &File) -> Result<Script, String> {
    let graded = reply_to(Grade(file.name(), files::read_bytes(file).await?)).await;
    graded.map_err(|error| format!("“{}” is left out. {error}", file.name()))
}

#[derive(Properties, PartialEq)]
pub struct HandInsPageProps {
    pub problem: Rc<Problem>,
}

#[component]
pub fn HandInsPage(HandInsPageProps { problem }: &HandInsPageProps) -> Html {
    let pile = use_reducer(Pile::default);
    let on_files = use_callback(pile.dispatcher(), |files: Vec<File>, pile| {
        let pile = pile.clone();
        pile.dispatch(Change::Expect(files.len()));
        spawn_local(async move {
            for file in files {
                pile.dispatch(Change::Marked(grade(&file).await));
            }
        });
    });
    let (classes, clear) = (
        Class::all(pile.scripts.iter().map(Rc::as_ref)),
        pile.dispatcher(),
    );
    html! {
        <>
            <Header {problem} page={Page::HandIns} />
            <main class="reading hand-ins" data-state={if pile.waiting > 0 { "working" } else { "done" }}>
                <div>
                    <h2 class="scene-title">{ "Hand-ins" }</h2>
                    <p class="aside">
                        { "Drop the files that your students saved from a worksheet anywhere on this page. " }
                        { "Every answer is marked afresh. The files stay on this computer, and the table is gone when you leave the page." }
                    </p>
                    <div class="buttons">
                        <ChooseFiles label="Choose files" class="primary" multiple=true on_files={&on_files} />
                        if !classes.is_empty() {
                            <button class="quiet" onclick={move |_| clear.dispatch(Change::Clear)}>{ "Clear the table" }</button>
                        }
                        <span role="status">{ (pile.waiting > 0).then(|| format!("Marking: {} to go…", pile.waiting)) }</span>
                    </div>
                </div>
                if !pile.refusals.is_empty() {
                    <div class="mistake" role="alert"><ul>{ for pile.refusals.iter().map(|refusal| html! { <li>{ refusal }</li> }) }</ul></div>
                }
                if classes.len() > 1 {
                    <p class="status notice">{ format!("These files are of {} worksheets, or versions of one. Each has a table of its own.", classes.len()) }</p>
                }
                { for classes.iter().map(class_table) }
                <DropZone label="Drop the hand-ins to mark them" {on_files} />
            </main>
        </>
    }
}
