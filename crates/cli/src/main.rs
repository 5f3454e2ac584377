//! The `staircase` command. docs/command.md describes it.

mod advice;
mod answer;
mod arguments;
mod exercises;
mod failure;
mod hand_ins;
mod input;
mod lesson;
mod output;
mod package;
mod progress;
mod request;

use std::process::ExitCode;

use clap::ArgMatches;
use problem::link::Page;

use crate::failure::Failure;
use crate::request::Request;

fn main() -> ExitCode {
    let as_json = arguments::asks_for_json();
    let matches = match arguments::command().try_get_matches() {
        Ok(matches) => matches,
        Err(error) if as_json && error.use_stderr() => {
            return Failure::of_arguments(&error).report(as_json);
        }
        Err(error) => error.exit(),
    };
    let (subcommand, options) = matches.subcommand().expect("a subcommand is required");
    match run(subcommand, options) {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => failure.report(as_json),
    }
}

fn run(subcommand: &str, options: &ArgMatches) -> Result<(), Failure> {
    if subcommand == "hand-ins" {
        return output::print(&hand_ins::mark(options)?);
    }
    let request = Request::read(subcommand, options)?;
    let write = match (subcommand, Page::fitting(&request.problem)) {
        ("mark", _) => exercises::mark,
        ("practice", _) | ("open", Some(Page::Practice)) => exercises::practice,
        ("worksheet", _) | ("open", Some(Page::Worksheet)) => exercises::worksheet,
        ("lesson", _) | ("open", Some(Page::Learn)) => lesson::write,
        _ => return answer::print(&request, options),
    };
    output::print_notes(&request.notes);
    output::print(&write(&request, options)?)
}
