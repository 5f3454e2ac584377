//! A layout in which nothing scrolls and no pane moves: the step and the staircase large, the rest in brief.

use std::rc::Rc;

use document::{Detail, Sentence, prose};
use problem::{Key, Look, Problem, Stage as Phase, Switch};
use syntax::order_name;
use tools::solution::subject;
use tools::{Control, LeadIdeal, ListRole, SidePanes, TraceCursor, progress};
use yew::prelude::*;

use super::fit::{each, use_fit};
use super::in_brief::{BriefBasis, BriefQueue};
use super::stage_step::StageStep;
use crate::components::{formula_view, sentence_view};
use crate::hooks::use_style;
use crate::panes::FanDial;
use crate::pictures::{Picture, use_figure};
use crate::settings::ToolSettings;

#[derive(Properties, PartialEq)]
pub struct StageProps {
    pub cursor: TraceCursor,
    pub problem: Rc<Problem>,
    /// Its place in a playlist, and the length of that.
    #[prop_or_default]
    pub item: Option<(usize, usize)>,
    #[prop_or_default]
    pub question: Option<Sentence>,
    #[prop_or_default]
    pub onclick: Callback<MouseEvent>,
}

#[component]
pub fn Stage(
    StageProps {
        cursor,
        problem,
        item,
        question,
        onclick,
    }: &StageProps,
) -> Html {
    let (node, top, look, setup) = (
        use_node_ref(),
        use_node_ref(),
        Look::of(problem),
        cursor.setup(),
    );
    use_style(&node, "--size", (f64::from(look.size) / 100.0).to_string());
    use_fit(&top, |top| {
        [each(top, "strong ~ .ideal"), each(top, ".ring")].concat()
    });
    let notation = setup.notation(Detail {
        terms: 5,
        ..Detail::BRIEF
    });
    let has_lists = matches!(
        cursor.tool().side_panes,
        SidePanes::PairQueue | SidePanes::ShortQueue | SidePanes::Divisors
    );
    let is_shown = |hidden: Switch| {
        !look.has(hidden)
            && if hidden == Switch::NoStaircase {
                cursor.has_picture()
            } else {
                has_lists
            }
    };
    let title: String = problem.get(Key::Title).chars().take(80).collect();
    let note = Some(problem.get(Key::Note)).filter(|_| {
        !cursor.tool().has_steps
            || cursor.stage()
                == if cursor.tool().is_application() {
                    Phase::End
                } else {
                    Phase::Start
                }
    });
    let ring = match cursor.tool() {
        tool if tool.varies_order => setup.field_symbol().into(),
        _ => prose!(
            "{}, {}, {}",
            order_name(&setup.order),
            setup.ranking(),
            setup.field_symbol()
        ),
    };
    html! {
        <div class="stage" ref={node}>
            <header ref={top}>
                <h1 class="unseen">{ "Staircase" }</h1>
                <div class="squeezed">
                    if !title.is_empty() {
                        <strong>{ title }</strong>
                    }
                    <span class="ideal">{ formula_view(subject(setup, &notation, 3)) }</span>
                    <span class="ring aside">{ sentence_view(&ring) }</span>
                    <span class="progress aside">{ item.map(|(item, all)| format!("{item}/{all} · ")) }{ progress(cursor) }</span>
                </div>
            </header>
            <div class="stage-main">
                <StageStep cursor={cursor.clone()} question={question.clone()} note={note.unwrap_or_default().to_owned()} size={look.size} {onclick} />
                if is_shown(Switch::NoStaircase) {
                    <StageStaircase cursor={cursor.clone()} {problem} />
                }
            </div>
            <div class="stage-foot">
                if setup.control.as_ref().is_some_and(Control::is_slider) { <ToolSettings setup={&cursor.trace.setup} {problem} /> }
                if is_shown(Switch::NoBasis) {
                    <BriefBasis cursor={cursor.clone()} />
                }
                if is_shown(Switch::NoQueue) {
                    <BriefQueue cursor={cursor.clone()} />
                }
            </div>
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct StageStaircaseProps {
    cursor: TraceCursor,
    problem: Rc<Problem>,
}

#[component]
fn StageStaircase(StageStaircaseProps { cursor, problem }: &StageStaircaseProps) -> Html {
    let (line, notation, (view, figure)) = (
        use_node_ref(),
        cursor.setup().notation(Detail::BRIEF),
        use_figure(cursor, problem),
    );
    use_fit(&line, |_| Vec::new());
    let heading = figure.topic.as_ref().map_or_else(
        || formula_view(LeadIdeal::of(cursor).generators(&notation)),
        |topic| topic.heading.into(),
    );
    let key = match (figure.slice_in_words(&notation), figure.axes().len()) {
        (Some(slice), _) => prose!("Slice: {}", slice),
        _ if cursor.tool().list_role == ListRole::Divisors => {
            prose!("Squares: the terms left. Cross: just cancelled")
        }
        _ if let Some(stairs) = cursor
            .stairs()
            .filter(|stairs| !stairs.squares.0.is_empty()) =>
        {
            prose!("Each square is a {}", stairs.squares.1)
        }
        (None, 3) => prose!("Cubes: the monomials outside this ideal"),
        (None, _) => prose!("Shaded: the monomials in this ideal"),
    };
    let key = figure
        .topic
        .as_ref()
        .map_or(key.worded(cursor.setup().course.swaps_words), |topic| {
            topic.caption.clone()
        });
    html! {
        <section class="stage-stairs" aria-label="Staircase">
            <div class="stage-ideal" ref={line}><p class="squeezed">{ heading }</p></div>
            <Picture cursor={cursor.clone()} figure={&figure} {view} />
            <p class="stage-key aside">{ sentence_view(&key) }</p>
            if cursor.tool().side_panes == SidePanes::Weights && !cursor.event().is_end() {
                <FanDial cursor={cursor.clone()} {problem} />
            }
        </section>
    }
}
