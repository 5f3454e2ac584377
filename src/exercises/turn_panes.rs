//! Beside the student's step: the basis, the pairs that are done, and the staircase.

use std::rc::Rc;

use algebra::Monomial;
use document::{BasisEntry, Detail, EntryState};
use exercises::Form;
use exercises::progress::name_of;
use exercises::turn::RunState;
use problem::Problem;
use tools::{ListRole, Setup};
use worker::queries::ParseAnswer;
use yew::prelude::*;

use super::lattice::{as_typed, monomials_of, read_query, use_pointed_monomial};
use super::store;
use super::store::use_store;
use crate::components::{PolynomialList, formula_view, sentence_view};
use crate::hooks::use_reply;
use crate::pictures::{SlicePicker, Staircase};
use crate::props::Shared;

#[derive(Properties, PartialEq)]
pub struct SidePanesProps {
    pub turn: Shared<RunState>,
    pub setup: Shared<Setup>,
}

#[component]
pub fn SidePanes(SidePanesProps { turn, setup }: &SidePanesProps) -> Html {
    let are_inputs = tools::info(&setup.tool).list_role == ListRole::Divisors;
    let title = if are_inputs { "Divisors" } else { "Your basis" };
    let entries = basis_entries(turn);
    html! {
        <div class="side">
            <section class="card basis" aria-label="Basis">
                <header><h2 class="pane-title">{ title }</h2></header>
                <div class="scrolls" tabindex="0">
                    <PolynomialList {setup} {entries} detail={Detail::PAGE} {are_inputs} />
                </div>
            </section>
            if !are_inputs {
                { pairs_done(turn) }
            }
        </div>
    }
}

fn basis_entries(turn: &RunState) -> Vec<BasisEntry> {
    let mut entries = Vec::new();
    for (number, listed) in turn.elements.iter().enumerate() {
        let is_last = number + 1 == turn.elements.len();
        let state = match turn.pair {
            Some(pair) if number == pair.i || number == pair.j => EntryState::InUse,
            _ if turn.board.has_new && is_last => EntryState::New,
            _ => EntryState::Unused,
        };
        entries.push(BasisEntry {
            number,
            listed: listed.clone(),
            state,
        });
    }
    entries
}

fn pairs_done(turn: &RunState) -> Html {
    let notation = turn.setup.notation(Detail::BRIEF);
    html! {
        <section class="card queue" aria-label="Pairs done">
            <header><h2 class="pane-title">{ "Pairs done" }</h2></header>
            <div class="scrolls" tabindex="0">
                <ol class="pairs-done">
                    for done in &turn.done {
                        <li>
                            { formula_view(notation.pair(done.pair)) }
                            <span class="aside">{ sentence_view(&done.result) }</span>
                        </li>
                    }
                </ol>
                if turn.done.is_empty() {
                    <p class="aside none-done">{ "None yet." }</p>
                }
            </div>
        </section>
    }
}

#[derive(Properties, PartialEq)]
pub struct TurnProps {
    pub turn: Shared<RunState>,
    pub problem: Rc<Problem>,
}

#[component]
pub fn BoardPane(TurnProps { turn, problem }: &TurnProps) -> Html {
    use_store();
    let setup = &turn.setup;
    let (pointed, on_point) = use_pointed_monomial();
    let view = tools::view(problem, &setup.variables);
    let figure = use_memo((turn.clone(), view.clone()), |(turn, view)| {
        turn.board.figure(setup, view)
    });
    let echo = use_reply(corner_query(turn));
    let marked = match pointed {
        // The pointer may rest while the problem changes.
        Some(monomial) if monomial.exponents().len() != setup.variables.len() => None,
        _ if turn.wants_corner => pointed,
        _ => None,
    };
    let title = if turn.wants_corner {
        "Click the new corner"
    } else {
        "What the leading terms generate"
    };
    let notation = setup.notation(Detail::BRIEF);
    html! {
        <section
            class={classes!("card", "staircase", turn.wants_corner.then_some("wanted"))}
            aria-label="Staircase"
            onpointerleave={on_point.reform(|_| None)}
        >
            <div class="scrolls" tabindex="0">
                <h2 class="pane-title">{ title }</h2>
                if setup.variables.len() > view.axes.len() {
                    <SlicePicker
                        words={figure.slice_in_words(&notation).unwrap_or_default()}
                        variables={setup.variables.clone()}
                        view={view.clone()}
                        base={figure.base().clone()}
                    />
                }
                <Staircase
                    figure={&figure}
                    {view}
                    {marked}
                    chosen={monomials_of(&echo)}
                    on_pick={corner_picker(turn)}
                    beat={turn.elements.len().to_string()}
                    on_point={&on_point}
                />
            </div>
        </section>
    }
}

/// Asks how the typed corner is read, if one is wanted.
fn corner_query(turn: &RunState) -> Option<ParseAnswer> {
    if !turn.wants_corner {
        return None;
    }
    let answer = store::read(&name_of(&turn.problem)).answer;
    read_query(&turn.problem, &answer, Form::Polynomial)
}

/// Makes the monomial that is clicked the answer, if a corner is wanted.
fn corner_picker(turn: &Shared<RunState>) -> Option<Callback<Monomial>> {
    if !turn.wants_corner {
        return None;
    }
    let turn = turn.clone();
    Some(Callback::from(move |picked: Monomial| {
        let answer = as_typed(&picked, &turn.setup);
        store::change(&name_of(&turn.problem), |work| work.answer = answer);
    }))
}
