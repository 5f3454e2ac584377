//! One exercise: its question, and the place to answer it.

use std::rc::Rc;

use document::Sentence;
use exercises::Exercise;
use export::worksheet::caption;
use problem::{Problem, Rules};
use worker::queries::{MakeExercise, Purpose};
use yew::prelude::*;

use super::answer_box::AnswerBox;
use super::lattice::Lattice;
use crate::components::{explained_sentence, formula_view, sentence_view};
use crate::hooks::use_reply;

pub fn givens(exercise: &Exercise) -> Html {
    html! {
        <ul class="givens" aria-label="Given">
            for given in &exercise.givens {
                <li class="display" data-text={given.text()}>{ formula_view(given.clone()) }</li>
            }
        </ul>
    }
}

#[derive(Properties, PartialEq)]
pub struct ExerciseViewProps {
    pub id: AttrValue,
    /// What the work is stored under.
    pub name: AttrValue,
    pub problem: Problem,
    /// If it is done for marks.
    #[prop_or_default]
    pub rules: Option<Rules>,
    /// They take the place of the app's.
    #[prop_or_default]
    pub hints: Vec<String>,
    #[prop_or_default]
    pub takes_focus: bool,
    /// It gets the exercise's `data-state`.
    #[prop_or_default]
    pub on_state: Callback<&'static str>,
}

#[component]
pub fn ExerciseView(props: &ExerciseViewProps) -> Html {
    let exercise = use_reply(Some(MakeExercise {
        problem: props.problem.clone(),
    }));
    use_effect_with(
        (exercise.state(), props.on_state.clone()),
        |(state, on_state)| on_state.emit(state),
    );
    let exercise = match exercise.current() {
        None => return html! { <div class="exercise waiting" /> },
        Some(Err(error)) => return html! { <p class="mistake" role="alert">{ &error.message }</p> },
        Some(Ok(exercise)) => exercise,
    };
    let name = &props.name;
    let mut question = exercise.question.clone();
    for (hint, own) in question.hints.iter_mut().zip(&props.hints) {
        *hint = Sentence::typed(own);
    }
    let caption = caption(&props.problem);
    let mut explained = Vec::new();
    let prompt = explained_sentence(&exercise.question.prompt, &mut explained);
    let ring = explained_sentence(&exercise.ring, &mut explained);
    html! {
        <div class="exercise">
            <div class="statement">
                if !caption.is_empty() {
                    <p class="typed-text">{ sentence_view(&caption) }</p>
                }
                <p class="prompt">{ prompt }</p>
                { givens(exercise) }
                <p class="aside">{ ring }</p>
            </div>
            if let Some(far) = &exercise.lattice {
                <Lattice {name} {exercise} far={far.clone()} rules={props.rules} />
            }
            <div class="reply">
                <AnswerBox
                    key={name.as_str()}
                    id={&props.id}
                    {name}
                    problem={Rc::new(exercise.problem.clone())}
                    variables={exercise.symbols.clone()}
                    {question}
                    purpose={Purpose::Exercise}
                    rules={props.rules}
                    takes_focus={props.takes_focus && exercise.lattice.is_none()}
                />
            </div>
        </div>
    }
}
