//! One answer: entered, checked, and kept in the browser.

use std::rc::Rc;

use document::Formula;
use exercises::progress::Work;
use exercises::{Form, Question, split_reason};
use problem::{Key, Problem, Rules};
use web_sys::Element;
use worker::queries::{MarkAnswer, MarkedAnswer, ParseAnswer, Purpose};
use yew::prelude::*;

use super::answer_text::AnswerText;
use super::choices::choice_buttons;
use super::feedback::{Hints, verdict, what_is_left};
use super::pair_picker::PairPicker;
use super::store;
use super::store::use_store;
use crate::browser::{scroll_into_view, storage};
use crate::hooks::{LatestReply, Reply, use_reply};
use crate::props::Shared;

/// A button that gives an answer as a move.
#[derive(Clone, PartialEq)]
pub struct Shortcut {
    pub label: &'static str,
    pub answer: String,
}

/// An answer that is given to be marked.
#[derive(Clone, PartialEq)]
struct Attempt {
    answer: String,
    purpose: Purpose,
}

#[derive(Properties, PartialEq)]
pub struct AnswerBoxProps {
    pub id: AttrValue,
    /// What the work is stored under.
    pub name: AttrValue,
    pub problem: Rc<Problem>,
    pub variables: Vec<String>,
    pub question: Question,
    pub purpose: Purpose,
    /// If it is done for marks.
    #[prop_or_default]
    pub rules: Option<Rules>,
    /// For choosing a pair: each element's name.
    #[prop_or_default]
    pub elements: Vec<Formula>,
    #[prop_or_default]
    pub shortcut: Option<Shortcut>,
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
    let work = store::read(&props.name);
    let attempt = use_state_eq(|| props.attempt_before_reload(&work));
    use_effect_with(store::arrivals(), {
        let (attempt, arrived) = (attempt.setter(), props.attempt_before_reload(&work));
        move |_| attempt.set(arrived)
    });
    let is_checked = attempt
        .as_ref()
        .is_some_and(|attempt| attempt.answer == work.answer);
    let echo = use_reply(props.read_query(&work.answer, is_checked));
    let marked = use_reply(attempt.as_ref().map(|attempt| props.mark_query(attempt)));
    let marking = match marked.current() {
        Some(Ok(marking)) => Some(Shared::of(marking)),
        _ => None,
    };
    use_recording(props, marking.clone(), Option::clone(&attempt));
    let (feedback, on_attempt) = use_feedback(marking.clone(), &props.name, attempt.setter());
    let on_take = use_callback(props.name.clone(), |taken: u8, name| {
        store::change(name, |work| work.hints = taken);
    });

    // A mistake stays in view while it is mended, but praise is only for the answer as it stands.
    let may_praise = is_checked && props.purpose == Purpose::Exercise;
    let shown = match marking.as_deref() {
        Some(MarkedAnswer { marking, .. }) if may_praise || !marking.is_correct => Some(marking),
        _ => None,
    };
    let on_give = match props.purpose {
        Purpose::Exercise => None,
        purpose => Some(giving(&on_attempt, &props.question.key, purpose)),
    };
    let is_right = shown.is_some_and(|marking| marking.is_correct);
    let rules = props.rules.unwrap_or_default();
    let has_ended = !work.solved && work.is_closed(rules.attempts);
    let is_locked = props.rules.is_some() && (is_right || has_ended);
    let help = lessons::for_task(props.problem.get(Key::Task)).filter(|_| props.rules.is_none());
    html! {
        <div class="answer" aria-busy={(!marked.is_current).then_some("true")}>
            <fieldset disabled={is_locked}>
                { props.entry(&work.answer, is_checked, echo.reply, &on_attempt) }
            </fieldset>
            if let Some(shortcut) = &props.shortcut {
                { shortcut_button(shortcut, &on_attempt) }
            }
            <div role="status" aria-label="Feedback" ref={feedback}>
                { shown.map(|marking| verdict(marking, help)) }
            </div>
            if let Some(message) = failure(&marked) {
                <p class="mistake" role="alert">{ message }</p>
            }
            if !is_right {
                if props.rules.is_some() {
                    { what_is_left(&work, rules, props.question.form) }
                }
                <Hints
                    question={props.question.clone()}
                    taken={work.hints}
                    {rules}
                    {on_take}
                    {on_give}
                />
            }
        </div>
    }
}

impl AnswerBoxProps {
    /// An answer that was marked before a reload is marked again.
    fn attempt_before_reload(&self, work: &Work) -> Option<Attempt> {
        if work.attempts.last() != Some(&work.answer) {
            return None;
        }
        Some(Attempt {
            answer: work.answer.clone(),
            purpose: self.purpose,
        })
    }

