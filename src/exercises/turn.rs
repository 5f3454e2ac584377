//! Your turn: the stepper's page, with the student doing each step.

use std::rc::Rc;

use exercises::turn::RunState;
use problem::{Fix, InputError, Key, Problem, link};
use tools::CATALOG;
use worker::queries::ReplayMoves;
use yew::prelude::*;

use super::store::StorageNotice;
use super::turn_panes::{BoardPane, SidePanes};
use super::turn_step::MovePane;
use crate::address::Address;
use crate::browser::history;
use crate::components::Notes;
use crate::header::Header;
use crate::hooks::use_reply;
use crate::props::Shared;
use crate::settings::ProblemBar;
use crate::share::LinkButton;

#[derive(Properties, PartialEq)]
pub struct TurnPageProps {
    pub address: Address,
}

#[component]
pub fn TurnPage(TurnPageProps { address }: &TurnPageProps) -> Html {
    let problem = &address.problem;
    let moves = problem.get(Key::Moves);
    let played = use_reply(Some(ReplayMoves {
        problem: problem.mathematics().with(Key::Moves, moves),
    }));
    let turn = played.value();
    let pinned = Rc::new(match turn {
        Some(turn) => spelt_out(problem, turn),
        None => Problem::clone(problem),
    });
    let own_link = match played.current() {
        Some(Ok(_)) => Some(link::write(&pinned, CATALOG)),
        _ => None,
    };
    use_effect_with(own_link, |own_link| {
        if let Some(own_link) = own_link {
            history::replace(own_link.clone());
        }
    });
    // Each reply brings an equal setup, which must not count as a change.
    let setup = use_memo(turn.map(|turn| turn.setup.clone()), |setup| {
        setup.clone().map(Rc::new)
    });
    let setup = Option::as_ref(&setup).map(Shared::of);

    let mut notes = address.notes.clone();
    if let Some(turn) = turn {
        notes.extend_from_slice(&turn.notes);
    }
    let shared = pinned.alone().with(Key::Mode, "turn").with(Key::Step, "");
    let opened = Rc::new(
        Problem::clone(problem)
            .with(Key::Moves, "")
            .with(Key::Step, ""),
    );
    html! {
        <>
            <Header problem={&pinned} setup={setup.clone()}>
                <LinkButton title="Share this problem, to be done by hand" problem={shared} />
            </Header>
            <main class="turn" data-state={played.state()}>
                if let Some(setup) = &setup {
                    <ProblemBar {setup} problem={&pinned} {opened} on_edit={None::<Callback<()>>} />
                }
                <Notes {notes} on_fix={Callback::<Fix>::noop()} />
                <StorageNotice />
                if let (Some(turn), Some(setup)) = (turn, &setup) {
                    <div class="panes">
                        <MovePane {turn} {problem} />
                        <BoardPane {turn} {problem} />
                        <SidePanes {turn} {setup} />
                    </div>
                } else if let Some(Err(error)) = &played.reply {
                    { refusal(error, problem) }
                }
            </main>
        </>
    }
}

/// The problem with every setting spelt out, and only the moves that are right.
fn spelt_out(problem: &Problem, turn: &RunState) -> Problem {
    turn.setup
        .pin(problem)
        .with(Key::Moves, turn.problem.get(Key::Moves))
}

fn refusal(error: &InputError, problem: &Problem) -> Html {
    let watched = problem.restarted().with(Key::Mode, "");
    html! {
        <p class="mistake">
            <span role="alert">{ &error.message }</span>
            <a href={link::write(&watched, CATALOG)}>{ "Open the problem" }</a>
        </p>
    }
}
