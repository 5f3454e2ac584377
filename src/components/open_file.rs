//! Buttons that open files.

use problem::file::ProblemFile;
use web_sys::{File, HtmlInputElement};
use yew::platform::spawn_local;
use yew::prelude::*;

use crate::browser::files;

#[derive(Properties, PartialEq)]
pub struct ChooseFilesProps {
    pub label: AttrValue,
    pub class: Classes,
    #[prop_or_default]
    pub multiple: bool,
    pub on_files: Callback<Vec<File>>,
}

#[component]
pub fn ChooseFiles(props: &ChooseFilesProps) -> Html {
    let onchange = props.on_files.reform(|event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        let chosen = files::listed(input.files());
        // Otherwise choosing the same file again is no change.
        input.set_value("");
        chosen
    });
    html! {
        <label class={classes!("button", "chooser", props.class.clone())}>
            { &props.label }
            <input type="file" class="unseen" multiple={props.multiple} {onchange} />
        </label>
    }
}

#[derive(Properties, PartialEq)]
pub struct OpenFileProps {
    pub label: AttrValue,
    pub on_file: Callback<Result<ProblemFile, String>>,
}

#[component]
pub fn OpenFile(props: &OpenFileProps) -> Html {
    let on_file = props.on_file.clone();
    let on_files = move |files: Vec<File>| {
        let Some(source) = files.into_iter().next() else {
            return;
        };
        let on_file = on_file.clone();
        spawn_local(async move { on_file.emit(files::read_problem(&source).await) });
    };
    html! { <ChooseFiles label={&props.label} class="quiet push" {on_files} /> }
}
