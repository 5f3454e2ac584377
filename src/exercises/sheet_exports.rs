//! A worksheet as paper, LaTeX or a file.

use std::rc::Rc;

use lesson::problem::Worksheet;
use yew::platform::spawn_local;
use yew::prelude::*;

use crate::browser::{files, window};
use crate::components::Menu;
use crate::worker::queries::Typeset;
use crate::worker::tutor::reply_to;

#[derive(Properties, PartialEq)]
pub struct SheetExportsProps {
    pub sheet: Rc<Worksheet>,
    /// One name a line.
    pub class: AttrValue,
    pub on_error: Callback<String>,
}

#[component]
pub fn SheetExports(
    SheetExportsProps {
        sheet,
        class,
        on_error,
    }: &SheetExportsProps,
) -> Html {
    let stem = files::file_stem(&sheet.name, "worksheet");
    let students: Vec<String> = class
        .lines()
        .map(str::trim)
        .filter(|name| sheet.has_variants && !name.is_empty())
        .map(str::to_owned)
        .collect();
    let latex = {
        let (query, name, on_error) = (
            Typeset(Worksheet::clone(sheet), students),
            format!("{stem}.tex"),
            on_error.clone(),
        );
        move |_| {
            let (query, name, on_error) = (query.clone(), name.clone(), on_error.clone());
            spawn_local(async move {
                match reply_to(query).await {
                    Ok(latex) => files::save(&name, &files::text_blob("text/plain", &latex)),
                    Err(error) => on_error.emit(error.message),
                }
            });
        }
    };
    let text = sheet.write();
    let option = |label: &'static str, summary: &'static str, onclick: Callback<MouseEvent>| {
        html! { <button class="option closes" {onclick}><strong>{ label }</strong>{ " " }<span>{ summary }</span></button> }
    };
    html! {
        <Menu label={html! { "Export" }}>
            { option("Print", "The questions, then the answer key on a page of its own", Callback::from(|_| drop(window().print()))) }
            { option("LaTeX", "The same, for pdflatex", latex.into()) }
            { option("Worksheet file", "To keep, or to edit as text", Callback::from(move |_| files::save(&format!("{stem}.txt"), &files::text_blob("text/plain", &text)))) }
        </Menu>
    }
}
