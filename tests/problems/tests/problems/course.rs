//! The lessons and the worksheets that come with the app. What a lesson claims about an example is
//! in its blocks `check`, whose values are model-labelled, and were recomputed in Singular or SymPy.

use exercises::progress::NamedPart;
use exercises::{Task, make_exercise, mark};
use lessons::{Element, Fence, Lesson, Node};
use problem::{Key, Position, Problem, Worksheet, file, link};
use serde_json::Value;
use tools::CATALOG;

use crate::support::{answer, narration_of, solve};

fn course() -> impl Iterator<Item = (&'static str, Lesson)> {
    let read = |name| (name, Lesson::parse(lessons::text_of(name).unwrap()));
    lessons::names().into_iter().map(read)
}

fn assert_key_is_right(problem: &Problem) {
    let exercise = make_exercise(problem).unwrap_or_else(|error| panic!("{problem:?}: {error}"));
    let answered = problem.clone().with(Key::Answer, exercise.question.key);
    assert!(mark(&answered).unwrap().is_correct, "{answered:?}");
}

#[test]
fn every_block_formula_and_link_is_understood() {
    for (name, lesson) in course() {
        assert!(!lesson.summary.is_empty(), "{name}");
        for node in lesson.nodes() {
            match node {
                Node::UnknownFormula(text)
                | Node::Fence(Fence::Faulty(text) | Fence::Listing(text)) => {
                    panic!("{name}: {text}")
                }
                Node::Text(text) => assert!(!text.contains('$'), "{name}: {text}"),
                Node::Element(Element::Link(address), _) => {
                    let (problem, notes) = link::read(address, CATALOG);
                    assert_eq!(notes, [], "{name}");
                    let target = problem.get(Key::Lesson);
                    assert!(
                        target.is_empty() || lessons::text_of(target).is_some(),
                        "{name}"
                    );
                }
                Node::Fence(Fence::Show(_, problem)) => {
                    let position = Position::parse(problem.get(Key::Step)).unwrap();
                    assert!(
                        tools::locate(&solve(problem), problem, position).is_some(),
                        "{name}"
                    );
                }
                _ => {}
            }
        }
    }
}

#[test]
fn every_lesson_has_questions_whose_keys_are_right() {
    for (name, lesson) in course() {
        assert!(lesson.questions().len() >= 3, "{name}");
        for named in NamedPart::of_questions(lesson.questions()) {
            assert_key_is_right(&named.part.problem);
        }
    }
}

#[test]
fn what_the_lessons_claim_is_so() {
    for (name, lesson) in course() {
        let mut checks = 0;
        for node in lesson.nodes() {
            if let Node::Fence(Fence::Check(text)) = node {
                checks += check(name, text);
            }
        }
        assert!(checks > 0, "{name}");
    }
}

/// Gives the number of claims.
fn check(name: &str, text: &str) -> usize {
    let is_claim = |line: &&str| line.starts_with("identity:") || line.starts_with("expect ");
    let (claims, rest): (Vec<&str>, Vec<&str>) = text.lines().partition(is_claim);
    let link = link::write(&file::parse(&rest.join("\n"), CATALOG).problem, CATALOG);
    for claim in &claims {
        let (kind, value) = claim.split_once(": ").unwrap();
        match kind.trim_start_matches("expect ") {
            "identity" => {
                let (left, right) = value.split_once('=').unwrap();
                let difference =
                    Problem::new("basis").with(Key::Ideal, format!("({left}) - ({right})"));
                assert_eq!(solve(&difference).elements.len(), 0, "{name}: {claim}");
            }
            "says" => assert!(narration_of(&link).contains(value), "{name}: {claim}"),
            key => {
                let expected: Value = serde_json::from_str(value).unwrap();
                assert_eq!(answer(&link).get(key), Some(&expected), "{name}: {claim}");
            }
        }
    }
    claims.len()
}

#[test]
fn every_task_that_has_a_lesson_names_one_of_the_course() {
    let named: Vec<&str> = Task::ALL
        .iter()
        .filter_map(|task| lessons::for_task(task.name()))
        .collect();
    assert!(named.iter().all(|name| lessons::text_of(name).is_some()));
    // The course does not reach intersections, quotients of ideals, syzygies and resultants.
    assert_eq!(named.len(), Task::ALL.len() - 4);
}

#[test]
fn every_student_gets_a_ready_worksheet_that_can_be_answered() {
    for text in lessons::WORKSHEETS {
        let (sheet, notes) = Worksheet::parse(text, CATALOG).unwrap();
        assert_eq!(notes, []);
        for student in ["", "0012345", "Student 2"] {
            for part in sheet.parts_for(student) {
                assert_key_is_right(&part.problem);
            }
        }
    }
}
