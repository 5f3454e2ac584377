//! The step that the student is asked to do.

use std::rc::Rc;

use document::{Detail, Formula};
use exercises::progress::name_of;
use exercises::turn::{RunState, without_last_move};
use exercises::{Form, Question};
use problem::{Key, Problem, link};
use tools::CATALOG;
use worker::queries::Purpose;
use yew::prelude::*;

use super::answer_box::{AnswerBox, Shortcut};
use super::feedback::praise;
use super::links::with_playlist;
use super::store;
use super::turn_panes::TurnProps;
use crate::address::{Go, use_navigator};
use crate::browser::{focus_by_id, has_keyboard};
use crate::components::{formula_view, sentence_view};

#[component]
pub fn MovePane(TurnProps { turn, problem }: &TurnProps) -> Html {
    let navigator = use_navigator();
    let by_subtraction = use_state_eq(|| false);
    let on_move = use_callback(navigator, |moves: String, navigator| {
        navigator.dispatch(Go::Adjust(Key::Moves, moves));
    });
    let moves = turn.problem.get(Key::Moves);
    let (question, purpose) = match &turn.subtraction {
        Some(subtraction) if *by_subtraction => (Some(&subtraction.question), Purpose::Subtraction),
        _ => (turn.question.as_ref(), Purpose::Move),
    };

    // After a move, the button that was pressed is gone. So that the focus is not lost, a text box
    // takes it, or else the heading.
    let has_moved = !moves.is_empty();
    let takes_focus = has_keyboard() && has_moved;
    let has_box =
        question.is_some_and(|question| matches!(question.form, Form::Polynomial | Form::List));
    let box_has_focus = takes_focus && has_box;
    let focuses_heading = has_moved && !box_has_focus;
    use_effect_with(
        (name_of(&turn.problem), focuses_heading),
        |&(_, focuses_heading)| {
            if focuses_heading {
                focus_by_id("move");
            }
        },
    );

    html! {
        <section class="card step" aria-label="Current step">
            <div class="scrolls" tabindex="0">
                <div class="last-move" role="status">{ turn.remark.as_ref().map(praise) }</div>
                <h2 id="move" class="scene-title" tabindex="-1">{ sentence_view(&turn.title) }</h2>
                <ol class="working" aria-label="Your work">
                    for line in &turn.working {
                        <li class="display">{ formula_view(line.clone()) }</li>
                    }
                </ol>
                if !turn.quotients.is_empty() {
                    <ul class="working quotients" aria-label="Quotients so far">
                        for quotient in &turn.quotients {
                            <li class="display">{ formula_view(quotient.clone()) }</li>
                        }
                    </ul>
                }
                if let Some(question) = question {
                    { prompt(turn, question) }
                    if turn.subtraction.is_some() {
                        { division_choice(&by_subtraction) }
                    }
                    if question.form == Form::List && is_unanswered(turn) {
                        { copy_button(turn) }
                    }
                    <div>{ answer_box(turn, question, purpose, takes_focus, &on_move) }</div>
                } else {
                    { textbook_link(turn, problem) }
                }
                if has_moved {
                    { undo_button(moves, &on_move) }
                }
            </div>
        </section>
    }
}

fn prompt(turn: &RunState, question: &Question) -> Html {
    html! {
        <p class="prompt">
            { sentence_view(&question.prompt) }
            if turn.wants_corner {
                { " Click it on the staircase, or type it." }
            }
        </p>
    }
}

fn division_choice(by_subtraction: &UseStateHandle<bool>) -> Html {
    html! {
        <div class="choices" role="radiogroup" aria-label="How to divide">
            { radio_button("The remainder at once", by_subtraction, false) }
            { radio_button("One subtraction at a time", by_subtraction, true) }
        </div>
    }
}

fn radio_button(label: &'static str, state: &UseStateHandle<bool>, value: bool) -> Html {
    let setter = state.setter();
    let onchange = move |_| setter.set(value);
    html! {
        <label>
            <input type="radio" name="manner" checked={**state == value} {onchange} />
            { label }
        </label>
    }
}

fn is_unanswered(turn: &RunState) -> bool {
    store::read(&name_of(&turn.problem)).answer.is_empty()
}

fn copy_button(turn: &RunState) -> Html {
    let name = name_of(&turn.problem);
    let lines: Vec<String> = turn
        .elements
        .iter()
        .map(|element| element.text.replace('*', " "))
        .collect();
    let onclick = move |_| store::change(&name, |work| work.answer = lines.join(",\n"));
    html! {
        <p><button class="link" {onclick}>{ "Start from a copy of the basis" }</button></p>
    }
}

fn answer_box(
    turn: &RunState,
    question: &Question,
    purpose: Purpose,
    takes_focus: bool,
    on_move: &Callback<String>,
) -> Html {
    let name = name_of(&turn.problem);
    let key = format!("{name} {}", purpose == Purpose::Subtraction);
    let notation = turn.setup.notation(Detail::PAGE);
    let elements: Vec<Formula> = (0..turn.elements.len())
        .map(|element| notation.element(element))
        .collect();
    let shortcut = turn.subtraction.as_ref().map(|subtraction| Shortcut {
        label: "Nothing can be cancelled: this is the remainder",
        answer: subtraction.left.clone(),
    });
    html! {
        <AnswerBox
            {key}
            id="answer"
            {name}
            problem={Rc::new(turn.problem.clone())}
            variables={turn.symbols.clone()}
            question={question.clone()}
            {takes_focus}
            {on_move}
            {purpose}
            {elements}
            {shortcut}
        />
    }
}

fn textbook_link(turn: &RunState, from: &Problem) -> Html {
    let href = link::write(&with_playlist(turn.worked.clone(), from), CATALOG);
    html! {
        <p class="buttons"><a class="button" {href}>{ "Compare with the textbook’s way" }</a></p>
    }
}

fn undo_button(moves: &str, on_move: &Callback<String>) -> Html {
    let earlier = without_last_move(moves).to_owned();
    let onclick = on_move.reform(move |_| earlier.clone());
    html! {
        <p class="step-footer"><button class="link" {onclick}>{ "Undo the last step" }</button></p>
    }
}
