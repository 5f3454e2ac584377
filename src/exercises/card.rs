//! One exercise: its question, and the place to answer it.

use std::rc::Rc;

use algebra::Monomial;
use document::Detail;
use lesson::exercise::{Exercise, Form};
use lesson::export::worksheet::caption;
use lesson::figure::Board;
use lesson::problem::{Key, Problem};
use yew::prelude::*;

use super::answer_box::AnswerBox;
use super::store;
use super::store::use_store;
use crate::components::pointing::Pointed;
use crate::components::{prose, tex};
use crate::hooks::use_reply;
use crate::pictures::Staircase;
use crate::props::Shared;
use crate::worker::queries::{Pose, Purpose, Read};

pub fn givens(exercise: &Exercise) -> Html {
    html! {
        <ul class="givens" aria-label="Given">
            for given in &exercise.givens {
                <li class="display" data-text={given.text().clone()}>{ tex(given.clone()) }</li>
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
    #[prop_or_default]
    pub takes_focus: bool,
    /// It gets the exercise's `data-state`.
    #[prop_or_default]
    pub on_state: Callback<&'static str>,
}

#[component]
pub fn ExerciseView(
    ExerciseViewProps {
        id,
        name,
        problem,
        takes_focus,
        on_state,
    }: &ExerciseViewProps,
) -> Html {
    let (posed, is_current) = use_reply(Some(Pose(problem.clone())));
    let posed = posed.filter(|_| is_current);
    let state = posed.as_ref().map_or(
        "working",
        |posed| if posed.is_ok() { "done" } else { "error" },
    );
    use_effect_with((state, on_state.clone()), |(state, on_state)| {
        on_state.emit(state)
    });
    let exercise = match posed {
        None => return html! { <div class="exercise waiting" /> },
        Some(Err(error)) => return html! { <p class="mistake" role="alert">{ &error.message }</p> },
        Some(Ok(exercise)) => exercise,
    };
    let caption = caption(&exercise);
    html! {
        <div class="exercise">
            <div class="statement">
                if !caption.is_empty() {
                    <p class="aside">{ caption }</p>
                }
                <p class="prompt">{ prose(&exercise.ask.question) }</p>
                { givens(&exercise) }
                <p class="aside">{ prose(&exercise.ring) }</p>
            </div>
            if let Some(far) = &exercise.lattice {
                <Lattice {name} exercise={&exercise} far={far.clone()} />
            }
            <div class="reply">
                <AnswerBox key={name.as_str()} {id} {name} problem={Rc::new(exercise.problem.clone())} variables={exercise.setup.variables.clone()}
                    ask={exercise.ask.clone()} purpose={Purpose::Exercise} takes_focus={*takes_focus && exercise.lattice.is_none()} />
            </div>
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct LatticeProps {
    name: AttrValue,
    exercise: Shared<Exercise>,
    far: Monomial,
}

/// A click on a point adds its monomial to the typed list, or takes it out.
#[component]
fn Lattice(
    LatticeProps {
        name,
        exercise,
        far,
    }: &LatticeProps,
) -> Html {
    use_store();
    let (setup, answer, pointed) = (
        &exercise.setup,
        store::read(name).answer,
        use_state_eq(|| None),
    );
    let view = lesson::figure::view_of(&Problem::default(), &setup.variables);
    let figure = use_memo(exercise.clone(), |_| {
        Board::empty(far.clone()).figure(setup, &view)
    });
    let (echo, is_current) = use_reply((!answer.trim().is_empty()).then(|| {
        Read(
            exercise.problem.clone().with(Key::Answer, answer),
            Form::List,
        )
    }));
    let chosen = echo
        .and_then(Result::ok)
        .map(|echo| echo.monomials.clone())
        .unwrap_or_default();
    let on_pick = {
        let (name, exercise, read) = (
            name.clone(),
            exercise.clone(),
            if is_current {
                chosen.clone()
            } else {
                Vec::new()
            },
        );
        move |picked: Monomial| {
            let write = |monomial: &Monomial| {
                exercise
                    .setup
                    .notation(Detail::WHOLE)
                    .monomial(monomial)
                    .text()
                    .replace('*', " ")
            };
            store::change(&name, |work| {
                let mut entries: Vec<String> = work
                    .answer
                    .split(',')
                    .map(str::trim)
                    .filter(|entry| !entry.is_empty())
                    .map(str::to_owned)
                    .collect();
                // What was typed may be spelt in any way, but where it is all monomials, they are known.
                if read.len() == entries.len() {
                    entries = read.iter().map(write).collect();
                }
                match entries.iter().position(|entry| *entry == write(&picked)) {
                    Some(place) => drop(entries.remove(place)),
                    None => entries.push(write(&picked)),
                }
                work.answer = entries.join(", ");
            });
        }
    };
    let (point, leave) = (pointed.setter(), pointed.setter());
    html! {
        <figure class="lattice" onpointerleave={move |_| leave.set(None)}>
            <Staircase figure={&figure} {view} marked={Option::clone(&pointed)} beat="" {chosen} on_pick={Callback::from(on_pick)}
                on_point={move |at: Option<Pointed>| point.set(at.and_then(Pointed::lattice_point))} />
            <figcaption class="aside">{ "Click the points, or type the list." }</figcaption>
        </figure>
    }
}
