//! The `staircase` command. docs/command.md describes it.

mod arguments;
mod exercises;
mod failure;
mod progress;
mod request;

use std::io::Write;
use std::process::ExitCode;
use std::rc::Rc;

use arguments::option;
use clap::ArgMatches;
use export::Format;
use failure::Failure;
use problem::link;
use problem::link::Page;
use request::Request;
use tools::CATALOG;

fn main() -> ExitCode {
    let is_json = arguments::asks_for_json();
    let matches = match arguments::command().try_get_matches() {
        Ok(matches) => matches,
        Err(error) if is_json && error.use_stderr() => {
            return Failure::of_arguments(&error).report(true);
        }
        Err(error) => error.exit(),
    };
    let (name, options) = matches.subcommand().expect("a subcommand is required");
    match run(name, options) {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => failure.report(is_json),
    }
}

fn run(subcommand: &str, options: &ArgMatches) -> Result<(), Failure> {
    if subcommand == "hand-ins" {
        return print([exercises::hand_ins(options)?]);
    }
    let request = Request::read(subcommand, options)?;
    let write = match (subcommand, Page::fitting(&request.problem)) {
        ("mark", _) => exercises::mark,
        ("practice", _) | ("open", Some(Page::Practice)) => exercises::practice,
        ("worksheet", _) | ("open", Some(Page::Worksheet)) => exercises::worksheet,
        _ => return respond(&request, options),
    };
    request
        .notes
        .iter()
        .for_each(|note| eprintln!("note: {}", note.message));
    print([write(&request, options)?])
}

fn respond(request: &Request, options: &ArgMatches) -> Result<(), Failure> {
    let format = Format::ALL
        .into_iter()
        .find(|format| format.name() == option(options, "format"));
    if format.is_some_and(Format::is_script)
        && tools::info(&request.problem.tool).offers(problem::Key::Map)
    {
        return Err(Failure::new(format!(
            "A script finds the basis of an ideal, and {} is about none.",
            request.problem.tool
        )));
    }
    // A link or a script only states the problem.
    let outcome = match format.filter(|format| !format.is_script()) {
        Some(_) => {
            let budget = tools::budget(options.get_one("more").copied().unwrap_or(0));
            let progress = progress::Progress::new(budget.work);
            tools::compute_watched(&request.problem, budget, &|work| progress.report(work))
        }
        None => tools::preview(&request.problem)
            .map(|setup| (tools::new_trace(setup), Ok(())))
            .map_err(Into::into),
    };
    let (mut trace, ending) = outcome.map_err(|stop| Failure::of_stop(stop, request))?;
    Rc::make_mut(&mut trace.setup)
        .notes
        .splice(..0, request.notes.iter().cloned());
    if format != Some(Format::Json) {
        trace
            .setup
            .notes
            .iter()
            .for_each(|note| eprintln!("note: {}", note.message));
    }
    ending.map_err(|stop| Failure::of_stop(stop, request))?;
    match format {
        Some(format) => print(format.write(&request.problem, &Rc::new(trace))),
        None => print([format!(
            "{}{}\n",
            option(options, "site"),
            link::write(&trace.setup.pin(&request.problem), CATALOG)
        )]),
    }
}

fn print(pieces: impl IntoIterator<Item = String>) -> Result<(), Failure> {
    let mut output = std::io::stdout().lock();
    match pieces
        .into_iter()
        .try_for_each(|piece| output.write_all(piece.as_bytes()))
    {
        // A reader such as `head` may stop early.
        Err(error) if error.kind() != std::io::ErrorKind::BrokenPipe => {
            Err(Failure::new(format!("Cannot write the answer: {error}.")))
        }
        _ => Ok(()),
    }
}
