//! The examples, arranged as a short course. Each is a problem file under static/examples.

use problem::{Key, Problem, file};

use crate::all::CATALOG;
use crate::info::ToolInfo;

pub struct Chapter {
    pub title: &'static str,
    /// Each file's name and text.
    files: &'static [(&'static str, &'static str)],
}

macro_rules! chapter {
    ($title:literal: $($name:literal)*) => {
        Chapter {
            title: $title,
            files: &[$(
                ($name, include_str!(concat!("../../../static/examples/", $name, ".txt")))
            ),*],
        }
    };
}

pub const CHAPTERS: &[Chapter] = &[
    chapter!("Algorithms you already know": "gauss" "euclid"),
    chapter!("Orders and division": "three-orders" "division" "two-remainders" "not-a-basis"),
    chapter!("First runs":
        "first-minute" "two-cubics" "twisted-cubic-lex" "twisted-cubic-grevlex" "two-curves"),
    chapter!("What the answer can be":
        "already-a-basis" "no-solution" "minimal-and-reduced" "finite-field"),
    chapter!("Saving work": "coprime" "chain" "gebauer-moeller"),
    chapter!("What the order changes": "fan" "swell"),
    chapter!("Many variables": "minors" "nilpotent"),
    chapter!("Membership": "membership" "congruence" "radical" "medians"),
    chapter!("Solving and counting":
        "circle-and-hyperbola" "three-surfaces" "colouring" "clebsch" "quotient-ring" "hilbert"),
    chapter!("Elimination and maps":
        "shadow" "nodal-cubic" "rational-circle" "inverse" "plane-and-line" "saturation"),
    chapter!("Components and relations":
        "curve-and-axis" "embedded-point" "monomial-pieces" "adjacent-minors" "syzygies" "homogenising"),
    chapter!("Algebraic numbers": "nothing-factors" "gaussian" "four-elements"),
    chapter!("Applications": "level-curves" "sphere" "symmetric" "making-change"),
    chapter!("Parameters": "hidden-condition" "eigenvalues" "twenty-one" "robot"),
    chapter!("Linear algebra": "macaulay" "sylvester" "resultant" "f4" "signatures"),
];

impl Chapter {
    /// Each example with its file's name.
    pub fn examples(&self) -> impl Iterator<Item = (&'static str, Problem)> {
        self.files
            .iter()
            .map(|(name, text)| (*name, file::parse(text, CATALOG).problem))
    }
}

/// What a tool opens on.
pub fn opening(tool: &ToolInfo) -> Problem {
    let problem = file::parse(tool.example, CATALOG).problem;
    problem.in_tool(tool.name).without(&[Key::Title, Key::Note])
}
