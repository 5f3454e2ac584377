//! The subcommands for tools: a problem is answered, and written in the format asked for.

use std::rc::Rc;

use clap::ArgMatches;
use export::Format;
use problem::{Key, Problem, link};
use tools::{CATALOG, Ending, Stop, Trace};

use crate::arguments::option;
use crate::failure::Failure;
use crate::output;
use crate::progress::Progress;
use crate::request::Request;

pub fn print(request: &Request, options: &ArgMatches) -> Result<(), Failure> {
    // The one other value that `--format` takes is `link`.
    match Format::from_name(option(options, "format")) {
        Some(format) if format.is_script() => print_script(request, format),
        Some(format) => print_solution(request, format, options),
        None => print_link(request, options),
    }
}

fn print_solution(request: &Request, format: Format, options: &ArgMatches) -> Result<(), Failure> {
    let doublings = options.get_one("more").copied().unwrap_or(0);
    let (mut trace, ending) =
        compute(&request.problem, doublings).map_err(|stop| request.stopped(stop, doublings))?;
    add_notes(&mut trace, request);
    // JSON has a key for the notes.
    if format != Format::Json {
        output::print_notes(&trace.setup.notes);
    }
    ending.map_err(|stop| request.stopped(stop, doublings))?;
    output::print_pieces(format.write(&request.problem, &Rc::new(trace)))
}

fn print_script(request: &Request, format: Format) -> Result<(), Failure> {
    let tool = &request.problem.tool;
    if tools::info(tool).offers(Key::Map) {
        return Err(Failure::new(format!(
            "A script finds the basis of an ideal, and {tool} is about none."
        )));
    }
    let trace = read_only(request)?;
    output::print_notes(&trace.setup.notes);
    output::print_pieces(format.write(&request.problem, &Rc::new(trace)))
}

fn print_link(request: &Request, options: &ArgMatches) -> Result<(), Failure> {
    let trace = read_only(request)?;
    output::print_notes(&trace.setup.notes);
    let link = link::write(&trace.setup.pin(&request.problem), CATALOG);
    output::print(&output::address(option(options, "site"), &link))
}

fn compute(problem: &Problem, doublings: u32) -> Result<(Trace, Ending), Stop> {
    let budget = tools::budget(doublings);
    let progress = Progress::new(budget.work);
    tools::compute_watched(problem, budget, &|work| progress.report(work))
}

/// A trace with no steps, since a link or a script only states the problem.
fn read_only(request: &Request) -> Result<Trace, Failure> {
    let setup = tools::preview(&request.problem).map_err(|error| request.refused(error))?;
    let mut trace = tools::new_trace(setup);
    add_notes(&mut trace, request);
    Ok(trace)
}

/// The notes on the file or the link go before those on the problem.
fn add_notes(trace: &mut Trace, request: &Request) {
    let setup = Rc::make_mut(&mut trace.setup);
    setup.notes.splice(..0, request.notes.iter().cloned());
}
