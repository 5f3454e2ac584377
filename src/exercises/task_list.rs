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
            for Group { title, tasks } in Task::groups() {
                <section class="card rungs" aria-label={title}>
                    <h3 class="pane-title">{ title }</h3>
                    <ol>
                        for task in tasks {
                            <li>
                                <span>{ task.label() }</span>
                                for level in 1..=LEVELS {
                                    { level_link(&all, task, level, problem) }
                                }
                            </li>
                        }
                    </ol>
                </section>
            }
            <StoredProgress is_empty={all.is_empty()} />
        </>
    }
}

fn level_link(all: &AllWork, task: Task, level: u8, from: &Problem) -> Html {
    let prefix = level_prefix(task, level);
    let solved = all
        .iter()
        .filter(|(name, work)| name.starts_with(&prefix) && work.solved)
        .count();
    html! {
        <a
            class={classes!("button", (solved > 0).then_some("solved"))}
            href={next_unsolved(all, task, level, 0, from)}
            aria-label={format!("Level {level}: {}. {solved} solved", task.label())}
        >
            { format!("Level {level}") }
            if solved > 0 {
                <small>{ format!(" ✓{solved}") }</small>
            }
        </a>
    }
}
