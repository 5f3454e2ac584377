//! A class's marks as CSV, text and JSON.

use document::counted;
use exercises::hand_in::{Cell, Class, MarkedHandIn, Roster, Row, Verdict};
use exercises::{Task, marks};
use itertools::Itertools;
use problem::file::one_line;
use serde_json::{Value, json};

use crate::escape;

/// Without it, Excel takes UTF-8 for a local code page.
pub const BYTE_ORDER_MARK: &str = "\u{feff}";

/// A row for each student, then how many were right and the commonest mistakes.
pub fn csv(class: &Class) -> String {
    let mut rows = vec![csv_head(class)];
    for hand_in in &class.hand_ins {
        rows.push(csv_student(hand_in));
    }
    rows.push(csv_summary(class));

    let mut csv = BYTE_ORDER_MARK.to_owned();
    for row in rows {
        csv += &row.join(",");
        csv += "\r\n";
    }
    csv
}

/// A row for each student, with their total and their points for each question, and nothing else.
pub fn gradebook(class: &Class, roster: Option<&Roster>) -> String {
    let questions = class.sheet.questions.len();
    let mut csv = "Student,Total".to_owned();
    for number in 1..=questions {
        csv += &format!(",Q{number}");
    }
    csv += "\r\n";
    for row in class.rows(roster) {
        let mut cells = vec![String::new(); 1 + questions];
        if let Some(hand_in) = row.hand_in {
            let mut points = vec![0.0; questions];
            for (place, part) in class.parts.iter().enumerate() {
                points[part.question] += class.points(hand_in, place);
            }
            points.insert(0, class.total(hand_in));
            cells = points.into_iter().map(marks::written).collect();
        }
        csv += &format!(
            "{},{}\r\n",
            escape::gradebook(&row.student),
            cells.join(",")
        );
    }
    csv
}

/// Those on the class list who handed nothing in, and those who did but are not on it.
pub fn missing_and_unknown(class: &Class, roster: Option<&Roster>) -> [Vec<String>; 2] {
    let rows = class.rows(roster);
    let names = |is_meant: fn(&&Row) -> bool| {
        rows.iter()
            .filter(is_meant)
            .map(|row| row.student.clone())
            .collect()
    };
    [
        names(|row| row.hand_in.is_none()),
        names(|row| row.is_unknown),
    ]
}

fn csv_head(class: &Class) -> Vec<String> {
    let mut row = vec![
        escape::csv("Student"),
        escape::csv("File"),
        escape::csv("Right"),
    ];
    for question in 0..class.parts.len() {
        let number = class.parts[question].label();
        let task = class.task(question).map_or("", Task::name);
        for column in [task, "answer", "mistakes", "hints"] {
            row.push(escape::csv(&format!("Q{number} {column}")));
        }
    }
    row
}

fn csv_student(hand_in: &MarkedHandIn) -> Vec<String> {
    let mut row = vec![
        escape::csv(&hand_in.student),
        escape::csv(&hand_in.file),
        hand_in.score().to_string(),
    ];
    for cell in &hand_in.cells {
        row.push(escape::csv(cell.verdict.name()));
        row.push(escape::csv(&cell.answer));
        row.push(escape::csv(&mistake_names(cell).join(" ")));
        row.push(cell.hints.to_string());
    }
    row
}

fn csv_summary(class: &Class) -> Vec<String> {
    let mut row = vec![
        escape::csv("Class: number right, commonest mistakes"),
        String::new(),
        String::new(),
    ];
    for question in 0..class.parts.len() {
        let mistakes = class
            .mistakes(question..question + 1)
            .into_iter()
            .map(|(mistake, students)| format!("{name} ({students})", name = mistake.name()))
            .join(" ");
        row.push(class.right(question).to_string());
        row.push(String::new());
        row.push(escape::csv(&mistakes));
        row.push(String::new());
    }
    row
}

pub fn text(class: &Class) -> String {
    let questions = class.parts.len();
    let mut head = vec!["Student".to_owned(), "Right".to_owned()];
    for part in &class.parts {
        head.push(format!("Q{}", part.label()));
    }
    head.push("Points".to_owned());
    let mut rows = vec![head];
    for hand_in in &class.hand_ins {
        let mut row = text_student(hand_in, questions);
        row.push(marks::written(class.total(hand_in)));
        rows.push(row);
    }

    let title = one_line(class.sheet.title());
    let table = document::aligned(&rows).join("\n");
    let mut text = format!("{title}\n\n{table}\n\n");
    for (mistake, students) in class.mistakes(0..questions) {
        text += &format!(
            "{name}: {title}, by {students}\n",
            name = mistake.name(),
            title = mistake.title(),
            students = counted(students, "student"),
        );
    }
    text
}

fn text_student(hand_in: &MarkedHandIn, questions: usize) -> Vec<String> {
    let score = format!("{right} of {questions}", right = hand_in.score());
    let mut row = vec![hand_in.student.clone(), score];
    for cell in &hand_in.cells {
        let name = final_mistake(cell).unwrap_or(cell.verdict.name());
        row.push(name.to_owned());
    }
    row
}

pub fn json(class: &Class, roster: Option<&Roster>) -> Value {
    let students: Value = class
        .hand_ins
        .iter()
        .map(|hand_in| json_student(class, hand_in))
        .collect();
    let mut mistakes = Vec::new();
    for (mistake, students) in class.mistakes(0..class.parts.len()) {
        mistakes.push(json!({ "mistake": mistake.name(), "students": students }));
    }
    let [missing, unknown] = missing_and_unknown(class, roster);
    json!({
        "worksheet": class.sheet.name,
        "students": students,
        "mistakes": mistakes,
        "missing": missing,
        "unknown": unknown,
    })
}

fn json_student(class: &Class, hand_in: &MarkedHandIn) -> Value {
    let answers: Value = hand_in.cells.iter().map(json_answer).collect();
    json!({
        "student": hand_in.student,
        "file": hand_in.file,
        "saved": Some(&hand_in.saved).filter(|time| !time.is_empty()),
        "right": hand_in.score(),
        "points": class.total(hand_in),
        "answers": answers,
    })
}

fn json_answer(cell: &Cell) -> Value {
    json!({
        "answer": cell.answer,
        "outcome": cell.verdict.name(),
        "mistake": final_mistake(cell),
        "mistakes": mistake_names(cell),
        "hints": cell.hints,
    })
}

/// The name of the mistake in the answer that was handed in, if it is a known one.
fn final_mistake(cell: &Cell) -> Option<&'static str> {
    match cell.verdict {
        Verdict::Wrong(Some(mistake)) => Some(mistake.name()),
        _ => None,
    }
}

/// Those of all the attempts.
fn mistake_names(cell: &Cell) -> Vec<&'static str> {
    cell.mistakes.iter().map(|mistake| mistake.name()).collect()
}
