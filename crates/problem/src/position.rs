//! The `step` setting.

use std::cmp::Ordering;
use std::fmt;
use std::num::NonZeroUsize;

/// A step, by a name that does not depend on how many steps come before or after it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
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

impl Stage {
    fn parse(name: &str) -> Option<Self> {
        let first_digit = name.find(|character: char| character.is_ascii_digit());
        match name.split_at(first_digit.unwrap_or(name.len())) {
            ("", "" | "0") | ("start", "") => Some(Self::Start),
            ("end", "") => Some(Self::End),
            ("", number) => number.parse().ok().map(Self::Pair),
            ("pre", number) => number.parse().ok().map(Self::Before),
            ("post", number) => number.parse().ok().map(Self::After),
            _ => None,
        }
    }

    /// Which phase of a run it is in, and its number there.
    fn sort_key(self) -> (u8, usize) {
        match self {
            Self::Start => (0, 0),
            Self::Before(number) => (1, number),
            Self::Pair(number) => (2, number),
            Self::After(number) => (3, number),
            Self::End => (4, 0),
        }
    }
}

/// The order in which the steps of a run happen.
impl Ord for Stage {
    fn cmp(&self, other: &Self) -> Ordering {
        self.sort_key().cmp(&other.sort_key())
    }
}

impl PartialOrd for Stage {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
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
        let Some((name, part)) = text.split_once('.') else {
            let stage = Stage::parse(&text)?;
            return Some(Self { stage, part: None });
        };
        let part: NonZeroUsize = part.parse().ok()?;
        Some(Self {
            stage: Stage::parse(name)?,
            part: Some(part.get()),
        })
    }
}

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.stage {
            Stage::Start => write!(f, "0")?,
            Stage::Before(number) => write!(f, "pre{number}")?,
            Stage::Pair(number) => write!(f, "{number}")?,
            Stage::After(number) => write!(f, "post{number}")?,
            Stage::End => write!(f, "end")?,
        }
        if let Some(part) = self.part {
            write!(f, ".{part}")?;
        }
        Ok(())
    }
}
