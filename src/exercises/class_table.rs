//! A class's marks on the page.

use std::rc::Rc;

use document::counted;
use exercises::Task;
use exercises::hand_in::{Cell, Class, MarkedHandIn, Roster, Row, Verdict};
use exercises::marks::written;
use export::class_table::{csv, gradebook};
use yew::prelude::*;

use crate::browser::files;

const MOST_MISTAKES: usize = 6;
/// Characters of an answer that a cell shows. The CSV has them all.
const LONGEST_ANSWER: usize = 60;

/// `all` are the hand-ins of every class.
pub fn class_table(class: &Class, roster: Option<&Roster>, all: &[Rc<MarkedHandIn>]) -> Html {
    let stem = files::file_stem(&class.sheet.name, "worksheet");
    let (name, text) = (format!("{stem}-gradebook.csv"), gradebook(class, roster));
    let save_gradebook = move |_| files::save_text(&name, "text/csv", &text);
    let (name, text) = (format!("{stem}-marks.csv"), every_answer(class, all));
    let save_answers = move |_| files::save_text(&name, "text/csv", &text);
    let hand_ins = counted(class.hand_ins.len(), "hand-in");
    let rows = class.rows(roster);
    let name_of = |row: &Row| format!("{} {}", row.student, row.name).trim().to_owned();
    let missing: Vec<String> = rows
        .iter()
        .filter(|row| row.hand_in.is_none())
        .map(name_of)
        .collect();
    let unknown: Vec<String> = rows
        .iter()
        .filter(|row| row.is_unknown)
        .map(name_of)
        .collect();
    let has_row = |marked: &MarkedHandIn| rows.iter().any(|row| row.hand_in == Some(marked));
    let replaced = class
        .replaced
        .iter()
        .chain(&class.hand_ins)
        .filter(|marked| !has_row(marked));
    let replaced: Vec<String> = replaced
        .map(|marked| format!("{} ({})", marked.student, marked.file))
        .collect();
    html! {
        <section class="card padded marks" aria-label={class.sheet.title().to_owned()}>
            <header>
                <h2 class="typed-text">
                    { class.sheet.title() }
                    <span class="aside">{ format!(" · {hand_ins}") }</span>
                </h2>
                <button title="Every answer and mistake" onclick={save_answers}>{ "Save CSV" }</button>
                <button class="primary" onclick={save_gradebook}>{ "Save gradebook" }</button>
            </header>
            { names("Missing", &missing) }
            { names("Not on the class list, or on it twice", &unknown) }
            { names("Handed in again later", &replaced) }
            { commonest_mistakes(class) }
            <div class="table-frame" tabindex="0" role="group" aria-label="Marks">
                { table(class, roster) }
            </div>
        </section>
    }
}

/// This file has a row for each hand-in, so it has those that were replaced too.
fn every_answer(class: &Class, all: &[Rc<MarkedHandIn>]) -> String {
    let is_of_class =
        |marked: &&MarkedHandIn| class.hand_ins.iter().any(|kept| kept.sheet == marked.sheet);
    let mut hand_ins: Vec<&MarkedHandIn> = all.iter().map(Rc::as_ref).filter(is_of_class).collect();
    hand_ins.sort_by_cached_key(|marked| (marked.student.to_lowercase(), marked.file.clone()));
    csv(&Class {
        hand_ins,
        ..class.clone()
    })
}

fn names(label: &str, names: &[String]) -> Html {
    html! {
        if !names.is_empty() {
            <p class="typed-text"><b>{ format!("{label} ({}): ", names.len()) }</b>{ names.join("; ") }</p>
        }
    }
}

fn commonest_mistakes(class: &Class) -> Html {
    let students = class.hand_ins.len();
    let mistakes = class.mistakes(0..class.parts.len());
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

fn table(class: &Class, roster: Option<&Roster>) -> Html {
    let questions = class.parts.len();
    let students = class.hand_ins.len();
    html! {
        <table>
            <thead>
                <tr>
                    <th scope="col">{ "Student" }</th>
                    <th scope="col">{ "Points" }</th>
                    for question in 0..questions {
                        <th scope="col">{ column_heading(class, question) }</th>
                    }
                </tr>
            </thead>
            <tbody>{ for class.rows(roster).iter().map(|student| row(class, student)) }</tbody>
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
    format!("{}. {task}", class.parts[question].label())
}

fn row(class: &Class, row: &Row) -> Html {
    let heading = html! {
        <th scope="row">
            { &row.student }
            if !row.name.is_empty() {
                <small>{ &row.name }</small>
            } else if let Some(marked) = row.hand_in.filter(|_| row.is_unknown || row.student.is_empty()) {
                <small>{ &marked.file }</small>
            }
        </th>
    };
    let Some(marked) = row.hand_in else {
        let columns = (class.parts.len() + 1).to_string();
        return html! { <tr>{ heading }<td class="aside" colspan={columns}>{ "no hand-in" }</td></tr> };
    };
    let total = format!(
        "{} of {}",
        written(class.total(marked)),
        written(class.most_in_all())
    );
    html! {
        <tr>
            { heading }
            <td class="unbroken">
                { total }
                if let Some(time) = marked.saved.get(..16) {
                    <small>{ time.replace('T', " ") }{ " UTC" }</small>
                }
            </td>
            { for marked.cells.iter().map(|each| cell(each, class.is_too_late(each))) }
        </tr>
    }
}

fn cell(cell: &Cell, is_too_late: bool) -> Html {
    let (class, words) = match &cell.verdict {
        Verdict::Right => ("right", "✓ right".to_owned()),
        Verdict::Wrong(Some(mistake)) => ("wrong", format!("✗ {}", mistake.title())),
        Verdict::Wrong(None) => ("wrong", "✗ wrong".to_owned()),
        other => ("aside", other.name().to_owned()),
    };
    let mut remarks = Vec::new();
    if cell.verdict == Verdict::Right && is_too_late {
        remarks.push("after the last attempt: no points".to_owned());
    } else if cell.verdict == Verdict::Right && cell.percent < 100 {
        remarks.push(format!("choice changed: {}% of the points", cell.percent));
    }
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
