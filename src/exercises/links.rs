//! Links between the pages of exercises.

use exercises::Task;
use exercises::progress::level_prefix;
use problem::link::Page;
use problem::{Key, Problem};
use tools::CATALOG;

use super::store::AllWork;

/// The playlist lives in the address alone, so every link on these pages takes it along.
pub fn with_playlist(problem: Problem, from: &Problem) -> Problem {
    problem.with(Key::Playlist, from.get(Key::Playlist))
}

/// The link to the first exercise past the seed `after` that is not solved, which is where the
/// student left off.
pub fn next_unsolved(all: &AllWork, task: Task, level: u8, after: u64, from: &Problem) -> String {
    let prefix = level_prefix(task, level);
    let seed = (after.saturating_add(1)..u64::MAX)
        .find(|seed| !is_solved(all, &format!("{prefix}{seed}")))
        .unwrap_or(1);
    let problem = Problem::default()
        .with(Key::Task, task.name())
        .with(Key::Level, level.to_string())
        .with(Key::Seed, seed.to_string());
    Page::Practice.link(&with_playlist(problem, from), CATALOG)
}

fn is_solved(all: &AllWork, name: &str) -> bool {
    all.get(name).is_some_and(|work| work.solved)
}
