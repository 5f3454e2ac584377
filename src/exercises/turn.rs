//! Your turn: the stepper's page, with the student doing each step.

use std::rc::Rc;

use document::Detail;
use lesson::Fix;
use lesson::exercise::Form;
use lesson::exercise::progress::name_of;
use lesson::exercise::turn::undone;
use lesson::problem::{Key, Problem, link};
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::answer_box::AnswerBox;
use super::feedback::praise;
use super::links::with_playlist;
use super::store;
use super::store::StorageNotice;
use super::turn_panes::{BoardPane, SidePanes, TurnProps};
use crate::address::{Address, Go, use_navigator};
use crate::browser::{document, has_keyboard, history};
use crate::components::{Notes, prose, tex};
use crate::header::Header;
use crate::hooks::use_reply;
use crate::props::Shared;
use crate::settings::ProblemBar;
use crate::share::LinkButton;
use crate::worker::queries::{Play, Purpose};

#[derive(Properties, PartialEq)]
pub struct TurnPageProps {
    pub address: Address,
}

#[component]
pub fn TurnPage(TurnPageProps { address }: &TurnPageProps) -> Html {
    let problem = &address.problem;
    let (played, is_current) = use_reply(Some(Play(
        problem
            .mathematics()
            .with(Key::Moves, problem.get(Key::Moves)),
    )));
    let turn = played.clone().and_then(Result::ok);
    let pinned = Rc::new(turn.as_ref().map_or_else(
        || Problem::clone(problem),
        |turn| {
            turn.setup
                .pin(problem)
                .with(Key::Moves, turn.problem.get(Key::Moves))
        },
    ));
    use_effect_with(
        (is_current && turn.is_some()).then(|| link::write(&pinned)),
        |link| link.clone().into_iter().for_each(history::replace),
    );
    let state = match &played {
        Some(Ok(_)) if is_current => "done",
        Some(Err(_)) if is_current => "error",
        _ => "working",
    };
    let setup = use_memo(turn.as_ref().map(|turn| turn.setup.clone()), |setup| {
        setup.clone().map(Rc::new)
    });
    let notes = address
        .notes
        .iter()
        .chain(turn.iter().flat_map(|turn| &turn.notes))
        .cloned()
        .collect::<Vec<_>>();
    html! {
        <>
            <Header problem={&pinned} setup={Option::as_ref(&setup).map(Shared::of)}>
                <LinkButton title="Share this problem, to be done by hand" problem={pinned.alone().with(Key::Mode, "turn").with(Key::Step, "")} />
            </Header>
            <main class="turn" data-state={state}>
                if let Some(setup) = &*setup {
                    <ProblemBar {setup} problem={&pinned} opened={Rc::new(Problem::clone(problem).with(Key::Moves, "").with(Key::Step, ""))} on_edit={None::<Callback<()>>} />
                }
                <Notes {notes} on_fix={Callback::<Fix>::noop()} />
                <StorageNotice />
                if let Some((turn, setup)) = turn.as_ref().zip(Option::as_ref(&setup)) {
                    <div class="panes">
                        <MovePane {turn} {problem} />
                        <BoardPane {turn} {problem} />
                        <SidePanes {turn} {setup} />
                    </div>
                } else if let Some(Err(error)) = &played {
                    <p class="mistake">
                        <span role="alert">{ &error.message }</span>
                        <a href={link::write(&problem.restarted().with(Key::Mode, ""))}>{ "Open the problem" }</a>
                    </p>
                }
            </main>
        </>
    }
}

#[component]
fn MovePane(TurnProps { turn, problem }: &TurnProps) -> Html {
    let (navigator, by_subtraction) = (use_navigator(), use_state_eq(|| false));
    let on_move = use_callback(navigator, |moves: String, navigator| {
        navigator.dispatch(Go::Adjust(Key::Moves, moves))
    });
    let (name, moves, notation) = (
        name_of(&turn.problem),
        turn.problem.get(Key::Moves),
        turn.setup.notation(Detail::PAGE),
    );
    let subtraction = turn.subtraction.as_ref().filter(|_| *by_subtraction);
    let ask = subtraction.map(|(ask, _)| ask).or(turn.ask.as_ref());
    // A box takes the focus itself. Otherwise the button that was pressed is gone, and the focus would be lost.
    let takes_focus = has_keyboard() && !moves.is_empty();
    let has_box =
        takes_focus && ask.is_some_and(|ask| matches!(ask.form, Form::Polynomial | Form::List));
    use_effect_with(
        (name.clone(), has_box || moves.is_empty()),
        |(_, is_settled)| {
            let heading = document().get_element_by_id("move").filter(|_| !is_settled);
            heading.and_then(|heading| heading.unchecked_into::<HtmlElement>().focus().ok());
        },
    );
    let manner = |label: &'static str, is_stepwise: bool| {
        let by_subtraction = by_subtraction.clone();
        html! { <label><input type="radio" name="manner" checked={*by_subtraction == is_stepwise} onchange={move |_| by_subtraction.set(is_stepwise)} />{ label }</label> }
    };
    let copy_list = {
        let (name, list) = (
            name.clone(),
            turn.elements
                .iter()
                .map(|element| element.text.replace('*', " "))
                .collect::<Vec<_>>()
                .join(",\n"),
        );
        move |_| store::change(&name, |work| work.answer = list.clone())
    };
    let earlier = undone(moves).to_owned();
    html! {
        <section class="card step" aria-label="Current step">
            <div class="scrolls" tabindex="0">
                <div class="last-move" role="status">{ turn.remark.as_ref().map(praise) }</div>
                <h2 id="move" class="scene-title" tabindex="-1">{ prose(&turn.title) }</h2>
                <ol class="working" aria-label="Your work">
                    for line in &turn.working {
                        <li class="display">{ tex(line.clone()) }</li>
                    }
                </ol>
                if let Some(ask) = ask {
                    <p class="prompt">{ prose(&ask.question) }{ turn.wants_corner.then_some(" Click it on the staircase, or type it.") }</p>
                    if turn.subtraction.is_some() {
                        <div class="choices" role="radiogroup" aria-label="How to divide">{ manner("The remainder at once", false) }{ manner("One subtraction at a time", true) }</div>
                    }
                    if ask.form == Form::List && store::read(&name).answer.is_empty() {
                        <p><button class="link" onclick={copy_list}>{ "Start from a copy of the basis" }</button></p>
                    }
                    <div>
                        <AnswerBox key={format!("{name} {}", subtraction.is_some())} id="answer" name={name.clone()} problem={Rc::new(turn.problem.clone())}
                            variables={turn.setup.variables.clone()} ask={ask.clone()} {takes_focus} on_move={&on_move}
                            purpose={if subtraction.is_some() { Purpose::Subtraction } else { Purpose::Move }}
                            elements={(0..turn.elements.len()).map(|element| notation.element(element)).collect::<Vec<_>>()}
                            shortcut={turn.subtraction.as_ref().map(|(_, left)| ("Nothing can be cancelled: this is the remainder", left.clone()))} />
                    </div>
                } else {
                    <p class="buttons"><a class="button" href={link::write(&with_playlist(turn.worked.clone(), problem))}>{ "Compare with the textbook’s way" }</a></p>
                }
                if !moves.is_empty() {
                    <p class="step-footer">
                        <button class="link" onclick={on_move.reform(move |_| earlier.clone())}>{ "Undo the last step" }</button>
                    </p>
                }
            </div>
        </section>
    }
}
