//! The page of the course, or of one lesson.

use std::rc::Rc;

use exercises::progress::NamedPart;
use lessons::Lesson;
use problem::link::Page;
use problem::{Key, Note, Problem, Rules};
use syntax::quote;
use tools::CATALOG;
use yew::prelude::*;

use super::contents::{Contents, lesson_link};
use super::text::LessonWriter;
use crate::address::Address;
use crate::browser::{files, print, window};
use crate::components::Menu;
use crate::exercises::{Surroundings, is_on_another_site, option, save_package};
use crate::share::LinkButton;

#[derive(Properties, PartialEq)]
pub struct LearnPageProps {
    pub address: Address,
}

#[component]
pub fn LearnPage(LearnPageProps { address }: &LearnPageProps) -> Html {
    let problem = &address.problem;
    use_effect_with((), |()| window().scroll_to_with_x_and_y(0.0, 0.0));
    let name = problem.get(Key::Lesson);
    let text = match problem.get(Key::Markdown) {
        "" => lessons::text_of(name).map(AttrValue::from),
        text => Some(text.to_owned().into()),
    };
    let mut address = address.clone();
    if let Some(text) = text {
        return html! { <LessonPage {address} {text} /> };
    }
    if !name.is_empty() {
        let message = format!("There is no lesson called {}.", quote(name));
        address.notes.push(Note::new(message));
    }
    html! {
        <Surroundings {address} parts={Rc::new(Vec::new())} actions={html! {}}>
            <Contents {problem} />
        </Surroundings>
    }
}

#[derive(Properties, PartialEq)]
struct LessonPageProps {
    address: Address,
    text: AttrValue,
}

#[component]
fn LessonPage(LessonPageProps { address, text }: &LessonPageProps) -> Html {
    let problem = &address.problem;
    let lesson = use_memo(text.clone(), |text| Lesson::parse(text));
    let parts = use_memo(text.clone(), |_| {
        NamedPart::of_questions(lesson.questions())
    });
    let error = use_state_eq(|| None::<String>);
    let is_guest = is_on_another_site(problem);
    let names = lessons::names();
    let place = names
        .iter()
        .position(|name| lessons::text_of(name) == Some(text));
    let set_error = error.setter();
    let actions = actions(
        problem,
        &lesson,
        text,
        Callback::from(move |message| set_error.set(Some(message))),
    );
    let mut writer = LessonWriter::new(&parts, is_guest.then_some(Rules::VERSION_1));
    html! {
        <Surroundings address={address.clone()} parts={&parts} {actions} class="lesson-page">
            if let Some(error) = &*error {
                <p class="mistake" role="alert">{ error }</p>
            }
            <div class="exercise-heading">
                if !is_guest {
                    <a href={lesson_link("", problem)}>{ "‹ All lessons" }</a>
                }
                <h2 class="scene-title typed-text">
                    { place.map(|place| format!("{}. ", place + 1)) }{ &lesson.title }
                </h2>
            </div>
            <article class="lesson">{ writer.nodes(&lesson.body) }</article>
            if let Some(place) = place.filter(|_| !is_guest) {
                <div class="buttons">{ way_on(names.get(place + 1).copied(), problem) }</div>
            }
        </Surroundings>
    }
}

fn actions(
    problem: &Problem,
    lesson: &Lesson,
    text: &AttrValue,
    on_error: Callback<String>,
) -> Html {
    let shared = Problem::default()
        .with(Key::Lesson, problem.get(Key::Lesson))
        .with(Key::Markdown, problem.get(Key::Markdown));
    let package = save_package(&lesson.title, Page::Learn.link(&shared, CATALOG), on_error);
    let (name, text) = (
        files::file_stem(&lesson.title, "lesson") + ".md",
        text.clone(),
    );
    let save = Callback::from(move |_| files::save_text(&name, "text/markdown", &text));
    html! {
        <>
            <Menu label={html! { "Export" }}>
                { option("Print", "With its figures as they stand", Callback::from(|_| print())) }
                { option("Lesson file", "Markdown, to make a lesson of your own from", save) }
                { option("SCORM package", "To upload to a course site, which keeps the marks", package) }
            </Menu>
            <LinkButton title="Share this lesson" page={Page::Learn} problem={shared} />
        </>
    }
}

fn way_on(next: Option<&str>, from: &Problem) -> Html {
    let (href, words) = match next.and_then(|name| Some((name, lessons::text_of(name)?))) {
        Some((name, text)) => (
            lesson_link(name, from),
            format!("Next: {}", Lesson::parse(text).title),
        ),
        None => (
            Page::Practice.link(&Problem::default(), CATALOG),
            "That is the course. On to Practice".to_owned(),
        ),
    };
    html! { <a class="button primary" {href}>{ words }</a> }
}
