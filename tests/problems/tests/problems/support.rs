use std::rc::Rc;

use document::Detail;
use export::Format;
use problem::{Key, Position, Problem, link};
use serde_json::Value;
use tools::{CATALOG, Setup, Stop, Trace, TraceCursor};

pub use tools::preview as read;

pub fn problem(ideal: &str, settings: &str) -> Problem {
    link::read(settings, CATALOG).0.with(Key::Ideal, ideal)
}

pub fn written(setup: &Setup) -> String {
    let notation = setup.notation(Detail::WHOLE);
    setup
        .generators
        .iter()
        .map(|f| {
            assert_eq!(notation.text(f), notation.polynomial(f).text());
            notation.text(f)
        })
        .collect::<Vec<_>>()
        .join(", ")
}

pub fn solve(problem: &Problem) -> Rc<Trace> {
    let (trace, ending) = tools::compute(problem, tools::budget(0)).unwrap();
    ending.unwrap();
    Rc::new(trace)
}

pub fn cursor(trace: &Rc<Trace>, step: &str) -> TraceCursor {
    TraceCursor::new(
        trace.clone(),
        trace.locate(Position::parse(step).unwrap()).unwrap(),
    )
}

pub fn every_sub_step(trace: &Rc<Trace>) -> impl Iterator<Item = TraceCursor> {
    std::iter::successors(Some(trace.finished(0)), |place| trace.next(*place))
        .map(|place| TraceCursor::new(trace.clone(), place))
}

/// Settings that between them reach every kind of step.
pub const VARIANTS: [&str; 7] = [
    "strategy=first&criteria=none",
    "strategy=normal&criteria=chain",
    "strategy=sugar&criteria=gm",
    "strategy=first&criteria=gm",
    "strategy=first&criteria=coprime&autoreduce=yes",
    "strategy=normal&criteria=gm&conventions=cross,raw,swap",
    "strategy=sugar&criteria=chain&conventions=first,lead",
];

pub struct Reference {
    pub problem: Problem,
    pub basis: String,
    pub standard: Option<u64>,
}

pub fn references() -> Vec<Reference> {
    let fixture: serde_json::Value =
        serde_json::from_str(include_str!("../../../fixtures/bases.json")).unwrap();
    let reference = |case: &serde_json::Value| Reference {
        problem: [Key::Vars, Key::Order, Key::Field, Key::Ideal]
            .into_iter()
            .fold(Problem::default(), |problem, key| {
                problem.with(key, case[key.name()].as_str().unwrap())
            }),
        basis: case["basis"]
            .as_array()
            .unwrap()
            .iter()
            .rev()
            .map(|g| g.as_str().unwrap())
            .collect::<Vec<_>>()
            .join(", "),
        standard: case["standard"].as_u64(),
    };
    fixture["cases"]
        .as_array()
        .unwrap()
        .iter()
        .map(reference)
        .collect()
}

pub fn under(problem: &Problem, settings: &str) -> Problem {
    link::read(settings, CATALOG)
        .0
        .settings()
        .fold(problem.clone(), |problem, (key, value)| {
            problem.with(key, value)
        })
}

pub fn answer(link: &str) -> Value {
    let problem = link::read(link, CATALOG).0;
    serde_json::from_str(
        &Format::Json
            .write(&problem, &solve(&problem))
            .collect::<String>(),
    )
    .unwrap()
}

pub fn narration_of(link: &str) -> String {
    let problem = link::read(link, CATALOG).0;
    Format::Text.write(&problem, &solve(&problem)).collect()
}

pub fn refusal(link: &str) -> String {
    match tools::compute(&link::read(link, CATALOG).0, tools::budget(0)) {
        Err(Stop::Refused(error)) | Ok((_, Err(Stop::Refused(error)))) => error.message,
        _ => panic!("{link} was answered"),
    }
}
