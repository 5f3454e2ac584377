//! One question of a worksheet that is being made: its settings, how it reads, and its answer.

use lesson::exercise::{LEVELS, Task};
use lesson::export::worksheet::key;
use lesson::problem::{Key, Problem, Tool};
use yew::prelude::*;

use super::card::givens;
use crate::browser::value_of;
use crate::components::prose;
use crate::hooks::use_reply;
use crate::worker::queries::Pose;

#[derive(PartialEq)]
pub enum Edit {
    Replace(Problem),
    /// Another generated problem.
    Redraw,
    SwapWith(usize),
    Remove,
}

#[derive(Properties, PartialEq)]
pub struct QuestionProps {
    pub question: Problem,
    pub place: usize,
    pub count: usize,
    pub edit: Callback<Edit>,
}

/// Each option is its value and its label.
pub fn select(
    label: &'static str,
    options: Vec<(String, String)>,
    chosen: &str,
    on_change: Callback<String>,
) -> Html {
    html! {
        <label>
            { label }
            <select onchange={on_change.reform(|event: Event| value_of(&event))}>
                for (value, words) in options {
                    // A changed key makes a new option, which is what moves the selection.
                    <option key={format!("{value} {}", value == chosen)} selected={value == chosen} value={value.clone()}>{ words }</option>
                }
            </select>
        </label>
    }
}

pub fn task_options() -> Vec<(String, String)> {
    Task::ALL
        .iter()
        .map(|task| (task.name().to_owned(), task.label().to_owned()))
        .collect()
}

#[component]
pub fn Question(
    QuestionProps {
        question,
        place,
        count,
        edit,
    }: &QuestionProps,
) -> Html {
    let (posed, _) = use_reply(Some(Pose(question.clone())));
    let (number, task) = (place + 1, Task::read(question.get(Key::Task)).ok());
    let is_generated = !question.has_polynomials() && !question.get(Key::Seed).is_empty();
    let setting = |key: Key| {
        let question = question.clone();
        // One space keeps an emptied box from turning the question into a generated one.
        edit.reform(move |value: String| {
            Edit::Replace(question.clone().with(
                key,
                if value.is_empty() && matches!(key, Key::Ideal | Key::F) {
                    " ".to_owned()
                } else {
                    value
                },
            ))
        })
    };
    let field = |key: Key, label: &'static str, placeholder: &'static str| {
        let value = Some(question.get(key))
            .filter(|value| *value != " ")
            .unwrap_or_default()
            .replace('\n', ", ");
        html! {
            <label>{ label }<input {value} {placeholder} oninput={setting(key).reform(|event: InputEvent| value_of(&event))} spellcheck="false" autocapitalize="off" autocomplete="off" /></label>
        }
    };
    let make_own = posed.clone().and_then(Result::ok).map(|exercise| {
        edit.reform(move |_| Edit::Replace(exercise.problem.clone().with(Key::Conventions, "")))
    });
    let mover = |way: &'static str, sign: &'static str, to: Option<usize>| {
        let onclick = to
            .filter(|to| to < count)
            .map(|to| edit.reform(move |_| Edit::SwapWith(to)));
        html! { <button class="icon quiet" aria-label={format!("Move question {number} {way}")} aria-disabled={onclick.is_none().then_some("true")} {onclick}>{ sign }</button> }
    };
    let tool = task.map(Task::tool);
    html! {
        <section class="card padded sheet-question" aria-label={format!("Question {number}")}>
            <header>
                <h2 class="pane-title">{ format!("Question {number}") }</h2>
                { mover("up", "↑", place.checked_sub(1)) }{ mover("down", "↓", Some(number)) }
                <button class="icon quiet" aria-label={format!("Remove question {number}")} onclick={edit.reform(|_| Edit::Remove)}>{ "×" }</button>
            </header>
            <div class="settings-column">
                <div class="fields">
                    { select("Task", task_options(), question.get(Key::Task), setting(Key::Task)) }
                    if is_generated {
                        { select("Level", (1..=LEVELS).map(|level| (level.to_string(), level.to_string())).collect(), question.get(Key::Level), setting(Key::Level)) }
                    }
                </div>
                if is_generated {
                    <div class="buttons">
                        <button onclick={edit.reform(|_| Edit::Redraw)}>{ "Draw another" }</button>
                        <button class="quiet" onclick={make_own}>{ "Change it by hand" }</button>
                    </div>
                } else {
                    if tool.is_some_and(Tool::has_f) {
                        <div class="fields">{ field(Key::F, "f", "x^2y + xy^2") }</div>
                    }
                    if tool != Some(Tool::Orders) {
                        <div class="fields">{ field(Key::Ideal, "Polynomials", "x^2 - y, xy - 1") }</div>
                    }
                    <div class="fields even">
                        if task == Some(Task::Eliminate) {
                            { field(Key::Drop, "Eliminate", "the first") }
                        } else if task != Some(Task::Solve) {
                            { field(Key::Order, "Order", "grevlex") }
                        }
                        { field(Key::Vars, "Variables", "as they occur") }{ field(Key::Field, "Field", "QQ") }
                    </div>
                    if matches!(task, Some(Task::Spoly | Task::Skip)) || !question.get(Key::Picks).is_empty() {
                        <div class="fields">{ field(Key::Picks, if task == Some(Task::Skip) { "The pairs that are done, then the one in question" } else { "The pair" }, "1-2") }</div>
                    }
                }
            </div>
            <div class="statement">
                { match &posed {
                    Some(Ok(exercise)) => html! {
                        <>
                            <p>{ prose(&exercise.ask.question) }{ " " }{ prose(&exercise.ring) }</p>
                            { givens(exercise) }
                            <p class="callout" data-answer={exercise.ask.key.clone()}><span class="aside">{ "Answer: " }</span>{ prose(&key(exercise)) }</p>
                        </>
                    },
                    Some(Err(error)) => html! { <p class="mistake" role="alert">{ &error.message }</p> },
                    None => html! {},
                } }
            </div>
        </section>
    }
}
