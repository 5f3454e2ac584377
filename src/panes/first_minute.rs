//! The first and the last step of a newcomer's first run, each with the picture of its curves.

use std::rc::Rc;

use document::figure::WIDTH;
use problem::{Key, Problem};
use tools::{TraceCursor, first_minute};
use yew::prelude::*;

use super::props::PaneProps;
use crate::address::{Go, use_navigator};
use crate::components::{SceneView, Shapes};
use crate::hooks::use_run;

#[component]
pub fn Opening(PaneProps { cursor, .. }: &PaneProps) -> Html {
    let scene = Rc::new(first_minute::opening(cursor));
    html! {
        <div class="first-minute">
            <SceneView scene={&scene} setup={&cursor.trace.setup} explains=true />
            <div class="curves">{ curves(cursor, &[]) }</div>
        </div>
    }
}

#[derive(Properties, PartialEq)]
pub struct EndingProps {
    pub cursor: TraceCursor,
    pub problem: Rc<Problem>,
    pub on_edit: Callback<()>,
}

#[component]
pub fn Ending(props: &EndingProps) -> Html {
    let cursor = &props.cursor;
    let navigator = use_navigator();
    let shows_new = use_state_eq(|| false);
    let solver = use_run(&first_minute::problem_of_points(cursor, &props.problem));
    let points = match &solver.run.trace {
        Some(answer) => first_minute::points_in(answer),
        None => Vec::new(),
    };
    let scene = Rc::new(first_minute::ending(cursor, &points));
    let drawn = if *shows_new {
        cursor.clone()
    } else {
        TraceCursor::new(cursor.trace.clone(), cursor.trace.finished(0))
    };
    let switch = |label: &'static str, is_new: bool| {
        let is_pressed = (*shows_new == is_new).to_string();
        let shows_new = shows_new.setter();
        let onclick = move |_| shows_new.set(is_new);
        html! { <button aria-pressed={is_pressed} {onclick}>{ label }</button> }
    };
    let problem = props.problem.clone();
    let take_turn = move |_| {
        let turn = problem.restarted().with(Key::Mode, "turn");
        navigator.dispatch(Go::Open(turn, Vec::new()));
    };
    html! {
        <>
            <div class="first-minute">
                <SceneView scene={&scene} setup={&cursor.trace.setup} explains=true />
                <div class="curves">
                    { curves(&drawn, &points) }
                    <span class="toggles" role="group" aria-label="What is drawn">
                        { switch("Old curves", false) }
                        { switch("New curves", true) }
                    </span>
                </div>
            </div>
            <div class="ways-on" role="group" aria-label="Ways on">
                <a href="#/learn">{ "Learn why it works" }</a>
                <button onclick={take_turn}>{ "Do the steps yourself" }</button>
                <button onclick={props.on_edit.reform(|_| ())}>{ "Use your own polynomials" }</button>
            </div>
        </>
    }
}

fn curves(cursor: &TraceCursor, points: &[[f64; 3]]) -> Html {
    let view = tools::view(&Problem::default(), &cursor.setup().variables);
    let figure = Rc::new(first_minute::figure(cursor, points, &view));
    html! {
        <svg
            class="figure"
            viewBox={format!("0 0 {WIDTH} {WIDTH}")}
            role="img"
            aria-label={figure.description.clone()}
        >
            <Shapes figure={&figure} beat="" />
        </svg>
    }
}
