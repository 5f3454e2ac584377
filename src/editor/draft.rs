//! What is being typed. It outlives closing the editor, the browser's Back, and a reload.

use std::rc::Rc;

use problem::{Key, Problem};
use yew::prelude::*;

use crate::browser::storage::Slot;

#[derive(Clone)]
pub struct Draft {
    pub problem: Rc<Problem>,
    pub set: Callback<Problem>,
    pub discard: Callback<()>,
}

impl Draft {
    /// Changes one setting.
    pub fn on_change(&self) -> Callback<(Key, String)> {
        let problem = self.problem.clone();
        self.set
            .reform(move |(key, value): (Key, String)| Problem::clone(&problem).with(key, value))
    }
}

/// The settings that a draft may change.
const TYPED: &[Key] = &[
    Key::Ideal,
    Key::F,
    Key::Congruent,
    Key::Other,
    Key::Map,
    Key::Vars,
    Key::Params,
    Key::To,
    Key::Drop,
    Key::Order,
    Key::Field,
    Key::Dialect,
    Key::Title,
    Key::Note,
];

/// Tells which problem a stored draft began from.
fn origin(original: &Problem) -> String {
    [Key::Ideal, Key::F, Key::Map]
        .map(|key| original.get(key))
        .concat()
}

/// Stores the origin, and then each changed setting as `name: value` after a NUL.
fn store(draft: &Problem, original: &Problem) {
    let mut stored = origin(original);
    for &key in TYPED {
        if draft.get(key) != original.get(key) {
            stored += &format!("\0{}: {}", key.name(), draft.get(key));
        }
    }
    Slot::Draft.write(&stored);
}

/// The stored draft, if it began from `original`.
fn restore(original: &Problem) -> Option<Problem> {
    let stored = Slot::Draft.read()?;
    let settings = stored.strip_prefix(&origin(original))?.strip_prefix('\0')?;
    let mut draft = original.clone();
    for setting in settings.split('\0') {
        if let Some((name, value)) = setting.split_once(": ")
            && let Some(key) = Key::named(name)
        {
            draft.set(key, value);
        }
    }
    Some(draft)
}

#[hook]
pub fn use_draft(original: &Rc<Problem>) -> Draft {
    let state = use_state(|| match restore(original) {
        Some(draft) => Rc::new(draft),
        None => original.clone(),
    });
    let setter = state.setter();
    let original = original.clone();
    let before = Rc::clone(&state);
    let set = Callback::from(move |mut draft: Problem| {
        // The variables to eliminate were chosen for the polynomials that are being replaced.
        let has_new_text = before.get(Key::Ideal) == original.get(Key::Ideal)
            && draft.get(Key::Ideal) != original.get(Key::Ideal);
        if has_new_text && draft.get(Key::Drop) == original.get(Key::Drop) {
            draft.set(Key::Drop, "");
        }
        store(&draft, &original);
        setter.set(draft.into());
    });
    Draft {
        problem: Rc::clone(&state),
        set,
        discard: Callback::from(|()| Slot::Draft.write("")),
    }
}
