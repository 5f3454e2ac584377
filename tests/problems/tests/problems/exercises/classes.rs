//! A class's hand-ins: class lists, zips, the gradebook, and the package for a course site.

use std::io::{Cursor, Read, Write};

use exercises::hand_in::{Class, HandIn, MarkedHandIn, Roster, archive, saved};
use exercises::progress::Work;
use export::{class_table, scorm};
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

use super::sheet_of;

const SHEET: &str = "version: 2\nworksheet: Week 1\nattempts: 2\n===\ntask: lead\npoints: 2.5\nf: x+1\n===\ntask: count\nthen: dimension\n\nx^2-1";

/// Each answer is the last of its attempts, which are split by `;`.
fn handed_in(sheet: &str, student: &str, day: u8, attempts: [&str; 3]) -> MarkedHandIn {
    let work = attempts.map(|attempts| {
        let attempts: Vec<String> = attempts.split(';').map(str::to_owned).collect();
        Work {
            answer: attempts.last().unwrap().clone(),
            attempts,
            ..Work::default()
        }
    });
    let hand_in = HandIn {
        student: student.to_owned(),
        saved: format!("2026-03-0{day}T12:00:00.000Z"),
        sheet: sheet_of(sheet),
        work: work.to_vec(),
    };
    MarkedHandIn::read("a.json", hand_in.write().as_bytes()).unwrap()
}

fn gradebook(hand_ins: &[MarkedHandIn], roster: Option<&Roster>) -> Vec<String> {
    let classes = Class::all(hand_ins);
    assert_eq!(classes.len(), 1);
    class_table::gradebook(&classes[0], roster)
        .lines()
        .map(str::to_owned)
        .collect()
}

#[test]
fn the_gradebook_has_a_row_for_each_student_and_nothing_else() {
    let hand_ins = [
        handed_in(SHEET, "0012345", 1, ["x", "2", "0"]),
        handed_in(SHEET, "Bo Li", 1, ["1;x", "1;3;2", "1"]),
        handed_in(SHEET, "=1+1", 1, ["", "2", "0"]),
    ];
    let roster =
        Roster::read(b"ID,Name\n0012345,Ada Byron\n0012346,Bo Li\n0012347,Cy Young").unwrap();
    assert_eq!(
        gradebook(&hand_ins, Some(&roster)),
        [
            "Student,Total,Q1,Q2",
            "0012345,4.5,2.5,2",
            "0012346,2.5,2.5,0",
            "0012347,,,",
            "'=1+1,2,0,2"
        ]
    );
    assert_eq!(
        class_table::missing_and_unknown(&Class::all(&hand_ins)[0], Some(&roster)),
        [["0012347"], ["=1+1"]]
    );
    assert_eq!(
        saved::read(&saved::write(&hand_ins)),
        Some(hand_ins.to_vec())
    );
}

#[test]
fn a_student_has_one_row_from_the_latest() {
    let mut hand_ins = [
        handed_in(SHEET, "Zoë Müller", 2, ["x", "", ""]),
        handed_in(SHEET, "zoe muller", 1, ["x", "2", "0"]),
        handed_in(SHEET, "4711", 3, ["", "2", ""]),
    ];
    let roster = Roster::read("4711;Müller, Zoë".as_bytes()).unwrap();
    for _ in 0..3 {
        assert_eq!(
            gradebook(&hand_ins, None)[1..],
            ["4711,1,0,1", "Zoë Müller,2.5,2.5,0"]
        );
        assert_eq!(gradebook(&hand_ins, Some(&roster))[1..], ["4711,1,0,1"]);
        hand_ins.rotate_left(1);
    }
}

