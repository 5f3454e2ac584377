//! A class's marks as CSV, text and JSON.

use document::counted;
use exercises::hand_in::{Cell, Class, MarkedHandIn, Verdict};
use exercises::{Mistake, Task};
use serde_json::{Value, json};

use super::escape;

fn names(mistakes: impl IntoIterator<Item = Mistake>) -> Vec<&'static str> {
    mistakes.into_iter().map(Mistake::name).collect()
}

/// A row for each student, then how many were right and the commonest mistakes.
pub fn csv(class: &Class) -> String {
    let questions = 0..class.sheet.questions.len();
    let row = |first: [String; 3], own: &dyn Fn(usize) -> [String; 4]| {
        first
            .into_iter()
            .chain(questions.clone().flat_map(own))
            .collect::<Vec<_>>()
            .join(",")
            + "\r\n"
    };
    let head = row(["Student", "File", "Right"].map(escape::csv), &|question| {
        let task = class.task(question).map_or("", Task::name);
        [task, "answer", "mistakes", "hints"]
            .map(|column| escape::csv(&format!("Q{} {column}", question + 1)))
    });
    let student = |marked: &&MarkedHandIn| {
        row(
            [
                escape::csv(&marked.student),
                escape::csv(&marked.file),
                marked.score().to_string(),
            ],
            &|question| {
                let Cell {
                    answer,
                    verdict,
                    mistakes,
                    hints,
                } = &marked.cells[question];
                let made = names(mistakes.iter().copied()).join(" ");
                [
                    escape::csv(verdict.name()),
                    escape::csv(answer),
                    escape::csv(&made),
                    hints.to_string(),
                ]
            },
        )
    };
    let summary = row(
        [
            escape::csv("Class: number right, commonest mistakes"),
            String::new(),
            String::new(),
        ],
        &|question| {
            let counts = class
                .mistakes(question..question + 1)
                .into_iter()
                .map(|(mistake, count)| format!("{} ({count})", mistake.name()));
            [
                class.right(question).to_string(),
                String::new(),
                escape::csv(&counts.collect::<Vec<_>>().join(" ")),
                String::new(),
            ]
        },
    );
    // Without the mark, Excel takes UTF-8 for a local code page.
    format!(
        "\u{feff}{head}{}{summary}",
        class.hand_ins.iter().map(student).collect::<String>()
    )
}

pub fn text(class: &Class) -> String {
    let count = class.sheet.questions.len();
    let head = ["Student".to_owned(), "Right".to_owned()]
        .into_iter()
        .chain((1..=count).map(|number| format!("Q{number}")));
    let student = |marked: &&MarkedHandIn| {
        let cells = marked.cells.iter().map(|cell| match cell.verdict {
            Verdict::Wrong(Some(mistake)) => mistake.name().to_owned(),
            outcome => outcome.name().to_owned(),
        });
        [
            marked.student.clone(),
            format!("{} of {count}", marked.score()),
        ]
        .into_iter()
        .chain(cells)
        .collect()
    };
    let rows: Vec<Vec<String>> = [head.collect()]
        .into_iter()
        .chain(class.hand_ins.iter().map(student))
        .collect();
    let mistakes: String = (class.mistakes(0..count).into_iter())
        .map(|(mistake, students)| {
            format!(
                "{}: {}, by {}\n",
                mistake.name(),
                mistake.title(),
                counted(students, "student")
            )
        })
        .collect();
    let title = problem::file::one_line(class.sheet.title());
    format!(
        "{title}\n\n{}\n\n{mistakes}",
        document::aligned(&rows).join("\n")
    )
}

pub fn json(class: &Class) -> Value {
    let cell = |cell: &Cell| {
        let mistake = if let Verdict::Wrong(mistake) = cell.verdict {
            mistake.map(Mistake::name)
        } else {
            None
        };
        json!({ "answer": cell.answer, "outcome": cell.verdict.name(), "mistake": mistake, "mistakes": names(cell.mistakes.iter().copied()), "hints": cell.hints })
    };
    let student = |marked: &&MarkedHandIn| json!({ "student": marked.student, "file": marked.file, "right": marked.score(), "answers": marked.cells.iter().map(cell).collect::<Value>() });
    let mistakes = class.mistakes(0..class.sheet.questions.len()).into_iter();
    json!({
        "worksheet": class.sheet.name,
        "students": class.hand_ins.iter().map(student).collect::<Value>(),
        "mistakes": mistakes.map(|(mistake, students)| json!({ "mistake": mistake.name(), "students": students })).collect::<Value>(),
    })
}
