//! A student's work in the browser. Each exercise has a key of its own, so two tabs never
//! overwrite each other's.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;

use exercises::progress::{Work, names_since_version_1};
use problem::{Mode, link};
use tools::CATALOG;
use web_sys::Storage;
use yew::prelude::*;

use crate::browser::storage::Slot;
use crate::browser::{history, scorm, window};
use crate::hooks::use_listener;

const PREFIX: &str = "staircase.v1.work.";
/// The browser's own `storage` event reaches only the other tabs.
const CHANGED: &str = "staircase-work";

/// The work on each exercise, by the name that it is stored under.
pub type AllWork = BTreeMap<String, Work>;

thread_local! {
    /// What the browser refused to keep. It lasts until a reload.
    static UNSAVED: RefCell<AllWork> = RefCell::default();
    static STORAGE: Option<Storage> = open_storage();
    static IS_MIGRATED: Cell<bool> = const { Cell::new(false) };
    static ARRIVALS: Cell<u32> = const { Cell::new(0) };
}

/// Where another site knows who the student is, the next one at this computer must find nothing.
fn open_storage() -> Option<Storage> {
    if scorm::course_site().is_some() {
        return None;
    }
    let (problem, _) = link::read(&history::fragment(), CATALOG);
    if Mode::of(&problem, CATALOG) == Mode::Embed {
        window().session_storage().ok()?
    } else {
        window().local_storage().ok()?
    }
}

fn storage() -> Option<Storage> {
    if !IS_MIGRATED.replace(true) {
        migrate();
    }
    STORAGE.with(Option::clone)
}

/// Gives each piece of work that version 1 stored to a student, before another name is entered.
fn migrate() {
    let last_student = Slot::Student.read().unwrap_or_default();
    for (name, work) in all() {
        let Some(names) = names_since_version_1(&name, &last_student) else {
            continue;
        };
        for new_name in &names {
            keep_if_ahead(new_name, work.clone());
        }
        if UNSAVED.with_borrow(AllWork::is_empty) {
            write(&name, Work::default());
        }
    }
}

pub fn read(name: &str) -> Work {
    let unsaved = UNSAVED.with_borrow(|unsaved| unsaved.get(name).cloned());
    unsaved.or_else(|| read_saved(name)).unwrap_or_default()
}

fn read_saved(name: &str) -> Option<Work> {
    let text = storage()?.get_item(&format!("{PREFIX}{name}")).ok()??;
    Some(Work::read(&text))
}

fn write(name: &str, work: Work) {
    let key = format!("{PREFIX}{name}");
    UNSAVED.with_borrow_mut(|unsaved| unsaved.remove(name));
    if work == Work::default() {
        if let Some(storage) = storage() {
            let _ = storage.remove_item(&key);
        }
        return;
    }
    let is_saved = storage().is_some_and(|storage| storage.set_item(&key, &work.write()).is_ok());
    if !is_saved {
        UNSAVED.with_borrow_mut(|unsaved| unsaved.insert(name.to_owned(), work));
    }
}

fn announce() {
    if let Ok(event) = Event::new(CHANGED) {
        let _ = window().dispatch_event(&event);
    }
}

/// It starts from what is stored now, which another tab may have changed.
pub fn change(name: &str, change: impl FnOnce(&mut Work)) {
    let mut work = read(name);
    change(&mut work);
    write(name, work);
    announce();
}

pub fn all() -> AllWork {
    let mut all = UNSAVED.with_borrow(AllWork::clone);
    let Some(storage) = storage() else {
        return all;
    };
    for index in 0..storage.length().unwrap_or(0) {
        if let Ok(Some(key)) = storage.key(index)
            && let Some(name) = key.strip_prefix(PREFIX)
        {
            all.insert(name.to_owned(), read(name));
        }
    }
    all
}

fn keep_if_ahead(name: &str, work: Work) {
    if work.is_ahead_of(&read(name)) {
        write(name, work);
    }
}

/// Nothing that is solved here, or further on, is replaced.
pub fn merge(more: impl IntoIterator<Item = (String, Work)>) {
    for (name, work) in more {
        keep_if_ahead(&name, work);
    }
    migrate();
    ARRIVALS.set(ARRIVALS.get() + 1);
    announce();
}

/// It changes whenever work has come from elsewhere, which must then be marked again.
pub fn arrivals() -> u32 {
    ARRIVALS.get()
}

/// Deletes the work whose name passes the test.
pub fn clear(is_deleted: impl Fn(&str) -> bool) {
    for name in all().keys().filter(|name| is_deleted(name)) {
        write(name, Work::default());
    }
    ARRIVALS.set(ARRIVALS.get() + 1);
    announce();
}

/// Draws the component again whenever any tab changes any work.
#[hook]
pub fn use_store() {
    let redraw = use_force_update();
    let on_change = Callback::from(move |_: Event| redraw.force_update());
    use_listener("storage", on_change.clone());
    use_listener(CHANGED, on_change);
}

#[component]
pub fn StorageNotice() -> Html {
    use_store();
    let is_failing = storage().is_none() || UNSAVED.with_borrow(|unsaved| !unsaved.is_empty());
    let is_failing = is_failing && scorm::course_site().is_none();
    html! {
        <p class="status notice" role="status" hidden={!is_failing}>
            if is_failing {
                { "This browser’s storage is blocked or full. Everything works, but your answers \
                   last only until you reload or close this tab." }
            }
        </p>
    }
}
