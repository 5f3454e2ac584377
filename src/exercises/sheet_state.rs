//! The worksheet that is being made, and the ways to change it.

use std::rc::Rc;

use problem::{Key, Problem, Worksheet};
use tools::CATALOG;
use yew::prelude::*;

use crate::address::{Go, use_navigator};
use crate::browser::storage::Slot;

/// A change to one question.
pub enum Edit {
    Replace(Problem),
    /// Another generated problem.
    Redraw,
    SwapWith(usize),
    Remove,
}

/// The address holds tidied text, so what is being typed is kept here.
#[derive(Clone)]
pub struct SheetState {
    pub sheet: Rc<Worksheet>,
    /// What Undo brings back.
    pub before: Option<Rc<Worksheet>>,
    pub set: Callback<Worksheet>,
    set_before: UseStateSetter<Option<Rc<Worksheet>>>,
}

#[hook]
pub fn use_sheet(problem: &Problem) -> SheetState {
    let navigator = use_navigator();
    let sheet = use_state(|| Rc::new(first_sheet(problem).unwrap_or_default()));
    let before = use_state(|| None);
    let set = use_callback(
        (sheet.setter(), before.setter(), navigator),
        |changed: Worksheet, (sheet, before, navigator)| {
            let text = changed.write(CATALOG);
            Slot::Sheet.write(&text);
            navigator.dispatch(Go::Adjust(Key::Sheet, text));
            before.set(None);
            sheet.set(changed.into());
        },
    );
    SheetState {
        sheet: Rc::clone(&sheet),
        before: Option::clone(&before),
        set,
        set_before: before.setter(),
    }
}

/// The sheet in the address, or else the one that was last worked on.
fn first_sheet(problem: &Problem) -> Option<Worksheet> {
    let (sheet, _notes) = match Worksheet::parse(problem.get(Key::Sheet), CATALOG) {
        Some(parsed) => parsed,
        None => Worksheet::parse(&Slot::Sheet.read()?, CATALOG)?,
    };
    Some(sheet)
}

impl SheetState {
    /// A callback that applies `change` to the sheet.
    pub fn changing<E>(&self, change: impl Fn(&mut Worksheet, E) + 'static) -> Callback<E> {
        let sheet = self.sheet.clone();
        self.set.reform(move |event| {
            let mut changed = Worksheet::clone(&sheet);
            change(&mut changed, event);
            changed
        })
    }

    /// Sets the sheet, and offers to undo that.
    pub fn replace(&self, changed: Worksheet) {
        self.set.emit(changed);
        self.set_before.set(Some(self.sheet.clone()));
    }

    pub fn add(&self, question: Problem) {
        let mut changed = Worksheet::clone(&self.sheet);
        changed.questions.push(question);
        self.set.emit(changed);
    }

    pub fn on_edit(&self, index: usize) -> Callback<Edit> {
        let state = self.clone();
        Callback::from(move |edit: Edit| {
            let mut changed = Worksheet::clone(&state.sheet);
            match edit {
                Edit::Replace(question) => changed.questions[index] = question,
                Edit::Redraw => changed.questions[index].set(Key::Seed, fresh_seed()),
                Edit::SwapWith(other) => changed.questions.swap(index, other),
                Edit::Remove => {
                    changed.questions.remove(index);
                    state.replace(changed);
                    return;
                }
            }
            state.set.emit(changed);
        })
    }
}

/// Any seed will do, as long as it is written down. Small ones are what Practice gives.
pub fn fresh_seed() -> String {
    (1000 + (js_sys::Math::random() * 999_000.0) as u32).to_string()
}
