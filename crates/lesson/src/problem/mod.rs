//! A problem is a tool and its settings, under the same names in a link, a file and the command.

mod conventions;
pub mod file;
pub mod link;
mod look;
mod packing;
mod playlist;
mod position;
mod sections;
pub mod settings;
mod tool;
mod worksheet;

use std::collections::BTreeMap;

pub use conventions::{Course, DEPARTURES};
pub use look::{Look, Mode, Switch};
pub use playlist::Playlist;
pub use position::{Position, Stage};
use serde::{Deserialize, Serialize};
pub use tool::Tool;
pub use worksheet::Worksheet;

use crate::Fix;

/// The version of links and problem files that this release writes.
pub(crate) const FORMAT_VERSION: u32 = 1;

macro_rules! keys {
    ($($key:ident $name:literal $help:literal,)*) => {
        /// The name of a setting. Links list their settings in this order.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
        #[non_exhaustive]
        pub enum Key { $(#[doc = $help] $key,)* }

        impl Key {
            pub const ALL: &[Self] = &[$(Self::$key,)*];

            pub fn name(self) -> &'static str {
                match self { $(Self::$key => $name,)* }
            }

            pub fn help(self) -> &'static str {
                match self { $(Self::$key => $help,)* }
            }
        }
    };
}

keys! {
    Task "task" "What an exercise asks for, such as spoly or reduced",
    Level "level" "How hard a generated exercise is: 1 (default), 2 or 3",
    Seed "seed" "Any text; the same seed always generates the same exercise",
    Vars "vars" "The variables, largest first; by default those that occur",
    Params "params" "Symbols that are no unknowns but part of the coefficients, such as a,b",
    Order "order" "lex, grlex, grevlex (default), weights(1,2,3), elim(1), blocks(1,2) or matrix(1,1;1,0)",
    Field "field" "QQ (default), or GF(p) for a prime below 2^31",
    Strategy "strategy" "Which pair comes next: first (default), normal, sugar or manual",
    Criteria "criteria" "Which pairs are skipped: none (default), coprime, chain or gm",
    Autoreduce "autoreduce" "yes: divide the inputs by one another first (default no)",
    Exact "exact" "yes: never compute a basis over QQ modulo primes, however large (default no)",
    Conventions "conventions" "standard (default), or any of cross, first, raw, lead, swap",
    F "f" "One polynomial, to divide, to sort or to test",
    Ideal "ideal" "The polynomials, split by commas, semicolons or lines",
    Congruent "congruent" "A second polynomial, to compare with f modulo the ideal",
    Other "other" "The generators of a second ideal",
    Op "op" "compare (default), sum, product, intersect, quotient, saturate or split",
    Map "map" "The coordinates of a map: polynomials, or for an image, quotients of them",
    To "to" "The names of the coordinates of a map’s target",
    Drop "drop" "The variables to eliminate; by default the first",
    Degree "degree" "The largest degree of a multiplier in the matrix (default 1)",
    Values "values" "Values for the parameters, such as a=1,b=-2/3",
    Arrange "arrange" "The order of the divisors, such as 2,1",
    Uses "uses" "The divisors for the first subtractions, such as 2,2,1; then the first that fits",
    Between "between" "Two monomials to compare, such as xz,y^2",
    Picks "picks" "The pairs to take under strategy manual, such as 1-2,2-3; then the oldest",
    Answer "answer" "The answer to be marked",
    Title "title" "A name for the problem",
    Note "note" "A sentence or two shown with the problem",
    Sheet "sheet" "The text of a worksheet file",
    Playlist "playlist" "The text of a playlist file, which travels with the problem",
    Item "item" "Which problem of a playlist, counted from 1",
    Mode "mode" "present, embed, or turn to do the steps yourself",
    Moves "moves" "Under mode turn, the steps done so far",
    Look "look" "For presenting: a text size in percent, contrast, ask, no-staircase, no-basis, no-queue",
    Axes "axes" "With four or more variables, the two or three that the staircase shows",
    Slice "slice" "The exponents at which the staircase is cut, one for each variable",
    Turn "turn" "The angles of the three-dimensional staircase, such as 40,25",
    Weight "weight" "Where the arrow of the fan points, such as 3,2",
    Sweep "sweep" "The degree up to which the staircase is counted",
    Window "window" "The centre of a picture, then half its width, such as 0,0,3",
    Curves "curves" "basis: draw the basis in place of the input",
    At "at" "The value of the parameter at the marked point of a curve",
    Target "target" "For the robot arm: its two lengths, then the point to reach",
    Step "step" "The step that a link opens at: 3, 3.1 or end",
}

impl Key {
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL
            .iter()
            .copied()
            .find(|key| key.name().eq_ignore_ascii_case(name.trim()))
    }

    /// Whether the answer depends on it, and not only the way it is shown.
    pub fn is_mathematical(self) -> bool {
        self <= Self::Picks
    }
}

