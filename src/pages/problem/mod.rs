//! The page of a problem, whichever tool it is for.

mod main_view;
mod notices;
mod status_bar;

use std::rc::Rc;

use main_view::MainView;
use notices::use_notices;
use problem::{Key, Mode, Position, Problem, link};
use status_bar::StatusBar;
use tools::{CATALOG, Setup};
use yew::prelude::*;

use crate::address::Address;
use crate::browser::history;
use crate::hooks::{Status, use_cursor, use_run};
use crate::present::{Embed, Presentation};
use crate::props::Shared;
use crate::share::Handout;

#[derive(Properties, PartialEq)]
pub struct ProblemPageProps {
    pub address: Address,
}

/// Runs the problem and keeps the address in step, in whichever mode it is shown.
#[component]
pub fn ProblemPage(ProblemPageProps { address }: &ProblemPageProps) -> Html {
    let handle = use_run(&address.problem);
    let run = &handle.run;
    let here = use_cursor(&address.problem, run);
    let setup = run.trace.as_ref().map(|trace| Shared::of(&trace.setup));
    // Without the step, so that stepping leaves it as it is.
    let opened = use_memo(
        Problem::clone(&address.problem).with(Key::Step, ""),
        Problem::clone,
    );
    let problem = &use_pinned(&opened, setup.clone(), here.position, address.visit);
    let notices = use_notices(address, setup.as_deref());

    let go = &here.go;
    let cursor = here.cursor.clone();
    let mode = Mode::of(problem, CATALOG);
    // Only the editor can show what is wrong.
    let body = if mode == Mode::Page || run.is_unreadable() {
        let handle = handle.clone();
        let visit = address.visit;
        html! { <MainView {problem} {opened} {handle} {cursor} {go} {notices} {visit} /> }
    } else {
        let is_at_start = matches!(address.problem.get(Key::Step), "" | "0");
        let is_working = run.status == Status::Working;
        html! {
            <main class="staged" data-state={run.state()}>
                if mode == Mode::Present {
                    <Presentation {cursor} {problem} {go} {is_at_start} is_settled={!is_working} />
                } else if let Some(cursor) = cursor {
                    <Embed {cursor} {problem} {go} {is_working} />
                }
                <div class="over-stage">
                    { notices.on_link }
                    <StatusBar handle={handle.clone()} {problem} />
                </div>
            </main>
        }
    };
    let handout = run
        .trace
        .as_ref()
        .map(|trace| html! { <Handout {problem} {trace} /> });
    html! {
        <>
            { body }
            <div class="paper">{ handout }</div>
        </>
    }
}

/// The problem with every setting spelt out, once it has been read. The address bar follows it.
#[hook]
fn use_pinned(
    opened: &Rc<Problem>,
    setup: Option<Shared<Setup>>,
    position: Position,
    visit: u32,
) -> Rc<Problem> {
    let is_read = setup.is_some();
    let pinned = use_memo((opened.clone(), setup), |(opened, setup)| match setup {
        Some(setup) => setup.pin(opened),
        None => Problem::clone(opened),
    });
    let stem = use_memo(pinned.clone(), |pinned| link::stem(pinned));
    use_effect_with(
        (stem, position, is_read, visit),
        |(stem, position, is_read, _)| {
            if *is_read {
                history::replace(format!("{stem}{position}"));
            }
        },
    );
    pinned
}
