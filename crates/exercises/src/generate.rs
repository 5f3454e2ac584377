//! A problem from a seed: its task draws at random until it has one that it accepts.
//!
//! A seed must give the same exercise for ever, so no draw may depend on a clock or a budget of
//! work. A frozen test fails if any draw or condition changes.

use problem::{InputError, Key, Problem};
use syntax::{order_name, quote};

use crate::random::Generator;
use crate::task::Task;
use crate::tasks;

pub const LEVELS: u8 = 3;

/// The rarest kind of exercise takes some thousands of draws.
const MOST_DRAWS: usize = 1_000_000;

pub fn generate(task: Task, request: &Problem) -> Result<Problem, InputError> {
    let level = read_level(setting_or_one(request, Key::Level))?;
    let seed = setting_or_one(request, Key::Seed);
    let functions = tasks::functions(task.info());
    let whole_seed = format!("{name}/{level}/{seed}", name = task.name());
    let mut generator = Generator::new(&whole_seed, level, (functions.ring)(level));

    for _ in 0..MOST_DRAWS {
        let Some(mut problem) = (functions.draw)(&mut generator) else {
            continue;
        };
        problem.set(Key::Vars, generator.variable_names().join(","));
        problem.set(Key::Order, order_name(generator.ring.order()));
        for key in [
            Key::Title,
            Key::Note,
            Key::Conventions,
            Key::Reason,
            Key::Then,
        ] {
            problem.set(key, request.get(key));
        }
        return Ok(problem);
    }
    let message = "This seed gives no exercise. Try another.";
    Err(InputError::of(Key::Seed, message))
}

/// The text of the level or the seed, each of which is 1 by default.
pub fn setting_or_one(problem: &Problem, key: Key) -> &str {
    match problem.get(key).trim() {
        "" => "1",
        text => text,
    }
}

fn read_level(text: &str) -> Result<u8, InputError> {
    if let Ok(level @ 1..=LEVELS) = text.parse() {
        return Ok(level);
    }
    let text = quote(text);
    let message = format!("{text} is not a level. Choose 1, 2 or 3.");
    Err(InputError::of(Key::Level, message))
}