    /// What comes before the typed part of an answer. It is `None` if nothing is to be typed.
    fn before_typed<'a>(&self, answer: &'a str) -> Option<&'a str> {
        let form = self.question.form;
        if form.choices().is_empty() {
            return (form != Form::Pair).then_some("");
        }
        let (choice, reason) = split_reason(answer);
        (!choice.is_empty() && form.needs_reason(choice))
            .then(|| &answer[..answer.len() - reason.len()])
    }

    fn with_answer(&self, answer: &str) -> Problem {
        Problem::clone(&self.problem).with(Key::Answer, answer)
    }

    fn read_query(&self, answer: &str, is_checked: bool) -> Option<ParseAnswer> {
        let typed = &answer[self.before_typed(answer)?.len()..];
        if typed.trim().is_empty() && !is_checked {
            return None;
        }
        Some(ParseAnswer {
            problem: self.with_answer(answer),
            form: self.question.form,
        })
    }

    fn mark_query(&self, attempt: &Attempt) -> MarkAnswer {
        MarkAnswer {
            problem: self.with_answer(&attempt.answer),
            purpose: attempt.purpose,
        }
    }

    /// The place to type or choose the answer.
    fn entry(
        &self,
        answer: &str,
        is_checked: bool,
        echo: Option<Reply<ParseAnswer>>,
        on_attempt: &Callback<Attempt>,
    ) -> Html {
        let purpose = self.purpose;
        let on_answer = on_attempt.reform(move |answer| Attempt { answer, purpose });
        if self.question.form == Form::Pair {
            return html! { <PairPicker elements={self.elements.clone()} on_pick={on_answer} /> };
        }
        let form = self.question.form;
        let name = self.name.clone();
        let on_text = Callback::from(move |text| store::change(&name, |work| work.answer = text));
        let name = self.name.clone();
        let on_check = on_answer.reform(move |()| store::read(&name).answer);
        let echo = echo.map(|echo| echo.map(Shared).map_err(Shared));
        html! {
            <>
                if !form.choices().is_empty() {
                    { choice_buttons(form, answer, &on_answer, &on_text) }
                }
                if let Some(start) = self.before_typed(answer) {
                    <AnswerText
                        id={&self.id}
                        {form}
                        variables={self.variables.clone()}
                        start={start.to_owned()}
                        text={answer[start.len()..].to_owned()}
                        {is_checked}
                        takes_focus={self.takes_focus}
                        {echo}
                        {on_text}
                        {on_check}
                    />
                }
            </>
        }
    }
}

type Marked = Shared<MarkedAnswer>;

/// Stores each attempt once it is marked, or after a right move, goes on to the next.
#[hook]
fn use_recording(props: &AnswerBoxProps, marked: Option<Marked>, attempt: Option<Attempt>) {
    let name = props.name.clone();
    let purpose = props.purpose;
    let form = props.question.form;
    let on_move = props.on_move.clone();
    use_effect_with(marked, move |marked| {
        let Some(MarkedAnswer { marking, moves }) = marked.as_deref() else {
            return;
        };
        if marking.is_correct && purpose != Purpose::Exercise {
            store::change(&name, |work| *work = Work::default());
            on_move.emit(moves.clone());
        } else if let Some(attempt) = attempt {
            let now = (js_sys::Date::now() / 1000.0) as u64;
            store::change(&name, |work| {
                work.note_attempt(&attempt.answer, form, marking.is_correct, now);
            });
        }
    });
}

/// Gives the node for the feedback, and the callback that makes an attempt. Feedback on such an
/// attempt is scrolled into view, since on a phone it would land below the keys. Feedback that is
/// only shown again after a reload moves nothing.
#[hook]
fn use_feedback(
    marked: Option<Marked>,
    name: &AttrValue,
    set_attempt: UseStateSetter<Option<Attempt>>,
) -> (NodeRef, Callback<Attempt>) {
    let feedback = use_node_ref();
    let is_awaited = use_mut_ref(|| false);
    use_effect_with((marked, feedback.clone()), {
        let is_awaited = is_awaited.clone();
        move |(marked, feedback)| {
            if marked.is_some()
                && is_awaited.take()
                && let Some(feedback) = feedback.cast::<Element>()
            {
                scroll_into_view(&feedback);
            }
        }
    });
    let name = name.clone();
    let on_attempt = Callback::from(move |attempt: Attempt| {
        is_awaited.replace(true);
        storage::ask_to_keep();
        store::change(&name, |work| work.answer = attempt.answer.clone());
        set_attempt.set(Some(attempt));
    });
    (feedback, on_attempt)
}

/// Why nothing could be marked, unless the answer is at fault, which its own box reports.
fn failure(marked: &LatestReply<MarkAnswer>) -> Option<&str> {
    match marked.current() {
        Some(Err(error)) if error.key != Key::Answer => Some(&error.message),
        _ => None,
    }
}

/// A callback that gives this answer.
fn giving<E>(on_attempt: &Callback<Attempt>, answer: &str, purpose: Purpose) -> Callback<E> {
    let attempt = Attempt {
        answer: answer.to_owned(),
        purpose,
    };
    on_attempt.reform(move |_| attempt.clone())
}

fn shortcut_button(shortcut: &Shortcut, on_attempt: &Callback<Attempt>) -> Html {
    let onclick: Callback<MouseEvent> = giving(on_attempt, &shortcut.answer, Purpose::Move);
    html! { <p><button class="small" {onclick}>{ shortcut.label }</button></p> }
}
