//! Opens a problem file that is dropped anywhere on the page.

use web_sys::File;
use yew::platform::spawn_local;
use yew::prelude::*;

use super::{Dialog, DropZone};
use crate::address::{Go, use_navigator};
use crate::browser::files;

#[component]
pub fn FileDrop() -> Html {
    let navigator = use_navigator();
    let error = use_state(|| None);
    let set_error = error.setter();
    let on_files = move |files: Vec<File>| {
        let Some(file) = files.into_iter().next() else {
            return;
        };
        let navigator = navigator.clone();
        let set_error = set_error.clone();
        spawn_local(async move {
            match files::read_problem(&file).await {
                Ok(file) => navigator.dispatch(Go::Open(file.problem, file.notes)),
                Err(message) => set_error.set(Some(message)),
            }
        });
    };
    let set_error = error.setter();
    let on_close = move |()| set_error.set(None);
    html! {
        <>
            <DropZone label="Drop a problem file to open it" {on_files} />
            if let Some(message) = &*error {
                <Dialog title="That is not a problem file" {on_close}>
                    <p role="alert">{ message }</p>
                </Dialog>
            }
        </>
    }
}