#[test]
fn only_other_questions_split_the_class_and_an_edited_copy_gains_nothing() {
    let reworded = SHEET
        .replace("Week 1", "First week\nnote: Hello")
        .replace("task: lead", "task: lead\ntitle: Easy\nnote: Look.");
    let edited = SHEET
        .replace("2.5", "100")
        .replace("attempts: 2", "attempts: any");
    let mut hand_ins = Vec::new();
    for (student, sheet) in [("a", SHEET), ("b", SHEET), ("c", &reworded), ("d", &edited)] {
        hand_ins.push(handed_in(sheet, student, 1, ["x", "1;3;2", ""]));
    }
    assert!(
        gradebook(&hand_ins, None)[1..]
            .iter()
            .all(|row| row.ends_with(",2.5,2.5,0"))
    );
    hand_ins.push(handed_in(
        &SHEET.replace("x^2-1", "x"),
        "e",
        1,
        ["x", "1", "0"],
    ));
    assert_eq!(Class::all(&hand_ins).len(), 2);
}

#[test]
fn a_class_list_is_read_as_spreadsheets_and_course_sites_save_it() {
    let plain = "ID,Name\n0012,Zoë Müller\n0013,Bo Li\n";
    let utf_16 = format!("\u{feff}{}", plain.replace(',', "\t"))
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    let windows = plain.chars().map(|ch| ch as u8).collect();
    let texts = [
        plain,
        "\u{feff}sep=;\r\nMatrikelnummer;Nachname;Vorname\r\n0012;Müller;Zoë\r\n;;\r\n0013;Li;Bo\r\n",
        "Students\n\nName,Student ID\nZoë Müller,\"=\"\"0012\"\"\"\nBo Li,'0013",
        "First name,Last name,ID number,Email address\nZoë,Müller,0012,z@example.org\nBo,Li,0013,b@example.org",
        "Student,ID,SIS User ID,Section\n  Points Possible,,,\n\"Müller, Zoë\",7,0012,A\n\"Li, Bo\",8,0013,A",
        "0012,Zoë Müller\r0013,Bo Li",
        "Algebra 2026\n0012,Zoë Müller\n0013,Bo Li",
        "Müller,Zoë,0012\nLi,Bo,0013",
    ];
    for bytes in texts
        .map(|text| text.as_bytes().to_vec())
        .into_iter()
        .chain([utf_16, windows])
    {
        let roster = Roster::read(&bytes).unwrap();
        let students: Vec<String> = roster
            .students(&[])
            .into_iter()
            .map(|(student, _)| student)
            .collect();
        assert_eq!(students, ["0012", "0013"], "{roster:?}");
        let places = ["zoe muller", "12", "Li, Bo", "Bo Li (0013)", "Ada", "14"]
            .map(|typed| roster.find(typed));
        assert_eq!(
            places,
            [Some(0), Some(0), Some(1), Some(1), None, None],
            "{roster:?}"
        );
    }
}

#[test]
fn a_name_that_fits_two_students_fits_neither() {
    let roster = Roster::read(b"Li, Bo\nLi, Wei").unwrap();
    assert_eq!((roster.find("Li"), roster.find("Wei Li")), (None, Some(1)));
    assert_eq!(roster.students(&[])[1].0, "Li Wei");
}

#[test]
fn what_is_no_class_list_is_refused_with_the_reason() {
    for (bytes, reason) in [
        (&b"PK\x03\x04"[..], "workbook"),
        (b"%PDF-1.7", "not a text file"),
        (b"ID,Name\n", "from 1 to"),
        (b"1,\"A\n2,B\n3,C\n4,D", "line 1"),
    ] {
        assert!(
            Roster::read(bytes).unwrap_err().contains(reason),
            "{reason}"
        );
    }
}

