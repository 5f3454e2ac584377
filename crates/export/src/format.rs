//! The formats in which a problem and its answer can be written.

use std::rc::Rc;

use problem::Problem;
use tools::Trace;

use crate::pieces::{self, Pieces};
use crate::script::{ScriptInput, macaulay2, sage, singular, sympy};
use crate::{latex, markdown, text};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Format {
    Text,
    Json,
    Latex,
    Beamer,
    Markdown,
    Macaulay2,
    Singular,
    Sage,
    Sympy,
}

impl Format {
    pub const ALL: [Self; 9] = [
        Self::Text,
        Self::Json,
        Self::Latex,
        Self::Beamer,
        Self::Markdown,
        Self::Macaulay2,
        Self::Singular,
        Self::Sage,
        Self::Sympy,
    ];

    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|format| format.name() == name)
    }

    /// What `--format` takes.
    pub fn name(self) -> &'static str {
        match self {
            Self::Text => "text",
            Self::Json => "json",
            Self::Latex => "latex",
            Self::Beamer => "beamer",
            Self::Markdown => "markdown",
            Self::Macaulay2 => "macaulay2",
            Self::Singular => "singular",
            Self::Sage => "sage",
            Self::Sympy => "sympy",
        }
    }

    /// The end of a file's name.
    pub fn suffix(self) -> &'static str {
        match self {
            Self::Text => ".txt",
            Self::Json => ".json",
            Self::Latex => ".tex",
            Self::Beamer => "-slides.tex",
            Self::Markdown => ".md",
            Self::Macaulay2 => ".m2",
            Self::Singular => ".sing",
            Self::Sage => ".sage",
            // With a hyphen in its name, Python cannot import the file in place of SymPy.
            Self::Sympy => "-basis.py",
        }
    }

    /// A script states the problem, so it needs none of the steps.
    pub fn is_script(self) -> bool {
        matches!(
            self,
            Self::Macaulay2 | Self::Singular | Self::Sage | Self::Sympy
        )
    }

    pub fn write<'a>(self, problem: &'a Problem, trace: &'a Rc<Trace>) -> Pieces<'a> {
        let input = || ScriptInput::new(problem, &trace.setup);
        match self {
            Self::Text => text::solution(trace),
            Self::Json => tools::json(trace),
            Self::Latex => latex::article(problem, trace),
            Self::Beamer => latex::slides(problem, trace),
            Self::Markdown => markdown::solution(problem, trace),
            Self::Macaulay2 => pieces::single(macaulay2::script(&input())),
            Self::Singular => pieces::single(singular::script(&input())),
            Self::Sage => pieces::single(sage::script(&input())),
            Self::Sympy => pieces::single(sympy::script(&input())),
        }
    }
}
