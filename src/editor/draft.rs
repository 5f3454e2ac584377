//! What is being typed. It outlives closing the editor, the browser's Back, and a reload.

use std::rc::Rc;

use lesson::problem::{Key, Problem};
use yew::prelude::*;

use crate::browser::storage::Slot;

#[derive(Clone)]
pub struct Draft {
    pub problem: Rc<Problem>,
    pub set: Callback<Problem>,
    pub discard: Callback<()>,
}

/// What a draft may change. In storage each is `name: value`, after the text it began from; NUL parts them.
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
    Key::Title,
    Key::Note,
];

fn origin(original: &Problem) -> String {
    [Key::Ideal, Key::F, Key::Map]
        .map(|key| original.get(key))
        .concat()
}

fn restore(original: &Problem) -> Option<Problem> {
    let stored = Slot::Draft.read()?;
    let settings = stored
        .strip_prefix(&origin(original))?
        .strip_prefix('\0')?
        .split('\0');
    let changes = settings.filter_map(|setting| {
        setting
            .split_once(": ")
            .and_then(|(name, value)| Some((Key::named(name)?, value)))
    });
    Some(changes.fold(original.clone(), |problem, (key, value)| {
        problem.with(key, value)
    }))
}

#[hook]
pub fn use_draft(original: &Rc<Problem>) -> Draft {
    let state = use_state(|| restore(original).map_or_else(|| original.clone(), Rc::new));
    let (setter, original) = (state.setter(), original.clone());
    let set = Callback::from(move |problem: Problem| {
        let changed = TYPED
            .iter()
            .copied()
            .filter(|&key| problem.get(key) != original.get(key));
        Slot::Draft.write(&changed.fold(origin(&original), |stored, key| {
            stored + &format!("\0{}: {}", key.name(), problem.get(key))
        }));
        setter.set(problem.into());
    });
    Draft {
        problem: Rc::clone(&state),
        set,
        discard: Callback::from(|()| Slot::Draft.write("")),
    }
}
