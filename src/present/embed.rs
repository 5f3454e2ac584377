//! The app inside a frame on another page.

use std::rc::Rc;

use problem::{Key, Problem, link};
use tools::TraceCursor;
use yew::prelude::*;

use super::stage::Stage;
use crate::controls::Controls;
use crate::hooks::Move;

#[derive(Properties, PartialEq)]
pub struct EmbedProps {
    pub cursor: TraceCursor,
    pub problem: Rc<Problem>,
    pub go: Callback<Move>,
    pub is_working: bool,
}

#[component]
pub fn Embed(props: &EmbedProps) -> Html {
    let cursor = &props.cursor;
    let problem = &props.problem;
    let stem = use_memo(problem.clone(), |problem| {
        link::stem(&Problem::clone(problem).with(Key::Mode, ""))
    });
    let href = format!("{stem}{}", cursor.trace.position(cursor.place));
    html! {
        <div class="embed">
            <Stage cursor={cursor.clone()} {problem} />
            <div class="embed-foot">
                if tools::info(&problem.tool).has_steps {
                    <Controls
                        cursor={cursor.clone()}
                        go={&props.go}
                        is_working={props.is_working}
                    />
                }
                <a {href} target="_blank" rel="noopener">{ "Open in Staircase" }</a>
            </div>
        </div>
    }
}
