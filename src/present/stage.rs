//! A layout in which nothing scrolls and no pane moves: the step and the staircase large, the rest in brief.

use std::rc::Rc;

use lesson::figure::{Figure, View};
use lesson::notation::Detail;
use lesson::problem::settings::order_name;
use lesson::problem::{Key, Look, Problem, Stage as Phase, Switch, Tool};
use lesson::scene::{LeadIdeal, Prose, field_symbol, progress};
use lesson::trace::Moment;
use lesson::{math, prose};
use yew::prelude::*;

use super::fit::{each, use_fit};
use super::in_brief::{BriefBasis, BriefQueue};
use super::stage_step::StageStep;
use crate::components::{prose, tex};
use crate::hooks::use_style;
use crate::props::Shared;
use crate::stepper::Staircase;

#[derive(Properties, PartialEq)]
pub struct StageProps {
    pub moment: Moment,
    pub problem: Rc<Problem>,
    /// Its place in a playlist, and the length of that.
    #[prop_or_default]
    pub item: Option<(usize, usize)>,
    #[prop_or_default]
    pub question: Option<Prose>,
    #[prop_or_default]
    pub onclick: Callback<MouseEvent>,
}

#[component]
pub fn Stage(StageProps { moment, problem, item, question, onclick }: &StageProps) -> Html {
    let (node, top, look, setup) = (use_node_ref(), use_node_ref(), Look::of(problem), moment.setup());
    use_style(&node, "--size", (f64::from(look.size) / 100.0).to_string());
    use_fit(&top, |top| [each(top, ".ring"), each(top, "strong ~ .ideal")].concat());
    let notation = setup.notation(Detail { terms: 5, ..Detail::BRIEF });
    let is_shown = |hidden: Switch| !look.has(hidden) && (setup.tool == Tool::Steps || hidden == Switch::NoStaircase);
    let title: String = problem.get(Key::Title).chars().take(80).collect();
    let note = Some(problem.get(Key::Note)).filter(|_| moment.stage() == Phase::Start || setup.tool != Tool::Steps);
    let ring = prose!("{}, {}, {}", order_name(&setup.order), notation.ranking(), field_symbol(setup.field));
    html! {
        <div class="stage" ref={node}>
            <header ref={top}>
                <h1 class="unseen">{ "Staircase" }</h1>
                <div class="squeezed">
                    if !title.is_empty() {
                        <strong>{ title }</strong>
                    }
                    <span class="ideal">{ tex(math!("I = {}", notation.ideal(&setup.generators, 3))) }</span>
                    <span class="ring aside">{ prose(&ring) }</span>
                    <span class="progress aside">{ item.map(|(item, all)| format!("{item}/{all} · ")) }{ progress(moment) }</span>
                </div>
            </header>
            <div class="stage-main">
                <StageStep moment={moment.clone()} question={question.clone()} note={note.unwrap_or_default().to_owned()} size={look.size} {onclick} />
                if is_shown(Switch::NoStaircase) {
                    <StageStaircase moment={moment.clone()} view={View::of(problem, &setup.variables)} />
                }
            </div>
            <div class="stage-foot">
                if is_shown(Switch::NoBasis) {
                    <BriefBasis moment={moment.clone()} />
                }
                if is_shown(Switch::NoQueue) {
                    <BriefQueue moment={moment.clone()} />
                }
            </div>
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct StageStaircaseProps {
    moment: Moment,
    view: View,
}

#[component]
fn StageStaircase(StageStaircaseProps { moment, view }: &StageStaircaseProps) -> Html {
    let (line, notation) = (use_node_ref(), moment.setup().notation(Detail::BRIEF));
    let figure = use_memo((Shared::of(&moment.trace.setup), moment.place, view.clone()), |_| Figure::of(moment, view));
    use_fit(&line, |_| Vec::new());
    html! {
        <section class="stage-stairs" aria-label="Staircase">
            <div class="stage-ideal" ref={line}><p class="squeezed">{ tex(LeadIdeal::of(moment).generators(&notation)) }</p></div>
            <Staircase figure={&figure} view={view.clone()} marked={None} on_point={Callback::noop()} beat={moment.trace.position(moment.place).to_string()} />
            <p class="stage-slice aside">{ figure.slice_in_words(&notation).map(|slice| prose(&prose!("Slice: {}", slice))) }</p>
        </section>
    }
}
