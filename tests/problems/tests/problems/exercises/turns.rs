use document::Formula;
use exercises::Form;
use exercises::turn::{self, RunState};
use problem::{Key, Problem};

use super::verdict;
use crate::support::{problem, references, under};

/// Makes each move and checks its verdict. A move that begins with `~` is one subtraction.
fn walk(mut problem: Problem, moves: &[(&str, &str)]) -> RunState {
    for (entry, wanted) in moves {
        let answer = problem
            .clone()
            .with(Key::Answer, entry.trim_start_matches('~'));
        let (marking, moves) = turn::attempt(&answer, entry.starts_with('~')).unwrap();
        assert_eq!(
            verdict(&marking),
            *wanted,
            "{entry} after {}: {}",
            problem.get(Key::Moves),
            marking.feedback.text()
        );
        assert_eq!(moves == problem.get(Key::Moves), !marking.is_correct);
        problem.set(Key::Moves, moves);
    }
    let turn = turn::play(&problem).unwrap();
    assert_eq!(turn.notes, []);
    turn
}

fn elements(turn: &RunState) -> Vec<&str> {
    turn.elements
        .iter()
        .map(|element| element.text.as_str())
        .collect()
}

#[test]
fn a_run_goes_on_from_the_students_own_choices_past_every_mistake() {
    #[rustfmt::skip]
    let turn = walk(problem("x^2-y, xy-1", "order=lex&criteria=chain"), &[
        ("stop", "input-leads"), ("2-1", "right"), ("x^3y", "product-for-lcm"), ("x^2y", "right"), ("coprime", "wrong"), ("no", "right"),
        ("-x-y^2", "sign-slip"), ("2y^2-2x", "right"), ("x-y^2", "right"), ("y^2", "wrong"), ("x", "right"),
        ("stop", "pair-missed"), ("1-2", "wrong"), ("2-3", "right"), ("xy", "right"), ("chain", "wrong"), ("no", "right"),
        ("y^3-1", "right"), ("y^3-1", "right"), ("y^3", "right"),
        ("1-3", "right"), ("x^2", "right"), ("no", "right"), ("xy^2-y", "right"), ("xy^2-y", "not-divided"),
        ("~-y^4-y", "sign-slip"), ("~y^4+y", "wrong"), ("~y^4-y", "right"), ("y^4-y", "stopped-early"), ("~0", "right"),
        ("1-4", "right"), ("x^2y^3", "right"), ("coprime", "right"), ("3-4", "right"), ("xy^3", "right"), ("coprime", "right"),
        ("2-4", "right"), ("xy^3", "right"), ("chain", "right"), ("stop", "right"),
        ("x^2-y, xy-1, x-y^2, y^3-1", "not-minimal"), ("g_1, g₂, g3, g4", "not-minimal"), ("g4, g_{3}", "right"),
    ]);
    assert_eq!(
        (elements(&turn), turn.question.is_none()),
        (vec!["x^2 - y", "x*y - 1", "x - y^2", "y^3 - 1"], true)
    );
}

#[test]
fn a_constant_is_kept_and_ends_the_run() {
    let moves = [
        ("1-2", "right"),
        ("xy", "right"),
        ("-1", "right"),
        ("0", "zero-or-one"),
        ("-1", "right"),
    ];
    let more = [("1", "right"), ("stop", "right"), ("1", "right")];
    assert!(
        walk(
            problem("xy-1, x", "order=lex"),
            &[&moves[..], &more].concat()
        )
        .question
        .is_none()
    );
}

#[test]
fn a_criterion_is_asked_about_only_where_the_problem_has_it() {
    for (criteria, form) in [
        ("none", Form::Polynomial),
        ("coprime", Form::CoprimeCriterion),
        ("chain", Form::Criterion),
    ] {
        let problem = problem("x-1, y-1", "").with(Key::Criteria, criteria);
        let turn = walk(problem, &[("1-2", "right"), ("xy", "right")]);
        assert_eq!(turn.question.unwrap().form, form);
        if criteria != "none" {
            walk(turn.problem, &[("no", "wrong"), ("coprime", "right")]);
        }
    }
}

