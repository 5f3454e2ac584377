//! One question of a worksheet that is being made: its settings, how it reads, and its answer.

use exercises::Task;
use export::worksheet::caption;
use problem::{Key, Problem, Rules, SheetPart, Worksheet};
use worker::queries::MakeExercise;
use yew::prelude::*;

use super::card::givens;
use super::select::{SelectOption, level_options, select, task_options};
use super::sheet_state::Edit;
use crate::browser::value_of;
use crate::components::sentence_view;
use crate::hooks::use_reply;

/// Stands for an emptied box of polynomials. Without any, a question would be a generated one.
pub const EMPTY_BOX: &str = " ";

#[derive(Properties, PartialEq)]
pub struct QuestionProps {
    pub question: Problem,
    pub index: usize,
    pub count: usize,
    pub rules: Rules,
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
    let make_own = exercise.value().map(|exercise| {
        let mut own = exercise.problem.clone().with(Key::Conventions, "");
        for key in [Key::Title, Key::Note, Key::Points, Key::Then, Key::Reason] {
            own.set(key, question.get(key));
        }
        props.edit.reform(move |_| Edit::Replace(own.clone()))
    });
    let alone = Worksheet {
        rules: props.rules,
        questions: vec![question.clone()],
        ..Worksheet::default()
    };
    html! {
        <section class="card padded sheet-question" aria-label={title.clone()}>
            { props.header(title) }
            <div class="settings-column">
                <div class="fields">
                    { props.choice(Key::Task, "Task", task_options()) }
                    if is_generated {
                        { props.choice(Key::Level, "Level", level_options()) }
                    }
                    <span class="narrow-field">{ props.field(Key::Points, "Points", "1") }</span>
                </div>
                if is_generated {
                    <div class="buttons">
                        <button onclick={redraw}>{ "Draw another" }</button>
                        <button class="quiet" onclick={make_own}>{ "Change it by hand" }</button>
                    </div>
                } else {
                    { props.own_fields() }
                }
                <div class="fields">
                    { props.field(Key::Note, "Your own words", "Formulas go between dollar signs") }
                </div>
                { props.later_parts() }
            </div>
            <div class="statement">
                <p class="typed-text">{ sentence_view(&caption(question)) }</p>
                for part in alone.parts_for("") {
                    <Statement {part} />
                }
            </div>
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
        let mut inputs = task.map(Task::inputs).unwrap_or_default();
        for later in self
            .question
            .tasks()
            .into_iter()
            .filter_map(|name| Task::read(name).ok())
        {
            for input in later.inputs() {
                if inputs.iter().all(|(key, _)| *key != input.0) {
                    inputs.push(input);
                }
            }
        }
        let offers = |key| {
            let mut tasks = self
                .question
                .tasks()
                .into_iter()
                .filter_map(|name| Task::read(name).ok());
            tasks.any(|task| tools::info(task.tool()).offers(key))
        };
        let picks_label = task.and_then(Task::picks_label);
        let has_picks = picks_label.is_some() || !self.question.get(Key::Picks).is_empty();
        let picks_label = picks_label.unwrap_or("The pair");
        html! {
            <>
                for (key, label) in inputs {
                    <div class="fields">{ self.field(key, label, "") }</div>
                }
                <div class="fields even">
                    if offers(Key::Drop) {
                        { self.field(Key::Drop, "Eliminate", "the first") }
                    } else if offers(Key::To) && offers(Key::Map) {
                        { self.field(Key::To, "Target", "x, y") }
                    }
                    if task.is_none_or(Task::reads_order) {
                        { self.field(Key::Order, "Order", "grevlex") }
                    }
                    { self.field(Key::Vars, "Variables", "as they occur") }
                    { self.field(Key::Params, "Parameters", "none") }
                    { self.field(Key::Field, "Field", "QQ") }
                </div>
                if has_picks {
                    <div class="fields">{ self.field(Key::Picks, picks_label, "1-2") }</div>
                }
            </>
        }
    }

    /// A menu for each further task on the same polynomials, and one more to add another.
    fn later_parts(&self) -> Html {
        let later: Vec<String> = self.question.tasks()[1..]
            .iter()
            .map(|&name| name.into())
            .collect();
        let menu = |place: usize| {
            let chosen = later.get(place).cloned().unwrap_or_default();
            let mut options = vec![SelectOption::new("", "No further part")];
            options.extend(task_options());
            let later = later.clone();
            let on_change = self.on_change(Key::Then).reform(move |task: String| {
                let mut tasks = later.clone();
                tasks.resize(tasks.len().max(place + 1), String::new());
                tasks[place] = task;
                tasks.retain(|task| !task.is_empty());
                tasks.join(",")
            });
            html! { <div key={place} class="fields">{ select("Then", options, &chosen, on_change) }</div> }
        };
        html! { { for (0..=later.len()).map(menu) } }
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
            if value.is_empty() && matches!(key, Key::Ideal | Key::F | Key::Map) {
                value = EMPTY_BOX.to_owned();
            }
            Edit::Replace(question.clone().with(key, value))
        })
    }
}

#[derive(Properties, PartialEq)]
struct StatementProps {
    part: SheetPart,
}

#[component]
fn Statement(StatementProps { part }: &StatementProps) -> Html {
    let exercise = use_reply(Some(MakeExercise {
        problem: part.problem.clone(),
    }));
    match exercise.reply {
        Some(Ok(exercise)) => html! {
            <>
                <p>
                    { part.letter().map(|letter| format!("({letter}) ")) }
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
