//! The app inside a frame on another page.

use std::rc::Rc;

use lesson::problem::{Key, Problem, link};
use lesson::trace::Moment;
use yew::prelude::*;

use super::stage::Stage;
use crate::stepper::{Controls, Move};

#[derive(Properties, PartialEq)]
pub struct EmbedProps {
    pub moment: Moment,
    pub problem: Rc<Problem>,
    pub go: Callback<Move>,
    pub is_working: bool,
}

#[component]
pub fn Embed(
    EmbedProps {
        moment,
        problem,
        go,
        is_working,
    }: &EmbedProps,
) -> Html {
    let stem = use_memo(problem.clone(), |problem| {
        link::stem(&Problem::clone(problem).with(Key::Mode, ""))
    });
    html! {
        <div class="embed">
            <Stage moment={moment.clone()} {problem} />
            <div class="embed-foot">
                if problem.tool.has_steps() {
                    <Controls moment={moment.clone()} {go} is_working={*is_working} />
                }
                <a href={format!("{stem}{}", moment.trace.position(moment.place))} target="_blank" rel="noopener">{ "Open in Staircase" }</a>
            </div>
        </div>
    }
}
