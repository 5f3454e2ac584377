//! A button that opens a problem file.

use lesson::problem::file::ProblemFile;
use web_sys::HtmlInputElement;
use yew::platform::spawn_local;
use yew::prelude::*;

use crate::browser::files;

#[derive(Properties, PartialEq)]
pub struct OpenFileProps {
    pub label: AttrValue,
    pub on_file: Callback<Result<ProblemFile, String>>,
}

#[component]
pub fn OpenFile(props: &OpenFileProps) -> Html {
    let on_file = props.on_file.clone();
    let open = move |event: Event| {
        let (input, on_file): (HtmlInputElement, _) = (event.target_unchecked_into(), on_file.clone());
        let Some(source) = input.files().and_then(|files| files.get(0)) else { return };
        spawn_local(async move {
            on_file.emit(files::read_problem(&source).await);
            // Otherwise choosing the same file again is no change.
            input.set_value("");
        });
    };
    html! { <label class="button quiet push">{ &props.label }<input type="file" class="unseen" onchange={open} /></label> }
}
