//! A worksheet on paper. It is always kept ready, since printing cannot wait for a worker.

use std::rc::Rc;

use export::worksheet::{caption, question, worth};
use problem::{SheetPart, Worksheet};
use worker::queries::MakeExercise;
use yew::prelude::*;

use super::card::givens;
use crate::components::{note_view, sentence_view};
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
    let parts = sheet.parts_for(&props.student);
    html! {
        <div class="paper">
            <article class="handout worksheet">
                <header>
                    <h1>{ sheet.title() }</h1>
                    <p>{ "Name: " }<span class="name-line">{ &props.student }</span></p>
                    <p>{ note_view(&sheet.note) }</p>
                </header>
                <ol class="on-paper">
                    for part in &parts {
                        <Entry part={part.clone()} is_key=false />
                    }
                </ol>
                if props.has_key {
                    <h2 class="answer-key">{ format!("Answer key: {}", sheet.title()) }</h2>
                    <ol class="on-paper">
                        for part in &parts {
                            <Entry part={part.clone()} is_key=true />
                        }
                    </ol>
                }
            </article>
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct EntryProps {
    part: SheetPart,
    is_key: bool,
}

#[component]
fn Entry(EntryProps { part, is_key }: &EntryProps) -> Html {
    let exercise = use_reply(Some(MakeExercise {
        problem: part.problem.clone(),
    }));
    let words = match exercise.reply {
        Some(Ok(exercise)) if *is_key => sentence_view(&exercise.key_on_paper),
        Some(Ok(exercise)) => html! {
            <>
                if part.part.unwrap_or(0) == 0 {
                    { sentence_view(&caption(&part.problem)) }{ " " }
                }
                { sentence_view(&question(&exercise)) }
                { worth(part).map(|worth| format!(" ({worth})")) }
                { givens(&exercise) }
            </>
        },
        Some(Err(error)) => html! { { &error.message } },
        None => html! {},
    };
    html! {
        <li class={(!is_key).then_some("with-room")} data-label={part.label()}>{ words }</li>
    }
}
