//! One question of a worksheet that is being made: its settings, how it reads, and its answer.

use exercises::{LEVELS, Task};
use problem::{Key, Problem};
use tools::OrderChoice;
use worker::queries::MakeExercise;
use yew::prelude::*;

use super::card::givens;
use super::sheet_state::Edit;
use crate::browser::value_of;
use crate::components::sentence_view;
use crate::hooks::{Reply, use_reply};

/// Stands for an emptied box of polynomials. Without any, a question would be a generated one.
pub const EMPTY_BOX: &str = " ";

#[derive(Properties, PartialEq)]
pub struct QuestionProps {
    pub question: Problem,
    pub index: usize,
    pub count: usize,
    pub edit: Callback<Edit>,
}

#[component]
pub fn Question(props: &QuestionProps) -> Html {
    let question = &props.question;
    let exercise = use_reply(Some(MakeExercise {
        problem: question.clone(),
    }));
    let title = format!("Question {}", props.index + 1);
    let is_generated = !question.has_polynomials() && !question.get(Key::Seed).is_empty();
    let redraw = props.edit.reform(|_| Edit::Redraw);
    let make_own = exercise.value().cloned().map(|exercise| {
        props
            .edit
            .reform(move |_| Edit::Replace(exercise.problem.clone().with(Key::Conventions, "")))
    });
    html! {
        <section class="card padded sheet-question" aria-label={title.clone()}>
            { props.header(title) }
            <div class="settings-column">
                <div class="fields">
                    { props.choice(Key::Task, "Task", task_options()) }
                    if is_generated {
                        { props.choice(Key::Level, "Level", level_options()) }
                    }
                </div>
                if is_generated {
                    <div class="buttons">
                        <button onclick={redraw}>{ "Draw another" }</button>
                        <button class="quiet" onclick={make_own}>{ "Change it by hand" }</button>
                    </div>
                } else {
                    { props.own_fields() }
                }
            </div>
            <div class="statement">{ statement(exercise.reply) }</div>
        </section>
    }
}

impl QuestionProps {
    fn header(&self, title: String) -> Html {
        html! {
            <header>
                <h2 class="pane-title">{ title }</h2>
                { self.move_button("up", "↑", self.index.checked_sub(1)) }
                { self.move_button("down", "↓", Some(self.index + 1)) }
                <button
                    class="icon quiet"
                    aria-label={format!("Remove question {}", self.index + 1)}
                    onclick={self.edit.reform(|_| Edit::Remove)}
                >
                    { "×" }
                </button>
            </header>
        }
    }

    fn move_button(&self, direction: &str, arrow: &'static str, to: Option<usize>) -> Html {
        let onclick = match to {
            Some(to) if to < self.count => Some(self.edit.reform(move |_| Edit::SwapWith(to))),
            _ => None,
        };
        html! {
            <button
                class="icon quiet"
                aria-label={format!("Move question {} {direction}", self.index + 1)}
                aria-disabled={onclick.is_none().then_some("true")}
                {onclick}
            >
                { arrow }
            </button>
        }
    }

    /// The boxes of a question that is not generated.
    fn own_fields(&self) -> Html {
        let task = Task::read(self.question.get(Key::Task)).ok();
        let tool = task.map(|task| tools::info(task.tool()));
        let picks_label = task.and_then(Task::picks_label);
        let has_picks = picks_label.is_some() || !self.question.get(Key::Picks).is_empty();
        let picks_label = picks_label.unwrap_or("The pair");
        html! {
            <>
                if tool.is_some_and(|tool| tool.offers(Key::F)) {
                    <div class="fields">{ self.field(Key::F, "f", "x^2y + xy^2") }</div>
                }
                if tool.is_none_or(|tool| tool.offers(Key::Ideal)) {
                    <div class="fields">
                        { self.field(Key::Ideal, "Polynomials", "x^2 - y, xy - 1") }
                    </div>
                }
                <div class="fields even">
                    if tool.is_some_and(|tool| tool.offers(Key::Drop)) {
                        { self.field(Key::Drop, "Eliminate", "the first") }
                    } else if tool.is_none_or(|tool| tool.order == OrderChoice::Any) {
                        { self.field(Key::Order, "Order", "grevlex") }
                    }
                    { self.field(Key::Vars, "Variables", "as they occur") }
                    { self.field(Key::Field, "Field", "QQ") }
                </div>
                if has_picks {
                    <div class="fields">{ self.field(Key::Picks, picks_label, "1-2") }</div>
                }
            </>
        }
    }

    fn field(&self, key: Key, label: &'static str, placeholder: &'static str) -> Html {
        let value = match self.question.get(key) {
            EMPTY_BOX => String::new(),
            value => value.replace('\n', ", "),
        };
        let oninput = self
            .on_change(key)
            .reform(|event: InputEvent| value_of(&event));
        html! {
            <label>
                { label }
                <input
                    {value}
                    {placeholder}
                    {oninput}
                    spellcheck="false"
                    autocapitalize="off"
                    autocomplete="off"
                />
            </label>
        }
    }

    fn choice(&self, key: Key, label: &'static str, options: Vec<SelectOption>) -> Html {
        select(label, options, self.question.get(key), self.on_change(key))
    }

    fn on_change(&self, key: Key) -> Callback<String> {
        let question = self.question.clone();
        self.edit.reform(move |mut value: String| {
            if value.is_empty() && matches!(key, Key::Ideal | Key::F) {
                value = EMPTY_BOX.to_owned();
            }
            Edit::Replace(question.clone().with(key, value))
        })
    }
}

fn statement(exercise: Option<Reply<MakeExercise>>) -> Html {
    match exercise {
        Some(Ok(exercise)) => html! {
            <>
                <p>
                    { sentence_view(&exercise.question.prompt) }
                    { " " }
                    { sentence_view(&exercise.ring) }
                </p>
                { givens(&exercise) }
                <p class="callout" data-answer={exercise.question.key.clone()}>
                    <span class="aside">{ "Answer: " }</span>
                    { sentence_view(&exercise.key_on_paper) }
                </p>
            </>
        },
        Some(Err(error)) => html! { <p class="mistake" role="alert">{ &error.message }</p> },
        None => html! {},
    }
}

pub struct SelectOption {
    value: String,
    label: String,
}

pub fn select(
    label: &'static str,
    options: Vec<SelectOption>,
    chosen: &str,
    on_change: Callback<String>,
) -> Html {
    html! {
        <label>
            { label }
            <select onchange={on_change.reform(|event: Event| value_of(&event))}>
                for option in options {
                    // A changed key makes a new option, which is what moves the selection.
                    <option
                        key={format!("{} {}", option.value, option.value == chosen)}
                        selected={option.value == chosen}
                        value={option.value.clone()}
                    >
                        { option.label }
                    </option>
                }
            </select>
        </label>
    }
}

pub fn task_options() -> Vec<SelectOption> {
    Task::ALL
        .iter()
        .map(|task| SelectOption {
            value: task.name().to_owned(),
            label: task.label().to_owned(),
        })
        .collect()
}

fn level_options() -> Vec<SelectOption> {
    (1..=LEVELS)
        .map(|level| SelectOption {
            value: level.to_string(),
            label: level.to_string(),
        })
        .collect()
}