#[test]
fn moves_of_version_1_may_answer_on_criteria_that_are_off() {
    for moves in ["1-2;x*y;coprime", "1-2;x*y;no;x-y;0"] {
        let turn = walk(
            problem("x-1, y-1", "criteria=none").with(Key::Moves, moves),
            &[],
        );
        assert_eq!(turn.done.len(), 1, "{moves}");
    }
}

#[test]
fn autoreduce_applies_to_a_new_run_and_leaves_old_moves_alone() {
    // The first input less the second is 1 − y, which then takes the second to x² − 1.
    let problem = problem("x^2-1, x^2+y-2", "order=lex&autoreduce=yes");
    let start = turn::play(&problem).unwrap();
    assert_eq!(
        (elements(&start), start.notes.len()),
        (vec!["-y + 1", "x^2 - 1"], 1)
    );
    let new = walk(problem.clone(), &[("1-2", "right"), ("x^2y", "right")]);
    let moves = new.problem.get(Key::Moves);
    assert_eq!(moves, "autoreduced;1-2;x^2*y");
    assert_eq!(turn::without_last_move(turn::without_last_move(moves)), "");

    let old = walk(problem.with(Key::Moves, "1-2;x^2;no"), &[("1-y", "right")]);
    assert_eq!(elements(&old), ["x^2 - 1", "x^2 + y - 2"]);
}

#[test]
fn a_division_shows_its_quotients() {
    // x²y = x(xy − 1) + x
    let turn = walk(
        problem("xy-1, y^2-1", "#/divide?order=lex&f=x^2y"),
        &[("~x", "right")],
    );
    let quotients: Vec<String> = turn.quotients.iter().map(Formula::text).collect();
    assert_eq!(quotients, ["q1 = x", "q2 = 0"]);
}

#[test]
fn a_division_accepts_exactly_the_remainders_that_can_be_reached() {
    let division = problem("xy-1, y^2-1", "#/divide?order=lex&f=xy^2");
    // 2x − y differs from f by a combination of the divisors too, but no division leaves it.
    for (answer, wanted) in [
        ("y", "right"),
        ("x", "right"),
        ("2x-y", "wrong"),
        ("2y", "rescaled"),
        ("0", "wrong"),
    ] {
        assert_eq!(
            walk(division.clone(), &[(answer, wanted)])
                .question
                .is_none(),
            wanted == "right"
        );
    }
    walk(division, &[("~x", "right"), ("y", "wrong"), ("x", "right")]);
}

#[test]
fn a_link_cannot_show_a_wrong_move() {
    let turn = turn::play(&problem(
        "x^2-y, xy-1",
        "order=lex&moves=1-2;x^2*y;no;x+y;x+y;x",
    ))
    .unwrap();
    assert_eq!(
        (
            turn.problem.get(Key::Moves),
            turn.notes.len(),
            turn.elements.len()
        ),
        ("1-2;x^2*y;no", 1, 2)
    );
}

#[test]
fn following_the_last_hint_leads_to_singulars_basis() {
    let mut finished = 0;
    for (reference, conventions) in references()
        .into_iter()
        .zip(["standard", "cross,raw", "first,lead"].iter().cycle())
    {
        let mut problem = under(&reference.problem, &format!("conventions={conventions}"));
        // Long runs are left out, since each move replays all before it.
        for _ in 0..70 {
            let turn = turn::play(&problem).unwrap();
            let Some(question) = turn.question else {
                let last = problem
                    .get(Key::Moves)
                    .rsplit(';')
                    .next()
                    .unwrap()
                    .replace(' ', "")
                    .replace("none", "");
                assert_eq!(last, reference.basis.replace(' ', ""));
                finished += 1;
                break;
            };
            let (marking, moves) =
                turn::attempt(&problem.clone().with(Key::Answer, &question.key), false).unwrap();
            assert!(marking.is_correct, "{} in {problem:?}", question.key);
            problem.set(Key::Moves, moves);
        }
    }
    assert!(finished >= 10, "{finished}");
}
