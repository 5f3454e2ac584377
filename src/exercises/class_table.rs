//! A class's marks on the page.

use document::counted;
use lesson::exercise::Task;
use lesson::exercise::hand_in::{Cell, Class, Outcome, Script};
use lesson::export::class_table::csv;
use yew::prelude::*;

use crate::browser::files;

const MOST_MISTAKES: usize = 6;
/// Characters of an answer that a cell shows. The CSV has them all.
const LONGEST_ANSWER: usize = 60;

fn cell(
    Cell {
        answer,
        outcome,
        mistakes,
        hints,
    }: &Cell,
) -> Html {
    let (class, words) = match outcome {
        Outcome::Right => ("right", "✓ right".to_owned()),
        Outcome::Wrong(mistake) => (
            "wrong",
            format!("✗ {}", mistake.map_or("wrong", |mistake| mistake.title())),
        ),
        other => ("aside", other.name().to_owned()),
    };
    let earlier = mistakes
        .iter()
        .filter(|mistake| *outcome != Outcome::Wrong(Some(**mistake)))
        .map(|mistake| format!("earlier: {}", mistake.title()));
    let remarks: Vec<String> = earlier
        .chain((*hints > 0).then(|| counted((*hints).into(), "hint")))
        .collect();
    let mut shown: String = answer.chars().take(LONGEST_ANSWER).collect();
    shown.extend((shown.len() < answer.len()).then_some('…'));
    html! {
        <td>
            <span {class}>{ words }</span>
            if matches!(outcome, Outcome::Wrong(_) | Outcome::Unreadable) {
                <code>{ shown }</code>
            }
            if !remarks.is_empty() {
                <small>{ remarks.join("; ") }</small>
            }
        </td>
    }
}

pub fn class_table(class: &Class) -> Html {
    let (count, students) = (class.sheet.questions.len(), class.scripts.len());
    let (name, text) = (
        files::file_stem(&class.sheet.name, "worksheet") + "-marks.csv",
        csv(class),
    );
    let row = |script: &&Script| {
        let is_repeated = class
            .scripts
            .iter()
            .filter(|other| other.student.to_lowercase() == script.student.to_lowercase())
            .count()
            > 1;
        html! {
            <tr>
                <th scope="row">{ &script.student }{ (is_repeated || script.student.is_empty()).then(|| html! { <small>{ &script.file }</small> }) }</th>
                <td class="unbroken">{ format!("{} of {count}", script.score()) }</td>
                { for script.cells.iter().map(cell) }
            </tr>
        }
    };
    let mistakes = class.mistakes(0..count);
    html! {
        <section class="card padded marks" aria-label={class.sheet.title().to_owned()}>
            <header>
                <h2 class="typed-text">{ class.sheet.title() }<span class="aside">{ format!(" · {}", counted(students, "hand-in")) }</span></h2>
                <button onclick={move |_| files::save(&name, &files::text_blob("text/csv", &text))}>{ "Save CSV" }</button>
            </header>
            if !mistakes.is_empty() {
                <h3 class="pane-title">{ "Commonest mistakes, earlier attempts included" }</h3>
                <ol class="commonest" aria-label="Commonest mistakes">
                    for (mistake, made) in mistakes.into_iter().take(MOST_MISTAKES) {
                        <li><span>{ mistake.title() }</span><progress aria-hidden="true" max={students.to_string()} value={made.to_string()} />{ counted(made, "student") }</li>
                    }
                </ol>
            }
            <div class="table-frame" tabindex="0" role="group" aria-label="Marks">
                <table>
                    <thead>
                        <tr>
                            <th scope="col">{ "Student" }</th><th scope="col">{ "Right" }</th>
                            for question in 0..count {
                                <th scope="col">{ format!("{}. {}", question + 1, class.task(question).map_or("", Task::label)) }</th>
                            }
                        </tr>
                    </thead>
                    <tbody>{ for class.scripts.iter().map(row) }</tbody>
                    <tfoot>
                        <tr>
                            <th scope="row">{ "Class" }</th><td />
                            for question in 0..count {
                                <td>{ format!("{} of {students} right", class.right(question)) }</td>
                            }
                        </tr>
                    </tfoot>
                </table>
            </div>
        </section>
    }
}
