use exercises::hand_in::{Class, HandIn, MarkedHandIn, Verdict};
use exercises::progress::Work;
use exercises::{Mistake, make_exercise, progress, resume, turn};
use export::{class_table, worksheet};
use problem::link::Page;
use problem::{Key, Rules, Worksheet, file, link};
use tools::CATALOG;

use super::sheet_of;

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
        HandIn {
            student: student.to_owned(),
            saved: String::new(),
            sheet: sheet(),
            work: work.to_vec(),
        }
        .write()
        .as_bytes(),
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
    let [first, same, other] = ["Student É 1", " student e\u{301}-1", "Student 2"].map(|name| {
        let items = worksheet::items(&sheet, name).unwrap().into_iter();
        items.map(|item| item.exercise).collect::<Vec<_>>()
    });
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
        ..Work::default()
    };
    assert_eq!(
        (
            work[&progress::name_of(&practice)].clone(),
            Work::read(&stored.write())
        ),
        (stored.clone(), stored)
    );
    let (old_name, _) = work.iter().find(|(_, work)| work.solved).unwrap();
    assert_eq!(
        progress::names_since_version_1(old_name, "Ada"),
        Some(vec![progress::name_on(
            &sheet(),
            "Ada",
            &sheet().questions[0]
        )])
    );
    assert_eq!(progress::names_since_version_1("spoly/2/7", "Ada"), None);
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
        (text.replace("\"version\": 1", "\"version\": 3"), "newer"),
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
    let classes = Class::all_as_handed_in(&hand_ins);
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

#[test]
fn accents_count_only_in_a_version_1_sheet() {
    let new = sheet_of("version: 2\nworksheet: A\nvariants: yes\n===\ntask: reduced");
    assert_eq!(
        (sheet().rules, new.rules),
        (Rules::VERSION_1, Rules::default())
    );
    for (sheet, are_one) in [(sheet(), false), (new, true)] {
        assert_eq!(
            sheet.questions_for("Zoë Müller") == sheet.questions_for("zoe muller"),
            are_one
        );
    }
}

#[test]
fn work_is_kept_by_student() {
    let name = |student| progress::name_on(&sheet(), student, &sheet().questions[0]);
    assert!(name("Ada") != name("Bo") && name("Zoë") == name(" zoe"));
    assert!(name("Ada").starts_with(&progress::student_prefix("Ada")));
}

#[test]
fn a_rule_that_cannot_be_read_is_noted() {
    for rule in [
        "attempts: 0",
        "attempts: 11",
        "hints: perhaps",
        "accents: no",
    ] {
        let (sheet, notes) = Worksheet::parse(
            &format!("version: 2\nworksheet: A\n{rule}\n===\ntask: lead"),
            CATALOG,
        )
        .unwrap();
        assert_eq!((sheet.rules, notes.len()), (Rules::default(), 1), "{rule}");
    }
}

fn sheet_of_version_2() -> Worksheet {
    sheet_of(include_str!("../../../../fixtures/frozen/worksheet-v2.txt"))
}

#[test]
fn a_version_2_worksheet_opens_whole() {
    let sheet = sheet_of_version_2();
    let rules = Rules {
        asks_reasons: true,
        attempts: Some(3),
        shows_hints: true,
        shows_solutions: false,
        ignores_accents: true,
    };
    assert_eq!(
        (sheet.rules, sheet.note.as_str()),
        (rules, r"Work in $\mathbb{Q}[x, y]$, for \$5.")
    );
    let parts = sheet.parts_for("");
    let labels: Vec<String> = parts
        .iter()
        .map(|part| format!("{} {}", part.label(), part.task()))
        .collect();
    assert_eq!(
        labels,
        [
            "1 member",
            "2a reduced",
            "2b solve",
            "3a eliminate",
            "3b count"
        ]
    );
    assert_eq!(sheet_of(&sheet.write(CATALOG)), sheet);
}

/// Question 3 is generated, so this also freezes the draw of a question with parts.
#[test]
fn a_version_2_hand_in_keeps_its_marks() {
    let marked = MarkedHandIn::read(
        "a.json",
        include_bytes!("../../../../fixtures/frozen/hand-in-v2.json"),
    )
    .unwrap();
    assert_eq!(
        (
            marked.student.as_str(),
            marked.saved.as_str(),
            &marked.sheet
        ),
        (
            "Zoë Müller",
            "2026-03-01T14:05:09.000Z",
            &sheet_of_version_2()
        )
    );
    let class = &Class::all([&marked])[0];
    // A changed choice earns half, and 2a was given up.
    assert_eq!(
        [0, 1, 2, 3, 4].map(|part| class.points(&marked, part)),
        [1.5, 0.0, 2.0, 1.0, 1.0]
    );
}

#[test]
fn version_2_progress_and_resume_text_open_whole() {
    let stored = Work {
        answer: "yes: 0".into(),
        attempts: vec!["no: x - y".into(), "yes: 0".into()],
        hints: 1,
        solved: true,
        forgotten: 1,
        lost: 50,
        given_up: false,
        time: 1_772_373_909,
    };
    let work = progress::import(include_bytes!(
        "../../../../fixtures/frozen/progress-v2.json"
    ))
    .unwrap();
    let sheet = sheet_of_version_2();
    let name = progress::name_on(
        &sheet,
        "Zoë Müller",
        &sheet.parts_for("Zoë Müller")[0].problem,
    );
    assert_eq!(work.get(&name), Some(&stored), "{name}");

    let text = include_str!("../../../../fixtures/frozen/resume-v2.txt").trim();
    let given_up = Work {
        given_up: true,
        ..Work::default()
    };
    // Of the times, only their order is kept.
    assert_eq!(
        resume::read(text, 2),
        Some(vec![Work { time: 1, ..stored }, given_up])
    );
}
