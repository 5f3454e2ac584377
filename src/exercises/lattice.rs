//! Answering with monomials by clicking their points.

use algebra::Monomial;
use document::Detail;
use exercises::{Exercise, Form};
use problem::{Key, Problem, Rules};
use tools::{Board, Setup};
use worker::queries::ParseAnswer;
use yew::prelude::*;

use super::store;
use super::store::use_store;
use crate::components::pointing::Pointed;
use crate::hooks::{LatestReply, use_reply};
use crate::pictures::Staircase;
use crate::props::Shared;

#[derive(Properties, PartialEq)]
pub struct LatticeProps {
    /// What the work is stored under.
    pub name: AttrValue,
    pub exercise: Shared<Exercise>,
    /// The corner opposite 1.
    pub far: Monomial,
    /// If it is done for marks.
    pub rules: Option<Rules>,
}

/// A click on a point adds its monomial to the typed list, or takes it out.
#[component]
pub fn Lattice(props: &LatticeProps) -> Html {
    use_store();
    let exercise = &props.exercise;
    let (marked, on_point) = use_pointed_monomial();
    let view = tools::view(&Problem::default(), &exercise.setup.variables);
    let figure = use_memo(exercise.clone(), |exercise| {
        Board::empty(props.far.clone()).figure(&exercise.setup, &view)
    });
    let answer = store::read(&props.name).answer;
    let echo = use_reply(read_query(&exercise.problem, &answer, Form::List));
    let chosen = monomials_of(&echo);
    let on_pick = {
        let name = props.name.clone();
        let exercise = exercise.clone();
        let read = if echo.is_current {
            chosen.clone()
        } else {
            Vec::new()
        };
        let rules = props.rules;
        Callback::from(move |picked: Monomial| {
            store::change(&name, |work| {
                if !rules.is_some_and(|rules| work.is_closed(rules.attempts)) {
                    work.answer = toggled(&work.answer, &read, &picked, &exercise.setup);
                }
            });
        })
    };
    html! {
        <figure class="lattice" onpointerleave={on_point.reform(|_| None)}>
            <Staircase figure={&figure} {view} {marked} beat="" {chosen} {on_pick} {on_point} />
            <figcaption class="aside">{ "Click the points, or type the list." }</figcaption>
        </figure>
    }
}

/// The typed list with `picked` added or taken out. `read` are the monomials that it was read as.
fn toggled(list: &str, read: &[Monomial], picked: &Monomial, setup: &Setup) -> String {
    let mut entries: Vec<String> = list
        .split(',')
        .map(str::trim)
        .filter(|entry| !entry.is_empty())
        .map(str::to_owned)
        .collect();
    // What was typed may be spelt in any way, but where it is all monomials, they are known.
    if read.len() == entries.len() {
        entries = read
            .iter()
            .map(|monomial| as_typed(monomial, setup))
            .collect();
    }
    let picked = as_typed(picked, setup);
    if let Some(position) = entries.iter().position(|entry| *entry == picked) {
        entries.remove(position);
    } else {
        entries.push(picked);
    }
    entries.join(", ")
}

pub fn as_typed(monomial: &Monomial, setup: &Setup) -> String {
    let notation = setup.notation(Detail::WHOLE);
    notation.monomial(monomial).text().replace('*', " ")
}

/// Asks how an answer is read, unless it is blank.
pub fn read_query(problem: &Problem, answer: &str, form: Form) -> Option<ParseAnswer> {
    if answer.trim().is_empty() {
        return None;
    }
    Some(ParseAnswer {
        problem: problem.clone().with(Key::Answer, answer),
        form,
    })
}

pub fn monomials_of(echo: &LatestReply<ParseAnswer>) -> Vec<Monomial> {
    match echo.value() {
        Some(echo) => echo.monomials.clone(),
        None => Vec::new(),
    }
}

/// The monomial under the pointer, and the callback by which a staircase reports it.
#[hook]
pub fn use_pointed_monomial() -> (Option<Monomial>, Callback<Option<Pointed>>) {
    let monomial = use_state_eq(|| None);
    let setter = monomial.setter();
    let on_point = Callback::from(move |pointed: Option<Pointed>| {
        setter.set(pointed.and_then(Pointed::lattice_point));
    });
    (Option::clone(&monomial), on_point)
}
