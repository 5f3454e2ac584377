//! The Export menu.

use std::cell::Cell;
use std::pin::Pin;
use std::rc::Rc;

use document::figure::Figure;
use export::Format;
use problem::{Key, Problem};
use tools::{Trace, TraceCursor};
use wasm_split_helpers::{SplitLoaderError, wasm_split};
use yew::platform::spawn_local;
use yew::prelude::*;

use super::blobs::{document_blob, png_blob, svg_blob};
use crate::browser::{files, print};
use crate::components::{Dialog, Menu};
use crate::props::Shared;

const NOT_FETCHED: &str = "The code that writes files could not be fetched. Check the network.";

#[derive(Clone, Copy)]
enum Export {
    Document(Format),
    Svg,
    Png,
    Paper,
}

/// A part of the menu, with the label of each button.
struct Section {
    title: &'static str,
    buttons: &'static [(&'static str, Export)],
}

const SOLUTION: Section = Section {
    title: "The worked solution",
    buttons: &[
        ("Print a handout", Export::Paper),
        ("LaTeX article", Export::Document(Format::Latex)),
        ("Beamer slides", Export::Document(Format::Beamer)),
        ("Markdown", Export::Document(Format::Markdown)),
        ("JSON", Export::Document(Format::Json)),
    ],
};

const PICTURE: Section = Section {
    title: "The picture as it is now",
    buttons: &[("SVG", Export::Svg), ("PNG", Export::Png)],
};

const SCRIPT: Section = Section {
    title: "The problem as a script, also for one too big for a browser",
    buttons: &[
        ("Macaulay2", Export::Document(Format::Macaulay2)),
        ("Singular", Export::Document(Format::Singular)),
        ("Sage", Export::Document(Format::Sage)),
        ("SymPy", Export::Document(Format::Sympy)),
    ],
};

#[derive(Clone, PartialEq)]
enum Job {
    None,
    Running { is_cancelled: Shared<Cell<bool>> },
    Failed(String),
}

#[derive(Properties, PartialEq, Clone)]
pub struct ExportMenuProps {
    pub problem: Rc<Problem>,
    pub trace: Shared<Trace>,
    pub cursor: Option<TraceCursor>,
}

#[component]
pub fn ExportMenu(props: &ExportMenuProps) -> Html {
    let job = use_state(|| Job::None);
    let on_export = {
        let props = props.clone();
        let job = job.setter();
        Callback::from(move |export| spawn_local(run(export, props.clone(), job.clone())))
    };
    let cursor = props.cursor.as_ref();
    html! {
        <>
            <Menu label={html! { "Export" }}>
                { section(&SOLUTION, cursor, &on_export) }
                { section(&PICTURE, cursor, &on_export) }
                if tools::info(&props.problem.tool).needs_ideal() {
                    { section(&SCRIPT, cursor, &on_export) }
                }
            </Menu>
            { job_status(&job) }
        </>
    }
}

fn section(section: &Section, cursor: Option<&TraceCursor>, on_export: &Callback<Export>) -> Html {
    html! {
        <div class="menu-section" role="group" aria-label={section.title}>
            <p>{ section.title }</p>
            for &(label, export) in section.buttons {
                <button
                    class="closes"
                    disabled={!is_ready(export, cursor)}
                    onclick={on_export.reform(move |_| export)}
                >
                    { label }
                </button>
            }
        </div>
    }
}

fn is_ready(export: Export, cursor: Option<&TraceCursor>) -> bool {
    match export {
        Export::Document(format) if format.is_script() => true,
        Export::Document(_) | Export::Paper => cursor.is_some(),
        Export::Svg | Export::Png => cursor.is_some_and(TraceCursor::has_picture),
    }
}

fn job_status(job: &UseStateHandle<Job>) -> Html {
    match Job::clone(job) {
        Job::None => html! {},
        Job::Running { is_cancelled } => html! {
            <div class="status working">
                <span>{ "Writing the file…" }</span>
                <button onclick={move |_| is_cancelled.set(true)}>{ "Stop" }</button>
            </div>
        },
        Job::Failed(message) => {
            let job = job.setter();
            html! {
                <Dialog title="Nothing was exported" on_close={move |()| job.set(Job::None)}>
                    <p role="alert">{ message }</p>
                </Dialog>
            }
        }
    }
}

async fn run(export: Export, props: ExportMenuProps, job: UseStateSetter<Job>) {
    let is_cancelled = Shared(Rc::new(Cell::new(false)));
    job.set(Job::Running {
        is_cancelled: is_cancelled.clone(),
    });
    let saved = match load_saving(export, props, is_cancelled).await {
        Ok(saving) => saving.await,
        Err(_) => Err(NOT_FETCHED.to_owned()),
    };
    job.set(saved.map_or_else(Job::Failed, |()| Job::None));
}

type Saving = Pin<Box<dyn Future<Output = Result<(), String>>>>;

#[wasm_split(export, fallible)]
fn load_saving(
    export: Export,
    props: ExportMenuProps,
    is_cancelled: Shared<Cell<bool>>,
) -> Result<Saving, SplitLoaderError> {
    Ok(Box::pin(save(export, props, is_cancelled)))
}

async fn save(
    export: Export,
    props: ExportMenuProps,
    is_cancelled: Shared<Cell<bool>>,
) -> Result<(), String> {
    let title = props.problem.get(Key::Title);
    let (suffix, blob) = match (export, current_figure(&props)) {
        (Export::Document(format), _) => {
            let blob = document_blob(format, &props.problem, &props.trace.0, &is_cancelled).await?;
            (format.suffix(), blob)
        }
        // A handout is here too, since it waits for the same part: that has its QR code.
        (Export::Paper, _) => {
            print();
            return Ok(());
        }
        (Export::Svg, Some(figure)) => (".svg", Some(svg_blob(&figure, title, 1))),
        (Export::Png, Some(figure)) => {
            let Ok(blob) = png_blob(&figure).await else {
                return Err("This browser could not make the picture. Try SVG.".to_owned());
            };
            (".png", Some(blob))
        }
        _ => return Ok(()),
    };
    if let Some(blob) = blob
        && !is_cancelled.get()
    {
        files::save(&(files::file_stem(title, "staircase") + suffix), &blob);
    }
    Ok(())
}

fn current_figure(props: &ExportMenuProps) -> Option<Figure> {
    let cursor = props
        .cursor
        .as_ref()
        .filter(|cursor| cursor.has_picture())?;
    let view = tools::view(&props.problem, &props.trace.setup.variables);
    Some(tools::figure(cursor, &view))
}
