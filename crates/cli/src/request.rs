//! The problem that the arguments ask about.

use std::fs::File;
use std::io;
use std::io::Read;

use clap::ArgMatches;
use exercises::Task;
use problem::{InputError, Key, Note, Playlist, Problem, file, link};
use tools::CATALOG;

use crate::arguments::option;
use crate::failure::Failure;

pub struct Request {
    pub problem: Problem,
    pub notes: Vec<Note>,
    /// If the polynomials come from a file, the line there of each of their lines.
    pub lines: Vec<usize>,
}

impl Request {
    /// Options win over what a file or a link says.
    pub fn read(subcommand: &str, options: &ArgMatches) -> Result<Self, Failure> {
        let mut request = Self {
            problem: Problem::default(),
            notes: Vec::new(),
            lines: Vec::new(),
        };
        if subcommand == "open" {
            (request.problem, request.notes) = link::read(option(options, "link"), CATALOG);
        } else if let Some(path) = options.get_one::<String>("file") {
            let bytes = read_file(path)
                .map_err(|error| Failure::new(format!("Cannot read {path}: {error}.")))?;
            let tool = CATALOG
                .find(subcommand)
                .map(|tool| tool.name)
                .or(Task::read(option(options, "task")).ok().map(Task::tool));
            let file = file::read_for(&bytes, tool.unwrap_or(problem::DEFAULT_TOOL), CATALOG)
                .map_err(|error| Failure::new(error.message))?;
            request = Self {
                problem: file.problem,
                notes: file.notes,
                lines: file.lines,
            };
        }
        if let Some(item) = options.get_one::<String>(Key::Item.name()) {
            let playlist = Playlist::of(&request.problem, CATALOG);
            let chosen = playlist
                .place_of(&Problem::default().with(Key::Item, item))
                .and_then(|place| playlist.open(place, &request.problem, CATALOG));
            request.problem = chosen.ok_or_else(|| {
                Failure::new(format!(
                    "There is no problem {item}: the playlist has {}.",
                    playlist.problems.len()
                ))
            })?;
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
            request.lines.clear();
        }
        Ok(request)
    }

    pub fn refuse(&self, error: InputError) -> Failure {
        Failure::of_stop(error.into(), self)
    }
}

/// Reads just enough to tell that a file is too large.
pub fn read_file(path: &str) -> io::Result<Vec<u8>> {
    let source: Box<dyn Read> = if path == "-" {
        Box::new(io::stdin())
    } else {
        Box::new(File::open(path)?)
    };
    let mut bytes = Vec::new();
    source
        .take(file::LARGEST_FILE as u64 + 1)
        .read_to_end(&mut bytes)?;
    Ok(bytes)
}
