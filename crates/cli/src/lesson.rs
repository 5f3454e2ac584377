//! The subcommand `lesson`.

use clap::ArgMatches;
use exercises::make_exercise;
use exercises::progress::NamedPart;
use export::worksheet;
use lessons::{Fence, Lesson, Node};
use problem::link::Page;
use problem::{InputError, Key, Problem};
use tools::CATALOG;

use crate::arguments::option;
use crate::failure::Failure;
use crate::output::address;
use crate::package::save_package;
use crate::request::Request;

pub fn write(request: &Request, options: &ArgMatches) -> Result<String, Failure> {
    let name = request.problem.get(Key::Lesson);
    let own_text = request.problem.get(Key::Markdown);
    let text = if own_text.is_empty() {
        lessons::text_of(name)
    } else {
        Some(own_text)
    };
    let Some(text) = text else {
        let message = format!(
            "Give --file a lesson with a block “task”, “show” or “play”, or --lesson one of: {}.",
            lessons::names().join(", ")
        );
        return Err(request.refused(InputError::of(Key::Lesson, message)));
    };
    let lesson = Lesson::parse(text);
    let outline = outline(&lesson)
        .map_err(|message| request.refused(InputError::of(Key::Markdown, message)))?;
    let problem = Problem::default()
        .with(Key::Lesson, name)
        .with(Key::Markdown, own_text);
    let link = Page::Learn.link(&problem, CATALOG);
    match option(options, "format") {
        "text" => Ok(outline),
        "link" => Ok(address(option(options, "site"), &link)),
        "scorm" => save_package(&lesson.title, &link, options),
        other => Err(Failure::new(format!(
            "A lesson cannot be written as {other}."
        ))),
    }
}

/// The title and the questions, or else the first fault that a student would meet.
fn outline(lesson: &Lesson) -> Result<String, String> {
    for node in lesson.nodes() {
        match node {
            Node::Fence(Fence::Faulty(reason)) => return Err(reason.clone()),
            Node::UnknownFormula(tex) => eprintln!("This formula is shown as text: {tex}"),
            _ => {}
        }
    }
    let mut text = format!("{}\n\n", lesson.title);
    for NamedPart { part, .. } in NamedPart::of_questions(lesson.questions()) {
        let label = part.label();
        let exercise = make_exercise(&part.problem)
            .map_err(|error| format!("Question {label}: {}", error.message))?;
        text += &format!("{label}. {}\n", worksheet::text(&exercise));
    }
    Ok(text)
}
