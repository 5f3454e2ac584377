//! The page for a problem: the stepper, and its "result only".

mod basis_pane;
mod controls;
pub mod keys;
mod notices;
mod panes;
pub mod pointing;
mod queue_pane;
mod slice_picker;
mod staircase;
mod staircase_pane;
mod step_pane;
mod timeline;
mod walk;
mod workbench;

pub use basis_pane::BasisPane;
pub use controls::Controls;
use lesson::problem::{Key, Mode, Problem, link};
pub use slice_picker::SlicePicker;
pub use staircase::Staircase;
pub use walk::Move;
use walk::use_walk;
use workbench::Workbench;
use yew::prelude::*;

use crate::address::Address;
use crate::browser::history;
use crate::components::StatusBar;
use crate::hooks::{Status, use_run};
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
    let (run, walk) = (&handle.run, use_walk(&address.problem, &handle.run));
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
        (stem, walk.position, setup.is_some(), address.visit),
        |(stem, position, is_read, _)| {
            if *is_read {
                history::replace(format!("{stem}{position}"));
            }
        },
    );

    let notices = notices::use_notices(address, setup.as_deref());
    let (is_working, problem, go) = (run.status == Status::Working, &pinned, &walk.go);
    let body = match Mode::of(problem) {
        // Only the editor can show what is wrong.
        mode if mode == Mode::Page || run.is_unreadable() => html! {
            <Workbench {problem} {opened} handle={handle.clone()} cursor={walk.cursor.clone()} {go} {notices} visit={address.visit} />
        },
        mode => html! {
            <main class="staged" data-state={run.state()}>
                if mode == Mode::Present {
                    <Presentation cursor={walk.cursor.clone()} {problem} {go} is_settled={!is_working} />
                } else if let Some(cursor) = &walk.cursor {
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
