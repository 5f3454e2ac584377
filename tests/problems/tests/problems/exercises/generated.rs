//! Seeds of every task and level. The tasks that [`Student`] can do get 200 each.

use std::collections::BTreeSet;

use exercises::{Exercise, Form, LEVELS, Question, Task, make_exercise};
use export::Format;
use num_traits::Signed;
use problem::{Key, Problem};
use tools::LayoutLimits;

use super::student::Student;
use super::{mark, verdict};
use crate::support::{cursor, solve};

const SEEDS: usize = 200;

const STUDENTS_TASKS: [&str; 14] = [
    "lead",
    "sort",
    "remainder",
    "spoly",
    "is-groebner",
    "groebner",
    "skip",
    "reduced",
    "lt-ideal",
    "member",
    "standard",
    "count",
    "eliminate",
    "solve",
];

pub fn generated(task: Task, level: u8, seed: usize) -> Exercise {
    let problem = Problem::default()
        .with(Key::Task, task.name())
        .with(Key::Level, level.to_string());
    make_exercise(&problem.with(Key::Seed, seed.to_string())).unwrap()
}

fn assert_small(exercise: &Exercise, student: &Student) {
    let (setup, problem) = (&exercise.setup, &exercise.problem);
    assert!(
        setup.variables.len() <= 3 && setup.generators.len() <= 4,
        "{problem:?}"
    );
    for p in setup.generators.iter().chain(&setup.f) {
        assert!(p.terms().len() <= 6 && p.degree() <= 7, "{problem:?}");
        assert!(
            p.terms().iter().all(|t| t
                .coefficient
                .rational()
                .is_some_and(|c| c.numer().abs() <= 20.into() && *c.denom() <= 9.into())),
            "{problem:?}"
        );
    }
    let needs_no_run = [
        "lead",
        "sort",
        "remainder",
        "spoly",
        "is-groebner",
        "skip",
        "divide",
        "find-order",
        "resultant",
        "components",
    ];
    if !needs_no_run.contains(&exercise.task.name()) {
        let (basis, divisions, subtractions) = student.buchberger();
        assert!(
            basis.len() <= 5 && divisions <= 7 && subtractions <= 21,
            "{problem:?}"
        );
    }
}

fn check(exercise: &Exercise) {
    let (student, problem, task) = (Student::new(exercise), &exercise.problem, exercise.task);
    assert_small(exercise, &student);
    let worked = student.work();
    let assert_is = |answer: &str, wanted: &str| {
        assert_eq!(
            verdict(&mark(problem, answer)),
            wanted,
            "{answer} for {problem:?}"
        )
    };
    let assert_wrong = |answer: &str| {
        assert!(
            !mark(problem, answer).is_correct,
            "{answer} for {problem:?}"
        )
    };
    assert_is(&exercise.question.key, "right");
    worked
        .mistakes
        .iter()
        .for_each(|(name, answer)| assert_is(answer, name));
    match (worked.word, exercise.question.form) {
        (Some(count), Form::Count) => {
            [count.clone(), format!(" 0{count} ")]
                .iter()
                .for_each(|answer| assert_is(answer, "right"));
            [
                (count.parse::<u32>().unwrap() + 1).to_string(),
                "infinite".to_owned(),
            ]
            .iter()
            .for_each(|answer| assert_wrong(answer));
        }
        (Some(points), Form::Points) => {
            [
                points.clone(),
                format!("{{{}}}", points.replace("), ", ");").replace('-', "−")),
            ]
            .iter()
            .for_each(|answer| assert_is(answer, "right"));
            [
                format!("{points}, (1/2, 40)"),
                points.split_once("), ").unwrap().1.to_owned(),
                "none".to_owned(),
            ]
            .iter()
            .for_each(|answer| assert_wrong(answer));
        }
        (Some(word), form) => {
            [word.clone(), format!("{}.", word.to_uppercase())]
                .iter()
                .for_each(|answer| assert_is(answer, "right"));
            form.choices()
                .iter()
                .filter(|(other, _)| *other != word)
                .for_each(|(other, _)| assert_wrong(other));
        }
        (None, form) => {
            student
                .spellings(&worked.right)
                .iter()
                .for_each(|answer| assert_is(answer, "right"));
            let backwards = student.write(&worked.right.iter().rev().cloned().collect::<Vec<_>>());
            assert_eq!(
                mark(problem, &backwards).is_correct,
                form != Form::Sequence,
                "{problem:?}"
            );
            let written = student.write(&worked.right);
            assert_wrong(&match task.name() {
                "lt-ideal" => format!("{written}, 1"),
                "standard" | "sort" => format!("{written}, x^20"),
                _ => format!("{written} + 23"),
            });
        }
    }
}

