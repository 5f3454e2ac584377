use exercises::hand_in::{Class, MarkedHandIn, Verdict};
use exercises::progress::Work;
use exercises::{Mistake, hand_in, make_exercise, progress, turn};
use export::{class_table, worksheet};
use problem::link::Page;
use problem::{Key, Worksheet, file, link};
use tools::CATALOG;

const SHEET: &[u8] = include_bytes!("../../../../../tests/fixtures/frozen/worksheet-v1.txt");
const HAND_IN: &[u8] = include_bytes!("../../../../../tests/fixtures/frozen/hand-in-v1.json");

fn sheet() -> Worksheet {
    let file = file::read(SHEET, CATALOG).unwrap();
    assert_eq!(
        (Page::fitting(&file.problem), file.notes),
        (Some(Page::Worksheet), Vec::new())
    );
    Worksheet::parse(file.problem.get(Key::Sheet), CATALOG)
        .unwrap()
        .0
}

fn marked(student: &str, answers: [&str; 3]) -> MarkedHandIn {
    let work = answers.map(|answer| Work {
        answer: answer.to_owned(),
        ..Work::default()
    });
    MarkedHandIn::read(
        "a.json",
        hand_in::write(&sheet(), student, work.to_vec()).as_bytes(),
    )
    .unwrap()
}

#[test]
fn a_version_1_worksheet_opens_whole_and_survives_a_link() {
    let sheet = sheet();
    assert_eq!(
        (sheet.name.as_str(), sheet.note.as_str(), sheet.has_variants),
        ("Week 3 <b> & 50%", "Show your work.", true)
    );
    assert_eq!(
        [0, 1, 2].map(|place| sheet.questions[place].get(Key::Task)),
        ["spoly", "remainder", "reduced"]
    );
    assert_eq!(
        (
            sheet.questions[1].get(Key::F),
            sheet.questions[2].get(Key::Seed)
        ),
        ("x^2", "7")
    );
    let (linked, notes) = link::read(
        &Page::Worksheet.link(&file::read(SHEET, CATALOG).unwrap().problem, CATALOG),
        CATALOG,
    );
    assert_eq!(
        (Worksheet::parse(linked.get(Key::Sheet), CATALOG), notes),
        (Some((sheet, Vec::new())), Vec::new())
    );
}

#[test]
fn a_name_varies_the_generated_questions_however_it_is_typed() {
    let sheet = sheet();
    let [first, same, other] = ["Student É 1", " student e\u{301}-1", "Student 2"]
        .map(|name| worksheet::exercises(&sheet, name).unwrap());
    assert!(first == same && first[..2] == other[..2] && first[2] != other[2]);
    assert_eq!(
        Worksheet {
            has_variants: false,
            ..sheet.clone()
        }
        .questions_for("Student 2"),
        sheet.questions
    );
}

#[test]
fn a_version_1_hand_in_is_marked_afresh_whatever_it_claims() {
    let marked = MarkedHandIn::read("a.json", HAND_IN).unwrap();
    let outcomes: Vec<Verdict> = marked.cells.iter().map(|cell| cell.verdict).collect();
    assert_eq!(
        outcomes,
        [
            Verdict::Right,
            Verdict::Wrong(Some(Mistake::Rescaled)),
            Verdict::Blank
        ]
    );
    assert_eq!(
        (
            marked.student.as_str(),
            &marked.cells[0].mistakes,
            marked.cells[0].hints
        ),
        ("007", &[Mistake::SignSlip].into(), 2)
    );
}

#[test]
fn version_1_progress_and_moves_open_whole() {
    let work = progress::import(include_bytes!(
        "../../../../../tests/fixtures/frozen/progress-v1.json"
    ))
    .unwrap();
    let (practice, _) = link::read("#/practice?v=1&task=spoly&level=2&seed=7&step=0", CATALOG);
    let stored = Work {
        answer: "x - y".into(),
        attempts: vec!["x + y".into()],
        hints: 1,
        solved: false,
    };
    assert_eq!(
        (
            work[&progress::name_of(&practice)].clone(),
            Work::read(&stored.write())
        ),
        (stored.clone(), stored)
    );
    assert!(work[&progress::name_on(&sheet(), &sheet().questions[0])].solved);
    assert_eq!(
        progress::import(progress::export(work.clone()).as_bytes()),
        Ok(work)
    );

    let (run, _) = link::read(
        "#/divide?v=1&order=lex&f=xy%5E2&ideal=xy-1,y%5E2-1&mode=turn&moves=left%3Ax%3Bx&step=0",
        CATALOG,
    );
    assert!(turn::play(&run).unwrap().question.is_none());
}

#[test]
fn a_bad_file_is_refused_with_the_reason() {
    let text = std::str::from_utf8(HAND_IN).unwrap();
    for (bad, reason) in [
        (text[..text.len() / 2].to_owned(), "cut off"),
        (text.replace("\"version\": 1", "\"version\": 2"), "newer"),
        (text.replace("{}", "{}, {}"), "4 answers to 3 questions"),
        ("x^2 - y".to_owned(), "not a Staircase hand-in"),
    ] {
        assert!(
            MarkedHandIn::read("a.json", bad.as_bytes())
                .unwrap_err()
                .contains(reason),
            "{reason}"
        );
    }
}

#[test]
fn the_table_counts_students_and_keeps_cells_as_text() {
    let key = make_exercise(&sheet().questions_for("b")[2])
        .unwrap()
        .question
        .key;
    let mut hand_ins = vec![
        marked("b", ["-x-y^2", "1/4", &key]),
        marked("=1+\"1\"", ["-x-y^2", "1", "@x("]),
        marked("c", ["", "", ""]),
    ];
    hand_ins[2].sheet.name.push('!');
    let classes = Class::all(&hand_ins);
    assert_eq!(
        (classes.len(), classes[0].mistakes(0..3)),
        (2, vec![(Mistake::SignSlip, 2), (Mistake::Rescaled, 1)])
    );
    let csv = class_table::csv(&classes[0]);
    let rows: Vec<&str> = csv.lines().collect();
    assert_eq!(
        rows[1],
        r#""'=1+""1""","a.json",0,"wrong","'-x-y^2","sign-slip",0,"wrong","'1","rescaled",0,"unreadable","'@x(","",0"#
    );
    assert!(
        rows[2].starts_with(r#""b","a.json",2,"#)
            && rows[2].contains(r#""'1/4""#)
            && rows[3].contains("sign-slip (2)"),
        "{csv}"
    );
}

#[test]
fn latex_has_a_copy_and_a_key_for_each_student_and_escapes_their_text() {
    let latex = worksheet::latex(&sheet(), &["a_1".to_owned(), r"\input{b}".to_owned()]).unwrap();
    let (copies, keys) = latex.split_once("Answer key").unwrap();
    assert_eq!(
        [
            copies.matches("Name:").count(),
            keys.matches(r"\tfrac{1}{4}").count(),
            copies.matches(r"\tfrac{1}{4}").count()
        ],
        [2, 2, 0]
    );
    assert!(latex.contains(r"\& 50\%") && latex.contains(r"a\_1") && !latex.contains(r"\input"));
}
