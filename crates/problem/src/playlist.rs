//! Several problems in one link or file.
//!
//! A playlist travels as the setting `playlist` of whichever problem is on show, so that the
//! lecturer can change that problem and still move on to the next. The setting is the file's text.

use crate::catalog::Catalog;
use crate::feedback::Note;
use crate::key::Key;
use crate::problem::Problem;
use crate::sections;
use crate::sections::Sections;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Playlist {
    pub name: String,
    pub problems: Vec<Problem>,
}

impl Playlist {
    /// The one that travels with a problem, which may be empty.
    pub fn of(problem: &Problem, tools: Catalog) -> Self {
        Self::parse(problem.get(Key::Playlist), tools)
            .map(|(playlist, _)| playlist)
            .unwrap_or_default()
    }

    /// `None` unless a `playlist:` line comes before any polynomial.
    pub(crate) fn parse(text: &str, tools: Catalog) -> Option<(Self, Vec<Note>)> {
        let Sections {
            head: [name],
            problems,
            notes,
        } = sections::parse(text, ["playlist"], tools)?;
        Some((Self { name, problems }, notes))
    }

    /// As a file, and as the value of the setting. An empty one with no name is no text.
    pub fn write(&self, tools: Catalog) -> String {
        if *self == Self::default() {
            return String::new();
        }
        sections::write(&[("playlist", &self.name)], &self.problems, tools)
    }

    /// One of its problems, counted from 0, with the playlist and the manner of showing that `from` has.
    pub fn open(&self, item: usize, from: &Problem, tools: Catalog) -> Option<Problem> {
        let opened = self
            .problems
            .get(item)?
            .clone()
            .with(Key::Playlist, self.write(tools))
            .with(Key::Item, (item + 1).to_string());
        Some(
            opened
                .with(Key::Mode, from.get(Key::Mode))
                .with(Key::Look, from.get(Key::Look)),
        )
    }

    /// With a file's problem at its end, or all the problems of a file that is a playlist.
    #[must_use]
    pub fn extended(mut self, file: &Problem, tools: Catalog) -> Self {
        let more = Self::of(file, tools);
        self.name = if self.name.is_empty() {
            more.name
        } else {
            self.name
        };
        self.problems.extend(
            more.problems
                .into_iter()
                .chain(file.has_polynomials().then(|| file.alone())),
        );
        self
    }

    /// Which of its problems `problem` came from, counted from 0.
    pub fn place_of(&self, problem: &Problem) -> Option<usize> {
        problem
            .get(Key::Item)
            .trim()
            .parse::<usize>()
            .ok()?
            .checked_sub(1)
            .filter(|&item| item < self.problems.len())
    }

    /// A link or file that is only a playlist stands for the problem that `item` names, or the first.
    pub fn resolve(problem: Problem, tools: Catalog) -> Problem {
        if problem.has_polynomials() {
            return problem;
        }
        let playlist = Self::of(&problem, tools);
        playlist
            .open(playlist.place_of(&problem).unwrap_or(0), &problem, tools)
            .unwrap_or(problem)
    }
}
