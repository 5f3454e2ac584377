//! The `step` setting.

use std::fmt;

/// A step, by a name that does not depend on how many steps come before or after it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stage {
    /// `0`
    #[default]
    Start,
    /// `pre2`: the second step of auto-reducing the input.
    Before(usize),
    /// `3`: the third pair.
    Pair(usize),
    /// `post2`: the second step after the last pair.
    After(usize),
    /// `end`
    End,
}

/// A step and how much of it shows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Position {
    pub stage: Stage,
    /// The sub-step, counted from 1, or `None` for the finished step.
    pub part: Option<usize>,
}

impl Position {
    pub const END: Self = Self {
        stage: Stage::End,
        part: None,
    };

    pub fn parse(text: &str) -> Option<Self> {
        let text = text.trim().to_ascii_lowercase();
        let (name, part) = match text.split_once('.') {
            Some((name, part)) => (name, Some(part.parse().ok().filter(|&part| part > 0)?)),
            None => (text.as_str(), None),
        };
        let digits = name
            .find(|c: char| c.is_ascii_digit())
            .unwrap_or(name.len());
        let stage = match name.split_at(digits) {
            ("", "" | "0") | ("start", "") => Stage::Start,
            ("end", "") => Stage::End,
            ("", number) => Stage::Pair(number.parse().ok()?),
            ("pre", number) => Stage::Before(number.parse().ok()?),
            ("post", number) => Stage::After(number.parse().ok()?),
            _ => return None,
        };
        Some(Self { stage, part })
    }
}

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.stage {
            Stage::Start => write!(f, "0"),
            Stage::Before(number) => write!(f, "pre{number}"),
            Stage::Pair(number) => write!(f, "{number}"),
            Stage::After(number) => write!(f, "post{number}"),
            Stage::End => write!(f, "end"),
        }?;
        self.part.map_or(Ok(()), |part| write!(f, ".{part}"))
    }
}
