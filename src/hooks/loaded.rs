//! Code that is fetched when it is first needed.
//!
//! The build moves each `#[wasm_split(part)]` function, with all that only it uses, out of the
//! first module and into that part. Such a function is called as an `async` one.

use std::cell::Cell;
use std::rc::Rc;

use wasm_split_helpers::SplitLoaderError;
use yew::platform::spawn_local;
use yew::prelude::*;

pub enum Loaded<T> {
    Waiting,
    Ready(T),
    Failed { try_again: Callback<()> },
}

/// What the `#[wasm_split]` function `load` returns for `input`. If its part is there already,
/// that is before the next paint.
#[hook]
pub fn use_loaded<I, T, F>(input: I, load: fn(I) -> F) -> Loaded<T>
where
    I: Clone + PartialEq + 'static,
    T: Clone + 'static,
    F: Future<Output = Result<T, SplitLoaderError>> + 'static,
{
    let attempts = use_state(|| 0);
    let request = (input, *attempts);
    let outcome = use_state(|| None);
    use_effect_with(request.clone(), {
        let outcome = outcome.setter();
        move |request| {
            let request = request.clone();
            // A part that comes late must not take the place of one that was asked for since.
            let is_wanted = Rc::new(Cell::new(true));
            let is_still_wanted = is_wanted.clone();
            spawn_local(async move {
                let value = load(request.0.clone()).await.ok();
                if is_still_wanted.get() {
                    outcome.set(Some((request, value)));
                }
            });
            move || is_wanted.set(false)
        }
    });
    match &*outcome {
        Some((answered, Some(value))) if *answered == request => Loaded::Ready(T::clone(value)),
        Some((answered, None)) if *answered == request => Loaded::Failed {
            try_again: Callback::from(move |()| attempts.set(*attempts + 1)),
        },
        _ => Loaded::Waiting,
    }
}
