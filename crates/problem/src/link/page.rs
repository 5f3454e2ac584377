//! The routes that are not tools.

use super::fragment::Fragment;
use super::writer::write_at;
use crate::catalog::Catalog;
use crate::key::Key;
use crate::problem::Problem;

/// A page that is no tool. A problem travels through it all the same.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Page {
    Examples,
    Playlist,
    /// The ladder of exercises, or with `task`, one of them.
    Practice,
    /// A worksheet as a student sees it.
    Worksheet,
    WorksheetEditor,
    HandIns,
    /// The course, or with `lesson` or `markdown`, one lesson.
    Learn,
}

impl Page {
    const ALL: [Self; 7] = [
        Self::Examples,
        Self::Playlist,
        Self::Practice,
        Self::Worksheet,
        Self::WorksheetEditor,
        Self::HandIns,
        Self::Learn,
    ];

    fn route(self) -> &'static str {
        match self {
            Self::Examples => "examples",
            Self::Playlist => "playlist",
            Self::Practice => "practice",
            Self::Worksheet => "worksheet",
            Self::WorksheetEditor => "worksheet-editor",
            Self::HandIns => "hand-ins",
            Self::Learn => "learn",
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Examples => "Examples",
            Self::Playlist => "Playlist",
            Self::Practice => "Practice",
            Self::Worksheet => "Worksheet",
            Self::WorksheetEditor => "Make a worksheet",
            Self::HandIns => "Hand-ins",
            Self::Learn => "Learn",
        }
    }

    pub(super) fn at_route(route: &str) -> Option<Self> {
        Self::ALL
            .into_iter()
            .find(|page| page.route().eq_ignore_ascii_case(route))
    }

    /// Where a problem from a file belongs, unless in its tool.
    pub fn fitting(problem: &Problem) -> Option<Self> {
        if problem.has(Key::Task) {
            Some(Self::Practice)
        } else if problem.has_polynomials() {
            None
        } else if problem.has(Key::Markdown) || problem.has(Key::Lesson) {
            Some(Self::Learn)
        } else if problem.has(Key::Sheet) {
            Some(Self::Worksheet)
        } else if problem.has(Key::Playlist) {
            Some(Self::Playlist)
        } else {
            None
        }
    }

    /// Whether it can stand in a frame on another site, under mode `embed`.
    pub fn can_be_embedded(self) -> bool {
        matches!(self, Self::Practice | Self::Worksheet | Self::Learn)
    }

    pub fn of(link: &str) -> Option<Self> {
        Self::at_route(&Fragment::of(link).route)
    }

    pub fn link(self, problem: &Problem, tools: Catalog) -> String {
        write_at(self.route(), problem, tools)
    }
}
