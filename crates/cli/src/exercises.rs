//! The subcommands for exercises: `practice`, `mark`, `worksheet` and `hand-ins`.

use clap::ArgMatches;
use exercises::hand_in::{Class, MarkedHandIn};
use exercises::{Exercise, Mistake};
use export::{class_table, worksheet};
use problem::link::Page;
use problem::{InputError, Key, Problem, Worksheet};
use serde_json::{Value, json};
use tools::CATALOG;

use crate::arguments::{option, values};
use crate::failure::Failure;
use crate::request::{Request, read_file};

fn as_json(value: &Value) -> String {
    format!("{value:#}\n")
}

fn no_format(format: &str) -> Failure {
    Failure::new(format!("This cannot be written as {format}."))
}

fn describe(exercise: &Exercise) -> Value {
    let mut described = json!({ "question": worksheet::question(exercise).text(), "answer": exercise.question.key });
    for key in [
        Key::Task,
        Key::Vars,
        Key::Order,
        Key::Field,
        Key::F,
        Key::Ideal,
        Key::Picks,
    ] {
        described[key.name()] = Some(exercise.problem.get(key))
            .filter(|value| !value.is_empty())
            .into();
    }
    described
}

pub fn practice(request: &Request, options: &ArgMatches) -> Result<String, Failure> {
    let exercise =
        exercises::make_exercise(&request.problem).map_err(|error| request.refuse(error))?;
    match option(options, "format") {
        "text" => Ok(worksheet::text(&exercise)),
        "json" => Ok(as_json(&describe(&exercise))),
        "link" => {
            let problem = if request.problem.has_polynomials() {
                &exercise.problem
            } else {
                &request.problem
            };
            Ok(format!(
                "{}{}\n",
                option(options, "site"),
                Page::Practice.link(problem, CATALOG)
            ))
        }
        other => Err(no_format(other)),
    }
}

pub fn mark(request: &Request, options: &ArgMatches) -> Result<String, Failure> {
    let marking = exercises::mark(&request.problem).map_err(|error| request.refuse(error))?;
    let feedback = format!("{} {}", marking.feedback.text(), marking.advice.text())
        .trim()
        .to_owned();
    Ok(match (option(options, "format"), marking.mistake) {
        ("json", mistake) => as_json(
            &json!({ "correct": marking.is_correct, "mistake": mistake.map(Mistake::name), "feedback": feedback }),
        ),
        (_, Some(mistake)) => format!("Wrong: {}.\n{feedback}\n", mistake.name()),
        (_, None) => format!(
            "{}.\n{feedback}\n",
            if marking.is_correct { "Right" } else { "Wrong" }
        ),
    })
}

pub fn worksheet(request: &Request, options: &ArgMatches) -> Result<String, Failure> {
    let refuse = |error: InputError| request.refuse(error);
    let missing = "Give a worksheet with --file. Its first line is “worksheet:” and a name.";
    let (sheet, _) = Worksheet::parse(request.problem.get(Key::Sheet), CATALOG)
        .ok_or_else(|| refuse(InputError::of(Key::Sheet, missing)))?;
    let students = values(options, "student");
    let exercises = || match &students[..] {
        [] | [_] => worksheet::exercises(&sheet, students.first().map_or("", String::as_str))
            .map_err(refuse),
        _ => Err(Failure::new(
            "Only --format=latex takes several students.".to_owned(),
        )),
    };
    match option(options, "format") {
        "latex" => worksheet::latex(&sheet, &students).map_err(refuse),
        "text" => Ok((1..)
            .zip(exercises()?)
            .map(|(number, each)| format!("{number}. {}\n", worksheet::text(&each)))
            .collect()),
        "json" => Ok(as_json(
            &json!({ "worksheet": sheet.name, "questions": exercises()?.iter().map(describe).collect::<Value>() }),
        )),
        "link" => {
            exercises()?;
            Ok(format!(
                "{}{}\n",
                option(options, "site"),
                Page::Worksheet.link(
                    &Problem::default().with(Key::Sheet, sheet.write(CATALOG)),
                    CATALOG
                )
            ))
        }
        other => Err(no_format(other)),
    }
}

/// A file that cannot be read is reported, and the rest are still marked.
pub fn hand_ins(options: &ArgMatches) -> Result<String, Failure> {
    let (mut hand_ins, mut skipped) = (Vec::new(), Vec::new());
    for path in values(options, "files") {
        match read_file(&path)
            .map_err(|error| format!("It cannot be read: {error}."))
            .and_then(|bytes| MarkedHandIn::read(&path, &bytes))
        {
            Ok(marked) => hand_ins.push(marked),
            Err(reason) => skipped.push(format!("{path} is left out. {reason}")),
        }
    }
    if hand_ins.is_empty() {
        return Err(Failure::new(skipped.join(" ")));
    }
    let (classes, format) = (Class::all(&hand_ins), option(options, "format"));
    if format == "json" {
        return Ok(as_json(
            &json!({ "classes": classes.iter().map(class_table::json).collect::<Value>(), "notes": skipped }),
        ));
    }
    skipped.iter().for_each(|note| eprintln!("note: {note}"));
    if classes.len() > 1 {
        eprintln!(
            "note: The files are of {} different worksheets, each with a table of its own.",
            classes.len()
        );
    }
    let tables = classes.iter().map(if format == "csv" {
        class_table::csv
    } else {
        class_table::text
    });
    Ok(tables
        .collect::<Vec<_>>()
        .join("\r\n")
        .replace("\r\n\u{feff}", "\r\n"))
}