/// Settings are kept as typed, so that a mistake in one never loses the others.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Problem {
    pub tool: Tool,
    settings: BTreeMap<Key, String>,
}

impl Problem {
    pub fn new(tool: Tool) -> Self {
        Self {
            tool,
            settings: BTreeMap::new(),
        }
    }

    /// A setting's text, empty if it is not set.
    pub fn get(&self, key: Key) -> &str {
        self.settings.get(&key).map_or("", String::as_str)
    }

    /// Sets a setting; empty text unsets it.
    pub fn set(&mut self, key: Key, value: impl Into<String>) {
        match value.into() {
            value if value.is_empty() => self.settings.remove(&key),
            value => self.settings.insert(key, value),
        };
    }

    #[must_use]
    pub fn with(mut self, key: Key, value: impl Into<String>) -> Self {
        self.set(key, value);
        self
    }

    #[must_use]
    pub fn fixed(self, fix: &Fix) -> Self {
        self.with(fix.key, &fix.value)
    }

    /// The settings that are set, in the order of [`Key::ALL`].
    pub fn settings(&self) -> impl Iterator<Item = (Key, &str)> {
        self.settings
            .iter()
            .map(|(key, value)| (*key, value.as_str()))
    }

    /// The problem without its step and its choices, which belong to one particular run.
    #[must_use]
    pub fn restarted(&self) -> Self {
        self.clone()
            .with(Key::Step, "")
            .with(Key::Picks, "")
            .with(Key::Uses, "")
            .with(Key::Moves, "")
    }

    /// Whether it has any polynomials of its own.
    pub fn has_polynomials(&self) -> bool {
        [Key::Ideal, Key::F, Key::Map]
            .iter()
            .any(|&key| !self.get(key).is_empty())
    }

    /// Whether a file's line of this name is a setting. Otherwise `f: x^2 - y` is a labelled polynomial.
    pub(crate) fn reads(&self, key: Key) -> bool {
        self.tool.reads(key)
            || (matches!(key, Key::F | Key::Drop) && !self.get(Key::Task).is_empty())
    }

    /// The problem without what makes it an exercise.
    #[must_use]
    pub fn unasked(&self) -> Self {
        [Key::Task, Key::Level, Key::Seed, Key::Answer, Key::Sheet]
            .into_iter()
            .fold(self.clone(), |problem, key| problem.with(key, ""))
    }

    /// The problem without the playlist that it is in, and the manner in which it is shown.
    #[must_use]
    pub fn alone(&self) -> Self {
        [
            Key::Playlist,
            Key::Item,
            Key::Mode,
            Key::Look,
            Key::Moves,
            Key::Sheet,
        ]
        .into_iter()
        .fold(self.clone(), |problem, key| problem.with(key, ""))
    }

    /// This problem, without what it only inherited from `original` and no longer fits.
    #[must_use]
    pub fn edited_from(mut self, original: &Self) -> Self {
        let is_changed = |keys: &[Key]| keys.iter().any(|&key| self.get(key) != original.get(key));
        let has_new_text = is_changed(&[Key::Ideal, Key::F, Key::Map]);
        let stale: [(bool, &[Key]); 3] = [
            (
                has_new_text || is_changed(&[Key::Vars, Key::Params, Key::Order, Key::Field]),
                &[Key::Picks, Key::Uses, Key::Between, Key::Slice],
            ),
            (has_new_text, &[Key::Arrange, Key::Window, Key::At]),
            // In a playlist, the title and note are the lecturer's own.
            (
                has_new_text && self.get(Key::Item).is_empty(),
                &[Key::Weight, Key::Axes, Key::Title, Key::Note],
            ),
        ];
        for &key in stale
            .into_iter()
            .filter(|(is_stale, _)| *is_stale)
            .flat_map(|(_, keys)| keys)
        {
            if self.get(key) == original.get(key) {
                self.set(key, "");
            }
        }
        self
    }

    /// The problem without what only changes the view.
    #[must_use]
    pub fn mathematics(&self) -> Self {
        let kept = self.settings().filter(|(key, _)| key.is_mathematical());
        Self {
            tool: self.tool,
            settings: kept.map(|(key, value)| (key, value.to_owned())).collect(),
        }
    }
}

/// A note for a link or file whose stated version is not one that this release knows.
fn check_version(stated: &str) -> Option<crate::Note> {
    let is_known = stated
        .trim()
        .parse()
        .is_ok_and(|version: u32| version <= FORMAT_VERSION);
    (!is_known).then(|| {
        crate::Note::new(
            "This was made by a newer Staircase, so it may not open as its author saw it.",
        )
    })
}

impl AsRef<str> for Key {
    fn as_ref(&self) -> &str {
        self.name()
    }
}
