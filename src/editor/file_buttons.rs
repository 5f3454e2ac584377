//! Opening and saving a problem file.

use std::rc::Rc;

use lesson::problem::Problem;
use lesson::problem::file::{self, ProblemFile};
use web_sys::HtmlInputElement;
use yew::platform::spawn_local;
use yew::prelude::*;

use crate::browser::files;

#[derive(Properties, PartialEq)]
pub struct FileButtonsProps {
    pub problem: Rc<Problem>,
    pub on_file: Callback<Result<ProblemFile, String>>,
}

#[component]
pub fn FileButtons(props: &FileButtonsProps) -> Html {
    let (problem, on_file) = (props.problem.clone(), props.on_file.clone());
    let open = move |event: Event| {
        let (input, on_file): (HtmlInputElement, _) = (event.target_unchecked_into(), on_file.clone());
        let Some(source) = input.files().and_then(|files| files.get(0)) else { return };
        spawn_local(async move {
            on_file.emit(files::read_problem(&source).await);
            // Otherwise choosing the same file again is no change.
            input.set_value("");
        });
    };
    let save = move |_| files::save("problem.txt", &files::text_blob("text/plain", &file::write(&problem)));
    html! {
        <>
            <label class="button quiet push">{ "Open file" }<input type="file" class="unseen" onchange={open} /></label>
            <button type="button" class="quiet" onclick={save}>{ "Save file" }</button>
        </>
    }
}
