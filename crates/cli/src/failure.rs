//! Why there is no answer, for a person or for a program.

use std::process::ExitCode;

use algebra::Interrupt;
use problem::InputError;
use serde_json::json;

const BAD_INPUT: u8 = 2;
const OVER_BUDGET: u8 = 3;

/// In characters, with the mistake in the middle.
const EXCERPT_WIDTH: usize = 80;

pub struct Failure {
    message: String,
    exit_status: u8,
    /// The name of the setting at fault.
    key: Option<&'static str>,
    location: Option<Location>,
}

struct Location {
    line: usize,
    column: usize,
    /// The text around the mistake, with a mark beneath.
    excerpt: String,
}

impl Failure {
    pub fn new(message: impl Into<String>) -> Self {
        Self {
            message: message.into(),
            exit_status: BAD_INPUT,
            key: None,
            location: None,
        }
    }

    /// The first paragraph of clap's message, without the advice on usage.
    pub fn of_arguments(error: &clap::Error) -> Self {
        let rendered = error.to_string();
        let message = rendered.trim_start_matches("error: ");
        match message.split_once("\n\n") {
            Some((first_paragraph, _)) => Self::new(first_paragraph),
            None => Self::new(message),
        }
    }

    pub fn of_interrupt(interrupt: Interrupt, advice: &str) -> Self {
        // A larger budget would not help.
        if matches!(interrupt, Interrupt::ExponentOverflow) {
            return Self::new(format!("Stopped: {interrupt}."));
        }
        let message = format!("Stopped at a limit: {interrupt}. {advice}");
        Self {
            exit_status: OVER_BUDGET,
            ..Self::new(message)
        }
    }

    /// `text` is that of the setting at fault. If it comes from a file, `lines_in_file` has the
    /// line there of each of its lines.
    pub fn of_input(error: InputError, text: &str, lines_in_file: &[usize]) -> Self {
        let location = error.line_and_column(text).map(|(line, column)| Location {
            line: lines_in_file.get(line - 1).copied().unwrap_or(line),
            column,
            excerpt: excerpt(text, line, column),
        });
        Self {
            key: Some(error.key.name()),
            location,
            ..Self::new(error.message)
        }
    }

    pub fn report(&self, as_json: bool) -> ExitCode {
        if as_json {
            self.print_json();
        } else {
            self.print_text();
        }
        ExitCode::from(self.exit_status)
    }

    fn print_json(&self) {
        let mut error = json!({ "message": self.message, "key": self.key });
        if let Some(location) = &self.location {
            error["line"] = location.line.into();
            error["column"] = location.column.into();
        }
        println!("{:#}", json!({ "error": error }));
    }

    fn print_text(&self) {
        let message = &self.message;
        if let Some(key) = self.key
            && let Some(location) = &self.location
        {
            let Location { line, column, .. } = location;
            eprintln!("error in {key}, line {line}, column {column}: {message}");
            eprintln!("{}", location.excerpt);
        } else {
            eprintln!("error: {message}");
        }
    }
}

/// Lines and columns are counted from 1.
fn excerpt(text: &str, line: usize, column: usize) -> String {
    let text = text.replace("\r\n", "\n");
    let source = text.split(['\n', '\r']).nth(line - 1).unwrap_or_default();
    let skipped = column.saturating_sub(EXCERPT_WIDTH / 2);
    let shown: String = source.chars().skip(skipped).take(EXCERPT_WIDTH).collect();
    let shown = shown.replace(char::is_control, " ");
    let indent = " ".repeat(column - skipped - 1);
    format!("  {shown}\n  {indent}^")
}
