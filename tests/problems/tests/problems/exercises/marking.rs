//! Answers to problems that were worked out by hand.

use exercises::Form;
use problem::{Key, link};
use tools::CATALOG;

use super::{asked, mark, verdict};

#[test]
fn each_answer_gets_its_verdict_and_its_witness() {
    for (settings, answer, wanted, witness) in [
        (
            "task=lead&f=-3x^2y+y",
            "3x^2y",
            "monomial-for-term",
            "it is not 3",
        ),
        (
            "task=lead&f=x^3+x^2y^2+y^3",
            "y^3",
            "other-order",
            "lex with y > x",
        ),
        ("task=lead&f=x^3+y", "LT(f) = x³", "right", ""),
        ("task=sort&f=x^2+3xy-y^5", "x^2 + 3xy - y^5", "right", ""),
        ("task=sort&f=x^2+3xy-y^5", "x^2 > xy > y^5", "right", ""),
        (
            "task=sort&f=x^2+3xy-y^5",
            "x^2 - y^5 + 3xy",
            "wrong",
            "x*y > y^5",
        ),
        (
            "task=sort&f=x^2+3xy-y^5",
            "x^2, xy",
            "wrong",
            "y^5 is missing",
        ),
        (
            "task=remainder&f=x+y^2&ideal=y^2-1",
            "x+y^2",
            "stopped-early",
            "y^2 is divisible by LT(f1)",
        ),
        (
            "task=remainder&f=x+y^2&ideal=y^2-1&conventions=lead",
            "x+y^2",
            "right",
            "",
        ),
        (
            "task=remainder&f=x+y^2&ideal=y^2-1",
            "x-1",
            "wrong",
            "as far as x. Then your -1 should be 1",
        ),
        (
            "task=remainder&f=x^3&ideal=x-2",
            "2x^2",
            "unfinished",
            "is divisible by",
        ),
        (
            "task=remainder&f=x^2&ideal=2x-1&field=GF(5)",
            "4",
            "right",
            "",
        ),
        (
            "task=spoly&ideal=x^2-y,xy-1",
            "S(f1, f2) = 5x - 5y^2",
            "right",
            "Books scale",
        ),
        (
            "task=spoly&ideal=x^2-y,xy-1",
            "0",
            "wrong",
            "a term in x is missing",
        ),
        ("task=spoly&ideal=x^2,xy", "0", "right", ""),
        (
            "task=groebner&ideal=x^2,xy",
            "{x^2, xy, 0}",
            "zero-or-one",
            "",
        ),
        (
            "task=groebner&ideal=x^2-y^2,xy-y^2",
            "x^2-y^2, xy-y^2, xy^2-y^3",
            "right",
            "",
        ),
        (
            "task=groebner&ideal=x^2-y,xy-1",
            "x-y^2, xy-1, x^2-y",
            "pair-missed",
            "leaves the remainder",
        ),
        (
            "task=groebner&ideal=x^2,x^2+y",
            "x^2",
            "ideal-changed",
            "no longer contains x^2 + y",
        ),
        (
            "task=groebner&ideal=xy-1,x",
            "xy-1, x",
            "zero-or-one",
            "remainder -1",
        ),
        (
            "task=reduced&ideal=xy-1,x",
            "xy-1, x, -1",
            "zero-or-one",
            "",
        ),
        ("task=reduced&ideal=xy-1,x", "1", "right", ""),
        ("task=reduced&ideal=0", "none", "right", ""),
        (
            "task=reduced&ideal=x+y,y-1",
            "x+y, y-1",
            "not-reduced",
            "the term y in x + y",
        ),
        (
            "task=eliminate&ideal=x^2-y,xy-1&drop=y",
            "2x^3-2",
            "right",
            "",
        ),
        (
            "task=eliminate&ideal=x^2-y,xy-1&drop=y",
            "x^2-y",
            "wrong",
            "still contains y",
        ),
        (
            "task=eliminate&ideal=x^2-y,xy-1&drop=y",
            "x-1",
            "ideal-changed",
            "not in the ideal",
        ),
        (
            "task=solve&ideal=x^2-1,y-2",
            "(x, y) = (1, 2), (-1, 2)",
            "right",
            "",
        ),
        (
            "task=solve&ideal=x^2-1,y-2",
            "(1, 2)",
            "wrong",
            "another with y = 2",
        ),
        (
            "task=lt-ideal&ideal=xy+1,y^2-1",
            "⟨2x, y^2, x^5⟩",
            "right",
            "",
        ),
        (
            "task=lt-ideal&ideal=xy+1,y^2-1",
            "xy, y^2",
            "input-leads",
            "contains x + y",
        ),
        ("task=lt-ideal&ideal=x-y^2", "y^2", "other-order", "grlex"),
        ("task=standard&ideal=x,x-1", "{}", "right", ""),
        (
            "task=standard&ideal=x^2,xy,y^3",
            "x, y, y^2",
            "wrong-staircase",
            "1 is missing",
        ),
        ("task=count&ideal=x^2+1,y^2-x", "4", "right", ""),
        ("task=count&ideal=xy", "∞", "right", ""),
        ("task=count&ideal=x,x-1", "0", "right", ""),
        // x³ − 1 = (x − 1)³ there.
        ("task=count&ideal=x(x^3-1)&field=GF(3)", "2", "right", ""),
        (
            "task=count&ideal=x(x^3-1)&field=GF(3)",
            "4",
            "counted-multiplicity",
            "x^2 - x vanishes",
        ),
        (
            "task=member&f=x-y&ideal=xy-1,y^2-1",
            "no",
            "other-divisor-order",
            "leave x - y",
        ),
        (
            "task=skip&ideal=x^2y,xy^2,xy&picks=1-3,2-3,1-2",
            "chain",
            "right",
            "",
        ),
        (
            "task=skip&ideal=x^2y,xy^2,xy&picks=1-3,1-2",
            "chain",
            "wrong",
            "(f2, f3) is not done",
        ),
    ] {
        let marking = mark(&asked(settings), answer);
        assert_eq!(verdict(&marking), wanted, "{settings}: {answer}");
        assert!(
            marking.feedback.text().contains(witness),
            "{settings}: {}",
            marking.feedback.text()
        );
    }
}

