//! A class's marks on the page.

use document::counted;
use exercises::Task;
use exercises::hand_in::{Cell, Class, MarkedHandIn, Verdict};
use export::class_table::csv;
use yew::prelude::*;

use crate::browser::files;

const MOST_MISTAKES: usize = 6;
/// Characters of an answer that a cell shows. The CSV has them all.
const LONGEST_ANSWER: usize = 60;

pub fn class_table(class: &Class) -> Html {
    let file_name = files::file_stem(&class.sheet.name, "worksheet") + "-marks.csv";
    let text = csv(class);
    let save = move |_| files::save_text(&file_name, "text/csv", &text);
    let hand_ins = counted(class.hand_ins.len(), "hand-in");
    html! {
        <section class="card padded marks" aria-label={class.sheet.title().to_owned()}>
            <header>
                <h2 class="typed-text">
                    { class.sheet.title() }
                    <span class="aside">{ format!(" · {hand_ins}") }</span>
                </h2>
                <button onclick={save}>{ "Save CSV" }</button>
            </header>
            { commonest_mistakes(class) }
            <div class="table-frame" tabindex="0" role="group" aria-label="Marks">
                { table(class) }
            </div>
        </section>
    }
}

fn commonest_mistakes(class: &Class) -> Html {
    let students = class.hand_ins.len();
    let mistakes = class.mistakes(0..class.sheet.questions.len());
    html! {
        if !mistakes.is_empty() {
            <h3 class="pane-title">{ "Commonest mistakes, earlier attempts included" }</h3>
            <ol class="commonest" aria-label="Commonest mistakes">
                for (mistake, count) in mistakes.into_iter().take(MOST_MISTAKES) {
                    <li>
                        <span>{ mistake.title() }</span>
                        <progress
                            aria-hidden="true"
                            max={students.to_string()}
                            value={count.to_string()}
                        />
                        { counted(count, "student") }
                    </li>
                }
            </ol>
        }
    }
}

fn table(class: &Class) -> Html {
    let questions = class.sheet.questions.len();
    let students = class.hand_ins.len();
    html! {
        <table>
            <thead>
                <tr>
                    <th scope="col">{ "Student" }</th>
                    <th scope="col">{ "Right" }</th>
                    for question in 0..questions {
                        <th scope="col">{ column_heading(class, question) }</th>
                    }
                </tr>
            </thead>
            <tbody>{ for class.hand_ins.iter().map(|marked| row(class, marked)) }</tbody>
            <tfoot>
                <tr>
                    <th scope="row">{ "Class" }</th>
                    <td />
                    for question in 0..questions {
                        <td>{ format!("{} of {students} right", class.right(question)) }</td>
                    }
                </tr>
            </tfoot>
        </table>
    }
}

fn column_heading(class: &Class, question: usize) -> String {
    let task = class.task(question).map_or("", Task::label);
    format!("{}. {task}", question + 1)
}

fn row(class: &Class, marked: &MarkedHandIn) -> Html {
    let name = marked.student.to_lowercase();
    let with_this_name = class
        .hand_ins
        .iter()
        .filter(|other| other.student.to_lowercase() == name)
        .count();
    let score = format!("{} of {}", marked.score(), class.sheet.questions.len());
    html! {
        <tr>
            <th scope="row">
                { &marked.student }
                if with_this_name > 1 || name.is_empty() {
                    <small>{ &marked.file }</small>
                }
            </th>
            <td class="unbroken">{ score }</td>
            { for marked.cells.iter().map(cell) }
        </tr>
    }
}

fn cell(cell: &Cell) -> Html {
    let (class, words) = match &cell.verdict {
        Verdict::Right => ("right", "✓ right".to_owned()),
        Verdict::Wrong(Some(mistake)) => ("wrong", format!("✗ {}", mistake.title())),
        Verdict::Wrong(None) => ("wrong", "✗ wrong".to_owned()),
        other => ("aside", other.name().to_owned()),
    };
    let mut remarks = Vec::new();
    for &mistake in &cell.mistakes {
        if cell.verdict != Verdict::Wrong(Some(mistake)) {
            remarks.push(format!("earlier: {}", mistake.title()));
        }
    }
    if cell.hints > 0 {
        remarks.push(counted(cell.hints.into(), "hint"));
    }
    let mut answer: String = cell.answer.chars().take(LONGEST_ANSWER).collect();
    if answer.len() < cell.answer.len() {
        answer.push('…');
    }
    html! {
        <td>
            <span {class}>{ words }</span>
            if matches!(cell.verdict, Verdict::Wrong(_) | Verdict::Unreadable) {
                <code>{ answer }</code>
            }
            if !remarks.is_empty() {
                <small>{ remarks.join("; ") }</small>
            }
        </td>
    }
}
