//! What is said about an answer, and the hints.

use document::{Sentence, counted};
use exercises::progress::Work;
use exercises::{Form, Marking, Question};
use problem::{Rules, link};
use tools::CATALOG;
use yew::prelude::*;

use crate::components::{lesson_link, sentence_view};

/// After the two hints in words comes the worked solution.
const HINTS: u8 = 3;

/// `lesson` is the name of one that helps.
pub fn verdict(marking: &Marking, lesson: Option<&str>) -> Html {
    if marking.is_correct {
        return praise(&marking.feedback);
    }
    let title = marking.mistake.map_or("Not yet", |mistake| mistake.title());
    html! {
        <div class="verdict-box wrong">
            <p><strong>{ title }{ "." }</strong>{ " " }{ sentence_view(&marking.feedback) }</p>
            if !marking.advice.is_empty() {
                <p>{ sentence_view(&marking.advice) }</p>
            }
            { lesson.map(lesson_link) }
        </div>
    }
}

pub fn praise(message: &Sentence) -> Html {
    html! {
        <div class="verdict-box right">
            <p><strong>{ "Right." }</strong>{ " " }{ sentence_view(message) }</p>
        </div>
    }
}

/// What the student should know before the next attempt for marks.
pub fn what_is_left(work: &Work, rules: Rules, form: Form) -> Html {
    let mut words = Vec::new();
    let left = rules
        .attempts
        .map(|most| usize::from(most).saturating_sub(work.attempts_made()));
    match left {
        _ if work.given_up => words.push("You gave this part up.".to_owned()),
        Some(0) => words.push("No attempts are left.".to_owned()),
        Some(left) => words.push(format!("{} left.", counted(left, "attempt"))),
        None => {}
    }
    if !form.choices().is_empty() && !work.is_closed(rules.attempts) {
        words.push("A wrong choice costs marks, even if you correct it.".to_owned());
    }
    html! {
        if !words.is_empty() {
            <p class="aside attempts-left">{ words.join(" ") }</p>
        }
    }
}

#[derive(Properties, PartialEq)]
pub struct HintsProps {
    pub question: Question,
    pub taken: u8,
    pub rules: Rules,
    pub on_take: Callback<u8>,
    /// If the answer may be given away, so that a run never gets stuck.
    pub on_give: Option<Callback<()>>,
}

#[component]
pub fn Hints(props: &HintsProps) -> Html {
    let (next, shown) = if props.rules.shows_hints {
        (props.taken.saturating_add(1).min(HINTS), props.taken)
    } else {
        (HINTS, 0)
    };
    let onclick = props.on_take.reform(move |_| next);
    html! {
        <div class="hints">
            <ol aria-label="Hints" aria-live="polite">
                for hint in props.question.hints.iter().take(shown.into()) {
                    <li>{ sentence_view(hint) }</li>
                }
            </ol>
            if next < HINTS {
                <button class="link" {onclick}>
                    { if next == 1 { "Hint" } else { "Another hint" } }
                </button>
            } else if props.rules.shows_solutions {
                <a href={link::write(&props.question.solution, CATALOG)} {onclick}>
                    { "See it worked" }
                </a>
                if let Some(on_give) = &props.on_give {
                    <button class="link" onclick={on_give.reform(|_| ())}>
                        { "Do this step for me" }
                    </button>
                }
            }
        </div>
    }
}
