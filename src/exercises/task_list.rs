//! The tasks in order, with what has been solved.

use std::rc::Rc;

use exercises::progress::level_prefix;
use exercises::{Group, LEVELS, Task};
use problem::{Key, Problem, link};
use tools::CATALOG;
use yew::prelude::*;

use super::links::{next_unsolved, with_playlist};
use super::store;
use super::store::{AllWork, use_store};
use super::stored_progress::StoredProgress;

#[derive(Properties, PartialEq)]
pub struct TaskListProps {
    pub problem: Rc<Problem>,
}

#[component]
pub fn TaskList(TaskListProps { problem }: &TaskListProps) -> Html {
    use_store();
    let all = store::all();
    let whole_run = Problem::default()
        .with(Key::Order, "lex")
        .with(Key::Ideal, "x^2 - y\nxy - 1")
        .with(Key::Mode, "turn");
    let whole_run = link::write(&with_playlist(whole_run, problem), CATALOG);
    html! {
        <>
            <div>
                <h2 class="scene-title">{ "Practice" }</h2>
                <p class="aside">
                    { "Short exercises to do on paper. Each answer is marked at once, and a \
                       mistake is explained. Or " }
                    <a href={whole_run}>{ "do a whole run of Buchberger’s algorithm" }</a>
                    { "." }
                </p>
            </div>
            { for suggestion(&all, problem) }
            <div class="task-groups">
                for group in Task::groups() {
                    { group_view(&all, &group, problem) }
                }
            </div>
            <StoredProgress is_empty={all.is_empty()} />
        </>
    }
}

fn solved(all: &AllWork, task: Task, level: u8) -> usize {
    let prefix = level_prefix(task, level);
    all.iter()
        .filter(|(name, work)| name.starts_with(&prefix) && work.solved)
        .count()
}

/// Every task is suggested at level 1, in the order of a course, before any is at level 2.
fn suggestion(all: &AllWork, from: &Problem) -> Option<Html> {
    let (task, level) = (1..=LEVELS)
        .flat_map(|level| Task::ALL.iter().map(move |&task| (task, level)))
        .find(|&(task, level)| (level..=LEVELS).all(|level| solved(all, task, level) == 0))?;
    let verb = if (task, level) == (Task::ALL[0], 1) {
        "Start"
    } else {
        "Next"
    };
    Some(html! {
        <div class="buttons">
            <a class="button primary" href={next_unsolved(all, task, level, 0, from)}>
                { format!("{verb}: {}", task.label()) }
            </a>
            <span class="aside">{ "Or choose a level below: 1 is the easiest." }</span>
        </div>
    })
}

fn group_view(all: &AllWork, group: &Group, from: &Problem) -> Html {
    let is_done = |task: &&Task| (1..=LEVELS).any(|level| solved(all, **task, level) > 0);
    let done = group.tasks.iter().filter(is_done).count();
    html! {
        <section class="card rungs" aria-label={group.title}>
            <h3 class="pane-title">
                { group.title }
                if done > 0 {
                    <small>{ format!("{done} of {}", group.tasks.len()) }</small>
                }
            </h3>
            <ol>
                for &task in &group.tasks {
                    <li>
                        <span>{ task.label() }</span>
                        for level in 1..=LEVELS {
                            { level_link(all, task, level, from) }
                        }
                    </li>
                }
            </ol>
        </section>
    }
}

fn level_link(all: &AllWork, task: Task, level: u8, from: &Problem) -> Html {
    let solved = solved(all, task, level);
    html! {
        <a
            class={classes!("button", (solved > 0).then_some("solved"))}
            href={next_unsolved(all, task, level, 0, from)}
            aria-label={format!("Level {level}: {}. {solved} solved", task.label())}
        >
            { level }
            if solved > 0 {
                <small>{ "✓" }</small>
            }
        </a>
    }
}
