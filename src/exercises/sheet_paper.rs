//! A worksheet on paper. It is always kept ready, since printing cannot wait for a worker.

use std::rc::Rc;

use export::worksheet::caption;
use export::worksheet::question;
use problem::{Problem, Worksheet};
use worker::queries::MakeExercise;
use yew::prelude::*;

use super::card::givens;
use crate::components::sentence_view;
use crate::hooks::use_reply;

#[derive(Properties, PartialEq)]
pub struct SheetPaperProps {
    pub sheet: Rc<Worksheet>,
    pub student: AttrValue,
    pub has_key: bool,
}

#[component]
pub fn SheetPaper(props: &SheetPaperProps) -> Html {
    let sheet = &props.sheet;
    let questions = sheet.questions_for(&props.student);
    html! {
        <div class="paper">
            <article class="handout worksheet">
                <header>
                    <h1>{ sheet.title() }</h1>
                    <p>{ "Name: " }<span class="name-line">{ &props.student }</span></p>
                    <p>{ &sheet.note }</p>
                </header>
                <ol class="on-paper">
                    for problem in &questions {
                        <Entry problem={problem.clone()} is_key=false />
                    }
                </ol>
                if props.has_key {
                    <h2 class="answer-key">{ format!("Answer key: {}", sheet.title()) }</h2>
                    <ol class="on-paper">
                        for problem in &questions {
                            <Entry problem={problem.clone()} is_key=true />
                        }
                    </ol>
                }
            </article>
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct EntryProps {
    problem: Problem,
    is_key: bool,
}

#[component]
fn Entry(EntryProps { problem, is_key }: &EntryProps) -> Html {
    let exercise = use_reply(Some(MakeExercise {
        problem: problem.clone(),
    }));
    match exercise.reply {
        Some(Ok(exercise)) if *is_key => {
            html! { <li>{ sentence_view(&exercise.key_on_paper) }</li> }
        }
        Some(Ok(exercise)) => html! {
            <li class="with-room">
                { caption(&exercise) }{ " " }{ sentence_view(&question(&exercise)) }
                { givens(&exercise) }
            </li>
        },
        Some(Err(error)) => html! { <li>{ &error.message }</li> },
        None => html! { <li /> },
    }
}
