//! The page of the list of tasks, or with the setting `task`, of one exercise.

use std::rc::Rc;

use exercises::progress::{NamedPart, name_of};
use exercises::{LEVELS, Task};
use problem::link::Page;
use problem::{Key, Problem, Rules};
use tools::CATALOG;
use yew::prelude::*;

use super::card::ExerciseView;
use super::links::{next_unsolved, with_playlist};
use super::parts::QuestionView;
use super::store;
use super::store::use_store;
use super::surroundings::{Surroundings, is_on_another_site};
use super::task_list::TaskList;
use crate::address::Address;
use crate::browser::has_keyboard;
use crate::share::LinkButton;

#[derive(Properties, PartialEq)]
pub struct PracticePageProps {
    pub address: Address,
}

#[component]
pub fn PracticePage(PracticePageProps { address }: &PracticePageProps) -> Html {
    let problem = &address.problem;
    let state = use_state_eq(|| "working");
    let on_state = use_callback(state.setter(), |now, state| state.set(now));
    let has_task = !problem.get(Key::Task).is_empty();
    let task = Task::read(problem.get(Key::Task)).ok();
    let exercise = problem.alone().with(Key::Step, "").with(Key::Answer, "");
    let parts = Rc::new(NamedPart::of_questions(vec![exercise.clone()]));
    let is_guest = is_on_another_site(problem);
    let actions = html! {
        if has_task {
            <LinkButton title="Share this exercise" page={Page::Practice} problem={exercise.clone()} />
        }
    };
    let has_parts = parts.len() > 1;
    let shown_state = if has_task && !has_parts {
        *state
    } else {
        "done"
    };
    let rules = is_guest.then_some(Rules::VERSION_1);
    html! {
        <Surroundings address={address.clone()} parts={&parts} {actions} state={shown_state}>
            if has_task {
                if !is_guest {
                    <Heading {problem} {task} />
                }
                <section class="card padded" aria-label="Exercise">
                    if has_parts {
                        <QuestionView parts={Vec::clone(&parts)} {rules} />
                    } else {
                        <ExerciseView
                            id="answer"
                            name={parts[0].name.clone()}
                            problem={exercise}
                            {rules}
                            takes_focus={has_keyboard() && !is_guest}
                            {on_state}
                        />
                    }
                </section>
                if !is_guest && !has_parts {
                    <NextExercise {problem} {task} />
                }
            } else {
                <TaskList {problem} />
            }
        </Surroundings>
    }
}

#[derive(Properties, PartialEq)]
struct TaskProps {
    problem: Rc<Problem>,
    task: Option<Task>,
}

impl TaskProps {
    /// `None` for a problem that is not generated.
    fn task_and_level(&self) -> Option<(Task, u8)> {
        let level = self.problem.get(Key::Level).trim().parse().unwrap_or(1);
        if self.problem.has_polynomials() || !(1..=LEVELS).contains(&level) {
            return None;
        }
        Some((self.task?, level))
    }
}

#[component]
fn Heading(props: &TaskProps) -> Html {
    let all = store::all();
    let back = Page::Practice.link(&with_playlist(Problem::default(), &props.problem), CATALOG);
    html! {
        <div class="exercise-heading">
            <a href={back}>{ "‹ All exercises" }</a>
            <h2 class="scene-title">{ props.task.map_or("Exercise", Task::label) }</h2>
            if let Some((task, current)) = props.task_and_level() {
                <nav aria-label="Levels">
                    for level in 1..=LEVELS {
                        <a
                            class="button"
                            aria-current={(level == current).then_some("true")}
                            href={next_unsolved(&all, task, level, 0, &props.problem)}
                        >
                            { format!("Level {level}") }
                        </a>
                    }
                </nav>
            }
        </div>
    }
}

#[component]
fn NextExercise(props: &TaskProps) -> Html {
    use_store();
    let Some((task, level)) = props.task_and_level() else {
        return html! { <div hidden=true /> };
    };
    let problem = &props.problem;
    let all = store::all();
    let is_solved = store::read(&name_of(problem)).solved;
    let seed = problem.get(Key::Seed).parse().unwrap_or(1);
    let another = next_unsolved(&all, task, level, seed, problem);
    let class = classes!("button", is_solved.then_some("primary"));
    html! {
        <div class="buttons">
            <a {class} href={another}>{ "Another one" }</a>
            if is_solved {
                if level < LEVELS {
                    <a class="button" href={next_unsolved(&all, task, level + 1, 0, problem)}>
                        { format!("On to level {}", level + 1) }
                    </a>
                } else if let Some(next) = task.next() {
                    <a class="button" href={next_unsolved(&all, next, 1, 0, problem)}>
                        { format!("Next: {}", next.label()) }
                    </a>
                }
            }
        </div>
    }
}
