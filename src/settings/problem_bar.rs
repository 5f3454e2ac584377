//! The ideal and its settings, above every tool.

use std::rc::Rc;

use document::{Detail, Formula};
use problem::{Key, Problem};
use tools::solution::subject;
use tools::{OrderChoice, Setup};
use yew::prelude::*;

use super::field_menu::FieldMenu;
use super::method_menu::MethodMenu;
use super::order_menu::{OrderMenu, RankingMenu};
use super::playlist_strip::PlaylistStrip;
use super::tool_settings::ToolSettings;
use crate::address::{Go, Navigator, use_navigator};
use crate::components::{formula_view, note_view};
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
pub fn ProblemBar(props: &ProblemBarProps) -> Html {
    let navigator = use_navigator();
    let setup = &props.setup;
    let problem = &props.problem;
    let title = problem.get(Key::Title);
    let note = problem.get(Key::Note);
    let is_in_playlist = !problem.get(Key::Item).is_empty();
    html! {
        <div class="problem-bar">
            if !title.is_empty() || !note.is_empty() || is_in_playlist {
                <div class="caption">
                    <p tabindex={(note.len() > 300).then_some("0")}>
                        <strong>{ title }</strong>{ " " }{ note_view(note) }
                    </p>
                    <PlaylistStrip {problem} opened={&props.opened} />
                </div>
            }
            <div class="ideal-line">
                { formula_view(subject_in_a_line(setup)) }
                <span class="line-buttons">
                    if let Some(on_edit) = &props.on_edit {
                        <button id="edit" onclick={on_edit.reform(|_| ())}>{ "Edit" }</button>
                    }
                    if tools::info(&setup.tool).has_turns && setup.has_prime_field() {
                        { mode_button(props, navigator.clone()) }
                    }
                </span>
            </div>
            <ToolSettings {setup} {problem} />
            { menus(props, &change_handler(problem.clone(), navigator)) }
        </div>
    }
}

fn subject_in_a_line(setup: &Setup) -> Formula {
    let terms: usize = setup
        .generators
        .iter()
        .chain(&setup.f)
        .chain(setup.other.iter().flatten())
        .chain(setup.map.iter().map(|[numerator, _]| numerator))
        .map(|f| f.terms().len())
        .sum();
    if terms <= 16 {
        return subject(setup, &setup.notation(Detail::PAGE), 6);
    }
    let detail = Detail {
        terms: 5,
        ..Detail::BRIEF
    };
    subject(setup, &setup.notation(detail), 3)
}

/// Switches between watching the steps and doing them.
fn mode_button(props: &ProblemBarProps, navigator: Navigator) -> Html {
    let is_watching = props.on_edit.is_some();
    let mode = if is_watching { "turn" } else { "" };
    let problem = props.problem.clone();
    let onclick = move |_| {
        // The moves wait in the address while the student watches.
        let moves = problem.get(Key::Moves);
        let switched = problem
            .restarted()
            .with(Key::Mode, mode)
            .with(Key::Moves, moves);
        navigator.dispatch(Go::Open(switched, Vec::new()));
    };
    let title = is_watching.then_some("Do the steps yourself, and have each one marked");
    let label = if is_watching {
        "Your turn"
    } else {
        "Back to watching"
    };
    html! { <button {title} {onclick}>{ label }</button> }
}

fn change_handler(problem: Rc<Problem>, navigator: Navigator) -> Callback<Vec<(Key, String)>> {
    Callback::from(move |changes: Vec<(Key, String)>| {
        if changes
            .iter()
            .all(|(key, value)| problem.get(*key) == value)
        {
            return;
        }
        let mut changed = problem.restarted();
        for (key, value) in changes {
            changed = changed.with(key, value);
        }
        navigator.dispatch(Go::Open(changed, Vec::new()));
    })
}

fn menus(props: &ProblemBarProps, on_change: &Callback<Vec<(Key, String)>>) -> Html {
    let setup = &props.setup;
    let tool = tools::info(&setup.tool);
    let is_watching = props.on_edit.is_some();
    html! {
        <div class="settings">
            if tool.order == OrderChoice::Any {
                <OrderMenu {setup} {on_change} />
            }
            if tool.order == OrderChoice::AlwaysLex && setup.variables.len() > 1 {
                <RankingMenu {setup} {on_change} />
            }
            <FieldMenu {setup} {on_change} {is_watching} />
            if tool.offers(Key::Criteria) || !tool.conventions.is_empty() {
                <MethodMenu {setup} {on_change} {is_watching} />
            }
        </div>
    }
}
