//! Several problems in one link or file.
//!
//! A playlist travels as the setting `playlist` of whichever problem is on show, so that the
//! lecturer can change that problem and still move on to the next. The setting is the file's text.

use crate::catalog::Catalog;
use crate::feedback::Note;
use crate::key::Key;
use crate::lines::is_blank;
use crate::problem::Problem;
use crate::sections;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Playlist {
    pub name: String,
    pub problems: Vec<Problem>,
}

impl Playlist {
    /// The one that travels with a problem, which may be empty.
    pub fn of(problem: &Problem, tools: Catalog) -> Self {
        match Self::parse(problem.get(Key::Playlist), tools) {
            Some((playlist, _)) => playlist,
            None => Self::default(),
        }
    }

    /// `None` unless a `playlist:` line comes before any polynomial.
    pub(crate) fn parse(text: &str, tools: Catalog) -> Option<(Self, Vec<Note>)> {
        let mut sections = sections::parse(text, &["playlist"], tools)?;
        let playlist = Self {
            name: sections.head.remove("playlist")?,
            problems: sections.problems,
        };
        Some((playlist, sections.notes))
    }

    /// What is wrong with a text that begins as a playlist but is none.
    pub fn mistake(text: &str, tools: Catalog) -> Option<&'static str> {
        let mut lines = text.lines().map(|line| line.trim().to_lowercase());
        let first = lines.find(|line| !is_blank(line) && !line.starts_with("version:"))?;
        let is_broken = first.starts_with("playlist:") && Self::parse(text, tools).is_none();
        is_broken.then_some(
            "This playlist cannot be read. Put a line with only === before each problem, \
             including the first.",
        )
    }

    /// As a file, and as the value of the setting. An empty one with no name is no text.
    pub fn write(&self, tools: Catalog) -> String {
        if *self == Self::default() {
            return String::new();
        }
        let version = sections::version_for(&self.problems);
        sections::write(version, &[("playlist", &self.name)], &self.problems, tools)
    }

    /// One of its problems, counted from 0, with the playlist and the mode and look of `from`.
    pub fn open(&self, item: usize, from: &Problem, tools: Catalog) -> Option<Problem> {
        let mut problem = self.problems.get(item)?.clone();
        problem.set(Key::Playlist, self.write(tools));
        problem.set(Key::Item, (item + 1).to_string());
        problem.set(Key::Mode, from.get(Key::Mode));
        problem.set(Key::Look, from.get(Key::Look));
        Some(problem)
    }

    /// With a file's problem at its end, or all the problems of a file that is a playlist.
    #[must_use]
    pub fn extended(mut self, file: &Problem, tools: Catalog) -> Self {
        let more = Self::of(file, tools);
        if self.name.is_empty() {
            self.name = more.name;
        }
        self.problems.extend(more.problems);
        if file.has_polynomials() {
            self.problems.push(file.alone());
        }
        self
    }

    /// Which of its problems `problem` came from, counted from 0.
    pub fn place_of(&self, problem: &Problem) -> Option<usize> {
        let item: usize = problem.get(Key::Item).trim().parse().ok()?;
        if (1..=self.problems.len()).contains(&item) {
            Some(item - 1)
        } else {
            None
        }
    }

    /// A link or file that is only a playlist stands for the problem of `item`, or else the first.
    pub fn resolve(problem: Problem, tools: Catalog) -> Problem {
        if problem.has_polynomials() {
            return problem;
        }
        let playlist = Self::of(&problem, tools);
        let item = playlist.place_of(&problem).unwrap_or(0);
        playlist.open(item, &problem, tools).unwrap_or(problem)
    }
}
