//! A worksheet on paper. It is always kept ready, since printing cannot wait for a worker.

use std::rc::Rc;

use lesson::export::worksheet::{caption, key, question};
use lesson::problem::{Problem, Worksheet};
use yew::prelude::*;

use super::card::givens;
use crate::components::prose;
use crate::hooks::use_reply;
use crate::worker::queries::Pose;

#[derive(Properties, PartialEq)]
pub struct SheetPaperProps {
    pub sheet: Rc<Worksheet>,
    pub student: AttrValue,
    pub has_key: bool,
}

#[component]
pub fn SheetPaper(
    SheetPaperProps {
        sheet,
        student,
        has_key,
    }: &SheetPaperProps,
) -> Html {
    let list = |is_key: bool| {
        html! { <ol class="on-paper">{ for sheet.questions_for(student).into_iter().map(|problem| html! { <Entry {problem} {is_key} /> }) }</ol> }
    };
    html! {
        <div class="paper">
            <article class="handout worksheet">
                <header>
                    <h1>{ sheet.title() }</h1>
                    <p>{ "Name: " }<span class="name-line">{ student }</span></p>
                    <p>{ &sheet.note }</p>
                </header>
                { list(false) }
                if *has_key {
                    <h2 class="answer-key">{ format!("Answer key: {}", sheet.title()) }</h2>
                    { list(true) }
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
    let (posed, _) = use_reply(Some(Pose(problem.clone())));
    match posed {
        Some(Ok(exercise)) if *is_key => html! { <li>{ prose(&key(&exercise)) }</li> },
        Some(Ok(exercise)) => {
            html! { <li class="with-room">{ caption(&exercise) }{ " " }{ prose(&question(&exercise)) }{ givens(&exercise) }</li> }
        }
        Some(Err(error)) => html! { <li>{ &error.message }</li> },
        None => html! { <li /> },
    }
}
