//! The list of lessons, with how far the student has come.

use std::rc::Rc;

use exercises::progress::NamedPart;
use lessons::{COURSE, Lesson};
use problem::link::Page;
use problem::{Key, Problem, file};
use tools::CATALOG;
use web_sys::File;
use yew::platform::spawn_local;
use yew::prelude::*;

use crate::address::{Go, use_navigator};
use crate::browser::files;
use crate::components::ChooseFiles;
use crate::exercises::store;
use crate::exercises::store::use_store;

/// With an empty name, it is the link to the list. The playlist comes along.
pub fn lesson_link(name: &str, from: &Problem) -> String {
    let problem = Problem::default()
        .with(Key::Lesson, name)
        .with(Key::Playlist, from.get(Key::Playlist));
    Page::Learn.link(&problem, CATALOG)
}

struct Entry {
    name: &'static str,
    lesson: Lesson,
    parts: Vec<NamedPart>,
}

impl Entry {
    fn new(&(name, text): &(&'static str, &str)) -> Self {
        let lesson = Lesson::parse(text);
        let parts = NamedPart::of_questions(lesson.questions());
        Self {
            name,
            lesson,
            parts,
        }
    }

    fn solved(&self) -> usize {
        let is_solved = |part: &&NamedPart| store::read(&part.name).solved;
        self.parts.iter().filter(is_solved).count()
    }

    fn is_done(&self) -> bool {
        self.solved() == self.parts.len()
    }
}

#[derive(Properties, PartialEq)]
pub struct ContentsProps {
    pub problem: Rc<Problem>,
}

#[component]
pub fn Contents(ContentsProps { problem }: &ContentsProps) -> Html {
    use_store();
    let parts = use_memo((), |()| {
        COURSE.map(|part| {
            (
                part.title,
                part.lessons.iter().map(Entry::new).collect::<Vec<_>>(),
            )
        })
    });
    let all: Vec<&Entry> = parts.iter().flat_map(|(_, entries)| entries).collect();
    let has_begun = all.iter().any(|entry| entry.solved() > 0);
    let next = all.iter().find(|entry| !entry.is_done());
    let mut numbers = 1..;
    html! {
        <>
            <div>
                <h2 class="scene-title">{ "Learn" }</h2>
                <p class="aside">
                    { format!("Gröbner bases in {} lessons of about ten minutes. ", all.len()) }
                    { "You need polynomials, a little linear algebra, and some paper." }
                </p>
            </div>
            if let Some(next) = next {
                <div class="buttons">
                    <a class="button primary" href={lesson_link(next.name, problem)}>
                        { if has_begun { "Go on: " } else { "Start: " } }{ &next.lesson.title }
                    </a>
                </div>
            }
            for (title, entries) in parts.iter() {
                <section class="card course-part" aria-label={*title}>
                    <h3 class="pane-title">{ *title }</h3>
                    <ol>
                        for (entry, number) in entries.iter().zip(&mut numbers) {
                            { entry_view(entry, number, problem) }
                        }
                    </ol>
                </section>
            }
            <OpenLesson />
        </>
    }
}

fn entry_view(entry: &Entry, number: usize, from: &Problem) -> Html {
    let progress = match entry.solved() {
        0 => String::new(),
        _ if entry.is_done() => "✓ done".to_owned(),
        solved => format!("{solved} of {}", entry.parts.len()),
    };
    html! {
        <li>
            <a href={lesson_link(entry.name, from)}>
                <span class="lesson-number">{ number }</span>{ " " }
                <strong>{ &entry.lesson.title }</strong>{ " " }
                <small>{ progress }</small>{ " " }
                <span class="aside">{ &entry.lesson.summary }</span>
            </a>
        </li>
    }
}

#[component]
fn OpenLesson() -> Html {
    let navigator = use_navigator();
    let error = use_state_eq(|| None::<String>);
    let set_error = error.setter();
    let on_files = move |files: Vec<File>| {
        let (navigator, set_error) = (navigator.clone(), set_error.clone());
        spawn_local(async move {
            let Some(file) = files.first() else { return };
            match read_lesson(file).await {
                Ok(problem) => navigator.dispatch(Go::Open(problem, Vec::new())),
                Err(message) => set_error.set(Some(message)),
            }
        });
    };
    html! {
        <div>
            <div class="buttons keeping">
                <span class="aside">{ "Your progress is kept with that of Practice." }</span>
                <ChooseFiles label="Open a lesson file" class="quiet" {on_files} />
            </div>
            if let Some(error) = &*error {
                <p class="mistake" role="alert">{ error }</p>
            }
        </div>
    }
}

async fn read_lesson(source: &File) -> Result<Problem, String> {
    let bytes = files::read_bytes(source).await?;
    file::read_lesson(&bytes)
        .map_err(|error| format!("“{}” was not opened. {error}", source.name()))
}
