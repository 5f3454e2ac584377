//! The ideal and its settings, above every tool.

use std::rc::Rc;

use document::Detail;
use problem::{Key, Problem};
use tools::solution::subject;
use tools::{OrderChoice, Setup};
use yew::prelude::*;

use super::menus::{
    ConventionsMenu, CriteriaMenu, FieldMenu, OrderMenu, RankingMenu, StrategyMenu,
};
use super::playlist_strip::PlaylistStrip;
use super::tool_settings::ToolSettings;
use crate::address::{Go, use_navigator};
use crate::components::formula_view;
use crate::props::Shared;

#[derive(Properties, PartialEq)]
pub struct ProblemBarProps {
    pub setup: Shared<Setup>,
    /// With every setting spelt out.
    pub problem: Rc<Problem>,
    pub opened: Rc<Problem>,
    /// `None` while the student does the steps.
    pub on_edit: Option<Callback<()>>,
}

#[component]
pub fn ProblemBar(
    ProblemBarProps {
        setup,
        problem,
        opened,
        on_edit,
    }: &ProblemBarProps,
) -> Html {
    let (navigator, base) = (use_navigator(), problem.clone());
    let switch_mode = {
        let (navigator, base, mode) = (
            navigator.clone(),
            base.clone(),
            if on_edit.is_some() { "turn" } else { "" },
        );
        move |_| navigator.dispatch(Go::Open(base.restarted().with(Key::Mode, mode), Vec::new()))
    };
    let on_change = Callback::from(move |changes: Vec<(Key, String)>| {
        if changes.iter().any(|(key, value)| base.get(*key) != value) {
            navigator.dispatch(Go::Open(
                changes
                    .into_iter()
                    .fold(base.restarted(), |problem, (key, value)| {
                        problem.with(key, value)
                    }),
                Vec::new(),
            ));
        }
    });
    let tool = tools::info(&setup.tool);
    let terms: usize = setup
        .generators
        .iter()
        .chain(&setup.f)
        .chain(setup.other.iter().flatten())
        .chain(setup.map.iter().map(|[above, _]| above))
        .map(|f| f.terms().len())
        .sum();
    let (detail, most) = if terms <= 16 {
        (Detail::PAGE, 6)
    } else {
        (
            Detail {
                terms: 5,
                ..Detail::BRIEF
            },
            3,
        )
    };
    let (title, note) = (problem.get(Key::Title), problem.get(Key::Note));
    html! {
        <div class="problem-bar">
            if !title.is_empty() || !note.is_empty() || !problem.get(Key::Item).is_empty() {
                <div class="caption">
                    <p tabindex={(note.len() > 300).then_some("0")}><strong>{ title }</strong>{ " " }{ note }</p>
                    <PlaylistStrip {problem} {opened} />
                </div>
            }
            <div class="ideal-line">
                { formula_view(subject(setup, &setup.notation(detail), most)) }
                <span class="line-buttons">
                    if let Some(on_edit) = on_edit {
                        <button id="edit" onclick={on_edit.reform(drop)}>{ "Edit" }</button>
                    }
                    if tool.has_turns && setup.parameters.is_empty() {
                        <button title={on_edit.is_some().then_some("Do the steps yourself, and have each one marked")} onclick={switch_mode}>
                            { if on_edit.is_some() { "Your turn" } else { "Back to watching" } }
                        </button>
                    }
                </span>
            </div>
            <ToolSettings {setup} {problem} />
            <div class="settings">
                if tool.order == OrderChoice::Any {
                    <OrderMenu {setup} on_change={&on_change} />
                }
                if tool.order == OrderChoice::AlwaysLex && setup.variables.len() > 1 { <RankingMenu {setup} on_change={&on_change} /> }
                <FieldMenu {setup} on_change={&on_change} can_have_parameters={on_edit.is_some()} />
                if tool.offers(Key::Criteria) {
                    if on_edit.is_some() {
                        <StrategyMenu {setup} on_change={&on_change} />
                    }
                    <CriteriaMenu {setup} on_change={&on_change} />
                }
                if !tool.conventions.is_empty() {
                    <ConventionsMenu {setup} on_change={&on_change} />
                }
            </div>
        </div>
    }
}
