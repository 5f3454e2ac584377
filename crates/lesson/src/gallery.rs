//! The examples, arranged as a short course. Each is a problem file under static/examples.

use crate::problem::{Problem, file};

pub struct Chapter {
    pub title: &'static str,
    /// Each file's name and text.
    files: &'static [(&'static str, &'static str)],
}

macro_rules! chapter {
    ($title:literal: $($name:literal)*) => {
        Chapter { title: $title, files: &[$(($name, include_str!(concat!("../../../static/examples/", $name, ".txt")))),*] }
    };
}

pub const CHAPTERS: &[Chapter] = &[
    chapter!("Algorithms you already know": "gauss" "euclid"),
    chapter!("Orders and division": "three-orders" "division" "two-remainders" "not-a-basis"),
    chapter!("First runs": "two-cubics" "twisted-cubic-lex" "twisted-cubic-grevlex" "two-curves"),
    chapter!("What the answer can be": "already-a-basis" "no-solution" "minimal-and-reduced" "finite-field"),
    chapter!("Saving work": "coprime" "chain" "gebauer-moeller"),
    chapter!("What the order changes": "fan" "swell"),
    chapter!("Many variables": "minors" "nilpotent"),
];

impl Chapter {
    /// Each example with its file's name.
    pub fn examples(&self) -> impl Iterator<Item = (&'static str, Problem)> {
        self.files.iter().map(|(name, text)| (*name, file::parse(text).problem))
    }
}