fn zipped<N: ToString>(files: impl IntoIterator<Item = (N, Vec<u8>)>) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in files {
        let options = SimpleFileOptions::DEFAULT.compression_level(Some(1));
        zip.start_file(name.to_string(), options).unwrap();
        zip.write_all(&bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

#[test]
fn a_zip_gives_its_hand_ins_and_names_its_strays() {
    let hand_in = || include_bytes!("../../../../fixtures/frozen/hand-in-v1.json").to_vec();
    let zip = zipped([
        ("Zoë_1_assignsubmission_file_/a.json", hand_in()),
        (r"Bo\a.json.txt", hand_in()),
        ("cy.zip", zipped([("a.JSON", hand_in())])),
        ("__MACOSX/._a.json", vec![0]),
        (".DS_Store", vec![0]),
        ("Bo/essay.pdf", vec![0]),
    ]);
    let unpacked = archive::unpack(&zip).unwrap();
    let names: Vec<&str> = unpacked
        .files
        .iter()
        .map(|(name, _)| name.as_str())
        .collect();
    assert_eq!(
        names,
        [
            "Zoë_1_assignsubmission_file_/a.json",
            "Bo/a.json.txt",
            "cy.zip/a.JSON"
        ]
    );
    assert!(unpacked.files.iter().all(|(_, bytes)| *bytes == hand_in()));
    assert!(unpacked.notes.len() == 1 && unpacked.notes[0].contains("essay.pdf"));
    assert!(
        archive::unpack(&zip[..zip.len() / 2])
            .unwrap_err()
            .contains("cut off")
    );
}

#[test]
fn a_zip_has_limits_on_count_and_size() {
    let many = zipped((0..10_001).map(|number| (number, Vec::new())));
    let small = zipped([("a.json", vec![b' '; 4 << 20])]);
    let swelling = zipped((0..60).map(|number| (format!("{number}.zip"), small.clone())));
    for (zip, reason) in [
        (many, "limit of 10000"),
        (swelling, "unpacks to more"),
        (vec![0; archive::LARGEST_ZIP + 1], "larger than"),
    ] {
        assert!(
            archive::unpack(&zip).is_err_and(|error| error.contains(reason)),
            "{reason}"
        );
    }
}

#[test]
fn a_package_has_its_manifest_at_the_root_and_opens_at_its_link() {
    let app = r#"<head><meta name="staircase-package" content=""></head>"#;
    let package = scorm::package("A <b> & c", "#/worksheet?a=\"&b", app).unwrap();
    let mut zip = ZipArchive::new(Cursor::new(package)).unwrap();
    let [manifest, page] = ["imsmanifest.xml", "index.html"].map(|name| {
        let mut text = String::new();
        zip.by_name(name)
            .unwrap()
            .read_to_string(&mut text)
            .unwrap();
        text
    });
    for needed in [
        "<schemaversion>1.2</schemaversion>",
        r#"adlcp:scormtype="sco" href="index.html""#,
        "<title>A &lt;b&gt; &amp; c</title>",
    ] {
        assert!(manifest.contains(needed), "{needed}");
    }
    assert!(page.contains(r##"content="#/worksheet?a=&quot;&amp;b""##));
    assert_eq!(scorm::package("A", "#/", "<head></head>"), None);
}

#[test]
fn namesakes_keep_their_rows_and_a_respelt_question_its_class() {
    let hand_in = |file: &str, ideal: &str| {
        let json = serde_json::json!({
            "staircase": "hand-in", "version": 2, "student": "Student A", "answers": [{"answer": file}],
            "worksheet": format!("worksheet: W\n===\ntask: spoly\n\n{ideal}"),
        });
        MarkedHandIn::read(file, json.to_string().as_bytes()).unwrap()
    };
    let hand_ins = [
        hand_in("x", "x^2 - y, xy - 1"),
        hand_in("y", "x^2-y\nx*y-1"),
    ];
    let classes = Class::all(&hand_ins);
    assert_eq!((classes.len(), classes[0].rows(None).len()), (1, 1));
    let roster = Roster::read(b"ID,Name\n1,Student A\n2,Student A").unwrap();
    let rows = classes[0].rows(Some(&roster));
    assert_eq!(rows.iter().filter(|row| row.is_unknown).count(), 2);
}
