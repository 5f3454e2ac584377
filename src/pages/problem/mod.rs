//! The page of a problem, whichever tool it is for.

mod main_view;
mod notices;
mod status_bar;

use main_view::MainView;
use problem::{Key, Mode, Problem, link};
use status_bar::StatusBar;
use tools::CATALOG;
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
    let (run, here) = (&handle.run, use_cursor(&address.problem, &handle.run));
    let setup = run.trace.as_ref().map(|trace| Shared::of(&trace.setup));
    // Without the step, so that stepping leaves these as they are.
    let opened = use_memo(
        Problem::clone(&address.problem).with(Key::Step, ""),
        Problem::clone,
    );
    let pinned = use_memo((opened.clone(), setup.clone()), |(opened, setup)| {
        setup
            .as_ref()
            .map_or_else(|| Problem::clone(opened), |setup| setup.pin(opened))
    });
    let stem = use_memo(pinned.clone(), |pinned| link::stem(pinned));
    use_effect_with(
        (stem, here.position, setup.is_some(), address.visit),
        |(stem, position, is_read, _)| {
            if *is_read {
                history::replace(format!("{stem}{position}"));
            }
        },
    );

    let notices = notices::use_notices(address, setup.as_deref());
    let (is_working, problem, go) = (run.status == Status::Working, &pinned, &here.go);
    let body = match Mode::of(problem, CATALOG) {
        // Only the editor can show what is wrong.
        mode if mode == Mode::Page || run.is_unreadable() => html! {
            <MainView {problem} {opened} handle={handle.clone()} cursor={here.cursor.clone()} {go} {notices} visit={address.visit} />
        },
        mode => html! {
            <main class="staged" data-state={run.state()}>
                if mode == Mode::Present {
                    <Presentation cursor={here.cursor.clone()} {problem} {go} is_settled={!is_working} />
                } else if let Some(cursor) = &here.cursor {
                    <Embed cursor={cursor.clone()} {problem} {go} {is_working} />
                }
                <div class="over-stage">{ notices.on_link }<StatusBar handle={handle.clone()} {problem} /></div>
            </main>
        },
    };
    html! {
        <>
            { body }
            <div class="paper">{ run.trace.as_ref().map(|trace| html! { <Handout {problem} {trace} /> }) }</div>
        </>
    }
}
