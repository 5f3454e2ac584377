//! The fenced blocks of a lesson.

use problem::{Key, Problem, file};
use syntax::quote;
use tools::CATALOG;

#[derive(Clone, Debug, PartialEq)]
pub enum Fence {
    /// One pane of a tool.
    Show(Pane, Problem),
    /// With the hints that take the place of the app's.
    Task(Problem, Vec<String>),
    Play(Play),
    /// What the text claims, for a test to check. It is not shown.
    Check(String),
    Listing(String),
    /// Why the block cannot be used.
    Faulty(String),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pane {
    Step,
    Picture,
    Staircase,
    Basis,
}

/// Something to play with. Polynomials are in x and y, as they were typed.
#[derive(Clone, Debug, PartialEq)]
pub enum Play {
    /// Corners to add and to remove, from these.
    Staircase(String),
    /// The same, where each must lie outside the ideal of those before.
    Dickson(String),
    /// The curves of `first` and of `second + c·times·first`.
    Combine {
        first: String,
        second: String,
        times: String,
    },
    /// The leading term of a polynomial, as the weights change.
    Weights(String),
}

impl Fence {
    /// `label` is what follows the opening backticks.
    pub(crate) fn read(label: &str, text: &str) -> Self {
        let mut words = label.split_whitespace();
        let kind = words.next().unwrap_or_default();
        let name = words.next().unwrap_or_default();
        let fence = match kind {
            "show" => read_pane(name).and_then(|pane| Ok(Self::Show(pane, read_problem(text)?))),
            "task" => read_task(text),
            "play" => read_play(name, text).map(Self::Play),
            "check" => Ok(Self::Check(text.to_owned())),
            _ => Ok(Self::Listing(text.to_owned())),
        };
        fence.unwrap_or_else(|reason| {
            Self::Faulty(format!("In the block {}: {reason}", quote(label)))
        })
    }
}

fn read_pane(name: &str) -> Result<Pane, String> {
    match name {
        "step" | "" => Ok(Pane::Step),
        "picture" => Ok(Pane::Picture),
        "staircase" => Ok(Pane::Staircase),
        "basis" => Ok(Pane::Basis),
        _ => Err("“show” is followed by step, picture, staircase or basis.".to_owned()),
    }
}

fn read_problem(text: &str) -> Result<Problem, String> {
    let file = file::parse(text, CATALOG);
    match file.notes.into_iter().next() {
        Some(note) => Err(note.message),
        None => Ok(file.problem),
    }
}

fn read_task(text: &str) -> Result<Fence, String> {
    let mut hints = Vec::new();
    let mut settings = String::new();
    for line in text.split_inclusive('\n') {
        match line.strip_prefix("hint:") {
            Some(hint) => hints.push(hint.trim().to_owned()),
            None => settings += line,
        }
    }
    let problem = read_problem(&settings)?;
    if !problem.has(Key::Task) {
        return Err("It needs a line such as “task: spoly”.".to_owned());
    }
    if hints.len() > 2 {
        return Err("It may have two hints at most.".to_owned());
    }
    Ok(Fence::Task(problem, hints))
}

fn read_play(name: &str, text: &str) -> Result<Play, String> {
    let mut times = "1";
    let mut lines = Vec::new();
    for line in text.lines().map(str::trim).filter(|line| !line.is_empty()) {
        match line.strip_prefix("times:") {
            Some(multiplier) => times = multiplier.trim(),
            None => lines.push(line),
        }
    }
    match (name, &lines[..]) {
        ("staircase", [_, ..]) => Ok(Play::Staircase(lines.join(", "))),
        ("dickson", [_, ..]) => Ok(Play::Dickson(lines.join(", "))),
        ("staircase" | "dickson", []) => Err("It needs a monomial to start from.".to_owned()),
        ("combine", [first, second]) => Ok(Play::Combine {
            first: (*first).to_owned(),
            second: (*second).to_owned(),
            times: times.to_owned(),
        }),
        ("combine", _) => Err("It needs two polynomials, one to a line.".to_owned()),
        ("weights", [polynomial]) => Ok(Play::Weights((*polynomial).to_owned())),
        ("weights", _) => Err("It needs one polynomial.".to_owned()),
        _ => Err("“play” is followed by staircase, dickson, combine or weights.".to_owned()),
    }
}
