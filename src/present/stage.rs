//! A layout in which nothing scrolls and no pane moves: the step and the staircase large, the rest
//! in brief.

use std::rc::Rc;

use document::{Detail, Sentence, sentence};
use problem::{Key, Look, Mode, Problem, Switch};
use syntax::order_name;
use tools::solution::subject;
use tools::{CATALOG, Control, OrderChoice, TraceCursor, progress};
use yew::prelude::*;

use super::example_notes::note_tells_answer;
use super::fit::{each, use_fit};
use super::in_brief::{BriefBasis, BriefQueue};
use super::opening::{Opening, has_opening};
use super::stage_picture::StagePicture;
use super::stage_step::StageStep;
use crate::components::{formula_view, sentence_view};
use crate::hooks::use_style;
use crate::settings::ToolSettings;

#[derive(Clone, Copy, PartialEq)]
pub struct PlaylistPlace {
    /// From 1.
    pub number: usize,
    pub count: usize,
}

#[derive(Properties, PartialEq)]
pub struct StageProps {
    pub cursor: TraceCursor,
    pub problem: Rc<Problem>,
    #[prop_or_default]
    pub item: Option<PlaylistPlace>,
    #[prop_or_default]
    pub is_at_opening: bool,
    #[prop_or_default]
    pub question: Option<Sentence>,
    /// Takes the place of the problem's note.
    #[prop_or_default]
    pub remark: Option<String>,
    #[prop_or_default]
    pub onclick: Callback<MouseEvent>,
}

#[component]
pub fn Stage(props: &StageProps) -> Html {
    let cursor = &props.cursor;
    let problem = &props.problem;
    let node = use_node_ref();
    let top = use_node_ref();
    let look = Look::of(problem);
    use_style(&node, "--size", (f64::from(look.size) / 100.0).to_string());
    use_fit(&top, |top| each(top, ".ring"));
    let tells_answer = use_memo(problem.clone(), |problem| note_tells_answer(problem));
    let note = match &props.remark {
        Some(remark) => remark,
        None if shows_note(props, *tells_answer) => problem.get(Key::Note),
        None => "",
    };
    html! {
        <div class="stage" ref={node}>
            <header ref={top}>
                <h1 class="unseen">{ "Staircase" }</h1>
                { top_line(props) }
            </header>
            <div class="stage-main">
                if props.is_at_opening {
                    <Opening
                        cursor={cursor.clone()}
                        ring={ring(cursor)}
                        note={note.to_owned()}
                        onclick={&props.onclick}
                    />
                } else {
                    <StageStep
                        cursor={cursor.clone()}
                        question={props.question.clone()}
                        note={note.to_owned()}
                        size={look.size}
                        onclick={&props.onclick}
                    />
                    if cursor.has_picture() && !look.has(Switch::NoStaircase) {
                        <StagePicture cursor={cursor.clone()} {problem} />
                    }
                }
            </div>
            { foot(props, &look) }
        </div>
    }
}

/// The problem's note goes with the first thing that is seen, unless it tells the answer. A frame
/// shows the answer of an application first.
fn shows_note(props: &StageProps, tells_answer: bool) -> bool {
    let cursor = &props.cursor;
    let tool = cursor.tool();
    if !tells_answer && has_opening(cursor) && Mode::of(&props.problem, CATALOG) == Mode::Present {
        props.is_at_opening
    } else if tool.starts_from_basis || !tool.has_steps {
        cursor.stage() == problem::Stage::End
    } else {
        cursor.stage() == problem::Stage::Start
    }
}

fn top_line(props: &StageProps) -> Html {
    let setup = props.cursor.setup();
    let title = props.problem.get(Key::Title);
    let notation = setup.notation(Detail {
        terms: 5,
        ..Detail::BRIEF
    });
    html! {
        <div class="squeezed">
            if !title.is_empty() {
                <strong>{ title }</strong>
            }
            <span class="ideal">{ formula_view(subject(setup, &notation, 3)) }</span>
            <span class="ring aside">{ sentence_view(&ring(&props.cursor)) }</span>
            <span class="progress aside">
                if let Some(PlaylistPlace { number, count }) = props.item {
                    { format!("{number}/{count} · ") }
                }
                if props.is_at_opening {
                    { "The question" }
                } else {
                    { progress(&props.cursor) }
                }
            </span>
        </div>
    }
}

/// The field, and the order if it matters.
fn ring(cursor: &TraceCursor) -> Sentence {
    let setup = cursor.setup();
    if cursor.tool().varies_order || cursor.tool().order == OrderChoice::None {
        return sentence!("over {field}", field = setup.field_symbol());
    }
    sentence!(
        "{order}, {ranking}, {field}",
        order = order_name(&setup.order),
        ranking = setup.ranking(),
        field = setup.field_symbol()
    )
}

fn foot(props: &StageProps, look: &Look) -> Html {
    let cursor = &props.cursor;
    let setup = &cursor.trace.setup;
    let has_lists = cursor.tool().has_lists();
    html! {
        <div class="stage-foot">
            if setup.control.as_ref().is_some_and(Control::is_slider) {
                <ToolSettings {setup} problem={&props.problem} />
            }
            if has_lists && !look.has(Switch::NoBasis) {
                <BriefBasis cursor={cursor.clone()} />
            }
            if has_lists && !look.has(Switch::NoQueue) {
                <BriefQueue cursor={cursor.clone()} />
            }
        </div>
    }
}
