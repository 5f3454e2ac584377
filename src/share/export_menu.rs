//! The Export menu.

use std::cell::Cell;
use std::rc::Rc;

use lesson::export::Format;
use lesson::figure::{Figure, View};
use lesson::problem::{Key, Problem};
use lesson::trace::{Trace, TraceCursor};
use yew::platform::spawn_local;
use yew::prelude::*;

use super::exporting::{document_blob, png_blob, svg_blob};
use crate::browser::{files, window};
use crate::components::{Dialog, Menu};
use crate::props::Shared;

#[derive(Clone, Copy)]
enum Wanted {
    Document(Format),
    Svg,
    Png,
    Paper,
}

const GROUPS: [(&str, &[(&str, Wanted)]); 3] = [
    (
        "The worked solution",
        &[
            ("Print a handout", Wanted::Paper),
            ("LaTeX article", Wanted::Document(Format::Latex)),
            ("Beamer slides", Wanted::Document(Format::Beamer)),
            ("Markdown", Wanted::Document(Format::Markdown)),
            ("JSON", Wanted::Document(Format::Json)),
        ],
    ),
    (
        "The picture as it is now",
        &[("SVG", Wanted::Svg), ("PNG", Wanted::Png)],
    ),
    (
        "The problem as a script, also for one too big for a browser",
        &[
            ("Macaulay2", Wanted::Document(Format::Macaulay2)),
            ("Singular", Wanted::Document(Format::Singular)),
            ("Sage", Wanted::Document(Format::Sage)),
            ("SymPy", Wanted::Document(Format::Sympy)),
        ],
    ),
];

#[derive(Clone, PartialEq)]
enum Job {
    None,
    /// Setting the flag calls it off.
    Running(Shared<Cell<bool>>),
    Failed(String),
}

#[derive(Properties, PartialEq)]
pub struct ExportMenuProps {
    pub problem: Rc<Problem>,
    pub trace: Shared<Trace>,
    pub cursor: Option<TraceCursor>,
}

#[component]
pub fn ExportMenu(props: &ExportMenuProps) -> Html {
    let job = use_state(|| Job::None);
    let export = {
        let (problem, trace, cursor, job) = (
            props.problem.clone(),
            props.trace.0.clone(),
            props.cursor.clone(),
            job.setter(),
        );
        Callback::from(move |wanted: Wanted| {
            let (problem, trace, cursor, job) =
                (problem.clone(), trace.clone(), cursor.clone(), job.clone());
            spawn_local(async move {
                let (title, is_called_off) = (problem.get(Key::Title), Rc::new(Cell::new(false)));
                let figure = || {
                    cursor.as_ref().map(|cursor| {
                        Figure::of(cursor, &View::of(&problem, &trace.setup.variables))
                    })
                };
                let (suffix, made) = match (wanted, figure()) {
                    (Wanted::Paper, _) => return drop(window().print()),
                    (Wanted::Document(format), _) => {
                        job.set(Job::Running(Shared::of(&is_called_off)));
                        (
                            format.suffix(),
                            document_blob(format, &problem, &trace, &is_called_off).await,
                        )
                    }
                    (Wanted::Svg, figure) => {
                        (".svg", Ok(figure.map(|figure| svg_blob(&figure, title, 1))))
                    }
                    (Wanted::Png, Some(figure)) => (
                        ".png",
                        png_blob(&figure).await.map(Some).map_err(|_| {
                            "This browser could not make the picture. Try SVG.".into()
                        }),
                    ),
                    (Wanted::Png, None) => return,
                };
                made.iter().flatten().for_each(|blob| {
                    files::save(&(files::file_stem(title, "staircase") + suffix), blob)
                });
                job.set(made.map_or_else(Job::Failed, |_| Job::None));
            });
        })
    };
    let button = |&(label, wanted): &(&'static str, Wanted)| {
        let is_ready = match wanted {
            Wanted::Document(format) if format.is_script() => true,
            Wanted::Svg | Wanted::Png => {
                props.cursor.as_ref().is_some_and(TraceCursor::has_picture)
            }
            _ => props.cursor.is_some(),
        };
        html! { <button class="closes" disabled={!is_ready} onclick={export.reform(move |_| wanted)}>{ label }</button> }
    };
    let dismiss = job.setter();
    html! {
        <>
            <Menu label={html! { "Export" }}>
                for (title, choices) in GROUPS.into_iter().take(if props.problem.tool.has_script() { 3 } else { 2 }) {
                    <div class="menu-section" role="group" aria-label={title}><p>{ title }</p>{ for choices.iter().map(button) }</div>
                }
            </Menu>
            { match Job::clone(&job) {
                Job::None => html! {},
                Job::Running(is_called_off) => html! {
                    <div class="status working"><span>{ "Writing the file…" }</span><button onclick={move |_| is_called_off.set(true)}>{ "Stop" }</button></div>
                },
                Job::Failed(message) => html! {
                    <Dialog title="Nothing was exported" on_close={move |()| dismiss.set(Job::None)}><p role="alert">{ message }</p></Dialog>
                },
            } }
        </>
    }
}
