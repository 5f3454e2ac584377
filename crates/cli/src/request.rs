//! The problem that the arguments ask about.

use clap::ArgMatches;
use exercises::Task;
use problem::{InputError, Key, Note, Playlist, Problem, file, link};
use tools::{CATALOG, Stop};

use crate::advice::advice;
use crate::arguments::option;
use crate::failure::Failure;
use crate::input::read_file;

#[derive(Default)]
pub struct Request {
    pub problem: Problem,
    pub notes: Vec<Note>,
    /// If the polynomials come from a file, the line there of each of their lines.
    lines_in_file: Vec<usize>,
}

impl Request {
    /// Options win over what a file or a link says.
    pub fn read(subcommand: &str, options: &ArgMatches) -> Result<Self, Failure> {
        let mut request = if subcommand == "open" {
            Self::from_link(option(options, "link"))
        } else if let Some(path) = options.get_one::<String>("file") {
            Self::from_file(path, tool_for_file(subcommand, options))?
        } else {
            Self::default()
        };
        if let Some(item) = options.get_one::<String>(Key::Item.name()) {
            request.problem = playlist_item(&request.problem, item)?;
        }
        request.problem = Playlist::resolve(request.problem, CATALOG);
        if let Some(tool) = CATALOG.find(subcommand) {
            request.problem.tool = tool.name.to_owned();
        }
        for &key in Key::ALL {
            if let Some(value) = options.get_one::<String>(key.name()) {
                request.problem.set(key, value);
            }
        }
        if options.contains_id(Key::Ideal.name()) {
            request.lines_in_file.clear();
        }
        Ok(request)
    }

    fn from_link(address: &str) -> Self {
        let (problem, notes) = link::read(address, CATALOG);
        Self {
            problem,
            notes,
            lines_in_file: Vec::new(),
        }
    }

    fn from_file(path: &str, tool: &str) -> Result<Self, Failure> {
        let bytes = read_file(path)
            .map_err(|error| Failure::new(format!("Cannot read {path}: {error}.")))?;
        let file =
            file::read_for(&bytes, tool, CATALOG).map_err(|error| Failure::new(error.message))?;
        Ok(Self {
            problem: file.problem,
            notes: file.notes,
            lines_in_file: file.lines,
        })
    }

    /// The failure for a mistake in one of the problem's settings.
    pub fn refused(&self, error: InputError) -> Failure {
        let text = self.problem.get(error.key);
        let lines_in_file: &[usize] = match error.key {
            Key::Ideal => &self.lines_in_file,
            _ => &[],
        };
        Failure::of_input(error, text, lines_in_file)
    }

    /// The failure for a run that did not reach its end with `--more=doublings`.
    pub fn stopped(&self, stop: Stop, doublings: u32) -> Failure {
        match stop {
            Stop::Refused(error) => self.refused(error),
            Stop::Interrupted(interrupt) => match tools::preview(&self.problem) {
                Ok(setup) => {
                    Failure::of_interrupt(interrupt, &advice(&setup, interrupt, doublings))
                }
                Err(error) => self.refused(error),
            },
        }
    }
}

/// The tool that a file is read for, unless it names one itself.
fn tool_for_file(subcommand: &str, options: &ArgMatches) -> &'static str {
    if let Some(tool) = CATALOG.find(subcommand) {
        return tool.name;
    }
    match Task::read(option(options, "task")) {
        Ok(task) => task.tool(),
        Err(_) => problem::DEFAULT_TOOL,
    }
}

fn playlist_item(problem: &Problem, item: &str) -> Result<Problem, Failure> {
    let playlist = Playlist::of(problem, CATALOG);
    if let Some(place) = playlist.place_of(&Problem::default().with(Key::Item, item))
        && let Some(chosen) = playlist.open(place, problem, CATALOG)
    {
        return Ok(chosen);
    }
    let count = playlist.problems.len();
    Err(Failure::new(format!(
        "There is no problem {item}: the playlist has {count}."
    )))
}
