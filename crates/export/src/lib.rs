//! A problem and its trace as a file.

pub mod class_table;
pub(crate) mod escape;
mod ink;
mod latex;
mod markdown;
mod script;
pub mod share;
mod svg;
mod text;
mod tikz;
pub mod worksheet;

use std::rc::Rc;

use problem::Problem;
use tools::Trace;

pub use svg::svg;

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

/// A file in short pieces, so that the page can pause between them.
pub type Pieces<'a> = Box<dyn Iterator<Item = String> + 'a>;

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

    /// What `--format` takes.
    pub fn name(self) -> &'static str {
        self.names().0
    }

    /// The end of a file's name. None is a name that Python would import in place of SymPy.
    pub fn suffix(self) -> &'static str {
        self.names().1
    }

    fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::Text => ("text", ".txt"),
            Self::Json => ("json", ".json"),
            Self::Latex => ("latex", ".tex"),
            Self::Beamer => ("beamer", "-slides.tex"),
            Self::Markdown => ("markdown", ".md"),
            Self::Macaulay2 => ("macaulay2", ".m2"),
            Self::Singular => ("singular", ".sing"),
            Self::Sage => ("sage", ".sage"),
            Self::Sympy => ("sympy", "-basis.py"),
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
        let script = |write: fn(&script::Script) -> String| {
            Box::new(std::iter::once(write(&script::Script::new(
                problem,
                &trace.setup,
            ))))
        };
        match self {
            Self::Text => text::text(trace),
            Self::Json => tools::json(trace),
            Self::Latex => latex::article(problem, trace),
            Self::Beamer => latex::slides(problem, trace),
            Self::Markdown => markdown::markdown(problem, trace),
            Self::Macaulay2 => script(script::macaulay2),
            Self::Singular => script(script::singular),
            Self::Sage => script(script::sage),
            Self::Sympy => script(script::sympy),
        }
    }
}

fn between<'a>(
    head: String,
    body: impl Iterator<Item = String> + 'a,
    foot: impl Into<String>,
) -> Pieces<'a> {
    Box::new(std::iter::once(head).chain(body).chain([foot.into()]))
}
