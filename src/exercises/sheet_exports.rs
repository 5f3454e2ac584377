//! A worksheet as paper, LaTeX, a package or a file.

use std::rc::Rc;

use problem::link::Page;
use problem::{Key, Problem, Worksheet};
use tools::CATALOG;
use worker::queries::TypesetWorksheet;
use yew::platform::spawn_local;
use yew::prelude::*;

use super::package::save_package;
use crate::browser::{files, print};
use crate::components::Menu;
use crate::workers::query_queue::reply_to;

#[derive(Properties, PartialEq)]
pub struct SheetExportsProps {
    pub sheet: Rc<Worksheet>,
    /// A sheet with no question, or a broken one, can only be saved to be worked on.
    pub is_ready: bool,
    /// One name a line.
    pub class: AttrValue,
    pub on_error: Callback<String>,
}

#[component]
pub fn SheetExports(props: &SheetExportsProps) -> Html {
    let stem = files::file_stem(&props.sheet.name, "worksheet");
    let save_latex = {
        let query = TypesetWorksheet {
            sheet: Worksheet::clone(&props.sheet),
            students: students(props),
        };
        let name = format!("{stem}.tex");
        let on_error = props.on_error.clone();
        Callback::from(move |_| {
            spawn_local(save_latex(query.clone(), name.clone(), on_error.clone()))
        })
    };
    let name = format!("{stem}.txt");
    let text = props.sheet.write(CATALOG);
    let link = Page::Worksheet.link(&Problem::default().with(Key::Sheet, text.clone()), CATALOG);
    let package = save_package(props.sheet.title(), link, props.on_error.clone());
    let save_file = Callback::from(move |_| files::save_text(&name, "text/plain", &text));
    let print = Callback::from(|_| print());
    html! {
        <Menu label={html! { "Export" }}>
            if props.is_ready {
                { option("SCORM package", "To upload to a course site, which keeps the marks", package) }
                { option("Print", "The questions, then the answer key on a page of its own", print) }
                { option("LaTeX", "The same, for pdflatex", save_latex) }
            }
            { option("Worksheet file", "To keep, or to edit as text", save_file) }
        </Menu>
    }
}

/// Those who each get a copy of their own.
fn students(props: &SheetExportsProps) -> Vec<String> {
    if !props.sheet.has_variants {
        return Vec::new();
    }
    let names = props.class.lines().map(str::trim);
    names
        .filter(|name| !name.is_empty())
        .map(str::to_owned)
        .collect()
}

async fn save_latex(query: TypesetWorksheet, name: String, on_error: Callback<String>) {
    match reply_to(query).await {
        Ok(latex) => files::save_text(&name, "text/plain", &latex),
        Err(error) => on_error.emit(error.message),
    }
}

pub fn option(label: &'static str, summary: &'static str, onclick: Callback<MouseEvent>) -> Html {
    html! {
        <button class="option closes" {onclick}>
            <strong>{ label }</strong>{ " " }<span>{ summary }</span>
        </button>
    }
}
