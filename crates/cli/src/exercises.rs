//! The subcommands for exercises: `practice`, `mark` and `worksheet`.

use clap::ArgMatches;
use exercises::{Exercise, Mistake};
use export::worksheet::{self, Item};
use problem::link::Page;
use problem::{InputError, Key, Problem, Worksheet};
use serde_json::{Value, json};
use tools::CATALOG;

use crate::arguments::{option, values};
use crate::failure::Failure;
use crate::output::{address, pretty_json};
use crate::package::save_package;
use crate::request::Request;

/// The settings that an exercise's JSON always has, as null if they are empty.
const JSON_KEYS: [Key; 10] = [
    Key::Task,
    Key::Vars,
    Key::Order,
    Key::Field,
    Key::F,
    Key::Ideal,
    Key::Picks,
    Key::Other,
    Key::Map,
    Key::To,
];

pub fn practice(request: &Request, options: &ArgMatches) -> Result<String, Failure> {
    let exercise =
        exercises::make_exercise(&request.problem).map_err(|error| request.refused(error))?;
    match option(options, "format") {
        "text" => Ok(worksheet::text(&exercise)),
        "json" => Ok(pretty_json(&exercise_json(&exercise))),
        "link" => {
            // The link to a generated exercise has its seed, and not its polynomials.
            let problem = if request.problem.has_polynomials() {
                &exercise.problem
            } else {
                &request.problem
            };
            let link = Page::Practice.link(problem, CATALOG);
            Ok(address(option(options, "site"), &link))
        }
        other => Err(unsupported(other)),
    }
}

pub fn mark(request: &Request, options: &ArgMatches) -> Result<String, Failure> {
    let marking = exercises::mark(&request.problem).map_err(|error| request.refused(error))?;
    let feedback = [marking.feedback.text(), marking.advice.text()].join(" ");
    let feedback = feedback.trim();
    let mistake = marking.mistake.map(Mistake::name);
    if option(options, "format") == "json" {
        return Ok(pretty_json(&json!({
            "correct": marking.is_correct,
            "mistake": mistake,
            "feedback": feedback,
        })));
    }
    let verdict = match mistake {
        Some(mistake) => format!("Wrong: {mistake}."),
        None if marking.is_correct => "Right.".to_owned(),
        None => "Wrong.".to_owned(),
    };
    Ok(format!("{verdict}\n{feedback}\n"))
}

pub fn worksheet(request: &Request, options: &ArgMatches) -> Result<String, Failure> {
    let Some((sheet, _)) = Worksheet::parse(request.problem.get(Key::Sheet), CATALOG) else {
        let message = "Give a worksheet with --file. Its first line is “worksheet:” and a name.";
        return Err(request.refused(InputError::of(Key::Sheet, message)));
    };
    let students = values(options, "student");
    match option(options, "format") {
        "latex" => worksheet::latex(&sheet, &students).map_err(|error| request.refused(error)),
        "text" => {
            let mut text = String::new();
            for item in single_copy(request, &sheet, &students)? {
                text += &format!(
                    "{}. {}\n",
                    item.part.label(),
                    worksheet::text(&item.exercise)
                );
            }
            Ok(text)
        }
        "json" => {
            let items = single_copy(request, &sheet, &students)?;
            let questions: Value = items.iter().map(item_json).collect();
            let json = json!({ "worksheet": sheet.name, "questions": questions });
            Ok(pretty_json(&json))
        }
        "link" => {
            // A worksheet with a faulty question gets no link.
            single_copy(request, &sheet, &students)?;
            let problem = Problem::default().with(Key::Sheet, sheet.write(CATALOG));
            let link = Page::Worksheet.link(&problem, CATALOG);
            Ok(address(option(options, "site"), &link))
        }
        "scorm" => {
            single_copy(request, &sheet, &[])?;
            let problem = Problem::default().with(Key::Sheet, sheet.write(CATALOG));
            save_package(
                sheet.title(),
                &Page::Worksheet.link(&problem, CATALOG),
                options,
            )
        }
        other => Err(unsupported(other)),
    }
}

/// The exercises of the one student who is named, if any is.
fn single_copy(
    request: &Request,
    sheet: &Worksheet,
    students: &[String],
) -> Result<Vec<Item>, Failure> {
    let student = match students {
        [] => "",
        [student] => student,
        _ => return Err(Failure::new("Only --format=latex takes several students.")),
    };
    worksheet::items(sheet, student).map_err(|error| request.refused(error))
}

fn item_json(item: &Item) -> Value {
    let mut json = exercise_json(&item.exercise);
    json["number"] = item.part.label().into();
    json["points"] = exercises::marks::points_of(&item.part.problem)
        .unwrap_or_default()
        .into();
    json
}

fn exercise_json(exercise: &Exercise) -> Value {
    let mut json = json!({
        "question": worksheet::question(exercise).text(),
        "answer": exercise.question.key,
    });
    for key in JSON_KEYS {
        json[key.name()] = match exercise.problem.get(key) {
            "" => Value::Null,
            value => value.into(),
        };
    }
    json
}

fn unsupported(format: &str) -> Failure {
    Failure::new(format!("This cannot be written as {format}."))
}
