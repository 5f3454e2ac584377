//! A layout in which nothing scrolls and no pane moves: the step and the staircase large, the rest
//! in brief.

use std::rc::Rc;

use document::{Detail, Sentence, sentence};
use problem::{Key, Look, Problem, Switch};
use syntax::order_name;
use tools::solution::subject;
use tools::{Control, SidePanes, TraceCursor, progress};
use yew::prelude::*;

use super::fit::{each, use_fit};
use super::in_brief::{BriefBasis, BriefQueue};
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
    pub question: Option<Sentence>,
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
    use_fit(&top, |top| {
        [each(top, "strong ~ .ideal"), each(top, ".ring")].concat()
    });
    let note = if shows_note(cursor) {
        problem.get(Key::Note)
    } else {
        ""
    };
    html! {
        <div class="stage" ref={node}>
            <header ref={top}>
                <h1 class="unseen">{ "Staircase" }</h1>
                { top_line(props) }
            </header>
            <div class="stage-main">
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
            </div>
            { foot(props, &look) }
        </div>
    }
}

/// The problem's note goes with the result of an application, and otherwise with the start.
fn shows_note(cursor: &TraceCursor) -> bool {
    let tool = cursor.tool();
    if !tool.has_steps {
        true
    } else if tool.starts_from_basis {
        cursor.stage() == problem::Stage::End
    } else {
        cursor.stage() == problem::Stage::Start
    }
}

fn top_line(props: &StageProps) -> Html {
    let setup = props.cursor.setup();
    let title: String = props.problem.get(Key::Title).chars().take(80).collect();
    let notation = setup.notation(Detail {
        terms: 5,
        ..Detail::BRIEF
    });
    let ring = if props.cursor.tool().varies_order {
        setup.field_symbol().into()
    } else {
        sentence!(
            "{order}, {ranking}, {field}",
            order = order_name(&setup.order),
            ranking = setup.ranking(),
            field = setup.field_symbol()
        )
    };
    html! {
        <div class="squeezed">
            if !title.is_empty() {
                <strong>{ title }</strong>
            }
            <span class="ideal">{ formula_view(subject(setup, &notation, 3)) }</span>
            <span class="ring aside">{ sentence_view(&ring) }</span>
            <span class="progress aside">
                if let Some(PlaylistPlace { number, count }) = props.item {
                    { format!("{number}/{count} · ") }
                }
                { progress(&props.cursor) }
            </span>
        </div>
    }
}

fn foot(props: &StageProps, look: &Look) -> Html {
    let cursor = &props.cursor;
    let setup = &cursor.trace.setup;
    let has_lists = matches!(
        cursor.tool().side_panes,
        SidePanes::PairQueue | SidePanes::ShortQueue | SidePanes::Divisors
    );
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
