//! The hand-ins that have been marked, which the browser keeps.

use std::rc::Rc;

use exercises::hand_in::{MarkedHandIn, archive, saved};
use web_sys::File;
use worker::queries::MarkHandIn;
use yew::prelude::*;

use crate::browser::storage::Slot;
use crate::browser::{files, storage};
use crate::workers::query_queue::reply_to;

#[derive(Clone, Default)]
pub struct MarkedFiles {
    pub marked: Vec<Rc<MarkedHandIn>>,
    /// Why some of the latest files were left out.
    pub errors: Vec<String>,
    /// On what else was in the latest zips.
    pub notes: Vec<String>,
    /// How many files are still to be marked.
    pub waiting: usize,
}

pub enum Change {
    Begin(usize),
    /// A file that was waited for has turned out to contain so many.
    Unpacked(usize, Vec<String>),
    Marked(Result<Box<MarkedHandIn>, String>),
    Refused(String),
    Clear,
}

impl MarkedFiles {
    pub fn stored() -> Self {
        let text = Slot::Marks.read().unwrap_or_default();
        let mut files = Self::default();
        match saved::read(&text) {
            Some(marked) => files.marked = marked.into_iter().map(Rc::new).collect(),
            None if text.is_empty() => {}
            None => files
                .errors
                .push("The stored table is damaged. Add the files again.".into()),
        }
        files
    }

    fn store(&mut self) {
        storage::ask_to_keep();
        if !Slot::Marks.try_write(&saved::write(self.marked.iter().map(Rc::as_ref))) {
            let warning = "This browser has no room for the table, so save it before you leave.";
            self.notes.push(warning.to_owned());
        }
    }
}

impl Reducible for MarkedFiles {
    type Action = Change;

    fn reduce(self: Rc<Self>, change: Change) -> Rc<Self> {
        let mut files = Rc::unwrap_or_clone(self);
        let was_working = files.waiting > 0;
        match change {
            Change::Begin(count) => {
                files.waiting += count;
                files.errors.clear();
                files.notes.clear();
            }
            Change::Unpacked(count, notes) => {
                files.waiting = files.waiting + count - 1;
                files.notes.extend(notes);
            }
            Change::Marked(outcome) => {
                files.waiting -= 1;
                match outcome.map(Rc::from) {
                    Ok(hand_in) if files.marked.contains(&hand_in) => {}
                    Ok(hand_in) => files.marked.push(hand_in),
                    Err(error) => files.errors.push(error),
                }
            }
            Change::Refused(error) => files.errors = vec![error],
            Change::Clear => {
                Slot::Marks.write("");
                files = Self {
                    waiting: files.waiting,
                    ..Self::default()
                };
            }
        }
        if was_working && files.waiting == 0 {
            files.store();
        }
        Rc::new(files)
    }
}

pub async fn mark_files(chosen: Vec<File>, dispatcher: UseReducerDispatcher<MarkedFiles>) {
    dispatcher.dispatch(Change::Begin(chosen.len()));
    for file in chosen {
        match contents(&file).await {
            Ok(unpacked) => {
                dispatcher.dispatch(Change::Unpacked(unpacked.files.len(), unpacked.notes));
                for (file_name, bytes) in unpacked.files {
                    dispatcher.dispatch(Change::Marked(mark(file_name, bytes).await));
                }
            }
            Err(error) => dispatcher.dispatch(Change::Marked(Err(error))),
        }
    }
}

/// The hand-ins in a zip, or else the file itself.
async fn contents(file: &File) -> Result<archive::Unpacked, String> {
    let bytes = files::read_bytes(file).await?;
    if !archive::is_zip(&bytes) {
        let mut alone = archive::Unpacked::default();
        alone.files.push((file.name(), bytes));
        return Ok(alone);
    }
    let bytes = files::read_start(file, archive::LARGEST_ZIP + 1).await?;
    archive::unpack(&bytes).map_err(|reason| format!("“{}” is left out. {reason}", file.name()))
}

async fn mark(file_name: String, bytes: Vec<u8>) -> Result<Box<MarkedHandIn>, String> {
    let start = format!("“{file_name}” is left out.");
    let marked = reply_to(MarkHandIn { file_name, bytes }).await;
    marked
        .map(Box::new)
        .map_err(|error| format!("{start} {error}"))
}
