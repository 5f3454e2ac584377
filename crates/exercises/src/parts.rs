//! A question with several parts, each a task on the same problem.

use problem::{InputError, Key, Problem};
use syntax::quote;

use crate::task::Task;

const MOST_PARTS: usize = 8;

/// The tasks of a question, and which of them is in hand.
pub struct Parts {
    pub tasks: Vec<Task>,
    pub place: usize,
}

impl Parts {
    /// Reads the settings `task`, `then` and `part`.
    pub fn read(problem: &Problem) -> Result<Self, InputError> {
        let mut tasks: Vec<Task> = Vec::new();
        for name in problem.tasks() {
            let key = if tasks.is_empty() {
                Key::Task
            } else {
                Key::Then
            };
            let task = Task::read(name).map_err(|error| InputError { key, ..error })?;
            check_keeps_secrets(task, &tasks)?;
            tasks.push(task);
        }
        if tasks.len() > MOST_PARTS {
            let message = format!("A question has at most {MOST_PARTS} parts.");
            return Err(InputError::of(Key::Then, message));
        }
        let place = match problem.get(Key::Part).trim() {
            "" => 0,
            part => match part.parse::<usize>() {
                Ok(number) if (1..=tasks.len()).contains(&number) => number - 1,
                _ => {
                    let message = format!("The question has no part {}.", quote(part));
                    return Err(InputError::of(Key::Part, message));
                }
            },
        };
        Ok(Self { tasks, place })
    }

    pub fn in_hand(&self) -> Task {
        self.tasks[self.place]
    }
}

fn check_keeps_secrets(task: Task, earlier: &[Task]) -> Result<(), InputError> {
    let is_given_away = |other: &&Task| task.info().gives_away == Some(other.name());
    let Some(given_away) = earlier.iter().find(is_given_away) else {
        return Ok(());
    };
    let message = format!(
        "Merely asking {later} gives away the answer to {earlier}. Keep one of the two parts.",
        later = quote(task.label()),
        earlier = quote(given_away.label()),
    );
    Err(InputError::of(Key::Then, message))
}
