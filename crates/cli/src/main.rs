//! The `staircase` command. docs/command.md describes it.

mod arguments;
mod failure;
mod request;

use std::io::Write;
use std::process::ExitCode;
use std::rc::Rc;

use clap::ArgMatches;
use failure::Failure;
use lesson::problem::link;
use lesson::trace::Trace;
use lesson::{answer, export};
use request::Request;

fn main() -> ExitCode {
    let is_json = arguments::asks_for_json();
    let matches = match arguments::command().try_get_matches() {
        Ok(matches) => matches,
        Err(error) if is_json && error.use_stderr() => return Failure::of_arguments(&error).report(true),
        Err(error) => error.exit(),
    };
    let (name, options) = matches.subcommand().expect("a subcommand is required");
    match Request::read(name, options).and_then(|request| respond(&request, options)) {
        Ok(output) => print(&output),
        Err(failure) => failure.report(is_json),
    }
}

fn respond(request: &Request, options: &ArgMatches) -> Result<String, Failure> {
    let option = |name: &str| options.get_one::<String>(name).map_or("", String::as_str);
    let format = option("format");
    // A link needs only the reading of the problem, which no budget is spent on.
    let budget = match format {
        "link" => algebra::Budget { work: 0, bytes: 0 },
        _ => answer::budget(options.get_one("more").copied().unwrap_or(0)),
    };
    let (mut trace, ending) =
        Trace::compute(&request.problem, budget).map_err(|stop| Failure::of_stop(stop, request))?;
    Rc::make_mut(&mut trace.setup).notes.splice(..0, request.notes.iter().cloned());
    if format != "json" {
        trace.setup.notes.iter().for_each(|note| eprintln!("note: {}", note.message));
    }
    if format == "link" {
        return Ok(format!("{}{}\n", option("site"), link::write(&trace.setup.pin(&request.problem))));
    }
    ending.map_err(|stop| Failure::of_stop(stop, request))?;
    let trace = Rc::new(trace);
    Ok(match format {
        "json" => format!("{:#}\n", export::json(&trace)),
        _ => export::text(&trace),
    })
}

fn print(output: &str) -> ExitCode {
    match std::io::stdout().write_all(output.as_bytes()) {
        // A reader such as `head` may stop early.
        Err(error) if error.kind() != std::io::ErrorKind::BrokenPipe => {
            eprintln!("error: cannot write the answer: {error}");
            ExitCode::FAILURE
        }
        _ => ExitCode::SUCCESS,
    }
}
