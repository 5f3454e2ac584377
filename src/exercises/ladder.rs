//! The tasks in order, with what has been solved, and the means to save or clear that.

use std::collections::BTreeMap;
use std::rc::Rc;

use lesson::exercise::progress::{self, Work, rung};
use lesson::exercise::{LEVELS, Task};
use lesson::problem::link::{self, Page};
use lesson::problem::{Key, Problem};
use web_sys::File;
use yew::platform::spawn_local;
use yew::prelude::*;

use super::links::with_playlist;
use super::store::{self, use_store};
use crate::browser::files;
use crate::browser::storage::Slot;
use crate::components::{ChooseFiles, Dialog};

pub fn solved(all: &BTreeMap<String, Work>, task: Task, level: u8) -> usize {
    let rung = rung(task, level);
    all.iter()
        .filter(|(name, work)| name.starts_with(&rung) && work.solved)
        .count()
}

/// The link to the first exercise past `after` that is not solved, which is where the student left off.
pub fn next_unsolved(
    all: &BTreeMap<String, Work>,
    (task, level): (Task, u8),
    after: u64,
    from: &Problem,
) -> String {
    let is_open = |seed: &u64| {
        all.get(&format!("{}{seed}", rung(task, level)))
            .is_none_or(|work| !work.solved)
    };
    let seed = (after.saturating_add(1)..u64::MAX)
        .find(is_open)
        .unwrap_or(1);
    let problem = Problem::default()
        .with(Key::Task, task.name())
        .with(Key::Level, level.to_string());
    Page::Practice.link(&with_playlist(
        problem.with(Key::Seed, seed.to_string()),
        from,
    ))
}

#[derive(Properties, PartialEq)]
pub struct LadderProps {
    pub problem: Rc<Problem>,
}

#[component]
pub fn Ladder(LadderProps { problem }: &LadderProps) -> Html {
    use_store();
    let all = store::all();
    let level = |task: Task, level: u8| {
        let count = solved(&all, task, level);
        html! {
            <a class={classes!("button", (count > 0).then_some("solved"))} href={next_unsolved(&all, (task, level), 0, problem)}
                aria-label={format!("Level {level}: {}. {count} solved", task.label())}>
                { format!("Level {level}") }
                if count > 0 {
                    <small>{ format!(" ✓{count}") }</small>
                }
            </a>
        }
    };
    let whole_run = Problem::default()
        .with(Key::Order, "lex")
        .with(Key::Ideal, "x^2 - y\nxy - 1")
        .with(Key::Mode, "turn");
    html! {
        <>
            <div>
                <h2 class="scene-title">{ "Practice" }</h2>
                <p class="aside">
                    { "Short exercises to do on paper. Each answer is marked at once, and a mistake is explained. Or " }
                    <a href={link::write(&with_playlist(whole_run, problem))}>{ "do a whole run of Buchberger’s algorithm" }</a>{ "." }
                </p>
            </div>
            for (title, tasks) in Task::LADDER {
                <section class="card rungs" aria-label={title}>
                    <h3 class="pane-title">{ title }</h3>
                    <ol>
                        for &task in tasks {
                            <li><span>{ task.label() }</span>{ for (1..=LEVELS).map(|each| level(task, each)) }</li>
                        }
                    </ol>
                </section>
            }
            <Keeping is_empty={all.is_empty()} />
        </>
    }
}

#[derive(Properties, PartialEq)]
struct KeepingProps {
    is_empty: bool,
}

#[component]
fn Keeping(KeepingProps { is_empty }: &KeepingProps) -> Html {
    let (is_asking, error) = (use_state_eq(|| false), use_state_eq(|| None::<String>));
    let export = |_| {
        files::save(
            "staircase-progress.json",
            &files::text_blob("application/json", &progress::export(store::all())),
        )
    };
    let on_files = {
        let error = error.setter();
        move |files: Vec<File>| {
            let (Some(file), error) = (files.into_iter().next(), error.clone()) else {
                return;
            };
            spawn_local(async move {
                let not_opened =
                    |reason: String| format!("“{}” was not opened. {reason}", file.name());
                let read = files::read_bytes(&file)
                    .await
                    .and_then(|bytes| progress::import(&bytes).map_err(not_opened));
                error.set(read.map(store::merge).err());
            });
        }
    };
    let ask = |is_now: bool| {
        let is_asking = is_asking.setter();
        Callback::from(move |()| is_asking.set(is_now))
    };
    let clear = ask(false).reform(|_| {
        Slot::Student.write("");
        store::clear();
    });
    html! {
        <div>
            <div class="buttons keeping">
                <span class="aside">{ "Your progress stays in this browser." }</span>
                <button class="quiet" disabled={*is_empty} onclick={export}>{ "Export" }</button>
                <ChooseFiles label="Import" class="quiet" {on_files} />
                <button class="quiet" disabled={*is_empty} onclick={ask(true).reform(drop)}>{ "Clear" }</button>
            </div>
            if let Some(error) = &*error {
                <p class="mistake" role="alert">{ error }</p>
            }
            if *is_asking {
                <Dialog title="Clear your progress?" on_close={ask(false)}>
                    <p>{ "This deletes your name and all your answers from this browser, those on worksheets too. It cannot be undone." }</p>
                    <div class="dialog-foot"><button class="primary" onclick={clear}>{ "Clear everything" }</button></div>
                </Dialog>
            }
        </div>
    }
}
