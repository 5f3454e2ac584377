//! One answer: entered, checked, and kept in the browser.

use std::rc::Rc;

use document::Formula;
use lesson::exercise::progress::Work;
use lesson::exercise::{Ask, Form};
use lesson::problem::{Key, Problem};
use web_sys::Element;
use yew::prelude::*;

use super::answer_text::AnswerText;
use super::feedback::{Hints, verdict};
use super::store;
use super::store::use_store;
use crate::browser::scroll_into_view;
use crate::components::tex;
use crate::hooks::use_reply;
use crate::props::Shared;
use crate::worker::queries::{Mark, Purpose, Read};

#[derive(Properties, PartialEq)]
pub struct AnswerBoxProps {
    pub id: AttrValue,
    /// What the work is stored under.
    pub name: AttrValue,
    pub problem: Rc<Problem>,
    pub variables: Vec<String>,
    pub ask: Ask,
    pub purpose: Purpose,
    /// For choosing a pair: each element's name.
    #[prop_or_default]
    pub elements: Vec<Formula>,
    /// A button's label, and the answer that it gives as a move.
    #[prop_or_default]
    pub shortcut: Option<(&'static str, String)>,
    #[prop_or_default]
    pub takes_focus: bool,
    /// It gets the new setting `moves` after a right move.
    #[prop_or_default]
    pub on_move: Callback<String>,
}

/// Give it a `key`, so that it starts afresh for each question.
#[component]
pub fn AnswerBox(props: &AnswerBoxProps) -> Html {
    use_store();
    let (name, form, purpose, work) = (
        &props.name,
        props.ask.form,
        props.purpose,
        store::read(&props.name),
    );
    // An answer that was marked before a reload is marked again.
    let checked = use_state_eq(|| {
        work.attempts
            .last()
            .filter(|last| **last == work.answer)
            .map(|last| (last.clone(), purpose))
    });
    let answered = |answer: &str| Problem::clone(&props.problem).with(Key::Answer, answer);
    let is_typed = form.choices().is_empty() && form != Form::Pair;
    let is_checked = checked
        .as_ref()
        .is_some_and(|(answer, _)| *answer == work.answer);
    let (echo, _) = use_reply(
        (is_typed && (is_checked || !work.answer.trim().is_empty()))
            .then(|| Read(answered(&work.answer), form)),
    );
    let (marked, is_current) = use_reply(
        checked
            .as_ref()
            .map(|(answer, purpose)| Mark(answered(answer), *purpose)),
    );
    let marked = marked.filter(|_| is_current);
    let marking = marked
        .as_ref()
        .and_then(|marked| marked.as_ref().ok())
        .map(Shared::of);

    use_effect_with(marking.clone(), {
        let (name, answer, on_move) =
            (name.clone(), Option::clone(&checked), props.on_move.clone());
        move |marking| match (marking.as_deref(), answer) {
            (Some((marking, moves)), _) if marking.is_correct && purpose != Purpose::Exercise => {
                store::change(&name, |work| *work = Work::default());
                on_move.emit(moves.clone());
            }
            (Some((marking, _)), Some((answer, _))) => {
                store::change(&name, |work| work.note_attempt(&answer, marking.is_correct))
            }
            _ => {}
        }
    });
    // On a phone it would land below the keys. One that is only shown again after a reload moves nothing.
    let (feedback, has_pressed) = (use_node_ref(), use_mut_ref(|| false));
    use_effect_with((marking.clone(), feedback.clone()), {
        let has_pressed = has_pressed.clone();
        move |(marking, feedback)| {
            if marking.is_some() && has_pressed.take() {
                feedback.cast::<Element>().iter().for_each(scroll_into_view);
            }
        }
    });
    let on_text = use_callback(name.clone(), |text: String, name| {
        store::change(name, |work| work.answer = text)
    });
    let give = use_callback(
        (on_text.clone(), checked.setter()),
        move |(answer, purpose): (String, Purpose), (on_text, checked)| {
            has_pressed.replace(true);
            on_text.emit(answer.clone());
            checked.set(Some((answer, purpose)));
        },
    );
    let giving =
        |answer: String, purpose: Purpose| give.reform(move |()| (answer.clone(), purpose));
    let on_check = give.reform({
        let name = name.clone();
        move |()| (store::read(&name).answer, purpose)
    });
    let on_take = use_callback(name.clone(), |taken: u8, name| {
        store::change(name, |work| work.hints = taken)
    });

    let entry = match form {
        Form::Pair => {
            html! { <PairPicker elements={props.elements.clone()} on_pick={give.reform(move |pick| (pick, purpose))} /> }
        }
        _ if is_typed => html! {
            <AnswerText id={&props.id} {form} variables={props.variables.clone()} text={work.answer.clone()} {is_checked} takes_focus={props.takes_focus}
                echo={echo.as_ref().map(|echo| echo.as_ref().map(Shared::of).map_err(Shared::of))} {on_text} {on_check} />
        },
        _ => html! {
            <div class="answer-choices" role="group" aria-label="Your answer">
                for &(value, label) in form.choices() {
                    <button aria-pressed={(work.answer == value).to_string()} onclick={giving(value.to_owned(), purpose).reform(drop)}>{ label }</button>
                }
            </div>
        },
    };
    // A mistake stays in view while it is mended, but praise is only for the answer as it stands.
    let shown = marking
        .as_deref()
        .map(|(marking, _)| marking)
        .filter(|marking| !marking.is_correct || (is_checked && purpose == Purpose::Exercise));
    let failure = marked
        .and_then(Result::err)
        .filter(|error| error.key != Key::Answer);
    html! {
        <div class="answer" aria-busy={(!is_current).then_some("true")}>
            { entry }
            if let Some((label, answer)) = props.shortcut.clone() {
                <p><button class="small" onclick={giving(answer, Purpose::Move).reform(drop)}>{ label }</button></p>
            }
            <div role="status" aria-label="Feedback" ref={feedback}>{ shown.map(verdict) }</div>
            if let Some(error) = failure {
                <p class="mistake" role="alert">{ &error.message }</p>
            }
            if !shown.is_some_and(|marking| marking.is_correct) {
                <Hints ask={props.ask.clone()} taken={work.hints} {on_take} on_give={(purpose != Purpose::Exercise).then(|| giving(props.ask.key.clone(), purpose))} />
            }
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct PairPickerProps {
    elements: Vec<Formula>,
    /// It gets `1-3` or `stop`.
    on_pick: Callback<String>,
}

#[component]
fn PairPicker(PairPickerProps { elements, on_pick }: &PairPickerProps) -> Html {
    let first = use_state_eq(|| None::<usize>);
    let choose = |element: usize| {
        let (first, on_pick) = (first.clone(), on_pick.clone());
        move |_| {
            let earlier = *first;
            first.set(earlier.is_none().then_some(element));
            if let Some(earlier) = earlier.filter(|&earlier| earlier != element) {
                on_pick.emit(format!("{}-{}", earlier + 1, element + 1));
            }
        }
    };
    html! {
        <div class="answer-choices" role="group" aria-label="Your answer">
            for (element, name) in elements.iter().enumerate() {
                <button class="element" aria-label={name.text().clone()} aria-pressed={(*first == Some(element)).to_string()} onclick={choose(element)}>{ tex(name.clone()) }</button>
            }
            <button class="stop" onclick={on_pick.reform(|_| "stop".to_owned())}>{ "Stop: this is a Gröbner basis" }</button>
        </div>
    }
}
