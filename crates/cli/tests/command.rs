//! The command, run as a user runs it.

use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::{Value, json};

const CUBIC: &str = "--ideal=x^2-y, x^3-z";

/// The exit status, standard output and standard error.
fn run(arguments: &[&str], input: &str) -> (i32, String, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_staircase"));
    let mut child = command
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child
        .stdin
        .take()
        .unwrap()
        .write_all(input.as_bytes())
        .unwrap();
    let output = child.wait_with_output().unwrap();
    (
        output.status.code().unwrap(),
        String::from_utf8(output.stdout).unwrap(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

fn json_of(arguments: &[&str], input: &str) -> (i32, Value) {
    let (status, output, _) = run(&[arguments, &["--format=json"]].concat(), input);
    (status, serde_json::from_str(&output).unwrap())
}

#[test]
fn basis_prints_one_polynomial_a_line() {
    assert_eq!(
        run(&["basis", CUBIC], "").1,
        "x^2 - y\nx*y - z\ny^2 - x*z\n"
    );
}

#[test]
fn steps_tells_the_whole_run() {
    let text = run(&["steps", CUBIC, "--order=lex"], "").1;
    assert!(
        text.contains("g3 = x*y - z") && text.contains("[end] The reduced Gröbner basis"),
        "{text}"
    );
}

#[test]
fn json_has_the_documented_keys() {
    let (_, answer) = json_of(&["steps", CUBIC, "--order=lex"], "");
    assert_eq!(
        answer["basis"],
        json!(["x^2 - y", "x*y - z", "x*z - y^2", "y^3 - z^2"])
    );
    assert_eq!(answer["elements"][1], "x^3 - z");
    // x(x² − y) − (x³ − z)
    let first = json!({"pair": [1, 2], "outcome": "added", "s": "-x*y + z", "remainder": "-x*y + z", "quotients": ["0", "0"]});
    assert_eq!(answer["pairs"][0], first);
    assert_eq!(answer["pairs"].as_array().unwrap().len(), 10);
}

#[test]
fn a_link_opens_to_the_same_answer() {
    let arguments = [
        "steps",
        "--ideal",
        "-x^2+y; xy=3",
        "--field=ZZ/5",
        "--criteria=gm",
    ];
    let link = run(
        &[
            &arguments[..],
            &["--format=link", "--site=https://example.org/"],
        ]
        .concat(),
        "",
    )
    .1;
    assert!(
        link.starts_with("https://example.org/#/steps?v=1&vars=x,y&order=grevlex&field=GF%285%29"),
        "{link}"
    );
    assert_eq!(json_of(&["open", &link], ""), json_of(&arguments, ""));
}

#[test]
fn an_option_wins_over_the_file() {
    let (_, answer) = json_of(
        &["basis", "--file=-", "--order=grevlex"],
        "order: lex\nx^2 - y\nx^3 - z\n",
    );
    assert_eq!(answer["basis"].as_array().unwrap().len(), 3);
}

#[test]
fn a_mistake_in_a_file_has_the_line_of_the_file() {
    let (status, answer) = json_of(&["basis", "--file=-"], "order: lex\n\nx^2 - y\nx + ?\n");
    assert_eq!(
        (status, &answer["error"]["line"], &answer["error"]["column"]),
        (2, &json!(4), &json!(5))
    );
}

#[test]
fn bad_arguments_are_json_errors_too() {
    for (arguments, words) in [
        (["basis", "--colour=red"], "--colour"),
        (["basis", "--file=no-such-file"], "no-such-file"),
    ] {
        let (status, answer) = json_of(&arguments, "");
        assert!(
            status == 2 && answer["error"]["message"].as_str().unwrap().contains(words),
            "{answer}"
        );
    }
}

#[test]
fn a_mistake_is_pointed_at_on_standard_error() {
    let (status, output, errors) = run(&["basis", "--ideal=x + sin y"], "");
    assert_eq!((status, output.as_str()), (2, ""));
    assert!(errors.ends_with("  x + sin y\n      ^\n"), "{errors}");
}

#[test]
fn a_problem_of_a_playlist_can_be_chosen() {
    let playlist = "playlist: Two\n===\nx - 1\n===\ny - 2\n";
    assert_eq!(run(&["basis", "--file=-"], playlist).1, "x - 1\n");
    assert_eq!(
        run(&["basis", "--file=-", "--item=2"], playlist).1,
        "y - 2\n"
    );
    assert!(
        run(&["basis", "--file=-", "--item=3"], playlist)
            .2
            .contains("no problem 3")
    );
}

#[test]
fn a_link_opens_as_latex() {
    let latex = run(
        &[
            "open",
            "#/steps?ideal=x^2-y,x^3-z&order=lex",
            "--format=latex",
        ],
        "",
    )
    .1;
    assert!(
        latex.contains(r"\lead{y^{3}} - z^{2}")
            && latex.contains("tikzpicture")
            && latex.ends_with("\\end{document}\n")
    );
}

#[test]
fn mark_names_the_mistake_and_refuses_what_it_cannot_read() {
    let asked = ["mark", "--task=spoly", "--order=lex", "--ideal=x^2-y, xy-1"];
    let (status, marked) = json_of(&[&asked[..], &["--answer=-x-y^2"]].concat(), "");
    assert_eq!(
        (status, &marked["correct"], &marked["mistake"]),
        (0, &json!(false), &json!("sign-slip"))
    );
    let (status, refused) = json_of(&[&asked[..], &["--answer=x + ^2"]].concat(), "");
    assert_eq!(
        (
            status,
            &refused["error"]["key"],
            &refused["error"]["column"]
        ),
        (2, &json!("answer"), &json!(5))
    );
}

#[test]
fn a_generated_exercise_is_the_same_by_flags_and_by_link() {
    let asked = ["--task=reduced", "--level=2", "--seed=a b"];
    let (_, stated) = json_of(&[&["practice"], &asked[..]].concat(), "");
    let link = run(&[&["practice", "--format=link"], &asked[..]].concat(), "").1;
    assert_eq!(json_of(&["open", &link], "").1, stated);
    let answer = format!("--answer={}", stated["answer"].as_str().unwrap());
    assert_eq!(
        json_of(&[&["mark", &answer], &asked[..]].concat(), "").1["correct"],
        true
    );
}

#[test]
fn hand_ins_are_marked_and_a_bad_file_spoils_nothing() {
    let frozen = |name: &str| {
        format!(
            "{}/../../tests/fixtures/frozen/{name}",
            env!("CARGO_MANIFEST_DIR")
        )
    };
    let (sheet, hand_in) = (frozen("worksheet-v1.txt"), frozen("hand-in-v1.json"));
    let (status, csv, notes) = run(&["hand-ins", &sheet, &hand_in, "--format=csv"], "");
    assert!(
        status == 0 && csv.contains("\"'007\"") && notes.contains("worksheet-v1.txt is left out"),
        "{csv}{notes}"
    );
    assert_eq!(
        json_of(&["hand-ins", &hand_in], "").1["classes"][0]["students"][0]["right"],
        1
    );
    assert_eq!(
        json_of(&["worksheet", "--file", &sheet], "").1["questions"][1]["answer"],
        "1/4"
    );
}

#[test]
fn the_gradebook_follows_the_class_list() {
    let hand_in = concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/../../tests/fixtures/frozen/hand-in-v2.json"
    );
    let roster = "Student ID;Name\r\n0012345;Muller, Zoe\r\n0012346;Li, Bo\r\n";
    let (status, csv, notes) = run(
        &["hand-ins", hand_in, "--roster=-", "--format=gradebook"],
        roster,
    );
    assert_eq!(
        (status, csv.as_str()),
        (
            0,
            "Student,Total,Q1,Q2,Q3\r\n0012345,5.5,1.5,2,2\r\n0012346,,,,\r\n"
        )
    );
    assert!(
        notes.contains("Nothing was handed in by: 0012346"),
        "{notes}"
    );
}

#[test]
fn a_worksheet_with_a_broken_question_is_not_exported() {
    let sheet = "worksheet: A\n===\ntask: lead\n===\ntask: witness\n\nx, y\n";
    for format in ["--format=link", "--format=latex", "--format=scorm"] {
        let (status, output, errors) = run(&["worksheet", "--file=-", format], sheet);
        assert!(
            status == 2 && output.is_empty() && errors.contains("Question 2"),
            "{errors}"
        );
    }
}
