mod generated;
mod marking;
mod student;
mod turns;
mod worksheets;

use exercises::Marking;
use problem::{Key, Problem};

fn mark(problem: &Problem, answer: &str) -> Marking {
    exercises::mark(&problem.clone().with(Key::Answer, answer))
        .unwrap_or_else(|error| panic!("{answer}: {error} in {problem:?}"))
}

/// "right", the name of the mistake, or "wrong".
fn verdict(marking: &Marking) -> &'static str {
    if marking.is_correct {
        "right"
    } else {
        marking.mistake.map_or("wrong", |mistake| mistake.name())
    }
}