#[test]
fn a_slip_of_typing_is_an_error_in_the_answer_and_no_marking() {
    for (settings, answer, place) in [
        ("task=spoly&ideal=x^2-y,xy-1", "S = x - z", Some(8..9)),
        ("task=spoly&ideal=x^2-y,xy-1", "x, y", None),
        ("task=spoly&ideal=x^2-y,xy-1", " ", None),
        ("task=count&ideal=x^2", "-1", None),
        ("task=member&f=x&ideal=x", "perhaps", None),
    ] {
        let error = exercises::mark(&asked(settings).with(Key::Answer, answer)).unwrap_err();
        assert_eq!(
            (error.key, error.span),
            (Key::Answer, place),
            "{answer}: {}",
            error.message
        );
    }
}

#[test]
fn a_task_that_does_not_fit_its_problem_is_refused() {
    for (settings, key) in [
        ("task=guess", Key::Task),
        ("task=lead&level=4", Key::Level),
        ("task=lead&f=0", Key::F),
        ("task=spoly&ideal=x,0", Key::Ideal),
        ("task=skip&ideal=x,y&picks=1-3", Key::Picks),
        ("task=solve&ideal=xy", Key::Ideal),
        ("task=solve&ideal=x^2-a&params=a", Key::Params),
        ("task=witness&ideal=x,y", Key::Ideal),
        ("task=cofactors&f=1&ideal=x", Key::F),
        ("task=resultant&ideal=x-1,y", Key::Ideal),
        ("task=find-order&ideal=x^2+x&other=x", Key::Other),
        ("task=syzygies&ideal=x,0", Key::Ideal),
        ("task=critical&f=x^2y", Key::F),
        ("task=member&then=cofactors&f=x&ideal=x", Key::Then),
        ("task=reduced&then=guess&ideal=x", Key::Then),
        ("task=reduced&then=count&part=3&ideal=x", Key::Part),
        ("task=lead&points=-1", Key::Points),
    ] {
        assert_eq!(
            exercises::make_exercise(&asked(settings)).unwrap_err().key,
            key,
            "{settings}"
        );
    }
}

#[test]
fn a_sorted_list_is_echoed_in_the_students_order() {
    let problem = exercises::make_exercise(&asked("task=sort&f=x^2+y"))
        .unwrap()
        .problem
        .with(Key::Answer, "y+x^2");
    assert_eq!(
        exercises::parse_answer(&problem, Form::Sequence)
            .unwrap()
            .reading
            .text(),
        "y > x^2"
    );
}

#[test]
fn elimination_is_set_in_an_order_that_eliminates() {
    let exercise_with = |settings: &str| {
        exercises::make_exercise(&link::read(&format!("task=eliminate&{settings}"), CATALOG).0)
            .unwrap()
    };
    assert_eq!(
        exercise_with("ideal=x^2-y,xy-1&drop=y").ring.text(),
        "Use lex with y > x, over QQ."
    );
    let exercise = exercise_with("ideal=x-y,x-z^2&order=grevlex");
    assert_eq!(
        (
            &exercise.question.key[..],
            exercise.question.solution.get(Key::Order)
        ),
        ("y - z^2", "lex")
    );
}
