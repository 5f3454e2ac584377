mod answers;
mod classes;
mod generated;
mod marking;
mod marks;
mod rewritten;
mod student;
mod turns;
mod words;
mod worksheets;

use exercises::Marking;
use problem::{Key, Problem, Worksheet, link};
use tools::CATALOG;

/// In lex, unless the settings name another order.
fn asked(settings: &str) -> Problem {
    let problem = link::read(settings, CATALOG).0;
    if problem.has(Key::Order) {
        problem
    } else {
        problem.with(Key::Order, "lex")
    }
}

fn sheet_of(text: &str) -> Worksheet {
    let (sheet, notes) = Worksheet::parse(text, CATALOG).unwrap();
    assert_eq!(notes, []);
    sheet
}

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
