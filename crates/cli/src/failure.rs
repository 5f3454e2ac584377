//! Why there is no answer, told to a person or to a program.

use std::process::ExitCode;

use algebra::Interrupt;
use serde_json::json;
use tools::Stop;

use crate::request::Request;

const BAD_INPUT: u8 = 2;
const OVER_BUDGET: u8 = 3;

pub struct Failure {
    message: String,
    status: u8,
    key: Option<&'static str>,
    place: Option<Place>,
}

struct Place {
    line: usize,
    column: usize,
    /// The text around the mistake, with a mark beneath.
    excerpt: String,
}

impl Failure {
    pub fn new(message: String) -> Self {
        Self {
            message,
            status: BAD_INPUT,
            key: None,
            place: None,
        }
    }

    pub fn of_arguments(error: &clap::Error) -> Self {
        let rendered = error.to_string();
        Self::new(
            rendered
                .trim_start_matches("error: ")
                .split("\n\n")
                .next()
                .unwrap_or_default()
                .to_owned(),
        )
    }

    pub fn of_stop(stop: Stop, request: &Request) -> Self {
        let error = match stop {
            Stop::Refused(error) => error,
            Stop::Interrupted(overflow @ Interrupt::ExponentOverflow) => {
                return Self::new(format!("Stopped: {overflow}."));
            }
            Stop::Interrupted(limit) => {
                let help = "Try --criteria=gm, --order=grevlex or the basis tool, or go on for longer with --more=3";
                return Self {
                    status: OVER_BUDGET,
                    ..Self::new(format!("Stopped at a limit: {limit}. {help}."))
                };
            }
        };
        let text = request.problem.get(error.key);
        let place = error.line_and_column(text).map(|(line, column)| {
            let lines = text.replace("\r\n", "\n");
            let source = lines.split(['\n', '\r']).nth(line - 1).unwrap_or_default();
            let skipped = column.saturating_sub(40);
            let shown: String = source
                .chars()
                .skip(skipped)
                .take(80)
                .map(|c| if c.is_control() { ' ' } else { c })
                .collect();
            let in_file = request
                .lines
                .get(line - 1)
                .filter(|_| error.key == problem::Key::Ideal);
            Place {
                line: *in_file.unwrap_or(&line),
                column,
                excerpt: format!("  {shown}\n  {:>1$}", '^', column - skipped),
            }
        });
        Self {
            key: Some(error.key.name()),
            place,
            ..Self::new(error.message)
        }
    }

    pub fn report(&self, as_json: bool) -> ExitCode {
        if as_json {
            let mut error = json!({ "message": self.message, "key": self.key });
            if let Some(place) = &self.place {
                (error["line"], error["column"]) = (place.line.into(), place.column.into());
            }
            println!("{:#}", json!({ "error": error }));
        } else if let (
            Some(key),
            Some(Place {
                line,
                column,
                excerpt,
            }),
        ) = (self.key, &self.place)
        {
            eprintln!(
                "error in {key}, line {line}, column {column}: {}\n{excerpt}",
                self.message
            );
        } else {
            eprintln!("error: {}", self.message);
        }
        ExitCode::from(self.status)
    }
}