/// It stops at the fiftieth different problem.
fn check_variety(task: Task, level: u8) {
    let (mut different, mut answers) = (BTreeSet::new(), BTreeSet::new());
    for seed in 1..=SEEDS {
        let exercise = generated(task, level, seed);
        assert_small(&exercise, &Student::new(&exercise));
        if seed <= 4 {
            assert_shows_the_work(&exercise);
        }
        different.insert(format!("{:?}", exercise.problem));
        answers.insert(exercise.question.key);
        if different.len() >= 50 && answers.len() >= 2 {
            return;
        }
    }
    panic!(
        "{task:?} {level}: {} problems, {answers:?}",
        different.len()
    );
}

/// Where there is only one way to write the key, the worked solution arrives at it.
fn assert_shows_the_work(exercise: &Exercise) {
    let Question { solution, key, .. } = &exercise.question;
    let trace = solve(solution);
    assert!(trace.is_complete(), "{solution:?}");
    let work: String = Format::Text.write(solution, &trace).collect();
    if exercise.task.name() == "resultant" {
        let scene = tools::scene(
            &cursor(&trace, solution.get(Key::Step)),
            LayoutLimits::whole(40.0),
        );
        assert!(scene.title.text().contains("Sylvester"), "{solution:?}");
    }
    if exercise.question.form == Form::Order {
        assert!(
            work.replace(' ', "")
                .contains(key.split(' ').next().unwrap()),
            "{key} in {work}"
        );
    }
    let has_one_key = [
        "divide",
        "normal-form",
        "hilbert",
        "resultant",
        "intersect",
        "colon",
        "radical",
        "image",
    ];
    if has_one_key.contains(&exercise.task.name()) {
        assert!(
            key.split(", ").all(|entry| work.contains(entry)),
            "{key} in {work}"
        );
    }
}

fn check_every_level(tasks: &[Task]) {
    for (&task, level) in tasks
        .iter()
        .flat_map(|task| (1..=LEVELS).map(move |level| (task, level)))
    {
        if !STUDENTS_TASKS.contains(&task.name()) {
            check_variety(task, level);
            continue;
        }
        let exercises: Vec<Exercise> = (1..=SEEDS)
            .map(|seed| generated(task, level, seed))
            .collect();
        exercises.iter().for_each(check);
        let different: BTreeSet<String> = exercises
            .iter()
            .map(|exercise| format!("{:?}", exercise.problem))
            .collect();
        let answers: BTreeSet<&str> = exercises
            .iter()
            .map(|exercise| exercise.question.key.as_str())
            .collect();
        assert!(
            different.len() >= 50 && answers.len() >= 2,
            "{task:?} {level}: {} problems, {answers:?}",
            different.len()
        );
        for exercise in &exercises[..10] {
            assert!(
                solve(&exercise.question.solution).is_complete(),
                "the worked solution opens"
            );
        }
    }
}

#[test]
fn orders_and_division() {
    check_every_level(&Task::groups()[0].tasks);
}

#[test]
fn buchberger() {
    check_every_level(&Task::groups()[1].tasks);
}

#[test]
fn what_a_basis_tells() {
    check_every_level(&Task::groups()[2].tasks);
}

#[test]
fn counting_and_dimension() {
    check_every_level(&Task::groups()[3].tasks);
}

#[test]
fn elimination_and_solving() {
    check_every_level(&Task::groups()[4].tasks);
}

#[test]
fn ideals_and_components() {
    check_every_level(&Task::groups()[5].tasks);
}

#[test]
fn the_groups_have_every_task_in_order() {
    let grouped: Vec<Task> = Task::groups()
        .into_iter()
        .flat_map(|group| group.tasks)
        .collect();
    assert_eq!((&grouped[..], Task::groups().len()), (Task::ALL, 6));
}

/// Each line is a task, a level and a seed, then these settings of the problem that they gave.
fn assert_frozen(fixture: &str, keys: &[Key]) {
    for line in fixture.lines() {
        let cells: Vec<&str> = line.split('|').collect();
        let asked = [Key::Task, Key::Level, Key::Seed]
            .iter()
            .zip(&cells)
            .fold(Problem::default(), |asked, (key, value)| {
                asked.with(*key, *value)
            });
        let problem = make_exercise(&asked).unwrap().problem;
        let settings: Vec<&str> = keys.iter().map(|&key| problem.get(key)).collect();
        assert_eq!(settings, cells[3..], "{line}");
    }
}

#[test]
fn a_seed_gives_the_same_problem_for_ever() {
    assert_frozen(
        include_str!("../../../../fixtures/frozen/exercises-v1.txt"),
        &[Key::Vars, Key::Order, Key::F, Key::Ideal, Key::Picks],
    );
    assert_frozen(
        include_str!("../../../../fixtures/frozen/exercises-v2.txt"),
        &[
            Key::Vars,
            Key::Order,
            Key::F,
            Key::Ideal,
            Key::Other,
            Key::Map,
        ],
    );
}
