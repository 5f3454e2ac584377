//! A student's work in the browser. Each exercise has a key of its own, so two tabs never overwrite each other's.

use std::cell::RefCell;
use std::collections::BTreeMap;

use lesson::exercise::progress::Work;
use web_sys::Storage;
use yew::prelude::*;

use crate::browser::window;
use crate::hooks::use_listener;

const PREFIX: &str = "staircase.v1.work.";
/// The browser's own `storage` event reaches only the other tabs.
const CHANGED: &str = "staircase-work";

thread_local! {
    /// What the browser refused to keep. It lasts until a reload.
    static UNSAVED: RefCell<BTreeMap<String, Work>> = RefCell::default();
}

fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

pub fn read(name: &str) -> Work {
    let stored = || {
        Some(Work::read(
            &storage()?.get_item(&format!("{PREFIX}{name}")).ok()??,
        ))
    };
    UNSAVED
        .with_borrow(|unsaved| unsaved.get(name).cloned())
        .or_else(stored)
        .unwrap_or_default()
}

fn write(name: &str, work: Work) {
    let (key, is_empty) = (format!("{PREFIX}{name}"), work == Work::default());
    let saved = storage().and_then(|storage| {
        if is_empty {
            storage.remove_item(&key)
        } else {
            storage.set_item(&key, &work.write())
        }
        .ok()
    });
    UNSAVED.with_borrow_mut(|unsaved| {
        if saved.is_some() || is_empty {
            unsaved.remove(name)
        } else {
            unsaved.insert(name.to_owned(), work)
        }
    });
}

fn announce() {
    Event::new(CHANGED)
        .and_then(|event| window().dispatch_event(&event))
        .ok();
}

/// It starts from what is stored now, which another tab may have changed.
pub fn change(name: &str, change: impl FnOnce(&mut Work)) {
    let mut work = read(name);
    change(&mut work);
    write(name, work);
    announce();
}

pub fn all() -> BTreeMap<String, Work> {
    let keys = storage().into_iter().flat_map(|storage| {
        (0..storage.length().unwrap_or(0)).filter_map(move |place| storage.key(place).ok()?)
    });
    let stored = keys.filter_map(|key| Some(key.strip_prefix(PREFIX)?.to_owned()));
    let unsaved: Vec<String> = UNSAVED.with_borrow(|unsaved| unsaved.keys().cloned().collect());
    stored
        .chain(unsaved)
        .map(|name| (name.clone(), read(&name)))
        .collect()
}

/// Nothing that is solved here, or further on, is replaced.
pub fn merge(more: BTreeMap<String, Work>) {
    let progress = |work: &Work| (work.solved, work.attempts.len(), !work.answer.is_empty());
    more.into_iter()
        .filter(|(name, work)| progress(work) > progress(&read(name)))
        .for_each(|(name, work)| write(&name, work));
    announce();
}

pub fn clear() {
    all().keys().for_each(|name| write(name, Work::default()));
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
    html! {
        <p class="status notice" role="status" hidden={!is_failing}>
            { is_failing.then_some("This browser’s storage is blocked or full. Everything works, but your answers last only until you reload or close this tab.") }
        </p>
    }
}
