//! The picture on a stage, with a line above it and a key below.

use std::rc::Rc;

use document::figure::Figure;
use document::{Detail, Notation, Sentence, sentence};
use problem::Problem;
use tools::{LeadIdeal, ListRole, TraceCursor};
use yew::prelude::*;

use super::fit::use_fit;
use crate::components::{formula_view, sentence_view};
use crate::panes::FanDial;
use crate::pictures::{Picture, use_figure};

#[derive(Properties, PartialEq)]
pub struct StagePictureProps {
    pub cursor: TraceCursor,
    pub problem: Rc<Problem>,
}

#[component]
pub fn StagePicture(StagePictureProps { cursor, problem }: &StagePictureProps) -> Html {
    let line = use_node_ref();
    let (view, figure) = use_figure(cursor, problem);
    use_fit(&line, |_| Vec::new());
    let notation = cursor.setup().notation(Detail::BRIEF);
    let heading = match &figure.topic {
        Some(topic) => Html::from(topic.heading),
        None => formula_view(LeadIdeal::of(cursor).generators(&notation)),
    };
    let key = match &figure.topic {
        Some(topic) => topic.caption.clone(),
        None => staircase_key(cursor, &figure, &notation).worded(cursor.setup().course.swaps_words),
    };
    // A staircase accompanies the working. Any other picture is the point of its step.
    let tool = cursor.tool();
    let is_main = (figure.topic.is_some() || tool.has_weight_dial()) && !tool.has_lists();
    html! {
        <section
            class={classes!("stage-stairs", is_main.then_some("main-picture"))}
            aria-label="Staircase"
        >
            <div class="stage-ideal" ref={line}><p class="squeezed">{ heading }</p></div>
            <Picture cursor={cursor.clone()} figure={&figure} {view} />
            <p class="stage-key aside">{ sentence_view(&key) }</p>
            if cursor.tool().has_weight_dial() && !cursor.event().is_end() {
                <FanDial cursor={cursor.clone()} {problem} />
            }
        </section>
    }
}

fn staircase_key(cursor: &TraceCursor, figure: &Figure, notation: &Notation) -> Sentence {
    if let Some(slice) = figure.slice_in_words(notation) {
        return sentence!("Slice: {slice}", slice);
    }
    if cursor.tool().list_role == ListRole::Divisors {
        return sentence!("Squares: the terms left. Cross: just cancelled");
    }
    if let Some(stairs) = cursor.stairs() {
        let (squares, name) = &stairs.squares;
        if !squares.is_empty() {
            return sentence!("Each square is a {name}", name);
        }
    }
    if figure.axes().len() == 3 {
        sentence!("Cubes: the monomials outside this ideal")
    } else {
        sentence!("Shaded: the monomials in this ideal")
    }
}
