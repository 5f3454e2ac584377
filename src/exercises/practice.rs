//! The page of the ladder, or with the setting `task`, of one exercise.

use std::rc::Rc;

use lesson::Fix;
use lesson::exercise::progress::name_of;
use lesson::exercise::{LEVELS, Task};
use lesson::problem::link::Page;
use lesson::problem::{Key, Problem};
use yew::prelude::*;

use super::card::ExerciseView;
use super::ladder::{Ladder, next_unsolved};
use super::links::with_playlist;
use super::store::{self, StorageNotice, use_store};
use crate::address::Address;
use crate::browser::has_keyboard;
use crate::components::Notes;
use crate::header::Header;
use crate::share::LinkButton;

#[derive(Properties, PartialEq)]
pub struct PracticePageProps {
    pub address: Address,
}

#[component]
pub fn PracticePage(PracticePageProps { address }: &PracticePageProps) -> Html {
    let (problem, state) = (&address.problem, use_state_eq(|| "working"));
    let on_state = use_callback(state.setter(), |now, state| state.set(now));
    let (has_task, name) = (!problem.get(Key::Task).is_empty(), name_of(problem));
    let asked = problem.alone().with(Key::Step, "").with(Key::Answer, "");
    let task = Task::read(problem.get(Key::Task)).ok();
    html! {
        <>
            <Header {problem} page={Page::Practice}>
                if has_task {
                    <LinkButton title="Share this exercise" page={Page::Practice} problem={asked.clone()} />
                }
            </Header>
            <main class="reading narrow" data-state={if has_task { *state } else { "done" }}>
                <Notes notes={address.notes.clone()} on_fix={Callback::<Fix>::noop()} />
                <StorageNotice />
                if has_task {
                    <Heading {problem} {task} />
                    <section class="card padded" aria-label="Exercise">
                        <ExerciseView id="answer" name={name.clone()} problem={asked} takes_focus={has_keyboard()} {on_state} />
                    </section>
                    <Onward {problem} {task} />
                } else {
                    <Ladder {problem} />
                }
            </main>
        </>
    }
}

#[derive(Properties, PartialEq)]
struct PlaceProps {
    problem: Rc<Problem>,
    task: Option<Task>,
}

impl PlaceProps {
    /// `None` for a problem that is not generated.
    fn rung(&self) -> Option<(Task, u8)> {
        let level = self.problem.get(Key::Level).trim().parse().unwrap_or(1);
        self.task
            .filter(|_| !self.problem.has_polynomials() && (1..=LEVELS).contains(&level))
            .map(|task| (task, level))
    }
}

#[component]
fn Heading(place: &PlaceProps) -> Html {
    let all = store::all();
    html! {
        <div class="exercise-heading">
            <a href={Page::Practice.link(&with_playlist(Problem::default(), &place.problem))}>{ "‹ All exercises" }</a>
            <h2 class="scene-title">{ place.task.map_or("Exercise", Task::label) }</h2>
            if let Some((task, own)) = place.rung() {
                <nav aria-label="Levels">
                    for level in 1..=LEVELS {
                        <a class="button" aria-current={(level == own).then_some("true")} href={next_unsolved(&all, (task, level), 0, &place.problem)}>{ format!("Level {level}") }</a>
                    }
                </nav>
            }
        </div>
    }
}

#[component]
fn Onward(place: &PlaceProps) -> Html {
    use_store();
    let Some((task, level)) = place.rung() else {
        return html! { <div hidden=true /> };
    };
    let (all, problem) = (store::all(), &place.problem);
    let is_solved = store::read(&name_of(problem)).solved;
    let higher = match task.next() {
        _ if level < LEVELS => Some(((task, level + 1), format!("On to level {}", level + 1))),
        next => next.map(|next| ((next, 1), format!("Next: {}", next.label()))),
    };
    html! {
        <div class="buttons">
            <a class={classes!("button", is_solved.then_some("primary"))} href={next_unsolved(&all, (task, level), problem.get(Key::Seed).parse().unwrap_or(1), problem)}>{ "Another one" }</a>
            if let Some((rung, label)) = higher.filter(|_| is_solved) {
                <a class="button" href={next_unsolved(&all, rung, 0, problem)}>{ label }</a>
            }
        </div>
    }
}
