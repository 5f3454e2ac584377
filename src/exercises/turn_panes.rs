//! Beside the student's step: the basis, the pairs that are done, and the staircase.

use std::rc::Rc;

use algebra::Monomial;
use document::{BasisEntry, Detail, EntryState};
use lesson::answer::Setup;
use lesson::exercise::Form;
use lesson::exercise::progress::name_of;
use lesson::exercise::turn::Turn;
use lesson::problem::{Key, Problem, Tool};
use yew::prelude::*;

use super::store;
use super::store::use_store;
use crate::components::pointing::Pointed;
use crate::components::{PolynomialList, prose, tex};
use crate::hooks::use_reply;
use crate::pictures::{SlicePicker, Staircase};
use crate::props::Shared;
use crate::worker::queries::Read;

#[derive(Properties, PartialEq)]
pub struct SidePanesProps {
    pub turn: Shared<Turn>,
    pub setup: Shared<Setup>,
}

#[component]
pub fn SidePanes(SidePanesProps { turn, setup }: &SidePanesProps) -> Html {
    let (are_inputs, notation) = (setup.tool == Tool::Divide, setup.notation(Detail::BRIEF));
    let member = |(number, listed): (usize, &_)| BasisEntry {
        number,
        listed: Clone::clone(listed),
        state: match turn.pair {
            Some(pair) if [pair.i, pair.j].contains(&number) => EntryState::InUse,
            _ if turn.board.has_new && number + 1 == turn.elements.len() => EntryState::New,
            _ => EntryState::Unused,
        },
    };
    let members: Vec<BasisEntry> = turn.elements.iter().enumerate().map(member).collect();
    html! {
        <div class="side">
            <section class="card basis" aria-label="Basis">
                <header><h2 class="pane-title">{ if are_inputs { "Divisors" } else { "Your basis" } }</h2></header>
                <div class="scrolls" tabindex="0"><PolynomialList {setup} {members} detail={Detail::PAGE} {are_inputs} /></div>
            </section>
            if !are_inputs {
                <section class="card queue" aria-label="Pairs done">
                    <header><h2 class="pane-title">{ "Pairs done" }</h2></header>
                    <div class="scrolls" tabindex="0">
                        <ol class="pairs-done">
                            for (pair, outcome) in &turn.done {
                                <li>{ tex(notation.pair(*pair)) }<span class="aside">{ prose(outcome) }</span></li>
                            }
                        </ol>
                        if turn.done.is_empty() {
                            <p class="aside none-done">{ "None yet." }</p>
                        }
                    </div>
                </section>
            }
        </div>
    }
}

#[derive(Properties, PartialEq)]
pub struct TurnProps {
    pub turn: Shared<Turn>,
    pub problem: Rc<Problem>,
}

#[component]
pub fn BoardPane(TurnProps { turn, problem }: &TurnProps) -> Html {
    use_store();
    let (setup, name, pointed) = (&turn.setup, name_of(&turn.problem), use_state_eq(|| None));
    let (view, notation, answer) = (
        lesson::figure::view_of(problem, &setup.variables),
        setup.notation(Detail::BRIEF),
        store::read(&name).answer,
    );
    let figure = use_memo((turn.clone(), view.clone()), |(turn, view)| {
        turn.board.figure(setup, view)
    });
    let (echo, _) = use_reply((turn.wants_corner && !answer.trim().is_empty()).then(|| {
        Read(
            turn.problem.clone().with(Key::Answer, answer),
            Form::Polynomial,
        )
    }));
    let chosen = echo
        .and_then(Result::ok)
        .map(|echo| echo.monomials.clone())
        .unwrap_or_default();
    let on_pick = turn.wants_corner.then(|| {
        let notation = setup.notation(Detail::WHOLE);
        Callback::from(move |picked: Monomial| {
            store::change(&name, |work| {
                work.answer = notation.monomial(&picked).text().replace('*', " ")
            })
        })
    });
    let (point, leave) = (pointed.setter(), pointed.setter());
    html! {
        <section class={classes!("card", "staircase", turn.wants_corner.then_some("wanted"))} aria-label="Staircase" onpointerleave={move |_| leave.set(None)}>
            <div class="scrolls" tabindex="0">
                <h2 class="pane-title">{ if turn.wants_corner { "Click the new corner" } else { "What the leading terms generate" } }</h2>
                if setup.variables.len() > view.axes.len() {
                    <SlicePicker words={figure.slice_in_words(&notation).unwrap_or_default()} variables={setup.variables.clone()} view={view.clone()} base={figure.base().clone()} />
                }
                <Staircase figure={&figure} {view} marked={Option::clone(&pointed).filter(|at: &Monomial| turn.wants_corner && at.exponents().len() == setup.variables.len())} {chosen} {on_pick}
                    beat={turn.elements.len().to_string()} on_point={move |at: Option<Pointed>| point.set(at.and_then(Pointed::lattice_point))} />
            </div>
        </section>
    }
}
