//! Links between the pages of exercises.

use lesson::problem::{Key, Problem};

/// The playlist lives in the address alone, so every link on these pages takes it along.
pub fn with_playlist(problem: Problem, from: &Problem) -> Problem {
    problem.with(Key::Playlist, from.get(Key::Playlist))
}
